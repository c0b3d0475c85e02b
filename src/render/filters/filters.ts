import { TexturePool, type Container } from 'pixi.js';
import type { Module } from '../../modules/base/module.ts';
import type { Part } from '../../modules/base/part.ts';
import type { Blend } from '../../modules/layers/particle-layer.ts';
import type { DrawState, LayerView } from '../layers/layer-view.ts';
import { Blur } from './blur.ts';
import { FilterChain } from './filter-chain.ts';
import { colorMatrix, noise, threshold } from './colors.ts';
import { custom } from './custom.ts';
import { Displacement } from './displacement.ts';
import { Bloom, DropShadow, Glow } from './halos.ts';
import { installFilters } from './install.ts';
import type { FilterStep, FilterHost } from './filter-step.ts';

const STEPS: Readonly<Record<string, (host: FilterHost) => FilterStep>> = {
  blur: (host) => new Blur(host),
  bloom: (host) => new Bloom(host),
  glow: (host) => new Glow(host),
  'drop-shadow': (host) => new DropShadow(host),
  'color-matrix': colorMatrix,
  displacement: (host) => new Displacement(host),
  noise,
  threshold,
  custom,
};

/** The layer stacks that have a filter in use. With none, the textures that Pixi keeps for filters are freed. */
const users = new Set<Filters>();

/** Applies a simulation's `<particle-filter>` parts to the containers of the layers that hold them, or to the whole stack's. */
export class Filters {
  readonly #host: FilterHost;
  readonly #root: Container;
  readonly #frame: DrawState;
  readonly #misplaced = new WeakSet<Part>();
  #layers?: ReadonlyMap<Part, LayerView>;
  #steps = new Map<Part, { module: Module; step: FilterStep }>();
  #chains = new Map<Container, { chain: FilterChain; blenders: (Part | undefined)[] }>();

  constructor(host: FilterHost, root: Container, frame: DrawState) {
    this.#host = host;
    this.#root = root;
    this.#frame = frame;
    installFilters(host.gpu.pixi);
  }

  /** `layers` must be another map whenever the simulation's structure has changed. */
  update(layers: ReadonlyMap<Part, LayerView>): void {
    if (layers !== this.#layers) this.#arrange(layers, this.#frame.simulation.parts);
    for (const [container, { chain, blenders }] of this.#chains) {
      const blend = blendOf(blenders[0]);
      const shared = blenders.every((part) => blendOf(part) === blend);
      chain.update(this.#frame, shared && (blend !== 'multiply' || container !== this.#root) ? blend : 'normal');
    }
  }

  /** Resolves once the images that the filters need have loaded or failed. */
  load(layers: ReadonlyMap<Part, LayerView>): Promise<unknown> {
    this.update(layers);
    return Promise.all([...this.#steps.values()].map(({ step }) => step.loading));
  }

  destroy(): void {
    this.#arrange(new Map(), []);
  }

  #arrange(layers: ReadonlyMap<Part, LayerView>, parts: readonly Part[]): void {
    const [steps, chains] = [this.#steps, this.#chains];
    this.#layers = layers;
    this.#steps = new Map();
    this.#chains = new Map();
    for (const { chain } of chains.values()) chain.members.length = 0;
    for (const part of parts) {
      const { module } = part;
      if (part.element !== 'particle-filter' || !module || part.disabled) continue;
      const holder = part.holder ?? part.parent;
      this.#check(part, holder);
      const container = holder ? layers.get(holder)?.container : this.#root;
      if (!container) continue;
      const kept = steps.get(part);
      const entry = kept?.module === module ? kept : { module, step: STEPS[module.name](this.#host) };
      if (entry === kept) steps.delete(part);
      this.#steps.set(part, entry);
      const chain =
        (this.#chains.get(container) ?? chains.get(container))?.chain ?? new FilterChain(this.#host.gpu, container);
      chains.delete(container);
      chain.members.push({ part, step: entry.step });
      this.#chains.set(container, { chain, blenders: this.#blenders(holder) });
    }
    for (const { chain } of chains.values()) chain.destroy();
    for (const { step } of steps.values()) step.destroy();
    if (this.#chains.size) users.add(this);
    else if (users.delete(this) && !users.size) TexturePool.clear(true);
  }

  /** The parts whose `blend` a layer is drawn with, or all layers are. Trails take that of the particles that leave them. */
  #blenders(holder?: Part): (Part | undefined)[] {
    return this.#frame.simulation.binding.scene
      .filter(({ part }) => !holder || part === holder)
      .map(({ part, drawings }) => (part.has('blend') ? part : drawings[0]?.layer));
  }

  #check(part: Part, holder?: Part): void {
    if (!holder?.family || holder.family.role === 'layer') return void this.#misplaced.delete(part);
    if (this.#misplaced.has(part)) return;
    this.#misplaced.add(part);
    this.#frame.fail(
      part,
      'type',
      `it is inside <${holder.element}>, which draws nothing; expected a system or a layer.`,
    );
  }
}

const blendOf = (part?: Part): Blend => (part?.value('blend') as Blend | undefined) ?? 'normal';
