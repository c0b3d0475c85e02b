export interface Ticking {
  /** `now` is the frame's time in milliseconds. To have another frame, it must ask again. */
  tick(now: number): void;
}

/** Angular's zone.js would check the whole app for changes after each callback that is set up inside its zone. */
export function outsideZone<T>(work: () => T): T {
  const zone = (globalThis as { Zone?: { root: { run(work: () => T): T } } }).Zone;
  return zone ? zone.root.run(work) : work();
}

/** One animation frame for all a renderer's systems, and none while none wants it. */
export class Clock {
  #waiting: Ticking[] = [];
  #due: Ticking[] = [];
  #frame = 0;

  request(client: Ticking): void {
    if (!this.#waiting.includes(client)) this.#waiting.push(client);
    this.#frame ||= outsideZone(this.#schedule);
  }

  cancel(client: Ticking): void {
    if (this.#waiting.includes(client)) this.#waiting.splice(this.#waiting.indexOf(client), 1);
    if (this.#waiting.length) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  readonly #schedule = (): number => requestAnimationFrame(this.#tick);

  readonly #tick = (now: number): void => {
    this.#frame = 0;
    const due = this.#waiting;
    this.#waiting = this.#due;
    this.#due = due;
    while (due.length) due.pop()!.tick(now);
  };
}
