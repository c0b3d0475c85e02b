import { emittersOf, findPreset } from '../../src/formats/find-preset.ts';
import type { Definitions } from '../../src/formats/preset-registry.ts';
import { isSilent } from '../../src/modules/emitters/counts.ts';
import { loadPacks } from '../../src/modules/catalog.ts';
import { outsideZone } from '../../src/render/clock.ts';
import { camelCase } from '../../src/values/names.ts';
import { didYouMean } from '../../src/values/suggest.ts';
import { homes, type PartElement } from '../base/part-element.ts';
import { isElement } from '../base/nodes.ts';
import { inWindow, type Place, type Spot } from '../base/places.ts';
import type { ParticleEmitter } from '../particle-emitter.ts';
import type { ParticleSystem } from '../particle-system.ts';
import { timeToSettle } from './advance.ts';
import type { FireOptions, Spots, StopOptions } from './effect.ts';
import { Overlay } from './overlay.ts';
import type { Page } from './page.ts';
import { build } from './preset.ts';
import type { Show } from './show.ts';

/** Every emitter adds to its system's kernels, so past this many the oldest effects make way. */
const MAX_EFFECT_EMITTERS = 48;
/** How often an effect looks whether its system or its source has left the page, in milliseconds. */
const WATCH_MS = 250;

const playing = new Set<Playback>();

const treeOf = (root: Element): PartElement[] => [root, ...root.querySelectorAll('*')] as PartElement[];
const isEmitter = ({ enginePart }: PartElement): boolean => enginePart.element === 'particle-emitter';

/** Seconds until an emitter has no more to emit. */
function emittingTime({ enginePart: part }: PartElement): number {
  if (part.value('loop')) return Infinity;
  const goesOn = !isSilent(part) || part.value('interval') || part.value('spacing');
  return part.quantity('delay')!.amount + (goesOn ? part.quantity('duration')!.amount : 0);
}

/** Our own document, unless the place is in a window that isn't inside ours. */
const documentFor = (spot?: Spot): Document => ((spot && inWindow(spot, window).view) ?? window).document;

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
  readonly #overlay?: Overlay;
  /** The element that it plays at, whose leaving stops it. */
  #source?: Element;
  /** When its system was last seen. */
  #seen = performance.now();
  #end!: () => void;
  #watch?: ReturnType<typeof setInterval>;
  #stopped = false;
  #cut = false;

  constructor(
    system: ParticleSystem | undefined,
    preset: string,
    options: FireOptions,
    spots: Spots,
    definitions: Definitions,
  ) {
    this.#roots = emittersOf(findPreset(preset, definitions)).map(build) as ParticleEmitter[];
    this.#emitters = this.#roots.flatMap(treeOf).filter(isEmitter);
    if (!system) this.#overlay = Overlay.take(documentFor(spots.at));
    this.system = system ?? this.#overlay!.system;
    playing.add(this);
    this.finished = new Promise<void>((resolve, reject) => {
      this.#end = resolve;
      this.#start(options, spots).catch(reject);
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

  async #start({ at, target, ...overrides }: FireOptions, spots: Spots): Promise<void> {
    // In a playing system, an emitter would not wait for the code of its shape or its forces.
    for (const root of this.#roots) if (overrides.shape) root.shape = overrides.shape;
    const parts = this.#roots.flatMap(treeOf).map(({ enginePart }) => enginePart);
    await Promise.all(parts.map((part) => loadPacks(part.element, () => part.resolve())));
    const joined = await this.#run(({ senses, calm }) => {
      const places = {
        ...this.#aim(senses.page, 'at', at, spots.at),
        ...this.#aim(senses.page, 'target', target, spots.target),
      };
      for (const root of this.#roots) override(root, { loop: false, ...places, ...overrides });
      // A short effect plays to its end where its element was: a click often removes the button.
      const isLong = overrides.duration !== undefined || this.#roots.some((root) => emittingTime(root) === Infinity);
      if (isElement(at) && isLong) this.#source = at;
      if (calm || this.#stopped) return false;
      this.system.renderRoot.append(...this.#roots);
      return true;
    });
    if (!joined) return this.#end();
    for (const root of this.#roots)
      root.addEventListener('particle-emitter-complete', () => (this.#complete.add(root), this.#review()));
    this.#watch = outsideZone(() => setInterval(() => this.#review(), WATCH_MS));
  }

  /** Has the emitters follow `place` or stand at it. What they follow is taken to stay where it was last seen. */
  #aim(page: Page, option: 'at' | 'target', place?: Place | string, spot?: Spot): object {
    if (place == null) return {};
    const [followed, x, y] = option === 'at' ? ['follow', 'x', 'y'] : ['target', 'targetX', 'targetY'];
    const what = `fire: \`${option}\``;
    if (typeof place === 'string' || isElement(place)) {
      const middle = { x: page.box.width / 2, y: page.box.height / 2 };
      // A selector with no match waits for one.
      const last = spot
        ? page.spotToWorld(spot)
        : typeof place === 'string' && place !== 'pointer'
          ? undefined
          : middle;
      for (const root of this.#roots) root.targetOf(followed).lastPlace = last;
      return { [followed]: place };
    }
    let point = page.locate(place, spot, what);
    // The overlay's corner isn't the window's where the page is zoomed, or has a scrollbar on its left.
    if (this.#overlay && !spot) point = page.toWorld(point.x, point.y);
    return { [x]: point.x, [y]: point.y };
  }

  #review(): void {
    const { simulation, isConnected } = this.system;
    if (this.#cut) return;
    if (!isConnected || !simulation || this.#roots.every((root) => this.#complete.has(root))) return this.#end();
    if (!this.#stopped && this.#source && !this.#source.getClientRects().length) return void this.stop();
    // A system that isn't seen takes no steps, so what would be over by now is removed.
    const now = performance.now();
    if (this.system.isSeen || this.system.paused) this.#seen = now;
    const emitting = this.#stopped ? 0 : Math.max(...this.#roots.map(emittingTime));
    if ((now - this.#seen) / 1000 > emitting + timeToSettle(simulation)) return void this.stop({ immediately: true });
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
    this.#overlay?.release();
  }
}

/** Stops the effects of a system, or of all. */
export function stopAll(system: ParticleSystem | undefined, options?: StopOptions): Promise<unknown> {
  return Promise.all([...playing].filter((it) => !system || it.system === system).map((it) => it.stop(options)));
}
