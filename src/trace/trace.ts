import { read } from '../kernel/graph.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { DEPTH } from '../modules/base/columns.ts';
import type { Part } from '../modules/base/part.ts';
import type { EmitterKernels, Step, SubEmitterKernels } from '../program/program.ts';
import type { Box } from '../program/space.ts';
import { COPIES, COPY, COPY_REMOVED, LIVING, MAX_COPIES } from '../program/tables.ts';
import { COPY_WORDS } from '../program/uniforms.ts';
import { traceForgetting, traceOffspring } from './offspring.ts';
import { Resources } from './resources.ts';
import { traceScene, type SceneLayer } from './scene.ts';
import { traceSchedule, traceSpawn } from './spawn.ts';
import { traceNewborn, traceStep } from './step.ts';
import { PartFailure, Tracer, isSubEmitter, type Blueprint, type Features } from './tracer.ts';
import { uniformInt } from './uniforms.ts';

const CORE_COLUMNS = ['id', 'tag', 'x', 'y', 'vx', 'vy', 'age', 'lifetime', 'lastX', 'lastY'];

export const structureOf = (part: Part): string => [part.structure, part.parent?.serial, part.holder?.serial].join();
export const traitsOf = ({ owned, strays, pins, depth }: Features): string => [owned.size, strays, pins, depth].join();

/** Declares the counts of the copies of fired effects, and traces the death of those that are removed. */
function traceRemoval(blueprint: Blueprint): () => Kernel {
  const tracer = new Tracer(blueprint);
  const row = tracer.p.getBits(COPY).mul(uniformInt(COPY_WORDS));
  blueprint.resources.work.set(LIVING, { size: [MAX_COPIES + 1], kept: true });
  tracer.p.kill(read(COPIES, row.add(COPY_REMOVED)).asFloat().gt(0));
  return tracer.finish(false);
}

/** The parts of a system, fused into kernels. It lasts until their structure changes. */
export class Trace implements Blueprint {
  readonly parts: readonly Part[];
  readonly features: Features;
  readonly resources: Resources;
  readonly columns: Set<string>;
  readonly declared = new Map<string, Part>();
  readonly step: Step;
  readonly newborn: Kernel;
  readonly emitters: Map<Part, EmitterKernels>;
  readonly subEmitters: Map<Part, SubEmitterKernels>;
  readonly forgetEvents?: Kernel;
  readonly removeCopies?: Kernel;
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
  ): Trace {
    for (;;) {
      const owned = features.owned.size;
      try {
        const trace = new Trace(parts, features, new Resources(parts, box, ordinals));
        // A module that writes a trait turns it into a column, which the kernels traced before it must now read.
        if (features.owned.size === owned) return trace;
      } catch (error) {
        if (!(error instanceof PartFailure) || !parts.includes(error.part)) throw error;
        parts = parts.filter((part) => !part.isWithin(error.part));
        onFailure(error);
      }
    }
  }

  /** This with more parts, which act in steps alone. It shares births and drawing, and is nothing where they would differ. */
  extend(parts: readonly Part[]): Trace | undefined {
    try {
      this.resources.parts = parts;
      const trace = new Trace(parts, this.features, this.resources, this);
      return trace.traits === this.traits && trace.columns.size === this.columns.size ? trace : undefined;
    } catch {
      // Building afresh finds the part that is at fault.
      return undefined;
    }
  }

  private constructor(parts: readonly Part[], features: Features, resources: Resources, base?: Trace) {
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
      ...(parts.some((part) => part.perCopy) ? [COPY] : []),
    ]);

    const emitters = base ? [] : parts.filter((part) => part.family!.role === 'emitter');
    const { move, constrain, correct } = traceStep(this);
    const newborn = traceNewborn(this);
    const spawns = emitters.map((emitter) => traceSpawn(this, emitter));
    const offspring = parts.filter(isSubEmitter).map((part) => [part, traceOffspring(this, part)] as const);
    const removeCopies = this.columns.has(COPY) ? traceRemoval(this) : undefined;
    this.scene = base?.scene ?? traceScene(this);
    // Particles that a script adds need these values too, so a fault in them must show now.
    new Tracer(this, { fresh: true }).initialize();

    this.step = { move: move(), constrain: constrain?.(), correct: correct?.() };
    this.newborn = newborn();
    this.subEmitters = new Map(offspring.map(([part, finish]) => [part, finish()]));
    this.removeCopies = removeCopies?.();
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
  migration(previous: Trace): Kernel | undefined {
    const added = [...this.declared.keys()].filter((name) => !previous.columns.has(name));
    if (!added.length) return undefined;
    const tracer = new Tracer(this);
    tracer.initialize(added);
    return tracer.finish()();
  }
}
