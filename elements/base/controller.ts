import { retryLater } from '../../src/loading/retries.ts';
import type { Part } from '../../src/modules/part.ts';
import type { Show } from '../system/show.ts';
import type { PartElement } from './part-element.ts';
import type { Target } from './target.ts';

/** What a controller is given of its element. */
export interface ControllerHost {
  readonly element: PartElement;
  readonly part: Part;
  target(name: string): Target;
  /** Does `work` at once if the system is ready, and else when it is. */
  run(work: (show: Show) => unknown): unknown;
  /** Has `ready` and `step()` wait for this. */
  wait(work: Promise<unknown>): void;
}

/** The side of a child element that deals with the page. It is loaded only where it is used, and lasts while the element is connected. */
export interface Controller {
  /** Whether an idle system must wake when the pointer moves. */
  readonly watchesPointer?: boolean;
  /** Whether it needs frames even with no particle alive. */
  readonly busy?: boolean;
  /** Called after its element's attributes have changed, and at the start. */
  update?(): void;
  /** Called before each frame, and before anything that follows an element looks for it. */
  place?(show: Show): void;
  /** Called before each frame. */
  sense?(show: Show): void;
  /** Called when its system starts again. */
  restart?(): void;
  destroy?(): void;
}

type ControllerClass = new (host: ControllerHost) => Controller;

export type ControllerLoader = () => Promise<{ default: ControllerClass }>;

const loaded = new Map<ControllerLoader, ControllerClass>();

/** The controllers of one element. */
export class Controllers {
  list: Controller[] = [];
  /** How many of them have code on its way. */
  loading = 0;
  readonly #host: ControllerHost;
  readonly #active = new Map<ControllerLoader, Controller | undefined>();

  constructor(host: ControllerHost) {
    this.#host = host;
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
      this.#active.set(loader, this.#active.get(loader) ?? (Class && new Class(this.#host)));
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
      this.#host.element.homeSystem?.touch();
    }
    this.#host.part.suspended = false;
    this.use([...this.#active.keys()]);
    this.#host.part.onChange?.();
  }
}
