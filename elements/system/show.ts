import { core } from '../../src/modules/core.ts';
import { addPack } from '../../src/modules/registry.ts';
import type { Settings } from '../../src/modules/settings.ts';
import type { Camera } from '../../src/render/camera.ts';
import { outsideZone, type Ticking } from '../../src/render/clock.ts';
import type { RendererUser, SharedRenderer } from '../../src/render/shared-renderer.ts';
import type { View, Viewer } from '../../src/render/view.ts';
import { CpuRuntime } from '../../src/runtime/cpu/cpu-runtime.ts';
import { Particles } from '../../src/runtime/particles.ts';
import { Simulation } from '../../src/runtime/simulation.ts';
import { resolve } from '../../src/runtime/trace/resources.ts';
import type { Rgba, Value } from '../../src/values/value.ts';
import type { PageColors } from '../base/page-colors.ts';
import type { ParameterElement } from '../base/parameter-element.ts';
import { fire } from '../events.ts';
import { advance, timeToSettle } from './advance.ts';
import type { Frame } from './frame.ts';
import type { Members } from './members.ts';
import { Pace } from './pace.ts';
import { Page } from './page.ts';
import { Surroundings } from './surroundings.ts';

/** What a system element lends to the show that it puts on. */
export interface Venue {
  readonly element: ParameterElement;
  readonly settings: Settings;
  readonly members: Members;
  readonly frame: Frame;
  readonly colors: PageColors;
  /** What else must have loaded before it draws. */
  loading(): Promise<unknown> | undefined;
  /** It has come within reach of the viewport. */
  onNear(): void;
}

/** How often an idle system looks for an element that a child is waiting for, in milliseconds. */
const POLL_MS = 250;

/** A system for as long as it is in a page: its simulation, its view, and the frames that drive them. */
export class Show implements RendererUser, Ticking, Viewer {
  readonly simulation: Simulation;
  readonly particles: Particles;
  readonly page: Page;
  readonly pace = new Pace();
  readonly camera: Camera = { x: 0, y: 0, zoom: 1 };
  view?: View;
  ended = false;
  readonly #venue: Venue;
  readonly #surroundings: Surroundings;
  #renderer: SharedRenderer;
  #queue: Promise<unknown> = Promise.resolve();
  #started = false;
  /** Calls from script that wait for their turn. */
  #waiting = 0;
  #restoring = false;
  /** Whether the still frame that stands for the motion has been worked out. */
  #stilled = false;
  #poll?: ReturnType<typeof setTimeout>;

  constructor(venue: Venue, renderer: SharedRenderer) {
    // A system with no children still draws, with the default layer.
    addPack(core);
    this.#venue = venue;
    this.#renderer = renderer;
    renderer.join(this);
    const simulation = (this.simulation = new Simulation(new CpuRuntime(), venue.settings));
    this.particles = new Particles(simulation, venue.colors);
    this.page = new Page(venue.frame.element, simulation.box, this.camera);
    simulation.held = true;
    simulation.onChange = venue.members.onChange = this.wake;
    simulation.onComplete = () => queueMicrotask(() => fire(venue.element, 'particle-complete'));
    simulation.onFailure = (part, message) => venue.members.find(part)?.report(undefined, undefined, message);
    venue.members.touch();
    this.#surroundings = new Surroundings(venue.frame.element, {
      onNear: venue.onNear,
      onResize: () => this.#onResize(),
      onChange: () => this.#onSurroundingsChange(),
      onPointer: () => this.#onPointer(),
    });
  }

  get visible(): boolean {
    return this.#surroundings.visible;
  }

  get alone(): boolean {
    return this.#renderer.isAlone(this);
  }

  get resolution(): number {
    return devicePixelRatio;
  }

  get background(): Rgba {
    const { value } = this.#venue.settings.value('background') as Extract<Value<string>, { form: 'constant' }>;
    return this.#venue.colors.resolve(value);
  }

  /** Whether it stands still for a user who prefers reduced motion. */
  get calm(): boolean {
    return this.#surroundings.calm && this.#venue.settings.value('motion') === 'auto';
  }

  set renderer(renderer: SharedRenderer) {
    if (renderer === this.#renderer) return;
    this.#leaveRenderer();
    this.#renderer = renderer;
    renderer.join(this);
    this.wake();
  }

  /** Asks for a frame, if there is anyone to see it. */
  readonly wake = (): void => {
    if (this.#started && !this.ended && this.visible) this.#renderer.clock.request(this);
  };

  show(canvas: HTMLCanvasElement): void {
    this.#venue.frame.show(canvas);
  }

  dropBackend(): void {
    this.view?.destroy();
    this.view = undefined;
    this.#venue.frame.show();
    this.wake();
  }

  /** Does `work` once all that is pending has been applied, and after the work that was asked for before. */
  enqueue<T>(work: (view: View) => T): Promise<Awaited<T> | undefined> {
    let waits = 1;
    const stopWaiting = (): void => void ((this.#waiting -= waits), (waits = 0));
    this.#waiting++;
    return this.#enqueue((view) => (stopWaiting(), work(view))).finally(stopWaiting);
  }

  /** Does `work` at once, unless it would overtake a call that was made before. */
  inTurn(work: () => void): void {
    // That call is the one to report a failure to start.
    if (this.#waiting) this.enqueue(work).catch(() => {});
    else work();
  }

  #enqueue<T>(work: (view: View) => T): Promise<Awaited<T> | undefined> {
    const turn = outsideZone(() =>
      this.#queue.then(async () => {
        let view: View | undefined;
        // The context may be lost at any await.
        while (!this.ended && (!view || view !== this.view)) view = await this.#prepare();
        // Boxed, so that the queue doesn't wait for work that takes its time.
        return { result: this.ended ? undefined : work(view!) };
      }),
    );
    this.#queue = turn.catch(() => {});
    return turn.then(({ result }) => result as Awaited<T>);
  }

  /** Applies pending changes at once, where nothing has to load for it. Says whether it could. */
  catchUp(): boolean {
    if (!this.#started || this.ended || this.#waiting) return false;
    this.#flush();
    if (this.#venue.members.loading.length || this.#venue.loading()) return false;
    this.#measure();
    this.#sense();
    return true;
  }

  /** Draws the first frame, and lets time run. */
  start(): Promise<unknown> {
    return this.#enqueue((view) => {
      this.#started = true;
      if (!this.simulation.held) this.#play(view, 0);
      this.wake();
    });
  }

  restart(): void {
    this.#stilled = false;
    this.simulation.restart();
  }

  tick(now: number): void {
    if (!this.visible || this.ended || this.simulation.held) return this.pace.rest();
    if (!this.view) return this.#restore();
    const { settings, element } = this.#venue;
    const scale = settings.quantity('timeScale')!.amount;
    const running = !settings.value('paused') && !this.calm && scale > 0;
    const seconds = running ? this.pace.next(now, settings.quantity('maxFps')!.amount) : 0;
    if (seconds < 0) return this.wake();
    try {
      this.#sense();
      this.#play(this.view, seconds * scale);
    } catch (error) {
      this.#renderer.clock.cancel(this);
      return element.report(undefined, undefined, `it has stopped: ${(error as Error).message}`);
    }
    if (running && (this.simulation.busy || this.view.stage.busy)) return this.wake();
    // Whatever woke it during this frame has been drawn.
    this.#renderer.clock.cancel(this);
    this.pace.rest();
    clearTimeout(this.#poll);
    if (running && this.#venue.members.elements.some((member) => member.awaitsElement))
      this.#poll = setTimeout(this.wake, POLL_MS);
  }

  end(): void {
    this.ended = true;
    clearTimeout(this.#poll);
    this.#surroundings.destroy();
    this.#leaveRenderer();
    this.simulation.setParts([]);
    this.simulation.destroy();
  }

  #play(view: View, seconds: number): void {
    const { simulation } = this;
    if (this.calm && !this.#stilled && !this.#venue.settings.value('paused') && simulation.parts.length) {
      this.#stilled = true;
      return advance(simulation, view, timeToSettle(simulation));
    }
    simulation.step(seconds);
    simulation.sync();
    view.draw(seconds);
  }

  async #prepare(): Promise<View | undefined> {
    const { members, colors, element, settings } = this.#venue;
    if (document.readyState === 'loading')
      await new Promise((parsed) => document.addEventListener('readystatechange', parsed, { once: true }));
    const renderer = this.#renderer;
    this.#flush();
    if (!this.view) {
      const [backend, { View }] = await Promise.all([renderer.start(), import('../../src/render/view.ts')]);
      if (this.ended || renderer !== this.#renderer || backend !== renderer.backend) return undefined;
      const { stage } = (this.view = new View(backend, this.simulation, renderer.images, this));
      stage.onLoad = this.wake;
      stage.onError = (part, name, message) =>
        (members.find(part) ?? element).report(
          name,
          name && (members.find(part)?.enginePart ?? settings).input(name),
          message,
        );
    }
    for (this.#flush(); members.loading.length || this.#venue.loading(); this.#flush())
      await Promise.all([...members.loading, this.#venue.loading()]);
    const { view } = this;
    if (this.ended || !view) return undefined;
    colors.refresh();
    this.#measure();
    this.#sense();
    for (const member of members.elements) member.pageColors.refresh();
    this.simulation.sync();
    await view.stage.load();
    if (!this.ended) this.simulation.sync();
    return view;
  }

  #restore(): void {
    this.pace.rest();
    if (this.#restoring) return;
    this.#restoring = true;
    this.#enqueue(this.wake)
      .catch((error: Error) => this.#venue.element.report(undefined, undefined, error.message))
      .finally(() => (this.#restoring = false));
  }

  #flush(): void {
    this.#venue.element.flush();
    this.#venue.members.flush();
  }

  #measure(): void {
    const [width, height] = this.#venue.frame.measure();
    // A box that is hidden keeps the size that it had, so that nothing is squeezed to a point.
    if (width && height) {
      this.simulation.resize(width, height);
      this.simulation.held = false;
    }
    this.page.forget();
  }

  /** Brings the simulation up to date with the page. */
  #sense(): void {
    const { simulation, camera, page } = this;
    const { members, settings } = this.#venue;
    const parts = members.takeParts();
    if (parts) simulation.setParts(parts);
    const x = resolve(settings.quantity('cameraX')!, 'x', simulation.box);
    const y = resolve(settings.quantity('cameraY')!, 'y', simulation.box);
    const zoom = settings.quantity('zoom')!.amount;
    if (x !== camera.x || y !== camera.y || zoom !== camera.zoom) {
      Object.assign(camera, { x, y, zoom });
      page.forget();
    }
    const { pointer } = page;
    if (pointer) {
      simulation.pointer.x = pointer.x;
      simulation.pointer.y = pointer.y;
    }
    for (let i = 0; i < members.elements.length; i++) members.elements[i].sensePage(page);
  }

  #onResize(): void {
    this.#venue.frame.restyle(true);
    this.#measure();
    // Waiting for the next frame would show this one stretched.
    if (this.#started && this.view && this.visible && !this.simulation.held) {
      this.#sense();
      this.#play(this.view, 0);
    }
    this.wake();
  }

  #onSurroundingsChange(): void {
    this.pace.rest();
    if (!this.visible) return this.#renderer.clock.cancel(this);
    // No transition tells of a change of theme in an element that isn't displayed.
    this.#venue.colors.refresh();
    for (const member of this.#venue.members.elements) member.pageColors.refresh();
    this.wake();
  }

  #onPointer(): void {
    this.page.forget();
    if (!this.calm && this.#venue.members.elements.some((member) => member.watchesPointer)) this.wake();
  }

  #leaveRenderer(): void {
    this.dropBackend();
    this.#renderer.clock.cancel(this);
    this.#renderer.leave(this);
  }
}
