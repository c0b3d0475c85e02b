import type { PropertyValues } from '@lit/reactive-element';
import {
  FORMAT,
  VERSION,
  type EffectFile,
  type LoadOptions,
  type LoadResult,
} from '../src/formats/effect/effect-file.ts';
import type { EffectSource } from '../src/formats/effect/read-effect.ts';
import { retryLater, retryNow } from '../src/loading/retries.ts';
import { Settings } from '../src/modules/settings.ts';
import { outsideZone } from '../src/render/clock.ts';
import type { ParticleState } from '../src/runtime/particle-state.ts';
import type { Point } from '../src/runtime/emission.ts';
import type { Particles, RadiusOptions, RadiusResult } from '../src/runtime/particles.ts';
import type { ParticleInput } from '../src/runtime/rows.ts';
import { checkSeconds } from '../src/modules/system.ts';
import type { Simulation } from '../src/runtime/simulation.ts';
import { PageColors } from './base/page-colors.ts';
import { ParameterElement } from './base/parameter-element.ts';
import { homes, rehome, type PartElement } from './base/part-element.ts';
import type { WindowPoint } from './base/places.ts';
import { fire } from './events.ts';
import type { ParticleSystemProperties } from './generated/properties.ts';
import { findRenderer, rendererListeners } from './renderer-context.ts';
import { describe, partsAmong } from './system/describe.ts';
import { endEffects, startEffect, type Effect, type FireOptions, type StopOptions } from './system/effect.ts';
import { Frame, frameStyles } from './system/frame.ts';
import { Members } from './system/members.ts';
import type { Page } from './system/page.ts';
import { systemParameters } from './system/parameters.ts';
import type { Show } from './system/show.ts';
import { Stock } from './system/stock.ts';
import { Visit } from './system/visit.ts';

export interface ParticleSystem extends ParticleSystemProperties {}

/** How long a system that has left the page keeps its particles, so that a move in the DOM costs nothing. */
const LINGER_MS = 200;

/**
 * A box of particles. Its children say what is emitted, what moves it and how it is drawn. Any other content inside it
 * shows as usual, with the particles behind.
 *
 * @slot - Emitters, forces and layers, and any content.
 * @fires {CustomEvent} particle-ready - It has loaded, and drawn its first frame.
 * @fires {CustomEvent} particle-load - An effect from `src` or `load()` has started. `detail` is what `load()` resolves to.
 * @fires {CustomEvent} particle-complete - The last particle has died, and no emitter has more.
 * @fires {ParticleErrorEvent} particle-error - An attribute of it or of a child is bad, or something failed to load.
 */
export class ParticleSystem extends ParameterElement {
  static override readonly tag = 'particle-system';
  static override styles = frameStyles;

  readonly #colors: PageColors = new PageColors(this, () => this.#show?.wake());
  protected readonly settings = new Settings((css) => this.#colors.isColor(css));
  readonly #members = new Members();
  readonly #stock = new Stock(this, this.settings);
  #frame?: Frame;
  #visit?: Visit;
  #ready?: Promise<void>;
  #onConnect?: () => void;
  #linger?: ReturnType<typeof setTimeout>;
  #stopped = false;

  constructor() {
    super();
    this.settings.useTable(systemParameters);
    this.settings.onChange = () => this.#show?.simulation.invalidate();
    this.#members.run = (work) => this.#now(work);
    homes.set(this, this.#members);
  }

  /** Resolves once its children are registered and their assets have loaded or failed. Rejects if nothing can draw. */
  get ready(): Promise<void> {
    retryNow();
    return (this.#ready ??= this.#start());
  }

  /** The living particles. */
  get count(): number {
    return this.#show?.simulation.count ?? 0;
  }

  /** Births that were refused for want of `capacity`, since it was last cleared. */
  get overflow(): number {
    return this.#show?.simulation.overflow ?? 0;
  }

  /** Whether, since it was last cleared, particles have been so crowded that some neighbours or links were passed over. */
  get crowded(): boolean {
    return this.#show?.simulation.crowded ?? false;
  }

  /** Frames drawn a second, measured. 0 while it rests. */
  get fps(): number {
    return this.#show?.pace.fps ?? 0;
  }

  /** The shares of the full resolution and emission that `quality="auto"` has it at. */
  get activeQuality(): { readonly resolution: number; readonly emission: number } {
    return this.#show?.quality ?? { resolution: 1, emission: 1 };
  }

  /** Where its particles are simulated. */
  get activeRuntime(): 'cpu' | 'gpu' {
    return this.#show?.simulation.runtime.kind ?? 'cpu';
  }

  /** @internal */
  get simulation(): Simulation | undefined {
    return this.#show?.simulation;
  }

  /** @internal */
  get isSeen(): boolean {
    return !!this.#visit?.visible;
  }

  /** Lets time run, and emitters emit again after `stop()`. */
  play(): void {
    retryNow();
    this.paused = false;
    this.#setStopped(false);
  }

  /** Stops time. */
  pause(): void {
    this.paused = true;
  }

  /** Ends emission, and lets the living finish. */
  stop(): void {
    this.#setStopped(true);
  }

  /** Plays a preset once, such as `explosion ice`, and removes it when it is over. */
  fire(preset: string, options?: FireOptions): Effect {
    return startEffect(this, preset, options);
  }

  /** Stops all that `fire()` has started here. It resolves when nothing of them is left. */
  stopEffects(options?: StopOptions): Promise<void> {
    return endEffects(this, options);
  }

  /** Removes every particle. Emitters go on. */
  clear(): void {
    this.#visit?.inTurn((show) => show.simulation.clear());
  }

  /** Starts again from the beginning, with the same seed. A paused system stays paused. */
  restart(): void {
    retryNow();
    this.#stopped = false;
    this.#visit?.inTurn((show) => show.restart());
  }

  /** Applies pending changes, advances by `seconds` in fixed steps, also while paused, and draws. */
  async step(seconds: number = 1 / this.settings.quantity('stepRate')!.amount): Promise<void> {
    checkSeconds(seconds);
    await this.#later((show) => show.advance(seconds), true);
  }

  /** The living particles, by id. */
  async getParticles(): Promise<ParticleState[]> {
    return (await this.#later(({ particles }) => particles.get())) ?? [];
  }

  /** Replaces the particles. What is left out takes its default, and a missing `lifetime` is forever. */
  async setParticles(list: Iterable<ParticleInput>): Promise<void> {
    await this.#later(({ particles, simulation, wake }) => (particles.set(list), wake(), simulation.settle()));
  }

  /** The particles whose centres are within `radius` of a point, by id. From a GPU, only they are read back. */
  async getParticlesInRadius(center: Point, radius: number, options?: RadiusOptions): Promise<RadiusResult> {
    return (
      (await this.#later(({ particles }) => particles.getInRadius(center, radius, options))) ?? {
        particles: [],
        truncated: false,
      }
    );
  }

  /** Adds one particle, as `setParticles` takes them. Resolves to its id, or to -1 where the system is full. */
  async addParticle(particle: ParticleInput): Promise<number> {
    return (await this.#now(({ particles, wake }) => (wake(), particles.add(particle)))) ?? -1;
  }

  /** Changes the given fields of the particle with this id, if it is alive. */
  updateParticle(id: number, changes: ParticleInput): Promise<void> {
    return this.#edit((particles) => particles.update(id, changes));
  }

  /** Removes the particle with this id, or those with these. */
  removeParticle(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.remove(ids));
  }

  /** Holds particles where they are. They still age. */
  pinParticles(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.pin(ids));
  }

  /** Lets pinned particles go, from rest. */
  unpinParticles(ids: number | Iterable<number>): Promise<void> {
    return this.#edit((particles) => particles.unpin(ids));
  }

  /** Lets every pinned particle go. */
  unpinAll(): Promise<void> {
    return this.#edit((particles) => particles.unpinAll());
  }

  /** The point of the world at a place in the window, such as a pointer event's. */
  pageToWorld(point: WindowPoint): Point {
    return this.#page.spotToWorld(point);
  }

  /** Where a point of the world is in the window. */
  worldToPage(point: Point): WindowPoint {
    return this.#page.toWindow(point);
  }

  /** The current frame, as a PNG. */
  async snapshot(): Promise<Blob> {
    const blob = await this.#later((show) => show.snapshot());
    if (!blob) throw new Error(`<${this.localName}> left the page before its snapshot was taken.`);
    return blob;
  }

  /** Its effect, in the saved format: its attributes and our elements inside it, with what `src` has brought. */
  toJSON(): EffectFile {
    const { defaults, elements } = this.#stock.src;
    const brought = Object.keys(defaults ?? {});
    const attributes = this.savedAttributes(brought);
    if (elements?.length || brought.length) delete attributes.src;
    return { format: FORMAT, version: VERSION, attributes, children: this.savedChildren.map(describe) };
  }

  /** As `toJSON()`, once all has loaded. With `particles: true` it has the living particles and their joints too. */
  async save({ particles = false }: { particles?: boolean } = {}): Promise<EffectFile> {
    const saver = particles && (await import('./system/save.ts'));
    const saved = await this.#later(({ simulation }) => saver && saver.saveWithParticles(this, simulation), true);
    return saved || this.toJSON();
  }

  /** Replaces its effect with a saved one or another library's config: an object, a URL or a file. On failure nothing changes. */
  async load(source: EffectSource, options?: LoadOptions): Promise<LoadResult> {
    return (await import('./system/load.ts')).loadEffect(this, source, options);
  }

  /** The elements that `toJSON()` describes. @internal */
  get savedChildren(): PartElement[] {
    return partsAmong([...(this.#stock.src.elements ?? []), ...this.children]);
  }

  /** Starts again once its new children have loaded, and then does `begin`. Unless `now`, that may wait until it is seen. @internal */
  async beginEffect(begin: (show: Show) => Promise<void>, now: boolean): Promise<void> {
    this.#stock.begin = begin;
    this.#setStopped(false);
    if (this.isConnected && (now || this.#show)) await this.#later((show) => show.start());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    clearTimeout(this.#linger);
    this.#frame ??= new Frame(this.shadowRoot!);
    this.#frame.restyle();
    const venue = {
      element: this,
      settings: this.settings,
      members: this.#members,
      frame: this.#frame,
      colors: this.#colors,
      stopped: () => this.#stopped,
      stock: this.#stock,
      onNear: () => void this.ready.catch(() => {}),
    };
    this.#visit ??= new Visit(venue, findRenderer(this));
    this.#visit.followWindow();
    this.#findRenderer();
    rendererListeners.add(this.#findRenderer);
    rehome();
    this.#onConnect?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    rendererListeners.delete(this.#findRenderer);
    const end = (): void => {
      this.#visit?.end();
      this.#visit = this.#ready = undefined;
    };
    this.#linger = outsideZone(() => setTimeout(end, LINGER_MS));
  }

  protected override write(name: string, input: unknown): void {
    super.write(name, input);
    // Shows the state that `getParticles()` gives, and not one between two steps.
    if (name === 'paused' && this.#show && this.settings.value(name)) this.#show.simulation.lead = 0;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    this.#stock.update();
  }

  get #show(): Show | undefined {
    return this.#visit?.show;
  }

  get #page(): Page {
    const show = this.#show;
    if (!show?.started) throw new Error(`<${this.localName}> must be ready for this.`);
    show.catchUp();
    return show.senses.page;
  }

  readonly #findRenderer = (): void => {
    this.#visit!.renderer = findRenderer(this);
  };

  #setStopped(stopped: boolean): void {
    this.#stopped = stopped;
    this.#visit?.inTurn((show) => {
      show.simulation.emission.stopped = stopped;
      show.wake();
    });
  }

  async #start(): Promise<void> {
    if (!this.#visit) await new Promise<void>((connected) => (this.#onConnect = connected));
    const visit = this.#visit!;
    try {
      await visit.enqueue((show) => show.start());
    } catch (error) {
      this.report(undefined, undefined, (error as Error).message);
      retryLater(error, () => {
        if (visit.ended) return;
        this.#ready = undefined;
        visit.venue.onNear();
      });
      throw error;
    }
    if (!visit.ended) fire(this, 'particle-ready');
  }

  /** Does `work` in its turn, once the system is ready. It is dropped if the system leaves the page first. */
  async #later<T>(work: (show: Show) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    // It may be about to be added.
    if (!this.#visit) await Promise.resolve();
    const visit = this.#visit;
    if (!visit) throw new Error(`<${this.localName}> must be in a document for this.`);
    const { ready } = this;
    const result = visit.call(work, exclusive);
    return (await Promise.all([ready, result]))[1];
  }

  async #edit(change: (particles: Particles) => void): Promise<void> {
    const apply = (show: Show): Promise<unknown> => (change(show.particles), show.applyEdits());
    const show = this.#visit?.idleShow;
    await (show ? apply(show) : this.#later(apply));
  }

  /** As `#later`, but at once where it can be. */
  #now<T>(work: (show: Show) => T): T | Promise<Awaited<T> | undefined> {
    retryNow();
    const show = this.#visit?.idleShow;
    return show?.catchUp() ? work(show) : this.#later(work);
  }
}
