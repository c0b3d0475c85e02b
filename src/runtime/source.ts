import type { Evaluator } from '../kernel/evaluate.ts';
import { DENSITY_AREA, TRIGGERED_BURST, bursts, isSilent } from '../modules/emitters/counts.ts';
import type { Assembly } from '../modules/machinery.ts';
import type { Part } from '../modules/part.ts';
import { ANCHOR } from '../modules/placement.ts';
import { Course, type Point } from './course.ts';
import { Dice } from './dice.ts';
import type { EmitterKernels } from './program.ts';
import { TOLERANCE, Timetable } from './timetable.ts';
import { resolve, type Box, type Resources } from './trace/resources.ts';
import { SECOND, SEED, STEP } from './trace/uniforms.ts';

/** Works out how many particles an emitter owes, and when. */
export class Source {
  readonly part: Part;
  readonly clock: Timetable;
  readonly course = new Course();
  /** Whether it has had something to emit, or alive, since it was last found to be complete. */
  unfinished = false;
  /** What it makes in place of loose particles. */
  assembly?: Assembly;
  /** The size of the box that its `density` was last counted for. */
  filled?: Box;
  /** The births of the step being taken: how many, the age of the first at the step's end, and the time they span. */
  count = 0;
  firstAge = 0;
  span = 0;
  /** When its next burst is due, after the delay. */
  #nextBurst = 0;
  #bursts = 0;
  #dice?: Dice;
  /** The edition of its assembly that it last made. */
  #edition?: number;
  /** The part of a particle that the rate has earned but not emitted. */
  #owed = 0;
  #triggered = false;

  constructor(part: Part) {
    this.part = part;
    this.clock = new Timetable(part);
  }

  /** Whether it waits for its trigger. */
  get dormant(): boolean {
    return !this.#triggered && !!this.part.value('trigger');
  }

  /** Whether it will emit again, unless something changes. */
  get hasMore(): boolean {
    return this.#willing && (this.#streams || this.#waves || (this.clock.loops && bursts(this.part)));
  }

  /** Whether it is switched on, and what it follows is there. */
  get active(): boolean {
    const { part } = this;
    return this.#willing && (!part.anchored || part.data.get(ANCHOR)?.f32[2] === 1);
  }

  start(at?: Point): void {
    this.course.at = at;
    this.course.forget();
    this.clock.start();
    this.#triggered = true;
    this.#nextBurst = this.#owed = 0;
  }

  /** Has its burst fire again. */
  rearm(): void {
    if (this.#nextBurst === Infinity) this.#nextBurst = 0;
  }

  /** The particles of the bursts that are due. */
  takeBursts(kernels: EmitterKernels, resources: Resources, share: number): number {
    if (!this.active) return 0;
    if (this.assembly?.edition() !== this.#edition) this.#nextBurst = 0;
    this.#edition = this.assembly?.edition();
    if (kernels.interval) this.rearm();
    let count = this.#takeWaves(kernels, resources);
    if (this.clock.wrap()) {
      this.#nextBurst = 0;
      count += this.#takeWaves(kernels, resources);
    }
    // A single burst may be the whole effect, and never comes again.
    const repeats = !!kernels.interval || this.clock.loops;
    return count && this.#lucky(count, resources, repeats && !this.assembly ? share : 1);
  }

  /** Works out the births of the next `dt`. */
  plan(rate: Evaluator, resources: Resources, dt: number, share: number): void {
    const { part, clock, course } = this;
    this.count = 0;
    const emitting = this.active && this.#streams ? clock.emitting(dt) : 0;
    if (emitting <= TOLERANCE) return;
    this.unfinished = true;
    const start = Math.max(0, -clock.time);
    clock.publish(resources, start + emitting / 2);
    // A single number is taken as it was written, and not rounded to a float, so that counts stay exact.
    let perSecond = isSilent(part) ? 0 : (part.quantity('rate')?.amount ?? rate.run(resources.tables).f32[0]);
    const spacing = part.quantity('spacing');
    if (spacing) perSecond += Math.hypot(course.vx, course.vy) / (resolve(spacing, undefined, resources.box) || 1);
    perSecond *= share;
    let due;
    if (part.value('timing') === 'random') {
      const dice = this.#diceOf(resources);
      due = dice.poisson(perSecond * emitting);
      this.firstAge = dt - start - (emitting * dice.next()) / (due || 1);
      this.span = emitting;
    } else {
      const owed = this.#owed + perSecond * emitting;
      due = Math.floor(owed + TOLERANCE);
      this.firstAge = Math.min(dt, dt - start - (1 - this.#owed) / perSecond);
      this.span = due / perSecond;
      this.#owed = owed - due;
    }
    this.count = due && this.#lucky(due, resources);
  }

  /** Whether its schedule runs. A sub-emitter has none. */
  get #willing(): boolean {
    const { part } = this;
    return !part.disabled && !part.parent && !part.value('stopped') && !this.dormant;
  }

  /** Whether it has a rate that may still emit. */
  get #streams(): boolean {
    const { part, clock } = this;
    return (!isSilent(part) || !!part.value('spacing')) && !this.assembly && (!clock.over || clock.loops);
  }

  /** Whether a burst is to come before its duration ends. */
  get #waves(): boolean {
    const next = this.#nextBurst;
    return (!!this.assembly || bursts(this.part)) && (next === 0 || next < this.clock.duration - TOLERANCE);
  }

  #takeWaves({ burst, interval }: EmitterKernels, resources: Resources): number {
    const { part, clock } = this;
    const { uniforms, tables, box } = resources;
    let count = 0;
    while (this.#waves && this.#nextBurst <= clock.time + TOLERANCE) {
      this.unfinished = true;
      clock.publish(resources);
      // Each wave draws its own numbers.
      uniforms.i32[SECOND] = this.#bursts++;
      const density = part.quantity('density')?.amount;
      if (density !== undefined) this.filled = { ...box };
      const counted = burst?.run(tables).f32[0] ?? (interval ? 1 : TRIGGERED_BURST);
      count += Math.round(density === undefined ? counted : (density * box.width * box.height) / DENSITY_AREA);
      // An interval that is set long after the start doesn't make up for the past.
      if (this.#nextBurst < clock.time - uniforms.f32[STEP] - TOLERANCE) this.#nextBurst = clock.time;
      this.#nextBurst += interval
        ? Math.max(1e-3, part.quantity('interval')?.amount ?? interval.run(tables).f32[0])
        : Infinity;
    }
    return count;
  }

  #diceOf(resources: Resources): Dice {
    return (this.#dice ??= new Dice(
      Math.imul(resources.uniforms.i32[SEED], 0x632be5ab) + Math.imul(resources.ordinal(this.part), 0x2c1b3c6d),
    ));
  }

  #lucky(count: number, resources: Resources, share = 1): number {
    return this.#diceOf(resources).binomial(count, this.part.quantity('chance')!.amount * share);
  }
}
