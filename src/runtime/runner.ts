import { ALIVE, BY_EMITTER, CROWDED, OVERFLOW } from '../program/control.ts';
import type { Drawing, Program } from '../program/program.ts';
import * as U from '../program/uniforms.ts';
import { checkSeconds } from './checks.ts';
import type { Copies } from './emission/copies.ts';
import { Emission } from './emission/emission.ts';
import { LivingCounts } from './emission/living-counts.ts';
import { emitOffspring } from './emission/sub-emission.ts';
import { handOver, readState } from './handover.ts';
import { runDrawing, runRoutine, setInteger } from './passes.ts';
import type { Records, Runtime, WorkSpace } from './runtime.ts';
import { workSpaceOf } from './work-space.ts';

/** An emitter's move is spread over a frame of up to this many steps. Over a longer advance, it is done in the first. */
const FRAME_STEPS = 4;
const NO_RECORDS: Records = { count: 0, words: new Int32Array() };

/** Runs a program through time, on a runtime. It knows nothing of the parts that the program was traced from. */
export class Runner {
  readonly pointer = { x: 0, y: 0 };
  readonly living = new LivingCounts(() => this.runtime);
  readonly emission = new Emission(this.living);
  /** The live copies of fired effects. It is given by whoever first fires one. */
  copies?: Copies;
  runtime: Runtime;
  work = new Map<string, WorkSpace>();
  /** Seconds that have been simulated. */
  time = 0;
  /** How far that is past the time to show, which is less than a step. Drawing goes back by this much. */
  lead = 0;
  /** Rises whenever every particle is removed, so that what they left on screen can go too. */
  clearings = 0;
  /** While true, `sync` holds back bursts and prewarming, as for a box whose size isn't known yet. */
  held = false;
  destroyed = false;
  /** Each is called before every step, and may change parameters. */
  readonly beforeStep = new Set<() => void>();

  /** Called when the last particle has died and no emitter has more. */
  onComplete?: () => void;
  /** Called once, when a system with sub-emitters first refuses a birth for want of capacity. */
  onOverflow?: () => void;
  /** Called once, when a particle first has more neighbours than it may look at, or a layer more marks than room. */
  onCrowded?: () => void;

  protected loaded?: Program;
  /** Whether there has been something alive, or to emit, since the last completion. */
  protected unfinished = false;
  /** Whether no step has been taken since the last change. */
  protected fresh = false;
  protected warm = false;
  #toldCrowded = false;
  #toldOverflow = false;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
    runtime.onUpdate = () => this.review();
  }

  /** As of the last `sync`. */
  get program(): Program {
    return this.loaded ?? this.sync();
  }

  get count(): number {
    return this.runtime.control[ALIVE];
  }

  /** Births that were refused for want of capacity, since it was last cleared. */
  get overflow(): number {
    return this.runtime.control[OVERFLOW];
  }

  /** Whether, since it was last cleared, a particle has had more neighbours than it may look at, or a layer more marks than room. */
  get crowded(): boolean {
    return this.runtime.control[CROWDED] !== 0;
  }

  /** Whether time would change anything. */
  get busy(): boolean {
    return this.living.hasLiving(ALIVE) || this.emission.ongoing;
  }

  /** Takes a program in place of the last. Columns that are new start as zeros. */
  useProgram(program: Program): void {
    this.loaded = program;
    this.fresh = true;
    this.work = workSpaceOf(program);
    this.emission.setEmitters(program.emitters);
    this.runtime.capacity = program.capacity;
    this.runtime.configure(program.columns, program.tables, this.work);
    this.#publish();
  }

  /** Brings the program up to date, where something can change it. It emits nothing. */
  apply(): void {}

  /** Applies pending changes, fires the bursts that are due, and at the start prewarms. */
  sync(): Program {
    if (this.destroyed) throw new Error('The simulation has been destroyed. Make a new one.');
    this.apply();
    const program = this.loaded!;
    this.#publish();
    this.beforeBursts();
    if (this.held) return program;
    this.unfinished ||= this.emission.unfinished;
    this.emission.burst(program, this.runtime);
    this.afterBursts();
    if (!this.warm) {
      this.warm = true;
      for (let steps = program.prewarmSteps; steps > 0; steps--) this.#step(1);
    }
    return this.loaded!;
  }

  /** Advances the time to show by `seconds`, and takes the fixed steps that it needs to be at or past that time. */
  step(seconds: number): void {
    checkSeconds(seconds);
    const dt = this.sync().stepSeconds;
    const steps = Math.max(0, Math.ceil((seconds - this.lead) / dt - 1e-6));
    this.lead += steps * dt - seconds;
    for (let left = steps; left > 0; left--) this.#step(steps <= FRAME_STEPS ? left : 1);
    this.review();
  }

  /** Removes every particle. */
  clear(): void {
    this.runtime.clear();
    this.clearings++;
    this.review();
  }

  /** Starts again, as from new. */
  restart(): void {
    this.emission.restart();
    this.unfinished = false;
    this.clear();
    this.runtime.clear(0);
    this.time = this.lead = 0;
    this.warm = false;
  }

  /** The records of the frame to show. `elapsed` is the time since the last one. */
  draw(drawing: Drawing, elapsed: number, into?: (bytes: number) => GPUBuffer): Records {
    const { program } = this;
    if (drawing.only && !this.living.emitterHasLiving(drawing.only)) return NO_RECORDS;
    const { uniforms } = program;
    uniforms.f32[U.LEAD] = this.lead > 1e-7 ? this.lead : 0;
    uniforms.f32[U.FRAME] = elapsed;
    uniforms.version++;
    return runDrawing(program, this.runtime, drawing, into);
  }

  /** Acts on what the counters show: settles `emit()` calls and fired effects, and tells listeners, once each. */
  review(): void {
    this.living.closeEmptyBatches();
    if (!this.#toldCrowded && this.crowded) {
      this.#toldCrowded = true;
      this.onCrowded?.();
    }
    if (!this.#toldOverflow && this.overflow && this.loaded?.subEmitters.length) {
      this.#toldOverflow = true;
      this.onOverflow?.();
    }
    this.emission.review();
    this.copies?.review(this.runtime);
    const was = this.unfinished;
    this.unfinished = this.living.hasLiving(ALIVE) || this.emission.unfinished;
    if (was && !this.unfinished) this.onComplete?.();
  }

  /** Carries the particles over to another runtime. If they are lost with a device, emitters go on without them. */
  async moveTo(next: Runtime): Promise<void> {
    const state = await readState(this.runtime, () => this.work);
    if (this.destroyed) return next.destroy();
    this.emission.rearm(
      (slot) => this.living.emitterHasLiving(slot) && !(state && this.runtime.control[BY_EMITTER + slot]),
    );
    handOver(this.runtime, next, this.loaded, this.work, state);
    this.runtime = next;
    this.living.forgetBirths();
  }

  /** Resolves once the counters are exact, and have been acted on. */
  async settle(): Promise<void> {
    // Whoever owns a device hears of its loss, and moves the simulation.
    await Promise.all([this.runtime.settle(), this.copies?.settle(this.runtime)]).catch(() => {});
    if (!this.destroyed) this.review();
  }

  destroy(): void {
    this.destroyed = true;
    this.living.closeEmptyBatches(true);
    this.copies?.endAll();
    this.runtime.destroy();
  }

  protected beforeBursts(): void {
    this.copies?.sweep(this.loaded!, this.runtime);
  }

  protected afterBursts(): void {}

  #publish(): void {
    const { uniforms } = this.loaded!;
    uniforms.f32[U.TIME] = this.time;
    uniforms.f32[U.POINTER_X] = this.pointer.x;
    uniforms.f32[U.POINTER_Y] = this.pointer.y;
    uniforms.version++;
  }

  #step(stepsLeft: number): void {
    if (this.beforeStep.size) {
      for (const hook of this.beforeStep) hook();
      this.apply();
    }
    const { runtime } = this;
    const program = this.loaded!;
    const { move, constrain, correct } = program.step;
    setInteger(program, U.FIRST_STEP, +this.fresh);
    this.fresh = false;
    runRoutine(program, runtime, move);
    setInteger(program, U.FIRST_STEP, 0);
    if (constrain && correct) {
      for (let left = program.uniforms.i32[U.ITERATIONS]; left > 0; left--) runRoutine(program, runtime, constrain);
      runRoutine(program, runtime, correct);
    }
    this.time += program.stepSeconds;
    this.#publish();
    if (program.subEmitters.length) emitOffspring(program, runtime, this.living, this.emission.copiesBySlot);
    this.emission.stream(program, runtime, stepsLeft);
  }
}
