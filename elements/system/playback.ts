import { emittersOf, findPreset } from '../../src/formats/find-preset.ts';
import { loadPacks } from '../../src/modules/catalog.ts';
import { outsideZone } from '../../src/render/clock.ts';
import { camelCase } from '../../src/values/names.ts';
import { didYouMean } from '../../src/values/suggest.ts';
import { homes, type PartElement } from '../base/part-element.ts';
import { create } from '../base/register.ts';
import { locate, type ParticleEmitter } from '../particle-emitter.ts';
import { ParticleSystem } from '../particle-system.ts';
import type { FireOptions, StopOptions } from './effect.ts';
import { build } from './preset.ts';
import type { Show } from './show.ts';

/** Every emitter adds to its system's kernels, so past this many the oldest effects make way. */
const MAX_EFFECT_EMITTERS = 48;
/** How often an effect looks whether its system or its source has left the page, in milliseconds. */
const WATCH_MS = 250;

const playing = new Set<Playback>();
let overlay: ParticleSystem | undefined;

function sharedOverlay(): ParticleSystem {
  if (overlay?.isConnected) return overlay;
  overlay = Object.assign(create(ParticleSystem) as ParticleSystem, { fullscreen: true, over: true });
  overlay.style.pointerEvents = 'none';
  return (document.body ?? document.documentElement).appendChild(overlay);
}

const treeOf = (root: Element): PartElement[] => [root, ...root.querySelectorAll('*')] as PartElement[];
const isEmitter = ({ enginePart }: PartElement): boolean => enginePart.element === 'particle-emitter';

/** Throws for the first value that is bad. */
function override(emitter: PartElement, values: Record<string, unknown>): void {
  const part = emitter.enginePart;
  for (const [key, value] of Object.entries(values)) {
    const name = camelCase(key);
    if (value === undefined) continue;
    if (name !== 'shape' && !part.has(name))
      throw new TypeError(
        `fire: there is no option "${key.slice(0, 40)}".${didYouMean(name, Object.keys(part.table))}`,
      );
    Reflect.set(emitter, name, value);
  }
  for (const [name, { message }] of part.problems) throw new TypeError(`fire: ${name}: ${message}`);
}

/** One firing of a preset: emitters in a system's shadow root, which leave when they are done. */
export class Playback {
  readonly system: ParticleSystem;
  readonly finished: Promise<void>;
  readonly #roots: ParticleEmitter[];
  readonly #emitters: PartElement[];
  readonly #complete = new Set<Element>();
  readonly #source?: Element;
  #end!: () => void;
  #watch?: ReturnType<typeof setInterval>;
  #stopped = false;
  #cut = false;

  constructor(system: ParticleSystem | undefined, preset: string, options: FireOptions) {
    this.#roots = emittersOf(findPreset(preset)).map(build) as ParticleEmitter[];
    this.#emitters = this.#roots.flatMap(treeOf).filter(isEmitter);
    if (options.at instanceof Element) this.#source = options.at;
    this.system = system ?? sharedOverlay();
    playing.add(this);
    this.finished = new Promise<void>((resolve, reject) => {
      this.#end = resolve;
      this.#start(options).catch(reject);
    }).finally(() => this.#leave());
    let room = MAX_EFFECT_EMITTERS;
    for (const other of [...playing].reverse()) {
      if (other.system !== this.system || other.#cut) continue;
      room -= other.#emitters.length;
      if (room < 0 && other !== this) void other.stop({ immediately: true });
    }
  }

  async stop({ immediately = false }: StopOptions = {}): Promise<void> {
    this.#stopped = true;
    for (const root of this.#roots) root.stop();
    if (!this.#roots[0].isConnected) {
      this.#cut = true;
      this.#end();
    } else if (immediately && !this.#cut) {
      this.#cut = true;
      await this.#removeParticles().finally(this.#end);
    } else this.#review();
    await this.finished.catch(() => {});
  }

  #run<T>(work: (show: Show) => T): T | Promise<Awaited<T> | undefined> {
    return homes.get(this.system)!.run(work);
  }

  async #start({ at, target, ...overrides }: FireOptions): Promise<void> {
    // In a playing system, an emitter would not wait for the code of its shape or its forces.
    for (const root of this.#roots) if (overrides.shape) root.shape = overrides.shape;
    const parts = this.#roots.flatMap(treeOf).map(({ enginePart }) => enginePart);
    await Promise.all(parts.map((part) => loadPacks(part.element, () => part.resolve())));
    const joined = await this.#run(({ senses, calm }) => {
      const place = (name: string, where: FireOptions['at'], [element, x, y]: string[]): object => {
        if (where == null) return {};
        if (typeof where === 'string' || where instanceof Element) return { [element]: where };
        const point = locate(where, senses.page, `fire: \`${name}\``);
        return { [x]: point.x, [y]: point.y };
      };
      const places = {
        ...place('at', at, ['follow', 'x', 'y']),
        ...place('target', target, ['target', 'targetX', 'targetY']),
      };
      for (const root of this.#roots) override(root, { loop: false, ...places, ...overrides });
      if (calm || this.#stopped) return false;
      this.system.renderRoot.append(...this.#roots);
      return true;
    });
    if (!joined) return this.#end();
    for (const root of this.#roots)
      root.addEventListener('particle-emitter-complete', () => (this.#complete.add(root), this.#review()));
    this.#watch = outsideZone(() => setInterval(() => this.#review(), WATCH_MS));
  }

  #review(): void {
    const { simulation, isConnected } = this.system;
    if (this.#cut) return;
    if (!isConnected || !simulation || this.#roots.every((root) => this.#complete.has(root))) return this.#end();
    if (!this.#stopped && this.#source?.isConnected === false) return void this.stop();
    // An emitter that is stopped before its first birth never completes.
    const { emitters, emitterSlots, groups } = simulation;
    const lives = ({ enginePart }: PartElement): boolean =>
      emitters.includes(enginePart) && groups.emitterHasLiving(emitterSlots[emitters.indexOf(enginePart)]);
    if (this.#stopped && !this.#emitters.some(lives)) this.#end();
  }

  async #removeParticles(): Promise<void> {
    for (const emitter of this.#emitters) emitter.enginePart.disabled = true;
    const ids = await this.#run(async ({ simulation, particles }) => {
      simulation.sync();
      const own = this.#emitters.map(({ enginePart }) => simulation.emitters.indexOf(enginePart));
      return (await particles.get()).filter(({ emitter }) => emitter >= 0 && own.includes(emitter)).map(({ id }) => id);
    });
    if (ids?.length) await this.system.removeParticle(ids);
  }

  #leave(): void {
    this.#stopped = this.#cut = true;
    clearInterval(this.#watch);
    for (const root of this.#roots) root.remove();
    playing.delete(this);
    if (this.system === overlay && ![...playing].some(({ system }) => system === overlay)) overlay.remove();
  }
}

/** Stops the effects of a system, or of all. */
export function stopAll(system: ParticleSystem | undefined, options?: StopOptions): Promise<unknown> {
  return Promise.all([...playing].filter((it) => !system || it.system === system).map((it) => it.stop(options)));
}
