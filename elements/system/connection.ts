import { outsideZone } from '../../src/platform/clock.ts';
import type { RendererUser, SharedRenderer } from '../../src/render/backends/shared-renderer.ts';
import type { PageHost } from './page-host.ts';
import { PageWatcher } from './page-watcher.ts';
import type { SystemState } from './system-element.ts';

/** A system's time in a page. It loads the engine and Pixi when they are first needed, and gives calls their turns. */
export class Connection implements RendererUser {
  readonly system: SystemState;
  watcher: PageWatcher;
  host?: PageHost;
  ended = false;
  #renderer: SharedRenderer;
  #queue: Promise<unknown> = Promise.resolve();
  /** Calls from script that wait for their turn. */
  #waiting = 0;

  constructor(system: SystemState, renderer: SharedRenderer) {
    this.system = system;
    this.#renderer = renderer;
    renderer.join(this);
    this.watcher = this.#watch();
  }

  get visible(): boolean {
    return this.watcher.visible;
  }

  get wantsGpu(): boolean {
    return this.system.settings.value('runtime') === 'gpu';
  }

  /** The host, if it has started and no call waits for its turn. */
  get idleHost(): PageHost | undefined {
    return this.host?.started && !this.ended && !this.#waiting ? this.host : undefined;
  }

  get renderer(): SharedRenderer {
    return this.#renderer;
  }

  set renderer(renderer: SharedRenderer) {
    if (renderer === this.#renderer) return;
    this.#leaveRenderer();
    this.#renderer = renderer;
    renderer.join(this);
    this.host?.wake();
  }

  /** Goes on in the window that the system is in now, if it has moved to another. */
  followWindow(): void {
    this.host?.onMove();
    if (this.watcher.document === this.system.element.ownerDocument) return;
    if (this.host) this.watcher.clock.cancel(this.host);
    this.watcher.destroy();
    this.watcher = this.#watch();
  }

  async dropBackend(): Promise<void> {
    await this.host?.dropBackend();
  }

  report(message: string): void {
    this.system.element.report(undefined, undefined, message);
  }

  /** Does a script's `work` in its turn. Later calls wait for the end of work that is `exclusive`, else for its start. */
  call<T>(work: (host: PageHost) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    let waiting = true;
    const stopWaiting = (): void => {
      if (waiting) this.#waiting--;
      waiting = false;
    };
    const begin = (host: PageHost): T => {
      if (!exclusive) stopWaiting();
      return work(host);
    };
    this.#waiting++;
    return this.enqueue(begin, exclusive).finally(stopWaiting);
  }

  /** Does `work` at once, unless it would overtake a call. Before there is a host, there is nothing for it to do. */
  inTurn(work: (host: PageHost) => void): void {
    // That call is the one to report a failure to start.
    if (this.#waiting) this.call(work).catch(() => {});
    else if (this.host) work(this.host);
  }

  /** Does `work` once all that is pending has been applied. It is dropped if the connection ends first. */
  enqueue<T>(work: (host: PageHost) => T, exclusive = false): Promise<Awaited<T> | undefined> {
    const turn = outsideZone(() =>
      this.#queue.then(async () => {
        if (!this.host && !this.ended) await this.#load();
        // The context may be lost at any await.
        while (!this.ended && !((await this.host!.prepare()) && this.host!.view));
        const result = this.ended ? undefined : work(this.host!);
        // Boxed, so that the queue doesn't wait for work that takes its time.
        return { result: exclusive ? await result : result };
      }),
    );
    this.#queue = turn.catch(() => {});
    return turn.then(({ result }) => result as Awaited<T>);
  }

  end(): void {
    this.ended = true;
    this.watcher.destroy();
    this.#leaveRenderer();
    this.host?.end();
  }

  #watch(): PageWatcher {
    const { box, onNear } = this.system;
    return new PageWatcher(box.element, {
      onNear,
      onResize: () => {
        box.restyle(true);
        this.host?.onResize();
      },
      onChange: () => this.host?.onPageChange(),
      onPointer: () => this.host?.onPointer(),
    });
  }

  async #load(): Promise<void> {
    if (document.readyState === 'loading')
      await new Promise((parsed) => document.addEventListener('readystatechange', parsed, { once: true }));
    this.system.element.flush();
    const [, { PageHost }] = await Promise.all([this.#renderer.start(), import('./page-host.ts')]);
    if (!this.ended) this.host = new PageHost(this);
  }

  #leaveRenderer(): void {
    void this.dropBackend();
    if (this.host) this.watcher.clock.cancel(this.host);
    this.#renderer.leave(this);
  }
}
