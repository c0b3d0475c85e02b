import { evaluate } from '../../kernel/evaluate.ts';
import type { Emitter, Program, Schedule } from '../../program/program.ts';
import type { Box, Point } from '../../program/space.ts';
import { BIRTH_COPY, SECOND, SEED } from '../../program/uniforms.ts';
import { EmitterClock, TOLERANCE } from './emitter-clock.ts';
import { EmitterPath } from './emitter-path.ts';
import { SeededRandom } from './seeded-random.ts';

/** The burst of an emitter that has a trigger and no count of any kind. */
const TRIGGERED_BURST = 50;

/** Works out how many particles an emitter owes, and when: for itself, or for one copy of a fired effect. */
export class Spawner {
  emitter: Emitter;
  /** The row of its copy, or 0. */
  readonly copy: number;
  clock: EmitterClock;
  readonly path = new EmitterPath();
  /** Ends its emission, whatever its schedule says. */
  stopped = false;
  /** How many more a copy may have alive. */
  room = Infinity;
  /** Whether it has had something to emit, or alive, since it was last found to be complete. */
  unfinished = false;
  /** The runtime's moment at its last birth. */
  lastBirth = 0;
  /** The size of the box that its `density` was last counted for. */
  filled?: Box;
  /** The births of the step being taken: how many, the age of the first at the step's end, and the time they span. */
  count = 0;
  firstAge = 0;
  span = 0;
  /** When its next burst is due, after the delay. */
  #nextBurst = 0;
  #bursts = 0;
  #random?: SeededRandom;
  /** The edition of its structure that it last made. */
  #edition?: number;
  /** The part of a particle that the rate has earned but not emitted. */
  #owed = 0;
  #triggered = false;
  readonly #salt: number;

  /** `salt` sets its random numbers apart from those of other copies. */
  constructor(emitter: Emitter, schedule = emitter.schedule, copy = 0, salt = 0) {
    this.emitter = emitter;
    this.clock = new EmitterClock(schedule);
    this.copy = copy;
    this.#salt = salt;
  }

  get schedule(): Schedule {
    return this.clock.schedule;
  }

  /** Whether it waits for its trigger. */
  get dormant(): boolean {
    return !this.#triggered && this.schedule.awaitsTrigger;
  }

  /** Whether it will emit again, unless something changes. */
  get hasMore(): boolean {
    return this.#willing && (this.#streams || this.#waves || (this.clock.loops && this.schedule.bursts));
  }

  /** Whether it is switched on, and what it follows is there. */
  get active(): boolean {
    return this.#willing && this.schedule.present;
  }

  start(at?: Point): void {
    this.path.at = at;
    this.path.forget();
    this.clock.start();
    this.#triggered = true;
    this.#nextBurst = this.#owed = 0;
  }

  /** Makes it as it was new. */
  reset(): void {
    this.start();
    this.clock = new EmitterClock(this.schedule);
    this.#random = this.#edition = this.filled = undefined;
    this.#triggered = this.unfinished = false;
    this.#bursts = this.lastBirth = 0;
  }

  /** Has its burst fire again. */
  rearm(): void {
    if (this.#nextBurst === Infinity) this.#nextBurst = 0;
  }

  /** Sets the uniforms that tell a kernel whose births these are, and how far it has come, `ahead` seconds from now. */
  publish({ uniforms }: Program, ahead = 0): void {
    uniforms.i32[BIRTH_COPY] = this.copy;
    this.clock.publish(uniforms, ahead);
  }

  /** The particles of the bursts that are due. */
  takeBursts(program: Program, share: number): number {
    const { bursts, structure } = this.schedule;
    if (!this.active) return 0;
    if (structure?.edition !== this.#edition) this.#nextBurst = 0;
    this.#edition = structure?.edition;
    if (this.emitter.interval) this.rearm();
    let count = bursts || structure ? this.#takeWaves(program) : 0;
    if (this.clock.wrap()) {
      this.#nextBurst = 0;
      count += this.#takeWaves(program);
    }
    // A single burst may be the whole effect, and never comes again.
    const repeats = !!this.emitter.interval || this.clock.loops;
    return count && this.#lucky(count, program, repeats && !structure ? share : 1);
  }

  /** Works out the births of the next step. */
  plan(program: Program, share: number): void {
    const { schedule, clock, path } = this;
    const dt = program.stepSeconds;
    this.count = 0;
    const emitting = this.active && this.#streams ? clock.emitting(dt) : 0;
    if (emitting <= TOLERANCE) return;
    this.unfinished = true;
    const start = Math.max(0, -clock.time);
    if (schedule.rate === undefined) this.publish(program, start + emitting / 2);
    let perSecond = schedule.rate ?? evaluate(this.emitter.rate, program.tables).f32[0];
    if (schedule.spacing) perSecond += Math.hypot(path.vx, path.vy) / schedule.spacing;
    perSecond *= share;
    let due;
    if (schedule.random) {
      const random = this.#randomOf(program);
      due = random.poisson(perSecond * emitting);
      this.firstAge = dt - start - (emitting * random.next()) / (due || 1);
      this.span = emitting;
    } else {
      const owed = this.#owed + perSecond * emitting;
      due = Math.floor(owed + TOLERANCE);
      this.firstAge = Math.min(dt, dt - start - (1 - this.#owed) / perSecond);
      this.span = due / perSecond;
      this.#owed = owed - due;
    }
    this.count = due && this.#lucky(due, program);
  }

  /** Whether its schedule runs. A sub-emitter has none. */
  get #willing(): boolean {
    const { schedule, emitter } = this;
    const isOwn = !emitter.parent && emitter.copied === this.copy > 0;
    return isOwn && !schedule.disabled && !schedule.stopped && !this.stopped && !this.dormant;
  }

  /** Whether it has a rate that may still emit. */
  get #streams(): boolean {
    const { schedule, clock } = this;
    return schedule.streams && !schedule.structure && (!clock.over || clock.loops);
  }

  /** Whether a burst is to come before its duration ends. */
  get #waves(): boolean {
    const { structure, bursts, duration } = this.schedule;
    return (!!structure || bursts) && (this.#nextBurst === 0 || this.#nextBurst < duration - TOLERANCE);
  }

  #takeWaves(program: Program): number {
    const { schedule, clock } = this;
    const { burst, interval } = this.emitter;
    const { uniforms, tables, box, stepSeconds } = program;
    let count = 0;
    while (this.#waves && this.#nextBurst <= clock.time + TOLERANCE) {
      this.unfinished = true;
      this.publish(program);
      // Each wave draws its own numbers.
      uniforms.i32[SECOND] = this.#salt + this.#bursts++;
      if (schedule.filling !== undefined) this.filled = { ...box };
      count += Math.round(
        schedule.filling ?? (burst ? evaluate(burst, tables).f32[0] : interval ? 1 : TRIGGERED_BURST),
      );
      // An interval that is set long after the start doesn't make up for the past.
      if (this.#nextBurst < clock.time - stepSeconds - TOLERANCE) this.#nextBurst = clock.time;
      this.#nextBurst += interval ? Math.max(1e-3, schedule.interval ?? evaluate(interval, tables).f32[0]) : Infinity;
    }
    return count;
  }

  #randomOf({ uniforms }: Program): SeededRandom {
    return (this.#random ??= new SeededRandom(
      Math.imul(uniforms.i32[SEED], 0x632be5ab) + Math.imul(this.emitter.slot, 0x2c1b3c6d) + this.#salt,
    ));
  }

  #lucky(count: number, program: Program, share = 1): number {
    return this.#randomOf(program).binomial(count, this.schedule.chance * share);
  }
}
