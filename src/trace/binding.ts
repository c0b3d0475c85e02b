import { Table } from '../kernel/table.ts';
import type { Part } from '../modules/base/part.ts';
import type { Settings } from '../modules/base/settings.ts';
import { LOOK_WORDS, SHAPES, packLook } from '../program/looks.ts';
import type { Emitter, Program, Schedule, SubEmitter } from '../program/program.ts';
import type { Box } from '../program/space.ts';
import { LOOKS } from '../program/tables.ts';
import * as U from '../program/uniforms.ts';
import { resolve, type SystemValues } from './resources.ts';
import type { SceneLayer } from './scene.ts';
import { mostOffspring, writeSchedule } from './schedule.ts';
import type { Trace } from './trace.ts';

/** What a system gives a trace, to make a program of it. */
export interface BoundSystem {
  readonly settings: Settings;
  readonly box: Box;
  readonly seed: number;
  /** Without the emitters that have left, and only give their last particles their looks. */
  readonly parts: readonly Part[];
}

const PLAIN_LOOKS = Int32Array.from(SHAPES.flatMap((shape) => [...packLook(shape, 1), 0, 0]));

/** The table `looks`, with the names that its entries stand for. */
export class LookTable extends Table {
  readonly names: readonly string[];

  constructor(names: readonly string[]) {
    super(names.length * LOOK_WORDS);
    this.names = names;
    this.i32.set(PLAIN_LOOKS);
  }
}

/** Makes a system's program from a trace, and keeps its numbers in step with the parts. */
export class Binding implements SystemValues {
  readonly trace: Trace;
  readonly program: Program;
  readonly scene: readonly SceneLayer[];
  /** The system's parts that the program is made of. */
  readonly parts: readonly Part[];
  readonly looks: LookTable;
  readonly #system: BoundSystem;
  readonly #own?: ReadonlyMap<Part, Part>;
  readonly #uniforms: Table;
  readonly #lookups: Table;
  /** The traced parts of the program's emitters and sub-emitters, in the same order. */
  readonly #emitters: readonly Part[];
  readonly #subEmitters: readonly Part[];

  /** `own` gives the system's part for each traced one, where those are another's. It takes over the tables of a `base` that the trace extends. */
  constructor(trace: Trace, system: BoundSystem, own?: ReadonlyMap<Part, Part>, base?: Binding) {
    const { resources } = trace;
    this.trace = trace;
    this.#system = system;
    this.#own = own;
    this.parts = own ? [...own.values()] : trace.parts;
    this.#uniforms = base ? base.#uniforms : new Table(resources.uniforms.length);
    this.#lookups = base ? base.#lookups : new Table(resources.lookups.length || 1);
    this.looks = base?.looks ?? new LookTable(resources.looks);
    this.#emitters = [...trace.emitters.keys()];
    this.#subEmitters = [...trace.subEmitters.keys()];
    this.scene = !own
      ? trace.scene
      : trace.scene.map(({ part, drawings }) => ({
          part: this.partFor(part),
          drawings: drawings.map((drawing) => ({ ...drawing, layer: this.partFor(drawing.layer) })),
        }));
    this.program = {
      box: system.box,
      capacity: 0,
      stepSeconds: 0,
      prewarmSteps: 0,
      columns: [...trace.columns],
      tables: new Map([
        [U.UNIFORMS, this.#uniforms],
        [U.LOOKUPS, this.#lookups],
        [LOOKS, this.looks],
      ]),
      uniforms: this.#uniforms,
      work: resources.work,
      sortedWords: resources.sortedWords,
      step: trace.step,
      newborn: trace.newborn,
      emitters: this.#emitters.map((part) => this.#emitterOf(part)),
      subEmitters: this.#subEmitters.map((part) => this.#subEmitterOf(part)),
      forgetEvents: trace.forgetEvents,
      removeCopies: trace.removeCopies,
      drawings: trace.scene.flatMap(({ drawings }) => drawings.map(({ layer: _, ...drawing }) => drawing)),
    };
    this.refresh();
  }

  get box(): Box {
    return this.#system.box;
  }

  get stepSeconds(): number {
    return this.program.stepSeconds;
  }

  partFor(traced: Part): Part {
    return this.#own?.get(traced) ?? traced;
  }

  /** Writes all that follows from parameters and host data. */
  refresh(): void {
    const { program, box } = this;
    const { resources } = this.trace;
    resources.subject = this;
    this.#writeSettings();
    resources.uniforms.fill(this.#uniforms);
    resources.lookups.fill(this.#lookups);
    for (const [name, table] of resources.data) program.tables.set(name, table());
    resources.plan();
    for (let i = 0; i < this.#emitters.length; i++)
      this.#writeSchedule(program.emitters[i].schedule, this.#emitters[i]);
    for (let i = 0; i < this.#subEmitters.length; i++) {
      const part = this.partFor(this.#subEmitters[i]);
      program.subEmitters[i].mostEach = mostOffspring(part, program.stepSeconds, box);
      program.subEmitters[i].limit = part.quantity('limit')?.amount;
    }
  }

  /** The words in the longest row of a copy. */
  get copyWords(): number {
    return Math.max(0, ...[...this.trace.resources.rows.values()].map(({ length }) => length));
  }

  /** Writes the row and the schedule of one copy of a fired emitter, from the values that this has now. */
  writeCopy(emitter: Part, schedule: Schedule, numbers: Float32Array, start: number): void {
    const { resources } = this.trace;
    resources.subject = this;
    resources.rows.get(emitter.perCopy!)?.write(numbers, start);
    this.#writeSchedule(schedule, emitter);
  }

  #emitterOf(traced: Part): Emitter {
    const { resources, emitters } = this.trace;
    return {
      ...emitters.get(traced)!,
      id: this.partFor(traced).serial,
      slot: resources.ordinal(traced),
      parent: traced.parent && resources.ordinal(traced.parent),
      copied: !!traced.perCopy,
      schedule: {} as Schedule,
    };
  }

  #subEmitterOf(traced: Part): SubEmitter {
    const { resources, subEmitters } = this.trace;
    return {
      ...subEmitters.get(traced)!,
      slot: resources.ordinal(traced),
      parent: resources.ordinal(traced.parent!),
      once: ['birth', 'death'].includes(traced.value<'keyword'>('on')!),
      mostEach: 0,
    };
  }

  #writeSchedule(schedule: Schedule, traced: Part): void {
    const part = this.partFor(traced);
    const assembly = this.trace.resources.assemblies.get(traced);
    writeSchedule(schedule, part, this.box);
    schedule.stopped ||= !this.#system.parts.includes(part);
    schedule.structure = assembly && { edition: assembly.edition(), count: assembly.count(), births: assembly.births };
  }

  #writeSettings(): void {
    const { settings, box, seed } = this.#system;
    const { program } = this;
    const { f32, i32 } = this.#uniforms;
    const amount = (name: string): number => settings.quantity(name)?.amount ?? 0;
    const perspective = settings.quantity('perspective');
    program.capacity = amount('capacity');
    program.stepSeconds = 1 / amount('stepRate');
    program.prewarmSteps = Math.round(amount('prewarm') / program.stepSeconds);
    f32[U.STEP] = program.stepSeconds;
    i32[U.ITERATIONS] = amount('iterations');
    // From this far away, nothing is foreshortened.
    f32[U.PERSPECTIVE] = perspective ? Math.min(Math.max(resolve(perspective, undefined, box), 1), 1e15) : 1e15;
    f32[U.PITCH] = amount('pitch');
    f32[U.YAW] = amount('yaw');
    f32[U.WIDTH] = box.width;
    f32[U.HEIGHT] = box.height;
    i32[U.SEED] = seed ^ Math.trunc(seed / 2 ** 32);
    this.#uniforms.version++;
  }
}
