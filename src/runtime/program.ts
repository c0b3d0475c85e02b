import type { Evaluator } from '../kernel/evaluate.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { DEPTH } from '../modules/columns.ts';
import type { Part } from '../modules/part.ts';
import { traceForgetting, traceOffspring, type Offspring } from './trace/offspring.ts';
import { Resources, type Box } from './trace/resources.ts';
import { traceScene, type SceneLayer } from './trace/scene.ts';
import { traceSchedule, traceSpawn } from './trace/spawn.ts';
import { traceNewborn, traceStep, type StepKernels } from './trace/step.ts';
import { PartFailure, Tracer, isSubEmitter, type Blueprint, type Features } from './trace/tracer.ts';

const CORE_COLUMNS = ['id', 'tag', 'x', 'y', 'vx', 'vy', 'age', 'lifetime', 'lastX', 'lastY'];

export const structureOf = (part: Part): string => [part.structure, part.parent?.serial, part.holder?.serial].join();
export const traitsOf = ({ owned, strays, pins, depth }: Features): string => [owned.size, strays, pins, depth].join();

export interface EmitterKernels {
  readonly spawn: Kernel;
  readonly rate: Evaluator;
  readonly burst?: Evaluator;
  readonly interval?: Evaluator;
}

/** The parts of a system, fused into kernels. It lasts until their structure changes. */
export class Program implements Blueprint {
  readonly parts: readonly Part[];
  readonly features: Features;
  readonly resources: Resources;
  readonly columns: Set<string>;
  readonly declared = new Map<string, Part>();
  readonly step: StepKernels;
  readonly newborn: Kernel;
  readonly emitters: Map<Part, EmitterKernels>;
  readonly offspring: readonly Offspring[];
  readonly forgetEvents?: Kernel;
  readonly scene: readonly SceneLayer[];
  /** The structure of each part, and the features, as they were traced. */
  readonly structures: ReadonlyMap<Part, string>;
  readonly traits: string;
  readonly #extras = new Map<string, unknown>();

  /** Leaves out each part whose module throws, and tells `onFailure`. */
  static build(
    parts: readonly Part[],
    features: Features,
    box: Box,
    ordinals: ReadonlyMap<Part, number>,
    onFailure: (failure: PartFailure) => void,
  ): Program {
    for (;;) {
      const owned = features.owned.size;
      try {
        const program = new Program(parts, features, new Resources(parts, box, ordinals));
        // A module that writes a trait turns it into a column, which the kernels traced before it must now read.
        if (features.owned.size === owned) return program;
      } catch (error) {
        if (!(error instanceof PartFailure) || !parts.includes(error.part)) throw error;
        parts = parts.filter((part) => !part.isWithin(error.part));
        onFailure(error);
      }
    }
  }

  /** This with more parts, which act in steps alone. It shares births and drawing, and is nothing where they would differ. */
  extend(parts: readonly Part[]): Program | undefined {
    try {
      this.resources.parts = parts;
      const program = new Program(parts, this.features, this.resources, this);
      return program.traits === this.traits && program.columns.size === this.columns.size ? program : undefined;
    } catch {
      // Building afresh finds the part that is at fault.
      return undefined;
    }
  }

  private constructor(parts: readonly Part[], features: Features, resources: Resources, base?: Program) {
    this.parts = parts;
    this.features = features;
    this.resources = resources;
    this.emitters = new Map(base?.emitters);
    for (const part of parts) {
      for (const name of Object.keys(part.module!.columns ?? {}))
        if (!this.declared.has(name) && (features.depth || !DEPTH.includes(name))) this.declared.set(name, part);
    }
    this.columns = new Set([
      ...(base?.columns ?? CORE_COLUMNS),
      ...(features.depth ? ['z', 'vz', 'lastZ'] : []),
      ...features.owned,
      ...this.declared.keys(),
    ]);

    const emitters = base ? [] : parts.filter((part) => part.family!.role === 'emitter');
    const { move, constrain, correct } = traceStep(this);
    const newborn = traceNewborn(this);
    const spawns = emitters.map((emitter) => traceSpawn(this, emitter));
    const offspring = parts.filter(isSubEmitter).map((part) => traceOffspring(this, part));
    this.scene = base?.scene ?? traceScene(this);
    // Particles that a script adds need these values too, so a fault in them must show now.
    new Tracer(this, { fresh: true }).initialize();

    this.step = { move: move(), constrain: constrain?.(), correct: correct?.() };
    this.newborn = newborn();
    this.offspring = offspring.map((finish) => finish());
    this.forgetEvents = offspring.length ? traceForgetting(this) : undefined;
    emitters.forEach((emitter, i) => {
      this.emitters.set(emitter, {
        spawn: spawns[i](),
        rate: traceSchedule(this, emitter, 'rate')!,
        burst: traceSchedule(this, emitter, 'burst'),
        interval: traceSchedule(this, emitter, 'interval'),
      });
    });
    this.structures = new Map(parts.map((part) => [part, structureOf(part)]));
    this.traits = traitsOf(features);
  }

  /** What scripts see of a particle beyond the fields that all have. */
  get extraFields(): string[] {
    return [...(this.features.depth ? ['z', 'vz'] : []), ...this.declared.keys()];
  }

  /** Something that is traced only when it is first needed. */
  extra<T>(key: string, trace: () => T): T {
    if (!this.#extras.has(key)) this.#extras.set(key, trace());
    return this.#extras.get(key) as T;
  }

  /** Gives living particles their values in the columns that `previous` lacked. */
  migration(previous: Program): Kernel | undefined {
    const added = [...this.declared.keys()].filter((name) => !previous.columns.has(name));
    if (!added.length) return undefined;
    const tracer = new Tracer(this);
    tracer.initialize(added);
    return tracer.finish()();
  }
}
