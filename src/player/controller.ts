import type { EffectNode } from '../formats/effect/effect-file.ts';
import { retryLater } from '../loading/retries.ts';
import type { Part } from '../modules/base/part.ts';
import type { Settings } from '../modules/base/settings.ts';
import type { Frames } from '../textures/frames.ts';
import type { PlayerHost, PlayerState } from './host.ts';

/** What holds a part for a host: an element of a page, or a node of a tree with no page. */
export interface PartOwner {
  /** The element whose fonts and direction its text has. */
  readonly element?: Element;
  /** Device pixels to a unit. */
  pixelRatio(): number;
  report(name: string | undefined, value: unknown, problem: string): void;
  /** Has its member updated soon. */
  requestUpdate(): void;
  /** Does `work` at once if the system is ready, and else when it is. */
  run(work: (player: PlayerState) => unknown): unknown;
  /** What `for` names, or with none what it is inside. It has neither settings nor a tag while it is loading. */
  findFor(): { readonly settings?: Settings; readonly tag?: string } | undefined;
  /** Takes the children and the selectors of an emitter's preset, in place of those of the last. It may throw, and then changes nothing. */
  usePreset(children: readonly EffectNode[], defaults: Readonly<Record<string, string>>): void;
  /** The frames that the host itself holds under a name. */
  heldFrames?(name: string): Frames | undefined;
  onProgress?(loaded: number, total: number): void;
}

/** What a controller is given. */
export interface ControllerHost extends PartOwner {
  readonly part: Part;
  /** Has `ready` and `step()` wait for this. */
  wait(work: Promise<unknown>): void;
}

/** What a part needs done outside the kernels. It is loaded only where it is used, and lasts while its part is in a system. */
export interface Controller<Host extends PlayerHost = PlayerHost> {
  /** Whether an idle system must wake when the pointer moves. */
  readonly watchesPointer?: boolean;
  /** Whether it needs frames even with no particle alive. */
  readonly busy?: boolean;
  /** Called after its part's parameters have changed, and at the start. */
  update?(): void;
  /** Called before each frame, and before anything that follows it looks for it. */
  place?(player: PlayerState<Host>): void;
  /** Called before each frame. */
  sense?(player: PlayerState<Host>): void;
  /** Called when its system starts again. */
  restart?(): void;
  destroy?(): void;
}

/** One that is for a page takes more than a `ControllerHost`, which only an element asks for and gives. */
type ControllerClass = new (host: never) => Controller;

export type ControllerLoader = () => Promise<{ default: ControllerClass }>;

const loaded = new Map<ControllerLoader, ControllerClass>();

/** For a host that can't wait: gives the class that a loader would. */
export function provideController(loader: ControllerLoader, Class: ControllerClass): void {
  loaded.set(loader, Class);
}

/** The controllers of one part. */
export class Controllers {
  list: Controller[] = [];
  /** How many of them have code on its way. */
  loading = 0;
  readonly #host: ControllerHost;
  readonly #active = new Map<ControllerLoader, Controller | undefined>();

  readonly #onLoad: () => void;

  constructor(host: ControllerHost, onLoad: () => void) {
    this.#host = host;
    this.#onLoad = onLoad;
  }

  use(wanted: readonly ControllerLoader[]): void {
    for (const [loader, controller] of this.#active) {
      if (wanted.includes(loader)) continue;
      controller?.destroy?.();
      // It was suspended for code that is no longer wanted, and may never come.
      if (!controller) this.#host.part.suspended = false;
      this.#active.delete(loader);
    }
    for (const loader of wanted) {
      const Class = loaded.get(loader);
      if (!Class && !this.#active.has(loader)) this.#host.wait(this.#load(loader));
      this.#active.set(loader, this.#active.get(loader) ?? (Class && new Class(this.#host as never)));
    }
    this.list = [...this.#active.values()].filter((controller) => !!controller);
    for (const controller of this.list) controller.update?.();
    // A child that joins a playing system must not burst before its media query or its elements are known.
    if (this.list.length < this.#active.size) this.#host.part.suspended = true;
  }

  async #load(loader: ControllerLoader): Promise<void> {
    this.loading++;
    try {
      loaded.set(loader, (await loader()).default);
    } catch (error) {
      retryLater(error, () => this.#active.has(loader) && this.#host.wait(this.#load(loader)));
      throw error;
    } finally {
      this.loading--;
      this.#onLoad();
    }
    this.#host.part.suspended = false;
    this.use([...this.#active.keys()]);
    this.#host.part.onChange?.();
  }
}
