import type { Part } from '../modules/part.ts';
import { ANCHOR } from '../modules/placement.ts';
import type { NumberParameter } from '../values/parameter.ts';
import { resolve, type Box } from './trace/resources.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The way that an emitter goes, along which its births are spread. */
export class Course {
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

  /** Goes its share of the way to where `part` has been put, with `steps` steps left to get there. */
  move(part: Part, box: Box, dt: number, steps: number): void {
    const x = this.#coordinate(part, 0, box);
    const y = this.#coordinate(part, 1, box);
    const dx = x - this.#x || 0;
    const dy = y - this.#y || 0;
    this.vx = dx / steps / dt;
    this.vy = dy / steps / dt;
    this.shiftX = dx / steps - dx;
    this.shiftY = dy / steps - dy;
    this.#x = x + this.shiftX;
    this.#y = y + this.shiftY;
  }

  /** NaN where the place is not one point, as for a range or an expression. */
  #coordinate(part: Part, axis: 0 | 1, box: Box): number {
    const name = axis ? 'y' : 'x';
    if (this.at) return this.at[name];
    if (part.anchored) return part.data.get(ANCHOR)!.f32[axis];
    const quantity = part.quantity(name);
    return quantity ? resolve(quantity, (part.table[name] as NumberParameter).axis, box) : NaN;
  }
}
