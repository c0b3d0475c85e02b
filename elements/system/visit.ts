import type { Settings } from '../../src/modules/settings.ts';
import { outsideZone } from '../../src/render/clock.ts';
import type { RendererUser, SharedRenderer } from '../../src/render/shared-renderer.ts';
import type { PageColors } from '../base/page-colors.ts';
import type { ParameterElement } from '../base/parameter-element.ts';
import type { Frame } from './frame.ts';
import type { Members } from './members.ts';
import type { Show } from './show.ts';
import type { Stock } from './stock.ts';
import { Surroundings } from './surroundings.ts';

/** What a system element lends to the show that it puts on. */
export interface Venue {
  readonly element: ParameterElement;
  readonly settings: Settings;
  readonly members: Members;
  readonly frame: Frame;
  readonly colors: PageColors;
  /** Whether emission has been stopped. */
  stopped(): boolean;
  readonly stock: Stock;
  /** It has come within reach of the viewport. */
  onNear(): void;
}

/** A system's stay in a page. It loads the engine and Pixi when they are first needed, and gives calls their turns. */
export class Visit implements RendererUser {
  readonly venue: Venue;
  surroundings: Surroundings;
  show?: Show;
  ended = false;
  #renderer: SharedRenderer;
  #queue: Promise<unknown> = Promise.resolve();
  /** Calls from script that wait for their turn. */
  #waiting = 0;

  constructor(venue: Venue, renderer: SharedRenderer) {
    this.venue = venue;
    this.#renderer = renderer;
    renderer.join(this);
    this.surroundings = this.#watch();
  }

  get visible(): boolean {
    return this.surroundings.visible;
  }

  get wantsGpu(): boolean {
    return this.venue.settings.value('runtime') === 'gpu';
  }

  /** The show, if it has started and no call waits for its turn. */
  get idleShow(): Show | undefined {
    return this.show?.started && !this.ended && !this.#waiting ? this.show : undefined;
  }

  get renderer(): SharedRenderer {
    return this.#renderer;
  }

  set renderer(renderer: SharedRenderer) {
    if (renderer === this.#renderer) return;
    this.#leaveRenderer();
    this.#renderer = renderer;
    renderer.join(this);
    this.show?.wake();
  }

  /** Goes on in the window that the system is in now, if it has moved to another. */
  followWindow(): void {
    this.show?.onMove();
    if (this.surroundings.document === this.venue.element.ownerDocument) return;
    if (this.show) this.surroundings.clock.cancel(this.show);
    this.surroundings.destroy();
    this.surroundings = this.#watch();
  }

  async dropBackend(): Promise<void> {
    await this.show?.dropBackend();
  }

  report(message: string): void {
    this.venue.element.report(undefined, undefined, message);
  }

  /** Does a script's `work` in its turn. Later calls wait for the end of work that is `exclusive`, else for its start. */
  call<T>(work: (show: Show) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    let waits = 1;
    const stopWaiting = (): void => void ((this.#waiting -= waits), (waits = 0));
    this.#waiting++;
    return this.enqueue((show) => (exclusive || stopWaiting(), work(show)), exclusive).finally(stopWaiting);
  }

  /** Does `work` at once, unless it would overtake a call. Before there is a show, there is nothing for it to do. */
  inTurn(work: (show: Show) => void): void {
    // That call is the one to report a failure to start.
    if (this.#waiting) this.call(work).catch(() => {});
    else if (this.show) work(this.show);
  }

  /** Does `work` once all that is pending has been applied. It is dropped if the visit ends first. */
  enqueue<T>(work: (show: Show) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    const turn = outsideZone(() =>
      this.#queue.then(async () => {
        if (!this.show && !this.ended) await this.#load();
        // The context may be lost at any await.
        while (!this.ended && !((await this.show!.prepare()) && this.show!.view));
        const result = this.ended ? undefined : work(this.show!);
        // Boxed, so that the queue doesn't wait for work that takes its time.
        return { result: exclusive ? await result : result };
      }),
    );
    this.#queue = turn.catch(() => {});
    return turn.then(({ result }) => result as Awaited<T>);
  }

  end(): void {
    this.ended = true;
    this.surroundings.destroy();
    this.#leaveRenderer();
    this.show?.end();
  }

  #watch(): Surroundings {
    const { frame, onNear } = this.venue;
    return new Surroundings(frame.element, {
      onNear,
      onResize: () => {
        frame.restyle(true);
        this.show?.onResize();
      },
      onChange: () => this.show?.onSurroundingsChange(),
      onPointer: () => this.show?.onPointer(),
    });
  }

  async #load(): Promise<void> {
    if (document.readyState === 'loading')
      await new Promise((parsed) => document.addEventListener('readystatechange', parsed, { once: true }));
    this.venue.element.flush();
    // The show imports the stage and Pixi. Asked for here too, they download beside it and not after it.
    const stage = import('../../src/render/stage.ts');
    const [{ Show }] = await Promise.all([import('./show.ts'), stage, this.#renderer.start()]);
    if (!this.ended) this.show = new Show(this);
  }

  #leaveRenderer(): void {
    void this.dropBackend();
    if (this.show) this.surroundings.clock.cancel(this.show);
    this.#renderer.leave(this);
  }
}
