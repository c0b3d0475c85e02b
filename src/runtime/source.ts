import type { Evaluator } from '../kernel/evaluate.ts';
import { DENSITY_AREA, TRIGGERED_BURST, bursts } from '../modules/emitters/counts.ts';
import type { Assembly } from '../modules/machinery.ts';
import type { Part } from '../modules/part.ts';
import type { NumberParameter } from '../values/parameter.ts';
import { Dice } from './dice.ts';
import type { EmitterKernels } from './program.ts';
import { resolve, type Box, type Resources } from './trace/resources.ts';
import { ANCHOR } from '../modules/placement.ts';
import { PROGRESS, SECOND, SEED } from './trace/uniforms.ts';

/** Rounding in the sum of a rate must not cost a particle that is due. */
const TOLERANCE = 1e-6;

/** An emitter's clock and path. */
export class Source {
  readonly part: Part;
  /** Whether it has had something to emit, or alive, since it was last found to be complete. */
  unfinished = false;
  /** Seconds since it started or looped, its delay too. */
  #clock = 0;
  /** When its next burst is due, after the delay. */
  #nextBurst = 0;
  #bursts = 0;
  #dice?: Dice;
  /** What it makes in place of loose particles, and the edition that it last made. */
  assembly?: Assembly;
  #edition?: number;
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

  /** Seconds since its delay ended. */
  get time(): number {
    return this.#clock - this.part.quantity('delay')!.amount;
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

  /** Whether its schedule runs. A sub-emitter has none. */
  get willing(): boolean {
    const { part } = this;
    return !part.disabled && !part.parent && !part.value('stopped') && !this.dormant;
  }

  /** Whether it will emit again, unless something changes. */
  get hasMore(): boolean {
    return this.willing && (this.streams || this.#waves || (this.#loops && (this.bursts || !this.#silent)));
  }

  /** Whether it is switched on, and what it follows is there. */
  get active(): boolean {
    const { part } = this;
    return this.willing && (!part.anchored || part.data.get(ANCHOR)?.f32[2] === 1);
  }

  /** Whether it has a rate that may still emit. */
  get streams(): boolean {
    return (!this.#silent || !!this.part.value('spacing')) && !this.assembly && this.time < this.duration - TOLERANCE;
  }

  get #silent(): boolean {
    const { part } = this;
    return part.isSet('rate') ? part.quantity('rate')?.amount === 0 : this.bursts || !!part.value('spacing');
  }

  get #loops(): boolean {
    return !!this.part.value('loop') && this.duration < Infinity;
  }

  get #waves(): boolean {
    return this.bursts && (this.#nextBurst === 0 || this.#nextBurst < this.duration - TOLERANCE);
  }

  /** Has its burst fire again. */
  rearm(): void {
    if (this.#nextBurst === Infinity) this.#nextBurst = 0;
  }

  /** The particles of the bursts that are due. */
  takeBursts({ burst, interval }: EmitterKernels, resources: Resources): number {
    const { part } = this;
    let count = 0;
    if (this.assembly?.edition() !== this.#edition) this.#nextBurst = 0;
    this.#edition = this.assembly?.edition();
    while (this.active && this.#waves && this.#nextBurst <= this.time + TOLERANCE) {
      this.publish(resources);
      // Each wave draws its own numbers.
      resources.uniforms.i32[SECOND] = this.#bursts++;
      const density = part.quantity('density')?.amount;
      const counted = burst?.run(resources.tables).f32[0] ?? (interval ? 1 : TRIGGERED_BURST);
      count += Math.round(
        density === undefined ? counted : (density * resources.box.width * resources.box.height) / DENSITY_AREA,
      );
      this.#nextBurst += interval
        ? Math.max(1e-3, part.quantity('interval')?.amount ?? interval.run(resources.tables).f32[0])
        : Infinity;
      // An interval that is set long after the start doesn't make up for the past.
      this.#nextBurst = Math.max(this.#nextBurst, this.time - 1);
    }
    return count && this.#lucky(count, resources);
  }

  /** Lets a step's time pass. */
  tick(dt: number): void {
    if (!this.active) return;
    this.#clock += dt;
    if (!this.#loops || this.time < this.duration - TOLERANCE) return;
    this.#clock = Math.max(0, this.time - this.duration) % Math.max(dt, this.duration);
    this.#nextBurst = 0;
    this.#starts++;
  }

  /** Sets the uniforms that tell a kernel how far it has come, `ahead` seconds from now. */
  publish({ uniforms }: Resources, ahead = 0): void {
    const time = Math.max(0, this.time + ahead);
    uniforms.f32[PROGRESS] = Math.min(1, time / (this.duration < Infinity ? this.duration || 1 : 1));
    uniforms.i32[SECOND] = time + this.#starts * 2 ** 20;
    uniforms.version++;
  }

  start(at?: Source['at']): void {
    this.at = at;
    this.forgetPlace();
    this.#triggered = true;
    this.#starts++;
    this.#clock = this.#nextBurst = this.#owed = 0;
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
    const { part } = this;
    const start = Math.max(0, -this.time);
    const emitting = Math.min(dt, this.duration - this.time) - start;
    if (emitting <= TOLERANCE) return;
    this.publish(resources, start + emitting / 2);
    // A single number is taken as it was written, and not rounded to a float, so that counts stay exact.
    const byTime = this.#silent ? 0 : (part.quantity('rate')?.amount ?? rate.run(resources.tables).f32[0]);
    const spacing = part.quantity('spacing');
    const perSecond =
      byTime + (spacing ? Math.hypot(this.vx, this.vy) / resolve(spacing, undefined, resources.box) : 0);
    const owed = this.#owed + perSecond * emitting;
    const due =
      part.value('timing') === 'random'
        ? this.#diceOf(resources).poisson(perSecond * emitting)
        : Math.floor(owed + TOLERANCE);
    if (part.value('timing') === 'random') {
      this.firstAge = dt - start - (emitting * this.#dice!.next()) / (due || 1);
      this.span = emitting;
    } else {
      this.firstAge = Math.min(dt, dt - start - (1 - this.#owed) / perSecond);
      this.span = due / perSecond;
      this.#owed = owed - due;
    }
    this.count = due && this.#lucky(due, resources);
  }

  #diceOf(resources: Resources): Dice {
    return (this.#dice ??= new Dice(
      Math.imul(resources.uniforms.i32[SEED], 0x632be5ab) + Math.imul(resources.ordinal(this.part), 0x2c1b3c6d),
    ));
  }

  #lucky(count: number, resources: Resources): number {
    return this.#diceOf(resources).binomial(count, this.part.quantity('chance')!.amount);
  }

  /** NaN where the place is not one point, as for a range or an expression. */
  #coordinate(axis: 0 | 1, box: Box): number {
    const { part, at } = this;
    if (at) return axis ? at.y : at.x;
    if (part.anchored) return part.data.get(ANCHOR)!.f32[axis];
    const name = axis ? 'y' : 'x';
    const quantity = part.quantity(name);
    return quantity ? resolve(quantity, (part.table[name] as NumberParameter).axis, box) : NaN;
  }
}
