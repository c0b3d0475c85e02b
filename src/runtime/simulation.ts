import type { Part } from '../modules/part.ts';
import type { Settings } from '../modules/settings.ts';
import { checkCount, checkSeconds, type simulationParameters } from '../modules/system.ts';
import { Composer } from './composer.ts';
import { ALIVE, BY_EMITTER, CROWDED, OVERFLOW } from './control.ts';
import { StageDriver } from './driver.ts';
import { Emission, type Point } from './emission.ts';
import { publishGlobals } from './globals.ts';
import { Groups } from './groups.ts';
import { handOver, readCargo } from './handover.ts';
import { Milestones } from './milestones.ts';
import type { Program } from './program.ts';
import { drawRecords } from './records.ts';
import { MAX_EMITTERS, Roster } from './roster.ts';
import type { Records, Runtime } from './runtime.ts';
import type { Drawing } from './trace/drawing.ts';
import type { Features } from './trace/tracer.ts';
import { emitOffspring } from './sub-emission.ts';
import * as U from './trace/uniforms.ts';

/** An emitter's move is spread over a frame of up to this many steps. Over a longer advance, it is done in the first. */
const FRAME_STEPS = 4;

/** A system of particles in time: its parts, the program made from them, and the runtime that runs it. */
export class Simulation {
  readonly settings: Settings;
  readonly box = { width: 0, height: 0 };
  readonly pointer = { x: 0, y: 0 };
  readonly features: Features = { owned: new Set(), strays: false, pins: false, depth: false };
  readonly groups = new Groups(() => this.runtime);
  readonly emission = new Emission(this.groups);
  runtime: Runtime;
  /** Seconds that have been simulated. */
  time = 0;
  /** How far that is past the time to show, which is less than a step. Drawing goes back by this much. */
  lead = 0;
  /** Rises whenever every particle is removed, so that what they left on screen can go too. */
  clearings = 0;

  /** While true, `sync` holds back bursts and prewarming, as for a box whose size isn't known yet. */
  held = false;

  /** While true, a new program that differs only by its forces waits until the runtime has compiled it. @internal */
  patient = false;

  /** Called when something has changed that `sync` will apply. */
  onChange?: () => void;
  /** Called when the last particle has died and no emitter has more. */
  onComplete?: () => void;
  /** Called when an emitter has no more to emit, and the last of its particles has died. */
  onEmitterComplete?: (emitter: Part) => void;
  /** Called once, when a system with sub-emitters first refuses a birth for want of capacity. */
  onOverflow?: () => void;
  /** Called when a part has to be left out. */
  onFailure?: (part: Part, message: string) => void;

  /** Called once, when a particle first has more neighbours than it may look at, or a layer more marks than room. */
  onCrowded?: () => void;
  /** Each is called before every step, and may change parameters. */
  readonly beforeStep = new Set<() => void>();
  /** Fits the particles to the box at each `sync`. It is given by whoever has loaded it. @internal */
  refit?: (simulation: Simulation) => void;

  readonly #driver = new StageDriver();
  readonly #milestones = new Milestones(this);
  readonly #composer = new Composer();
  readonly #roster = new Roster();
  readonly #randomSeed = Math.floor(Math.random() * 2 ** 32);
  readonly #deferred = new Set<() => void>();
  #program?: Program;
  #stale = true;
  /** Whether no step has been taken since the last change. */
  #fresh = false;
  #warm = false;
  #restarted = false;
  #destroyed = false;

  /** `settings` has a table with at least `simulationParameters`. */
  constructor(runtime: Runtime, settings: Settings) {
    this.runtime = runtime;
    this.settings = settings;
    runtime.onUpdate = () => this.review();
  }

  /** As of the last `sync`. */
  get program(): Program {
    return this.#program ?? this.sync();
  }

  get parts(): readonly Part[] {
    return this.#roster.present;
  }

  get emitters(): Part[] {
    return this.parts.filter((part) => part.family?.role === 'emitter');
  }

  /** The slots of the emitters, in document order. */
  get emitterSlots(): number[] {
    return this.emitters.map((part) => this.#roster.ordinals.get(part)!);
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
    return this.#stale || this.groups.hasLiving(ALIVE) || this.emission.ongoing;
  }

  get columnCount(): number {
    return this.#program?.columns.size ?? 0;
  }

  /** Whether its particles are sorted into a grid, to find their neighbours. */
  get usesNeighbours(): boolean {
    return !!this.#program?.resources.sortedWords;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  get bytesPerParticle(): number {
    return this.program.columns.size * 4;
  }

  get allocatedBytes(): number {
    return this.runtime.allocatedBytes;
  }

  /** The one that it was given, or else its own. */
  get seed(): number {
    return this.#setting('seed');
  }

  get stepSeconds(): number {
    return 1 / this.#setting('stepRate');
  }

  readonly invalidate = (): void => {
    this.#stale = true;
    this.onChange?.();
  };

  /** Has `work` done once, at the next `sync`. */
  defer(work: () => void): void {
    this.#deferred.add(work);
    this.invalidate();
  }

  /** Gives it its parts, in document order. Those that it has already keep their state. */
  setParts(parts: readonly Part[]): void {
    for (const part of this.parts) if (part.onChange === this.invalidate) part.onChange = undefined;
    this.#roster.update(parts, this.groups.emitterHasLiving);
    for (const part of this.parts) part.onChange = this.invalidate;
    for (const part of this.#roster.refused)
      this.#milestones.fail(part, `a system can have ${MAX_EMITTERS} emitters, and this is one more.`);
    this.invalidate();
  }

  resize(width: number, height: number): void {
    if (width === this.box.width && height === this.box.height) return;
    Object.assign(this.box, { width, height });
    this.emission.forgetPlaces();
    this.invalidate();
  }

  /** Applies pending changes, fires the bursts that are due, and at the start prewarms. */
  sync(): Program {
    if (this.#destroyed) throw new Error('The simulation has been destroyed.');
    this.apply();
    const program = this.#program!;
    this.#publish();
    if (this.#deferred.size) {
      for (const work of this.#deferred) work();
      this.#deferred.clear();
    }
    if (this.held) return program;
    this.#milestones.unfinished ||= this.emission.unfinished;
    this.emission.burst(program, this.runtime);
    this.refit?.(this);
    if (!this.#warm) {
      this.#warm = true;
      for (let steps = Math.round(this.#setting('prewarm') / this.stepSeconds); steps > 0; steps--) this.#step(1);
    }
    return program;
  }

  /** Advances the time to show by `seconds`, and takes the fixed steps that it needs to be at or past that time. */
  step(seconds: number): void {
    checkSeconds(seconds);
    this.sync();
    const dt = this.stepSeconds;
    const steps = Math.max(0, Math.ceil((seconds - this.lead) / dt - 1e-6));
    this.lead += steps * dt - seconds;
    for (let left = steps; left > 0; left--) this.#step(steps <= FRAME_STEPS ? left : 1);
    this.review();
  }

  /** Emits at once. It resolves when the last of these particles has died. */
  emit(emitter: Part, count: number, at?: Point): Promise<void> {
    checkCount(count);
    if (at && !(Number.isFinite(at.x) && Number.isFinite(at.y))) {
      throw new TypeError('emit: at must have a finite x and y.');
    }
    const program = this.sync();
    return new Promise((done) => {
      const batch = this.groups.openBatch(done);
      if (!emitter.disabled) this.emission.emit(program, this.runtime, emitter, Math.round(count), at, batch);
      this.review();
    });
  }

  /** As `emit`, with nobody waiting for the end. */
  release(emitter: Part, count: number, at?: Point): void {
    const program = this.sync();
    if (!emitter.disabled) this.emission.emit(program, this.runtime, emitter, count, at);
    this.#milestones.unfinished = true;
    this.onChange?.();
  }

  /** Starts an emitter's schedule from its beginning: its burst, at `at` if that is given, and then its rate. */
  trigger(emitter: Part, at?: Point): void {
    this.emission.trigger(this.sync(), this.runtime, emitter, at);
    this.#milestones.unfinished = true;
    this.onChange?.();
  }

  /** As `trigger`, at its own place. One that has only just begun doesn't burst twice. */
  start(emitter: Part): void {
    this.sync();
    if (!this.emission.isAtStart(emitter)) this.trigger(emitter);
  }

  /** Removes every particle. */
  clear(): void {
    if (this.#deferred.size) this.sync();
    this.runtime.clear();
    for (const part of this.parts) part.onClear?.();
    this.clearings++;
    this.review();
    this.onChange?.();
  }

  /** Starts again, as from new. */
  restart(): void {
    this.emission.restart();
    this.#milestones.unfinished = false;
    this.clear();
    this.runtime.clear(0);
    this.time = this.lead = 0;
    this.#warm = false;
    this.#restarted = true;
    this.invalidate();
  }

  /** The records of the frame to show. `elapsed` is the time since the last one. */
  draw(drawing: Drawing, elapsed: number, into?: (bytes: number) => GPUBuffer): Records {
    return drawRecords(this.#drive(), drawing, this.lead, elapsed, into);
  }

  /** Acts on what the counters show: settles `emit()` calls, lets go of emitters that left, and reports the end. */
  review(): void {
    this.groups.closeEmptyBatches();
    if (this.#roster.release(this.groups.emitterHasLiving)) this.invalidate();
    this.#milestones.review(this.#program);
  }

  /** Carries the particles over to another runtime. If they are lost with a device, emitters go on without them. */
  async moveTo(next: Runtime): Promise<void> {
    const cargo = await readCargo(this.runtime, () => this.#program);
    if (this.#destroyed) return next.destroy();
    const isLost = (slot: number): boolean =>
      this.groups.emitterHasLiving(slot) && !(cargo && this.runtime.control[BY_EMITTER + slot]);
    if (this.#program) this.emission.rearm(this.#program, isLost);
    handOver(this.runtime, next, this.#program, cargo);
    this.runtime = next;
    this.groups.forgetBirths();
    this.invalidate();
  }

  /** Resolves once the counters are exact, and have been acted on. */
  async settle(): Promise<void> {
    // Whoever owns a device hears of its loss, and moves the simulation.
    await this.runtime.settle().catch(() => {});
    if (!this.#destroyed) this.review();
  }

  destroy(): void {
    this.#destroyed = true;
    this.groups.closeEmptyBatches(true);
    this.runtime.destroy();
  }

  #drive(): StageDriver {
    this.#driver.runtime = this.runtime;
    this.#driver.resources = this.program.resources;
    return this.#driver;
  }

  #setting(name: keyof typeof simulationParameters): number {
    return this.settings.quantity(name)?.amount ?? this.#randomSeed;
  }

  /** The part of `sync` that emits nothing. */
  apply(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.#fresh = true;
    if (this.#restarted) this.#roster.renumber();
    this.#restarted = false;
    this.runtime.capacity = this.#setting('capacity');
    this.features.depth = ['perspective', 'pitch', 'yaw'].some((name) => this.settings.value(name));
    const previous = this.#program;
    const program = this.#composer.compose(this.#roster, this.features, this.box);
    this.#stale =
      this.patient &&
      this.#warm &&
      program !== previous &&
      !!previous &&
      !!this.runtime.isCompiling?.(program, previous);
    if (program === previous || this.#stale) return previous!.resources.refresh();
    this.#program = program;
    this.emission.setEmitters(
      this.parts.filter((part) => program.emitters.has(part)),
      program.resources.assemblies,
    );
    this.runtime.configure([...program.columns], program.resources.tables, program.resources.work);
    this.#publish();
    const migration = previous && program.migration(previous);
    if (migration) this.runtime.run(migration);
    for (const { part, message } of this.#composer.failures) this.#milestones.fail(part, message);
  }

  #publish(): void {
    publishGlobals(this.#program!.resources.uniforms, this, this.seed);
  }

  #step(stepsLeft: number): void {
    if (this.beforeStep.size) {
      for (const hook of this.beforeStep) hook();
      this.apply();
    }
    const { runtime } = this;
    const program = this.#program!;
    const { move, constrain, correct } = program.step;
    const dt = this.stepSeconds;
    const driver = this.#drive();
    driver.set(U.FIRST_STEP, +this.#fresh);
    this.#fresh = false;
    driver.runStage(move);
    driver.set(U.FIRST_STEP, 0);
    if (constrain && correct) {
      for (let left = this.#setting('iterations'); left > 0; left--) driver.runStage(constrain);
      driver.runStage(correct);
    }
    this.time += dt;
    this.#publish();
    if (program.offspring.length) emitOffspring(program, driver, this.groups, dt);
    this.emission.stream(program, runtime, dt, stepsLeft);
  }
}
