export interface Ticking {
  /** `now` is the frame's time in milliseconds. To have another frame, it must ask again. */
  tick(now: number): void;
}

/** Angular's zone.js would check the whole app for changes after each callback that is set up inside its zone. */
export function outsideZone<T>(work: () => T): T {
  const zone = (globalThis as { Zone?: { root: { run(work: () => T): T } } }).Zone;
  return zone ? zone.root.run(work) : work();
}

/** One animation frame for all the systems of a window, and none while none wants it. */
export class Clock {
  #waiting: Ticking[] = [];
  #due: Ticking[] = [];
  #frame = 0;
  readonly #window: AnimationFrameProvider;

  constructor(window: AnimationFrameProvider) {
    this.#window = window;
  }

  request(client: Ticking): void {
    if (!this.#waiting.includes(client)) this.#waiting.push(client);
    this.#frame ||= outsideZone(this.#schedule);
  }

  cancel(client: Ticking): void {
    if (this.#waiting.includes(client)) this.#waiting.splice(this.#waiting.indexOf(client), 1);
    if (this.#waiting.length) return;
    this.#window.cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  readonly #schedule = (): number => this.#window.requestAnimationFrame(this.#tick);

  readonly #tick = (now: number): void => {
    this.#frame = 0;
    const due = this.#waiting;
    this.#waiting = this.#due;
    this.#due = due;
    while (due.length) due.pop()!.tick(now);
  };
}

const clocks = new WeakMap<object, Clock>();

/** Each window has its own: a pop-up gets frames while its opener is hidden and gets none. */
export function clockOf(window: Window): Clock {
  // A frame keeps its `window` through a navigation, but not the callbacks that were waiting.
  if (!clocks.has(window.document)) clocks.set(window.document, new Clock(window));
  return clocks.get(window.document)!;
}
