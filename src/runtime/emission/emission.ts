import { ALIVE, BY_BATCH, BY_EMITTER, FIRST_NEWBORN, FIRST_SLOT, GROUP_SLOTS } from '../../program/control.ts';
import type { Emitter, Program } from '../../program/program.ts';
import { MAX_CAPACITY } from '../../program/size.ts';
import type { Point } from '../../program/space.ts';
import { BATCH_SHIFT } from '../../program/tag.ts';
import * as U from '../../program/uniforms.ts';
import type { Runtime } from '../runtime.ts';
import type { LivingCounts } from './living-counts.ts';
import { Spawner } from './spawner.ts';

/** Gives birth to a system's particles. */
export class Emission {
  /** While true, emitters neither emit nor age. `emit()` still works. */
  stopped = false;
  /** The share of their rates and repeated bursts that emitters keep to. */
  share = 1;
  /** The emitters' own, in the program's order, and then those of the copies of fired effects. */
  spawners: Spawner[] = [];
  /** How many live copies share the emitter in each slot, and so its `limit`. */
  readonly copiesBySlot = new Uint16Array(GROUP_SLOTS);
  /** Called when an emitter has no more to emit, and nothing of its own or its sub-emitters' is alive. */
  onEmitterEnd?: (id: number) => void;
  #emitters: readonly Emitter[] = [];
  readonly #living: LivingCounts;

  constructor(living: LivingCounts) {
    this.#living = living;
  }

  /** Whether some emitter will emit with no further change. */
  get ongoing(): boolean {
    return !this.stopped && this.spawners.some(isOngoing);
  }

  /** Whether some emitter has more to emit, if only once what it follows is back. */
  get unfinished(): boolean {
    return !this.stopped && this.spawners.some(isUnfinished);
  }

  /** Those that it has already go on from where they are. */
  setEmitters(emitters: readonly Emitter[]): void {
    const own = emitters.map((emitter) => this.spawnerOf(emitter.id) ?? new Spawner(emitter));
    const byId = new Map(emitters.map((emitter) => [emitter.id, emitter]));
    this.#emitters = emitters;
    this.spawners = [...own, ...this.spawners.filter(({ copy }) => copy)];
    for (const spawner of this.spawners) {
      const emitter = byId.get(spawner.emitter.id);
      spawner.stopped ||= !emitter;
      spawner.emitter = emitter ?? spawner.emitter;
      if (!spawner.copy) spawner.clock.schedule = spawner.emitter.schedule;
    }
  }

  /** An emitter's own. */
  spawnerOf(id: number): Spawner | undefined {
    return this.spawners[this.#emitters.findIndex((emitter) => emitter.id === id)];
  }

  restart(): void {
    for (const spawner of this.spawners) spawner.reset();
    this.stopped = false;
  }

  /** Has those emitters burst again whose slots pass the test. */
  rearm(test: (slot: number) => boolean): void {
    for (const spawner of this.spawners) {
      if (test(spawner.emitter.slot)) spawner.rearm();
      spawner.lastBirth = 0;
    }
  }

  review(): void {
    for (let i = 0; i < this.#emitters.length && this.onEmitterEnd; i++) {
      const spawner = this.spawners[i];
      const { id, slot, parent, schedule } = spawner.emitter;
      if (!spawner.unfinished || parent || schedule.disabled) continue;
      if ((spawner.hasMore && !this.stopped) || this.#lives(slot)) continue;
      spawner.unfinished = false;
      this.onEmitterEnd(id);
    }
  }

  forgetPlaces(): void {
    for (const spawner of this.spawners) spawner.path.forget();
  }

  /** Fires the bursts that are due. */
  burst(program: Program, runtime: Runtime): void {
    for (let i = 0; i < this.spawners.length && !this.stopped; i++) {
      const spawner = this.spawners[i];
      const count = spawner.takeBursts(program, this.share);
      if (count) this.emit(program, runtime, spawner, Math.min(MAX_CAPACITY, count), spawner.path.at);
    }
  }

  /** Emits at once, at the emitter's place or at another. */
  emit(program: Program, runtime: Runtime, spawner: Spawner, count: number, at?: Point, batch = 0): void {
    const { structure } = spawner.schedule;
    if (structure && count > 0) {
      const births = program.tables.get(structure.births)!;
      births.f32[0]++;
      births.version++;
      count = structure.count;
    }
    const { f32 } = program.uniforms;
    f32.fill(0, U.BIRTH_AGE, U.BIRTH_VY + 1);
    f32[U.BIRTH_PLACED] = at ? 0 : 1;
    f32[U.BIRTH_SHIFT_X] = at?.x ?? 0;
    f32[U.BIRTH_SHIFT_Y] = at?.y ?? 0;
    runtime.reserve(count);
    this.#spawn(program, runtime, spawner, count, batch);
  }

  /** Emits what the rates have earned in the step that has just been taken. Moves are to be done in `steps` steps. */
  stream(program: Program, runtime: Runtime, steps: number): void {
    const { spawners } = this;
    const dt = program.stepSeconds;
    let total = 0;
    for (let i = 0; i < spawners.length; i++) {
      const spawner = spawners[i];
      if (spawner.active) spawner.path.move(spawner.schedule, dt, steps);
      else spawner.path.forget();
      if (this.stopped) continue;
      spawner.plan(program, this.share);
      total += spawner.count;
    }
    runtime.reserve(Math.min(total, MAX_CAPACITY));
    for (let i = 0; i < spawners.length && !this.stopped; i++) {
      const spawner = spawners[i];
      if (spawner.count > 0) {
        const { f32 } = program.uniforms;
        const { path } = spawner;
        f32[U.BIRTH_AGE] = spawner.firstAge;
        f32[U.BIRTH_SPAN] = spawner.span;
        f32[U.BIRTH_PLACED] = path.at ? 0 : 1;
        f32[U.BIRTH_SHIFT_X] = path.shiftX + (path.at?.x ?? 0);
        f32[U.BIRTH_SHIFT_Y] = path.shiftY + (path.at?.y ?? 0);
        f32[U.BIRTH_VX] = path.vx;
        f32[U.BIRTH_VY] = path.vy;
        this.#spawn(program, runtime, spawner, Math.min(spawner.count, MAX_CAPACITY), 0);
      }
      if (spawner.active) spawner.clock.elapsed += dt;
    }
    if (total > 0) runtime.run(program.newborn, FIRST_NEWBORN);
    this.burst(program, runtime);
  }

  #lives(slot: number): boolean {
    return (
      this.#living.emitterHasLiving(slot) ||
      this.#emitters.some((emitter) => emitter.parent === slot && this.#lives(emitter.slot))
    );
  }

  #spawn(program: Program, runtime: Runtime, spawner: Spawner, wanted: number, batch: number): void {
    const { slot, spawn } = spawner.emitter;
    const count = Math.max(0, Math.min(wanted, spawner.room));
    const { limit } = spawner.schedule;
    program.uniforms.i32[U.BIRTH_TAG] = slot | (batch << BATCH_SHIFT);
    spawner.publish(program);
    spawner.unfinished = true;
    spawner.room -= count;
    runtime.admit(count, BY_EMITTER + slot, limit && Math.min(MAX_CAPACITY, limit * (this.copiesBySlot[slot] || 1)));
    runtime.run(spawn, FIRST_SLOT);
    spawner.lastBirth = runtime.now;
    this.#living.noteBirths(ALIVE);
    this.#living.noteBirths(BY_EMITTER + slot, count);
    this.#living.noteBirths(BY_BATCH + batch);
  }
}

const isUnfinished = (spawner: Spawner): boolean => spawner.hasMore;
const isOngoing = (spawner: Spawner): boolean => spawner.active && spawner.hasMore;
