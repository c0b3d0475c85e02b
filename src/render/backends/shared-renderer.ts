import { outsideZone } from '../../platform/clock.ts';
import { Images } from '../../textures/images.ts';
import type { Backend, BackendName } from '../../view/view.ts';
import type { PixiRenderer } from './backend.ts';

export type BackendChoice = BackendName | 'auto';

export interface RendererUser {
  readonly visible: boolean;
  /** Whether it asks to be simulated on the GPU, for which a software adapter will do. */
  readonly wantsGpu: boolean;
  /** The back end is destroyed once this resolves. The user lets go of it, and asks for the next when it needs one. */
  dropBackend(): Promise<void>;
  /** Told of a failure of the GPU. */
  report(message: string): void;
}

/** How long a renderer outlives its last user, so that a change of page or view doesn't cost a new context. */
const LINGER_MS = 2000;

/** One GPU context, with its images, for any number of systems. Pixi loads when one first asks to draw. */
export class SharedRenderer {
  readonly images = new Images();
  readonly users = new Set<RendererUser>();
  /** The back end, once it has started. */
  backend?: Backend;
  #choice: BackendChoice = 'auto';
  #passedOver = false;
  #webgpuFailed = false;
  #starting?: Promise<Backend>;
  #linger?: ReturnType<typeof setTimeout>;

  set choice(choice: BackendChoice) {
    if (choice === this.#choice) return;
    this.#choice = choice;
    this.#webgpuFailed = false;
    if (this.backend?.name !== choice) this.#stop();
  }

  /** Whether a software adapter was passed over for WebGL2, and a system has since asked for the GPU. */
  get outgrown(): boolean {
    return this.#passedOver && this.#wantsGpu;
  }

  get #wantsGpu(): boolean {
    return [...this.users].some((user) => user.wantsGpu);
  }

  join(user: RendererUser): void {
    clearTimeout(this.#linger);
    this.users.add(user);
  }

  leave(user: RendererUser): void {
    this.users.delete(user);
    clearTimeout(this.#linger);
    if (this.users.size) return;
    const end = (): void => {
      this.#webgpuFailed = false;
      this.#stop();
    };
    this.#linger = outsideZone(() => setTimeout(end, LINGER_MS));
  }

  /** Whether no user but this one is on screen. */
  isAlone(user: RendererUser): boolean {
    if (this.users.size === 1) return true;
    for (const other of this.users) if (other !== user && other.visible) return false;
    return user.visible;
  }

  /** Rejects where its code can't be downloaded. */
  async start(): Promise<Backend> {
    for (;;) {
      const starting = (this.#starting ??= outsideZone(() => this.#create()));
      const backend = await starting.catch((error: unknown) => {
        if (starting === this.#starting) this.#starting = undefined;
        throw error;
      });
      if (starting === this.#starting && this.outgrown) this.#stop();
      if (starting !== this.#starting) continue;
      if (this.backend !== backend) void backend.lost?.then(() => this.backend === backend && this.#stop());
      return (this.backend = backend);
    }
  }

  async #create(): Promise<Backend> {
    this.#passedOver = false;
    if (this.#choice !== 'canvas') {
      const [{ pixiBackend }, renderer] = await Promise.all([import('../pixi-view.ts'), this.#startPixi()]);
      if (renderer) return pixiBackend(renderer);
    }
    return (await import('../../canvas/canvas-view.ts')).canvasBackend();
  }

  async #startPixi(): Promise<PixiRenderer | undefined> {
    const choice = this.#webgpuFailed ? 'webgl' : this.#choice;
    const adapter = choice === 'webgl' ? undefined : await navigator.gpu?.requestAdapter().catch(() => undefined);
    // A software adapter is slower than WebGL2, so it is taken only when WebGPU is asked for.
    if (adapter && (choice === 'webgpu' || this.#wantsGpu || !adapter.info?.isFallbackAdapter)) {
      try {
        return await (
          await import('./webgpu-backend.ts')
        ).createWebgpuBackend(adapter, (message) => {
          if (this.#abandonWebgpu(message)) this.#stop();
        });
      } catch (error) {
        this.#abandonWebgpu(`WebGPU failed to start (${(error as Error).message})`);
      }
    } else this.#passedOver = !!adapter;
    return (await import('./webgl-backend.ts')).createWebglBackend(this.#report);
  }

  /** False if it has been already. */
  #abandonWebgpu(cause: string): boolean {
    if (this.#webgpuFailed) return false;
    this.#webgpuFailed = true;
    this.#report(`${cause}, so WebGL2 is used.`);
    return true;
  }

  /** Not at once, since a listener may edit the system that is being drawn. */
  readonly #report = (message: string): void =>
    queueMicrotask(() => this.users.forEach((user) => user.report(message)));

  #stop(): void {
    const starting = this.#starting;
    this.#starting = this.backend = undefined;
    const dropped = [...this.users].map((user) => user.dropBackend());
    Promise.all([starting, ...dropped])
      .then(([backend]) => backend?.destroy?.())
      .catch(() => {});
  }
}
