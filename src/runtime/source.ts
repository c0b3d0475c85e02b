import type { Evaluator } from '../kernel/evaluate.ts';
import { bursts } from '../modules/emitters/counts.ts';
import type { Assembly } from '../modules/machinery.ts';
import type { Part } from '../modules/part.ts';
import type { NumberParameter } from '../values/parameter.ts';
import { resolve, type Box, type Resources } from './trace/resources.ts';
import { ANCHOR } from '../modules/placement.ts';
import { PROGRESS, SECOND } from './trace/uniforms.ts';

/** Rounding in the sum of a rate must not cost a particle that is due. */
const TOLERANCE = 1e-6;

/** An emitter's clock and path. */
export class Source {
  readonly part: Part;
  /** Seconds since it started. */
  time = 0;
  burstDone = false;
  /** What it makes in place of loose particles, and the edition that it last made. */
  assembly?: Assembly;
  edition?: number;
  /** The births of the step being taken: how many, the age of the first at the step's end, and the time they span. */
  count = 0;
  firstAge = 0;
  span = 0;
  /** How far it is from where it is headed, at the end of the step, and its velocity over the step. */
  shiftX = 0;
  shiftY = 0;
  vx = 0;
  vy = 0;
  /** Where its last trigger put it, in place of its x and y. */
  at?: { readonly x: number; readonly y: number };
  /** The part of a particle that the rate has earned but not emitted. */
  #owed = 0;
  #triggered = false;
  #starts = 0;
  #x = NaN;
  #y = NaN;

  constructor(part: Part) {
    this.part = part;
  }

  get duration(): number {
    return this.part.quantity('duration')!.amount;
  }

  get bursts(): boolean {
    return !!this.assembly || bursts(this.part);
  }

  /** Whether it waits for its trigger. */
  get dormant(): boolean {
    return !this.#triggered && !!this.part.value('trigger');
  }

  /** Whether it is switched on, and what it follows is there. */
  get active(): boolean {
    const { part } = this;
    return !part.disabled && !this.dormant && (!part.value('follow') || part.data.get(ANCHOR)?.f32[2] === 1);
  }

  /** Whether it has a rate that may still emit. */
  get streams(): boolean {
    const { part } = this;
    const silent = part.isSet('rate') ? part.quantity('rate')?.amount === 0 : this.bursts;
    return !silent && !this.assembly && this.time < this.duration - TOLERANCE;
  }

  /** Sets the uniforms that tell a kernel how far it has come, `ahead` seconds from now. */
  publish({ uniforms }: Resources, ahead = 0): void {
    const time = this.time + ahead;
    uniforms.f32[PROGRESS] = Math.min(1, time / (this.duration < Infinity ? this.duration || 1 : 1));
    uniforms.i32[SECOND] = time + this.#starts * 2 ** 20;
    uniforms.version++;
  }

  start(at?: Source['at']): void {
    this.at = at;
    this.forgetPlace();
    this.#triggered = true;
    this.#starts++;
    this.time = this.#owed = 0;
  }

  /** Makes the next move a jump, with no particles along the way. */
  forgetPlace(): void {
    this.#x = this.#y = NaN;
  }

  /** Goes its share of the way to where it has been put, with `steps` steps left to get there. */
  move(box: Box, dt: number, steps: number): void {
    const x = this.active ? this.#coordinate(0, box) : NaN;
    const y = this.active ? this.#coordinate(1, box) : NaN;
    const [dx, dy] = [x - this.#x || 0, y - this.#y || 0];
    this.vx = dx / steps / dt;
    this.vy = dy / steps / dt;
    this.shiftX = dx / steps - dx;
    this.shiftY = dy / steps - dy;
    this.#x = x + this.shiftX;
    this.#y = y + this.shiftY;
  }

  /** Works out the births of the next `dt`. */
  plan(rate: Evaluator, resources: Resources, dt: number): void {
    this.count = 0;
    if (!this.active || !this.streams) return;
    const emitting = Math.min(dt, this.duration - this.time);
    this.publish(resources, emitting / 2);
    // A single number is taken as it was written, and not rounded to a float, so that counts stay exact.
    const perSecond = this.part.quantity('rate')?.amount ?? rate.run(resources.tables).f32[0];
    const owed = this.#owed + perSecond * emitting;
    this.count = Math.floor(owed + TOLERANCE);
    this.firstAge = Math.min(dt, dt - (1 - this.#owed) / perSecond);
    this.span = this.count / perSecond;
    this.#owed = owed - this.count;
  }

  /** NaN where the place is not one point, as for a range or an expression. */
  #coordinate(axis: 0 | 1, box: Box): number {
    const { part, at } = this;
    if (at) return axis ? at.y : at.x;
    if (part.value('follow')) return part.data.get(ANCHOR)!.f32[axis];
    const name = axis ? 'y' : 'x';
    const quantity = part.quantity(name);
    return quantity ? resolve(quantity, (part.table[name] as NumberParameter).axis, box) : NaN;
  }
}
