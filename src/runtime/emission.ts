import type { Assembly } from '../modules/machinery.ts';
import type { Part } from '../modules/part.ts';
import { MAX_CAPACITY } from '../modules/system.ts';
import { BATCH_SHIFT } from '../modules/tag.ts';
import { ALIVE, BY_BATCH, BY_EMITTER, FIRST_NEWBORN, FIRST_SLOT } from './control.ts';
import type { Point } from './course.ts';
import type { Groups } from './groups.ts';
import type { Program } from './program.ts';
import type { Runtime } from './runtime.ts';
import { Source } from './source.ts';
import type { Resources } from './trace/resources.ts';
import * as U from './trace/uniforms.ts';

export type { Point };

/** Gives birth to a system's particles. */
export class Emission {
  /** While true, emitters neither emit nor age. `emit()` still works. */
  stopped = false;
  /** The share of their rates and repeated bursts that emitters keep to. */
  share = 1;
  #sources: Source[] = [];
  readonly #groups: Groups;

  constructor(groups: Groups) {
    this.#groups = groups;
  }

  get sources(): readonly Source[] {
    return this.#sources;
  }

  /** Whether some emitter will emit with no further change. */
  get ongoing(): boolean {
    return !this.stopped && this.#sources.some(isOngoing);
  }

  /** Whether some emitter has more to emit, if only once what it follows is back. */
  get unfinished(): boolean {
    return !this.stopped && this.#sources.some(isUnfinished);
  }

  setEmitters(parts: readonly Part[], assemblies: ReadonlyMap<Part, Assembly>): void {
    this.#sources = parts.map((part) => this.#sources.find((source) => source.part === part) ?? new Source(part));
    for (const source of this.#sources) source.assembly = assemblies.get(source.part);
  }

  restart(): void {
    this.#sources = this.#sources.map(({ part, assembly }) => Object.assign(new Source(part), { assembly }));
    this.stopped = false;
  }

  /** Has those emitters burst again whose slots pass the test. */
  rearm(program: Program, test: (slot: number) => boolean): void {
    for (const source of this.#sources) if (test(program.resources.ordinal(source.part))) source.rearm();
  }

  /** Calls `done` for each emitter that has just finished: it has no more to emit, and nothing of its own or its sub-emitters' is alive. */
  review({ resources }: Program, done: (part: Part) => void): void {
    for (let i = 0; i < this.#sources.length; i++) {
      const source = this.#sources[i];
      if (
        !source.unfinished ||
        source.part.parent ||
        source.part.disabled ||
        (source.hasMore && !this.stopped) ||
        this.#lives(source.part, resources)
      )
        continue;
      source.unfinished = false;
      done(source.part);
    }
  }

  #lives(part: Part, resources: Resources): boolean {
    return (
      this.#groups.emitterHasLiving(resources.ordinal(part)) ||
      this.#sources.some((source) => source.part.parent === part && this.#lives(source.part, resources))
    );
  }

  forgetPlaces(): void {
    for (const source of this.#sources) source.course.forget();
  }

  /** Fires the bursts that are due. */
  burst(program: Program, runtime: Runtime): void {
    for (let i = 0; i < this.#sources.length && !this.stopped; i++) {
      const source = this.#sources[i];
      const count = source.takeBursts(program.emitters.get(source.part)!, program.resources, this.share);
      if (count) this.emit(program, runtime, source.part, Math.min(MAX_CAPACITY, count), source.course.at);
    }
  }

  isAtStart(part: Part): boolean {
    return this.#sources.some((source) => source.part === part && !source.dormant && !source.clock.elapsed);
  }

  trigger(program: Program, runtime: Runtime, part: Part, at?: Point): void {
    const source = this.#sources.find((candidate) => candidate.part === part);
    source?.start(at);
    this.burst(program, runtime);
  }

  /** Emits at once, at the emitter's place or at another. */
  emit(program: Program, runtime: Runtime, part: Part, count: number, at?: Point, batch = 0): void {
    const source = this.#sources.find((candidate) => candidate.part === part);
    if (!source) return;
    if (source.assembly && count > 0) count = source.assembly.begin();
    const { f32 } = program.resources.uniforms;
    f32.fill(0, U.BIRTH_AGE, U.BIRTH_VY + 1);
    f32[U.BIRTH_PLACED] = at ? 0 : 1;
    f32[U.BIRTH_SHIFT_X] = at?.x ?? 0;
    f32[U.BIRTH_SHIFT_Y] = at?.y ?? 0;
    runtime.reserve(count);
    this.#spawn(program, runtime, source, count, batch);
  }

  /** Emits what the rates have earned in the step that has just been taken. Moves are to be done in `steps` steps. */
  stream(program: Program, runtime: Runtime, dt: number, steps: number): void {
    const { resources } = program;
    const sources = this.#sources;
    let total = 0;
    for (let i = 0; i < sources.length; i++) {
      if (sources[i].active) sources[i].course.move(sources[i].part, resources.box, dt, steps);
      else sources[i].course.forget();
      if (this.stopped) continue;
      sources[i].plan(program.emitters.get(sources[i].part)!.rate, resources, dt, this.share);
      total += sources[i].count;
    }
    runtime.reserve(Math.min(total, MAX_CAPACITY));
    for (let i = 0; i < sources.length && !this.stopped; i++) {
      const source = sources[i];
      if (source.count > 0) {
        const { f32 } = resources.uniforms;
        const { course } = source;
        f32[U.BIRTH_AGE] = source.firstAge;
        f32[U.BIRTH_SPAN] = source.span;
        f32[U.BIRTH_PLACED] = course.at ? 0 : 1;
        f32[U.BIRTH_SHIFT_X] = course.shiftX + (course.at?.x ?? 0);
        f32[U.BIRTH_SHIFT_Y] = course.shiftY + (course.at?.y ?? 0);
        f32[U.BIRTH_VX] = course.vx;
        f32[U.BIRTH_VY] = course.vy;
        this.#spawn(program, runtime, source, Math.min(source.count, MAX_CAPACITY), 0);
      }
      if (source.active) source.clock.elapsed += dt;
    }
    if (total > 0) runtime.run(program.newborn, FIRST_NEWBORN);
    this.burst(program, runtime);
  }

  #spawn(program: Program, runtime: Runtime, source: Source, count: number, batch: number): void {
    const { resources } = program;
    const slot = resources.ordinal(source.part);
    resources.uniforms.i32[U.BIRTH_TAG] = slot | (batch << BATCH_SHIFT);
    source.clock.publish(resources);
    source.unfinished = true;
    runtime.admit(count, BY_EMITTER + slot, source.part.quantity('limit')?.amount);
    runtime.run(program.emitters.get(source.part)!.spawn, FIRST_SLOT);
    this.#groups.noteBirths(ALIVE);
    this.#groups.noteBirths(BY_EMITTER + slot, count);
    this.#groups.noteBirths(BY_BATCH + batch);
  }
}

const isUnfinished = (source: Source): boolean => source.hasMore;
const isOngoing = (source: Source): boolean => source.active && isUnfinished(source);
