import { core } from '../../src/modules/registry/core.ts';
import { addPack } from '../../src/modules/registry/registry.ts';
import type { Camera } from '../../src/paint/camera.ts';
import type { Ticking } from '../../src/platform/clock.ts';
import { advance, advanceInBatches, timeToSettle } from '../../src/player/advance.ts';
import { Player } from '../../src/player/player.ts';
import { RuntimeChoice } from '../../src/player/runtime-choice.ts';
import type { Area } from '../../src/program/space.ts';
import { toPng, type View, type Viewer } from '../../src/view/view.ts';
import { CpuRuntime } from '../../src/runtime/cpu/cpu-runtime.ts';
import { Simulation } from '../../src/simulation/simulation.ts';
import type { Rgba, Value } from '../../src/values/value.ts';
import type { PageView } from '../base/element-host.ts';
import type { PartElement } from '../base/part-element.ts';
import { fire } from '../events.ts';
import type { Connection } from './connection.ts';
import { FramePacer } from './frame-pacer.ts';
import { Page } from './page.ts';
import type { Quality, QualityLevel } from './quality.ts';
import { ScreenWatch } from './screen-watch.ts';
import type { SystemState } from './system-element.ts';

/** How often an idle system looks for an element that a child is waiting for, in milliseconds. */
const POLL_MS = 250;

const FULL_QUALITY: QualityLevel = Object.freeze({ resolution: 1, emission: 1 });

/** Hosts a player in a page: gives it a box, its children, the pointer and frames, and shows what it draws. */
export class PageHost implements PageView, Ticking, Viewer {
  readonly simulation: Simulation;
  readonly player: Player<PageHost>;
  readonly page: Page;
  readonly pace = new FramePacer();
  /** Each is called when a frame has been made, before the browser shows it. */
  readonly beforeDraw = new Set<() => void>();
  view?: View;
  started = false;
  readonly #connection: Connection;
  readonly #system: SystemState;
  readonly #runtime: RuntimeChoice;
  #screen: ScreenWatch;
  #applying?: Promise<unknown>;
  #governor?: Quality;
  #governorCode?: Promise<unknown>;
  #Governor?: typeof Quality;
  /** The children that may follow a scene layer. */
  #followers?: PartElement[];
  #restoring = false;
  /** Whether there was no particle when time last ran. */
  #wasEmpty = true;
  /** The emitters whose streams have settled, and whose bursts have ended, in the still frame for reduced motion. */
  #stilled?: WeakSet<object>;
  #poll?: ReturnType<typeof setTimeout>;

  constructor(connection: Connection) {
    // A system with no children still draws, with the default layer.
    addPack(core);
    this.#connection = connection;
    const system = (this.#system = connection.system);
    const { element, settings, children } = system;
    const simulation = (this.simulation = new Simulation(new CpuRuntime(), settings));
    this.player = new Player<PageHost>(this, simulation, system.colors);
    this.page = new Page(system.box.element, simulation.box, this.player.camera);
    this.player.onAim = () => this.page.forget();
    this.#screen = new ScreenWatch(this);
    this.#runtime = new RuntimeChoice(simulation, (name, message) =>
      element.report(name, settings.input(name), message),
    );
    simulation.held = true;
    simulation.emission.stopped = system.stopped();
    simulation.onChange = children.onChange = this.wake;
    simulation.onComplete = () => queueMicrotask(() => fire(element, 'particle-complete'));
    simulation.onEmitterComplete = (part) => {
      const emitter = children.find(part);
      if (!emitter) return;
      queueMicrotask(() => {
        // A fired effect's emitters serve all its copies, and may have left with the last.
        fire(part.fired ? element : emitter, 'particle-emitter-complete');
        if (part.value('autoRemove') && !part.fired) emitter.remove();
      });
    };
    simulation.onOverflow = () =>
      console.warn(
        `<${element.localName}>: its capacity is reached, so some particles of its sub-emitters aren't born. See its overflow.`,
      );
    simulation.onFailure = (part, message) => children.find(part)?.report(undefined, undefined, message);
    simulation.onCrowded = () =>
      console.warn(
        `<${element.localName}>: particles are so crowded that some neighbours or links are passed over. Spread them, or lower a radius.`,
      );
    children.touch();
  }

  get camera(): Camera {
    // What it follows may have moved in the steps since the frame began.
    this.player.aim();
    return this.player.camera;
  }

  get input(): Page {
    return this.page;
  }

  get alone(): boolean {
    // The context's own canvas stays in our document, since another may be closed at any time.
    return this.#connection.watcher.window === window && this.#connection.renderer.isAlone(this.#connection);
  }

  get quality(): QualityLevel {
    if (this.#system.settings.value('quality') !== 'auto') this.#governor = undefined;
    return this.#governor?.level ?? FULL_QUALITY;
  }

  get resolution(): number {
    const { devicePixelRatio } = this.#connection.watcher.window;
    return devicePixelRatio * this.quality.resolution * (this.#screen.crop?.magnification ?? 1);
  }

  get crop(): Area | undefined {
    return this.#screen.crop?.area;
  }

  get background(): Rgba {
    const { value } = this.#system.settings.value('background') as Extract<Value<string>, { form: 'constant' }>;
    return this.#system.colors.resolve(value);
  }

  /** Whether it stands still for a user who prefers reduced motion. */
  get reducedMotion(): boolean {
    return this.#connection.watcher.reducedMotion && this.#system.settings.value('motion') === 'auto';
  }

  /** Asks for a frame, if there is anyone to see it. */
  readonly wake = (): void => {
    const connection = this.#connection;
    if (this.started && !connection.ended && connection.visible) connection.watcher.clock.request(this);
  };

  display(canvas: HTMLCanvasElement): void {
    this.#system.box.display(canvas);
    this.#screen.crop?.place();
    if (this.beforeDraw.size) for (const hook of this.beforeDraw) hook();
  }

  /** Draws the same moment again at once, if it can be drawn. */
  redraw(): void {
    if (!this.started || !this.view || this.simulation.held || this.#runtime.moving) return;
    this.#sense();
    this.#play(this.view, 0);
  }

  snapshot(): Promise<Blob> {
    return this.#screen.crop?.snapshot(this.view!) ?? toPng(this.view!.capture());
  }

  clipLayers(): void {
    this.#system.box.clip();
  }

  async dropBackend(): Promise<void> {
    this.view?.destroy();
    this.view = undefined;
    this.#system.box.display();
    this.wake();
    await this.#runtime.leaveGpu();
  }

  /** Loads what is needed and applies all that is pending. False where it must be tried again. */
  async prepare(): Promise<boolean> {
    const { simulation } = this;
    const connection = this.#connection;
    this.#flush();
    if (!this.view || (connection.wantsGpu && connection.renderer.outgrown)) await this.#createView();
    for (let loading = this.#flush(); loading.length; loading = this.#flush()) await Promise.all(loading);
    const { view } = this;
    const holds = (): boolean => !connection.ended && view === this.view;
    if (!view || !holds()) return false;
    this.measure();
    this.#sense();
    if (this.#flush().length) return false;
    this.#refreshColors();
    // The choice of runtime depends on the columns, which are known once the parts are traced. Nothing is emitted yet.
    simulation.apply();
    if (!this.#runtime.isSettled(view.backend, true)) await this.#runtime.settle(view.backend);
    if (!holds()) return false;
    await this.#beginEffect();
    if (!holds()) return false;
    simulation.sync();
    await Promise.all([view.layers.load(), this.#screen.update(), this.#loadGovernor()]);
    if (holds()) simulation.sync();
    return holds();
  }

  catchUp(): boolean {
    if (this.#flush().length) return false;
    this.measure();
    this.#sense();
    return true;
  }

  /** Resolves once the edits made so far are applied, all in one pass, and counted. */
  applyEdits(): Promise<unknown> {
    return (this.#applying ??= this.#connection.enqueue(() => {
      this.#applying = undefined;
      return this.simulation.settle();
    }));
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
    this.player.onRestart();
  }

  tick(now: number): void {
    const connection = this.#connection;
    const { view, simulation } = this;
    // One that has just left the page has lost its assets, and would ask for their names as addresses.
    const hasLeft = connection.ended || !this.#system.element.isConnected;
    if (!connection.visible || hasLeft || simulation.held) return this.pace.rest();
    const outgrown = connection.wantsGpu && connection.renderer.outgrown;
    if (!view || outgrown || this.#system.effect.start || !this.#runtime.isSettled(view.backend))
      return this.#restore();
    const { settings, element, children } = this.#system;
    void this.#loadGovernor();
    const scale = settings.quantity('timeScale')!.amount;
    const running = !settings.value('paused') && !this.reducedMotion && scale > 0;
    const maxFps = settings.quantity('maxFps')!.amount;
    const seconds = running ? this.pace.next(now, maxFps) : 0;
    if (seconds < 0) return this.wake();
    if (seconds) this.#governor?.observe(this.pace.gap, maxFps);
    // These are for frames alone: a script's `step()` is exact, however slow the machine.
    simulation.emission.share = this.quality.emission;
    simulation.patient = running;
    try {
      this.#sense();
      // The first particles wait for the code that draws them, or a short effect would be over unseen.
      const waits = this.#wasEmpty && view.layers.awaitsCode;
      if (!waits) this.#wasEmpty = !simulation.count;
      this.#play(view, waits ? 0 : seconds * scale);
    } catch (error) {
      connection.watcher.clock.cancel(this);
      return element.report(
        undefined,
        undefined,
        `it has stopped for an error, and goes on when it is next changed: ${(error as Error).message}`,
      );
    } finally {
      simulation.emission.share = 1;
      simulation.patient = false;
    }
    if (running && (this.player.busy || view.layers.busy)) return this.wake();
    this.pace.rest();
    clearTimeout(this.#poll);
    if (running && children.elements.some((member) => member.awaitsElement))
      this.#poll = setTimeout(this.wake, POLL_MS);
  }

  measure(): void {
    const [width, height] = this.#system.box.measure();
    // A box that is hidden keeps the size that it had, so that nothing is squeezed to a point.
    if (width && height) {
      this.simulation.resize(width, height);
      this.simulation.held = false;
    }
    this.page.forgetLayout();
  }

  senseLayer(layer: Element): void {
    this.#followers ??= this.#system.children.elements.filter((child) => !child.enginePart.family?.scene);
    for (const child of this.#followers) if (child.looksAt(layer)) child.sensePage(this.page);
  }

  onResize(): void {
    this.measure();
    // Waiting for the next frame would show this one stretched.
    if (this.#connection.visible) this.redraw();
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

  onPageChange(): void {
    this.pace.rest();
    if (!this.#connection.visible) return this.#connection.watcher.clock.cancel(this);
    // No transition tells of a change of theme in an element that isn't displayed.
    this.#refreshColors();
    this.page.forgetLayout();
    void this.#screen.update();
    this.wake();
  }

  onPointer(): void {
    this.page.forget();
    if (!this.reducedMotion && this.#system.children.elements.some((member) => member.watchesPointer)) this.wake();
  }

  end(): void {
    this.#screen.destroy();
    clearTimeout(this.#poll);
    this.player.destroy();
    this.player.setMembers([]);
    this.simulation.destroy();
  }

  /** Applies the changes to attributes that wait for a microtask, and gives what is still loading. */
  #flush(): Promise<unknown>[] {
    const { element, children, effect } = this.#system;
    element.flush();
    children.flush();
    return [...children.loading, effect.loading ?? []].flat();
  }

  #sense(): void {
    const changed = this.#system.children.takeMembers();
    this.#followers = undefined;
    if (changed) this.player.setMembers(changed);
    this.player.sense();
  }

  #refreshColors(): void {
    this.#system.colors.refresh();
    for (const child of this.#system.children.elements) child.pageColors.refresh();
  }

  get #needsStill(): boolean {
    const { parts, emitters } = this.simulation;
    return this.#stilled ? emitters.some((emitter) => !this.#stilled!.has(emitter)) : parts.length > 0;
  }

  #play(view: View, seconds: number): void {
    const { simulation } = this;
    this.#screen.crop?.measure();
    if (!this.reducedMotion) this.#stilled = undefined;
    else if (!this.#system.settings.value('paused') && this.#needsStill) {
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
    if (this.#system.settings.value('quality') !== 'auto') return undefined;
    if (this.#Governor) this.#governor ??= new this.#Governor();
    this.#governorCode ??= import('./quality.ts').then(
      (code) => (this.#Governor = code.Quality),
      () => {},
    );
    return this.#governorCode;
  }

  /** Starts afresh where an effect has been loaded in place of the last. */
  async #beginEffect(): Promise<void> {
    const { effect } = this.#system;
    const { start } = effect;
    if (!start) return;
    effect.start = undefined;
    this.restart();
    await start(this.player);
  }

  async #createView(): Promise<void> {
    const { renderer } = this.#connection;
    const { children, element } = this.#system;
    const backend = await renderer.start();
    if (!this.view) await this.#runtime.leaveGpu();
    if (this.view || this.#connection.ended || renderer !== this.#connection.renderer || backend !== renderer.backend)
      return;
    const { layers } = (this.view = backend.createView(this.simulation, renderer.images, this));
    layers.onLoad = this.wake;
    layers.onError = (part, name, message) =>
      (children.find(part) ?? element).report(name, name && part.input(name), message);
  }

  /** Gets back what a frame needs, after a lost context, a change of runtime or a load. */
  #restore(): void {
    this.pace.rest();
    if (this.#restoring) return;
    this.#restoring = true;
    this.#connection
      .enqueue(this.wake)
      .catch((error: Error) => this.#system.element.report(undefined, undefined, error.message))
      .finally(() => (this.#restoring = false));
  }
}
