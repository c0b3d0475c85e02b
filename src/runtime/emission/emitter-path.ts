import type { Schedule } from '../../program/program.ts';
import type { Point } from '../../program/space.ts';

/** The way that an emitter goes, along which its births are spread. */
export class EmitterPath {
  /** Where its last trigger put it, in place of its x and y. */
  at?: Point;
  /** How far it is from where it is headed, at the end of the step, and its velocity over the step. */
  shiftX = 0;
  shiftY = 0;
  vx = 0;
  vy = 0;
  #x = NaN;
  #y = NaN;

  /** Makes the next move a jump, with no particles along the way. */
  forget(): void {
    this.#x = this.#y = NaN;
  }

  /** Goes its share of the way to where its emitter has been put, with `steps` steps left to get there. */
  move(schedule: Schedule, dt: number, steps: number): void {
    const { x, y } = this.at ?? schedule;
    const dx = x - this.#x || 0;
    const dy = y - this.#y || 0;
    this.vx = dx / steps / dt;
    this.vy = dy / steps / dt;
    this.shiftX = dx / steps - dx;
    this.shiftY = dy / steps - dy;
    this.#x = x + this.shiftX;
    this.#y = y + this.shiftY;
  }
}
