import type { TableData } from '../../kernel/table.ts';
import type { Schedule } from '../../program/program.ts';
import { PROGRESS, SECOND } from '../../program/uniforms.ts';

/** Rounding in a sum of steps must not cost a particle that is due. */
export const TOLERANCE = 1e-6;

/** An emitter's clock: a delay and then a duration, once or in a loop. */
export class EmitterClock {
  /** Seconds since it started or looped, its delay too. */
  elapsed = 0;
  schedule: Schedule;
  #starts = 0;

  constructor(schedule: Schedule) {
    this.schedule = schedule;
  }

  /** Seconds since its delay ended. */
  get time(): number {
    return this.elapsed - this.schedule.delay;
  }

  get duration(): number {
    return this.schedule.duration;
  }

  get over(): boolean {
    return this.time >= this.duration - TOLERANCE;
  }

  get loops(): boolean {
    return this.schedule.loops && this.duration < Infinity;
  }

  /** The seconds of the next `dt` in which it emits. */
  emitting(dt: number): number {
    return this.#emitted(this.elapsed + dt) - this.#emitted(this.elapsed);
  }

  start(elapsed = 0): void {
    this.elapsed = elapsed;
    this.#starts++;
  }

  /** Begins the next loop if it is due, and says whether it was. There is at most one in a step. */
  wrap(): boolean {
    if (!this.loops || !this.over || !this.elapsed) return false;
    const past = this.time - this.duration;
    const left = past % this.#period;
    this.start(left > TOLERANCE && left < this.#period - TOLERANCE ? left : 0);
    return true;
  }

  /** Sets the uniforms that tell a kernel how far it has come, `ahead` seconds from now. */
  publish(uniforms: TableData, ahead = 0): void {
    const time = Math.max(0, this.time + ahead);
    uniforms.f32[PROGRESS] = Math.min(1, time / (this.duration < Infinity ? this.duration || 1 : 1));
    uniforms.i32[SECOND] = time + this.#starts * 2 ** 20;
    uniforms.version++;
  }

  get #period(): number {
    return this.schedule.delay + this.duration;
  }

  #emitted(elapsed: number): number {
    const { duration } = this;
    if (!duration) return 0;
    const within = this.loops ? elapsed % this.#period : elapsed;
    const earlier = this.loops ? Math.round((elapsed - within) / this.#period) * duration : 0;
    return earlier + Math.min(duration, Math.max(0, within - this.schedule.delay));
  }
}
