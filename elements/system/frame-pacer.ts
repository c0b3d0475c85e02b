/** The most time that one frame makes up for, in seconds. A slower device sees slow motion, and never falls behind. */
const MAX_CATCH_UP = 0.1;
/** Frames come a little early or late, in milliseconds. */
const JITTER = 2;

/** Turns the times of animation frames into time to simulate. */
export class FramePacer {
  /** Frames drawn a second, smoothed. 0 while none are. */
  fps = 0;
  /** The milliseconds between the last two frames, or 0 after a rest. */
  gap = 0;
  #last?: number;
  #due = 0;
  #interval = 0;

  /** The seconds since the last frame, or -1 if this one is to be skipped to keep to `maxFps`. */
  next(now: number, maxFps: number): number {
    const last = this.#last;
    const period = 1000 / maxFps;
    if (last !== undefined && now < this.#due - JITTER) return -1;
    this.#due = last === undefined ? now + period : Math.max(this.#due + period, now + period / 2);
    this.#last = now;
    this.gap = now - (last ?? now);
    if (last === undefined || now <= last) return 0;
    this.#interval += (now - last - this.#interval) * (this.#interval ? 0.1 : 1);
    this.fps = 1000 / this.#interval;
    return Math.min((now - last) / 1000, Math.max(MAX_CATCH_UP, (period * 1.5) / 1000));
  }

  /** The next frame follows a rest, and makes up for none of it. */
  rest(): void {
    this.#last = undefined;
    this.fps = this.#interval = 0;
  }
}
