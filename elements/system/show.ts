import { core } from '../../src/modules/core.ts';
import { addPack } from '../../src/modules/registry.ts';
import type { Camera } from '../../src/render/camera.ts';
import type { Ticking } from '../../src/render/clock.ts';
import type { Area } from '../../src/render/graph-mesh.ts';
import { View, toPng, type Viewer } from '../../src/render/view.ts';
import { CpuRuntime } from '../../src/runtime/cpu/cpu-runtime.ts';
import { Particles } from '../../src/runtime/particles.ts';
import { Simulation } from '../../src/runtime/simulation.ts';
import type { Rgba, Value } from '../../src/values/value.ts';
import type { PartElement } from '../base/part-element.ts';
import { fire } from '../events.ts';
import { advance, advanceInBatches, timeToSettle } from './advance.ts';
import { Pace } from './pace.ts';
import type { Quality, QualityLevel } from './quality.ts';
import { RuntimeChoice } from './runtime-choice.ts';
import { ScreenWatch } from './screen-watch.ts';
import { Senses } from './senses.ts';
import type { Venue, Visit } from './visit.ts';

/** How often an idle system looks for an element that a child is waiting for, in milliseconds. */
const POLL_MS = 250;

const FULL_QUALITY: QualityLevel = Object.freeze({ resolution: 1, emission: 1 });

const isBusy = (member: PartElement): boolean => member.controllers.list.some((controller) => controller.busy);

/** A system once it has loaded: its simulation, its view, and the frames that drive them. */
export class Show implements Ticking, Viewer {
  readonly simulation: Simulation;
  readonly particles: Particles;
  readonly senses: Senses;
  readonly pace = new Pace();
  /** Each is called when a frame has been made, before the browser shows it. */
  readonly beforeDraw = new Set<() => void>();
  view?: View;
  started = false;
  readonly #visit: Visit;
  readonly #venue: Venue;
  readonly #runtime: RuntimeChoice;
  #screen: ScreenWatch;
  #applying?: Promise<unknown>;
  #governor?: Quality;
  #governorCode?: Promise<unknown>;
  #Governor?: typeof Quality;
  #restoring = false;
  /** Whether there was no particle when time last ran. */
  #wasEmpty = true;
  /** The emitters whose streams have settled, and whose bursts have ended, in the still frame for reduced motion. */
  #stilled?: WeakSet<object>;
  #poll?: ReturnType<typeof setTimeout>;

  constructor(visit: Visit) {
    // A system with no children still draws, with the default layer.
    addPack(core);
    this.#visit = visit;
    const venue = (this.#venue = visit.venue);
    const { element, settings, members } = venue;
    const simulation = (this.simulation = new Simulation(new CpuRuntime(), settings));
    this.particles = new Particles(simulation, venue.colors);
    this.senses = new Senses(venue, simulation);
    this.#screen = new ScreenWatch(this);
    this.#runtime = new RuntimeChoice(simulation, (name, message) =>
      element.report(name, settings.input(name), message),
    );
    simulation.held = true;
    simulation.emission.stopped = venue.stopped();
    simulation.onChange = members.onChange = this.wake;
    simulation.onComplete = () => queueMicrotask(() => fire(element, 'particle-complete'));
    simulation.onEmitterComplete = (part) => {
      const emitter = members.find(part);
      if (emitter)
        queueMicrotask(
          () => (fire(emitter, 'particle-emitter-complete'), part.value('autoRemove') && emitter.remove()),
        );
    };
    simulation.onOverflow = () =>
      console.warn(
        `<${element.localName}>: its capacity is reached, so some particles of its sub-emitters aren't born. See its overflow.`,
      );
    simulation.onFailure = (part, message) => members.find(part)?.report(undefined, undefined, message);
    simulation.onCrowded = () =>
      console.warn(
        `<${element.localName}>: particles are so crowded that some neighbours or links are passed over. Spread them, or lower a radius.`,
      );
    members.touch();
  }

  get camera(): Camera {
    // What it follows may have moved in the steps since the frame began.
    this.senses.aim();
    return this.senses.camera;
  }

  get alone(): boolean {
    // The context's own canvas stays in our document, since another may be closed at any time.
    return this.#visit.surroundings.window === window && this.#visit.renderer.isAlone(this.#visit);
  }

  get quality(): QualityLevel {
    if (this.#venue.settings.value('quality') !== 'auto') this.#governor = undefined;
    return this.#governor?.level ?? FULL_QUALITY;
  }

  get resolution(): number {
    const { devicePixelRatio } = this.#visit.surroundings.window;
    return devicePixelRatio * this.quality.resolution * (this.#screen.crop?.magnification ?? 1);
  }

  get crop(): Area | undefined {
    return this.#screen.crop?.area;
  }

  get background(): Rgba {
    const { value } = this.#venue.settings.value('background') as Extract<Value<string>, { form: 'constant' }>;
    return this.#venue.colors.resolve(value);
  }

  /** Whether it stands still for a user who prefers reduced motion. */
  get calm(): boolean {
    return this.#visit.surroundings.calm && this.#venue.settings.value('motion') === 'auto';
  }

  /** Asks for a frame, if there is anyone to see it. */
  readonly wake = (): void => {
    const visit = this.#visit;
    if (this.started && !visit.ended && visit.visible) visit.surroundings.clock.request(this);
  };

  show(canvas: HTMLCanvasElement): void {
    this.#venue.frame.show(canvas);
    this.#screen.crop?.place();
    if (this.beforeDraw.size) for (const hook of this.beforeDraw) hook();
  }

  /** Draws the same moment again at once, if it can be drawn. */
  redraw(): void {
    if (!this.started || !this.view || this.simulation.held || this.#runtime.moving) return;
    this.senses.sense(this);
    this.#play(this.view, 0);
  }

  snapshot(): Promise<Blob> {
    return this.#screen.crop?.snapshot(this.view!) ?? toPng(this.view!.capture());
  }

  /** The elements of scene layers may lie far outside the system, and must not make the page scroll. */
  clipLayers(): void {
    this.#venue.frame.clip();
  }

  async dropBackend(): Promise<void> {
    this.view?.destroy();
    this.view = undefined;
    this.#venue.frame.show();
    this.wake();
    await this.#runtime.leaveGpu();
  }

  /** Loads what is needed and applies all that is pending. False where it must be tried again. */
  async prepare(): Promise<boolean> {
    const { senses, simulation } = this;
    const visit = this.#visit;
    senses.flush();
    if (!this.view || (visit.wantsGpu && visit.renderer.outgrown)) await this.#createView();
    for (let loading = senses.flush(); loading.length; loading = senses.flush()) await Promise.all(loading);
    const { view } = this;
    const holds = (): boolean => !visit.ended && view === this.view;
    if (!view || !holds()) return false;
    senses.measure();
    senses.sense(this);
    if (senses.flush().length) return false;
    senses.refreshColors();
    // The choice of runtime depends on the columns, which are known once the parts are traced. Nothing is emitted yet.
    simulation.apply();
    if (!this.#runtime.isSettled(view.backend.gpu, true)) await this.#runtime.settle(view.backend.gpu);
    if (!holds()) return false;
    await this.#beginEffect();
    if (!holds()) return false;
    simulation.sync();
    await Promise.all([view.stage.load(), this.#screen.update(), this.#loadGovernor()]);
    if (holds()) simulation.sync();
    return holds();
  }

  /** Applies pending changes at once, where nothing has to load for it. Says whether it could. */
  catchUp(): boolean {
    if (this.senses.flush().length) return false;
    this.senses.measure();
    this.senses.sense(this);
    return true;
  }

  /** Resolves once the edits made so far are applied, all in one pass, and counted. */
  applyEdits(): Promise<unknown> {
    return (this.#applying ??= this.#visit.enqueue(() => ((this.#applying = undefined), this.simulation.settle())));
  }

  /** Draws the first frame, and lets time run. */
  start(): Promise<void> {
    this.started = true;
    if (!this.simulation.held) this.#play(this.view!, 0);
    this.wake();
    return this.simulation.settle();
  }

  /** Advances by any time, draws, and resolves when the counters are exact. */
  async advance(seconds: number): Promise<void> {
    const { simulation } = this;
    simulation.held = false;
    if (simulation.runtime.kind === 'gpu') seconds = await advanceInBatches(simulation, this.view!, seconds);
    if (simulation.destroyed) return;
    simulation.sync();
    if (this.view) advance(simulation, this.view, seconds);
    else simulation.step(seconds);
    await simulation.settle();
  }

  restart(): void {
    this.#stilled = undefined;
    this.simulation.restart();
    for (const { controllers } of this.#venue.members.elements) for (const each of controllers.list) each.restart?.();
  }

  tick(now: number): void {
    const visit = this.#visit;
    const { view, simulation } = this;
    // One that has just left the page has lost its assets, and would ask for their names as addresses.
    const hasLeft = visit.ended || !this.#venue.element.isConnected;
    if (!visit.visible || hasLeft || simulation.held) return this.pace.rest();
    const outgrown = visit.wantsGpu && visit.renderer.outgrown;
    if (!view || outgrown || this.#venue.stock.begin || !this.#runtime.isSettled(view.backend.gpu))
      return this.#restore();
    const { settings, element, members } = this.#venue;
    void this.#loadGovernor();
    const scale = settings.quantity('timeScale')!.amount;
    const running = !settings.value('paused') && !this.calm && scale > 0;
    const maxFps = settings.quantity('maxFps')!.amount;
    const seconds = running ? this.pace.next(now, maxFps) : 0;
    if (seconds < 0) return this.wake();
    if (seconds) this.#governor?.observe(this.pace.gap, maxFps);
    // These are for frames alone: a script's `step()` is exact, however slow the machine.
    simulation.emission.share = this.quality.emission;
    simulation.patient = running;
    try {
      this.senses.sense(this);
      // The first particles wait for the code that draws them, or a short effect would be over unseen.
      const waits = this.#wasEmpty && view.stage.awaitsCode;
      if (!waits) this.#wasEmpty = !simulation.count;
      this.#play(view, waits ? 0 : seconds * scale);
    } catch (error) {
      visit.surroundings.clock.cancel(this);
      return element.report(undefined, undefined, `it has stopped: ${(error as Error).message}`);
    } finally {
      simulation.emission.share = 1;
      simulation.patient = false;
    }
    if (running && (simulation.busy || view.stage.busy || members.elements.some(isBusy))) return this.wake();
    this.pace.rest();
    clearTimeout(this.#poll);
    if (running && members.elements.some((member) => member.awaitsElement)) this.#poll = setTimeout(this.wake, POLL_MS);
  }

  onResize(): void {
    this.senses.measure();
    // Waiting for the next frame would show this one stretched.
    if (this.#visit.visible) this.redraw();
    void this.#screen.update();
    this.wake();
  }

  /** It has been put elsewhere, where other elements scroll and scale it. */
  onMove(): void {
    const cropped = !!this.#screen.crop;
    this.#screen.destroy();
    this.#screen = new ScreenWatch(this);
    // Moving many systems at once then lays the page out once.
    queueMicrotask(() => void this.#screen.update().then(() => cropped && this.wake()));
  }

  onSurroundingsChange(): void {
    this.pace.rest();
    if (!this.#visit.visible) return this.#visit.surroundings.clock.cancel(this);
    // No transition tells of a change of theme in an element that isn't displayed.
    this.senses.refreshColors();
    this.senses.page.forgetLayout();
    void this.#screen.update();
    this.wake();
  }

  onPointer(): void {
    this.senses.page.forget();
    if (!this.calm && this.#venue.members.elements.some((member) => member.watchesPointer)) this.wake();
  }

  end(): void {
    this.#screen.destroy();
    clearTimeout(this.#poll);
    this.simulation.setParts([]);
    this.simulation.destroy();
  }

  get #needsStill(): boolean {
    const { parts, emitters } = this.simulation;
    return this.#stilled ? emitters.some((emitter) => !this.#stilled!.has(emitter)) : parts.length > 0;
  }

  #play(view: View, seconds: number): void {
    const { simulation } = this;
    this.#screen.crop?.measure();
    if (!this.calm) this.#stilled = undefined;
    else if (!this.#venue.settings.value('paused') && this.#needsStill) {
      this.#stilled = new WeakSet(simulation.emitters);
      simulation.sync();
      return advance(simulation, view, timeToSettle(simulation));
    }
    simulation.step(seconds);
    simulation.sync();
    view.draw(seconds);
  }

  /** Until its code has come, or if that fails, the quality stays full. */
  #loadGovernor(): Promise<unknown> | undefined {
    if (this.#venue.settings.value('quality') !== 'auto') return undefined;
    if (this.#Governor) this.#governor ??= new this.#Governor();
    this.#governorCode ??= import('./quality.ts').then(
      (code) => (this.#Governor = code.Quality),
      () => {},
    );
    return this.#governorCode;
  }

  /** Starts afresh where an effect has been loaded in place of the last. */
  async #beginEffect(): Promise<void> {
    const { stock } = this.#venue;
    const { begin } = stock;
    if (!begin) return;
    stock.begin = undefined;
    this.restart();
    await begin(this);
  }

  async #createView(): Promise<void> {
    const { renderer } = this.#visit;
    const { members, element } = this.#venue;
    const backend = await renderer.start();
    if (!this.view) await this.#runtime.leaveGpu();
    if (this.view || this.#visit.ended || renderer !== this.#visit.renderer || backend !== renderer.backend) return;
    const { stage } = (this.view = new View(backend, this.simulation, renderer.images, this));
    stage.onLoad = this.wake;
    stage.onError = (part, name, message) =>
      (members.find(part) ?? element).report(name, name && part.input(name), message);
  }

  /** Gets back what a frame needs, after a lost context, a change of runtime or a load. */
  #restore(): void {
    this.pace.rest();
    if (this.#restoring) return;
    this.#restoring = true;
    this.#visit
      .enqueue(this.wake)
      .catch((error: Error) => this.#venue.element.report(undefined, undefined, error.message))
      .finally(() => (this.#restoring = false));
  }
}
