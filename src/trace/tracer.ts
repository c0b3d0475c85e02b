import { mixColors, packColor, rgba, unpackColor, type Color } from '../kernel/color.ts';
import { isWithin } from '../kernel/functions.ts';
import { Node, bool, choose, float, int, load, type Bool, type Float, type Int } from '../kernel/graph.ts';
import { createKernel, rarely, store, tally, type SideEffect, type Kernel } from '../kernel/kernel.ts';
import { random } from '../kernel/random.ts';
import type { Vec2 } from '../kernel/vec2.ts';
import { RESERVED } from '../modules/base/columns.ts';
import type { PassPlan } from '../modules/base/machinery.ts';
import type { Context, Params, PhaseName } from '../modules/base/module.ts';
import type { Part } from '../modules/base/part.ts';
import { Particle, type Origin } from '../modules/base/particle.ts';
import { ALIVE, BY_BATCH, BY_EMITTER, CONTROL } from '../program/control.ts';
import { COPY, LIVING } from '../program/tables.ts';
import { BATCH_SHIFT, BORN, DEAD, DIED, EMITTER_MASK, isTrait, ownBit, type Trait } from '../program/tag.ts';
import { SEED, STEP, TIME } from '../program/uniforms.ts';
import type { ParameterTable } from '../values/parameter.ts';
import { didYouMean } from '../values/suggest.ts';
import type { Resources } from './resources.ts';
import { Scope, type Moment } from './scope.ts';
import { uniform, uniformInt } from './uniforms.ts';

/** What scripts have done to a system, and its kernels must therefore allow for. */
export interface Features {
  /** Traits that some particles store. */
  readonly owned: Set<Trait>;
  /** Whether there are particles of no emitter. */
  strays: boolean;
  pins: boolean;
  /** Whether it has a `perspective`, a `pitch` or a `yaw`. */
  depth: boolean;
}

/** What the kernels of one program share while they are traced. */
export interface Blueprint {
  /** Those that have a module, in document order. */
  readonly parts: readonly Part[];
  readonly features: Features;
  readonly resources: Resources;
  /** Grows by each column that a kernel reads. */
  readonly columns: Set<string>;
  /** The columns that modules declare, and the first part to declare each. */
  readonly declared: ReadonlyMap<string, Part>;
}

export const isSubEmitter = (part: Part): boolean =>
  part.family!.role === 'emitter' && !!part.parent && !part.disabled && !part.value('stopped');

/** A module threw while it was traced. */
export class PartFailure extends Error {
  readonly part: Part;

  constructor(part: Part, cause: unknown) {
    super(`the module "${part.module?.name}" failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
    this.part = part;
  }
}

const STRAY: Record<Exclude<Trait, 'color'>, number> = {
  size: 8,
  mass: 1,
  opacity: 1,
  rotation: 0,
  spin: 0,
  texture: 0,
};
/** Mid-tones, so that they show on a light page and on a dark one. */
const PLAIN_COLORS = [rgba(0.22, 0.74, 0.97), rgba(0.66, 0.33, 0.97)] as const;
/** Past this, a position or a velocity has run away, and its square would overflow. */
const RUNAWAY = 1e15;

/** Traces the phases of all a system's parts on one particle, for one kernel. */
export class Tracer implements Origin {
  readonly p = new Particle(this);
  moment: Moment = { time: uniform(TIME), dt: uniform(STEP) };
  /** The look of a particle whose emitter names none. */
  look: () => Int = () => int(0);
  /** Where it holds, a particle whose emitter names no colour is white. */
  untinted = bool(false);
  /** What must run before its kernel. Absent where nothing can. */
  passes?: PassPlan[];
  readonly #blueprint: Blueprint;
  readonly #only?: Part;
  readonly #fresh: boolean;
  readonly #deriving = new Set<string>();

  /** `only`: every particle that matters is of this emitter. `fresh`: the particles are being born. */
  constructor(blueprint: Blueprint, { only, fresh = false }: { only?: Part; fresh?: boolean } = {}) {
    this.#blueprint = blueprint;
    this.#only = only;
    this.#fresh = fresh;
  }

  get pins(): boolean {
    return this.#blueprint.features.pins || this.#blueprint.parts.some((part) => part.module!.pins);
  }

  get depth(): boolean {
    return this.#blueprint.features.depth;
  }

  get events(): boolean {
    return this.#blueprint.parts.some(isSubEmitter);
  }

  read(name: string): Int {
    if (name === 'scaleX' || name === 'scaleY') return float(1).bits();
    if (name === 'color') return packColor(this.color());
    if (isTrait(name)) {
      const [derived] = this.#derive(name, () => [
        name === 'texture' ? this.look() : float(STRAY[name as keyof typeof STRAY]),
      ]);
      const bits = derived.type === 'f32' ? float(derived as never).bits() : (derived as Int);
      return this.#owns(name).selectInt(load(name), bits);
    }
    const { columns, declared } = this.#blueprint;
    if (!RESERVED.includes(name) && !declared.has(name) && name[0] !== '#') {
      throw new TypeError(`there is no column "${name}": declare it in columns.${didYouMean(name, declared.keys())}`);
    }
    if (this.#fresh) return int(0);
    columns.add(name);
    return load(name);
  }

  color(): Color {
    const plain = (): Color => mixColors(...PLAIN_COLORS, random(uniformInt(SEED), this.p.id, 'color'));
    const derived = this.#derive('color', () => plain().map((channel) => this.untinted.select(1, channel)));
    const own = unpackColor(load('color'));
    return derived.map((channel, i) => choose(this.#owns('color'), own[i], channel)) as unknown as Color;
  }

  /** Runs the `appearance` phase aside, and keeps only the position that it gives. */
  drawnAt(at: Vec2, earlier: Float): Vec2 {
    const { p, moment, passes } = this;
    const changes = new Map(p.changes);
    this.passes = undefined;
    this.moment = { ...moment, time: moment.time.sub(earlier) };
    p.position = at;
    p.age = p.age.sub(earlier).max(0);
    this.run('appearance');
    const { position } = p;
    p.changes = changes;
    Object.assign(this, { moment, passes });
    return position;
  }

  scope(part: Part): Scope {
    return new Scope(part, this.p, this.moment, this.#blueprint.resources, this.passes);
  }

  /** Whether the particle came from an emitter. */
  isFrom(emitter: Part): Bool {
    if (this.#only) return bool(emitter === this.#only);
    if (this.#emitters.length === 1 && !this.#blueprint.features.strays) return bool(true);
    return this.p.getBits('tag').and(EMITTER_MASK).eq(this.#blueprint.resources.ordinal(emitter));
  }

  /** Runs a phase of every part but the layers, each on the particles that it applies to. */
  run(phase: PhaseName): void {
    const parts = this.#blueprint.parts.filter((part) => part.family!.role !== 'layer');
    if (phase === 'constrain') parts.sort((a, b) => +!a.module!.soft - +!b.module!.soft);
    // An emitter gives a particle its place and velocity before anything else sees it.
    for (const part of this.#emitters) this.runPart(part, phase);
    for (const part of parts) if (part.family!.role === 'physics' && !part.disabled) this.runPart(part, phase);
    // A layer that remembers where particles have been sees them last. It goes on while disabled, so that it has no gap.
    // One that pulls particles stops when it is disabled.
    for (const part of this.#blueprint.parts)
      if (part.module!.marks && (phase === 'correct' || (phase === 'force' && !part.disabled)))
        this.runPart(part, phase);
  }

  runPart(part: Part, phase: PhaseName): void {
    const [family, body] = [part.family!, part.module![phase]];
    const unconfined = phase === 'constrain' && part.module!.unconfined;
    const emitter = family.role === 'emitter' ? part : unconfined ? undefined : part.parent;
    if ((!body && (!family.around || family.wrapsOnly)) || (emitter && this.#only && emitter !== this.#only)) return;
    this.withPart(part, (params, context) => {
      const run = body && ((): void => body(this.p, params, context));
      this.p.when(emitter ? this.isFrom(emitter) : bool(true), () =>
        family.around ? family.around(phase, run, this.p, params, context) : run!(),
      );
    });
  }

  /** Calls a module's code, and blames its part for whatever that throws. */
  withPart(part: Part, body: (params: Params<ParameterTable>, context: Context) => void): void {
    try {
      const { params, context } = this.scope(part);
      body(params, context);
    } catch (error) {
      throw error instanceof PartFailure ? error : new PartFailure(part, error);
    }
  }

  /** Gives declared columns their values at birth. */
  initialize(names: Iterable<string> = this.#blueprint.declared.keys()): void {
    for (const name of names) {
      const part = this.#blueprint.declared.get(name)!;
      this.withPart(part, (params, context) => this.p.set(name, part.module!.columns![name](this.p, params, context)));
    }
  }

  /** Ends the trace of a birth, whose id and tag have been set. */
  bear(age: Float): () => Kernel {
    const { p } = this;
    this.run('spawn');
    p.lastPosition = p.position;
    p.set('lastZ', p.z);
    this.initialize([...this.#blueprint.declared.keys()].filter((name) => !p.changes.has(name)));
    p.age = age;
    if (this.events) p.setBits('tag', p.getBits('tag').or(BORN));
    return this.finish();
  }

  /**
   * Ends the trace. The kernel stores what was written and counts births and deaths. It is made later, once the
   * program's columns are all known. With `events`, sub-emitters hear of its deaths.
   */
  finish(events = this.events): () => Kernel {
    const { p } = this;
    if (['x', 'y', 'z', 'vx', 'vy', 'vz'].some((name) => p.changes.has(name))) {
      p.kill(isWithin(p.x.add(p.y).add(p.vx.add(p.vy)).add(p.z.add(p.vz)), RUNAWAY).not());
    }
    for (const name of p.changes.keys()) if (isTrait(name)) this.#blueprint.features.owned.add(name);
    const counts: SideEffect[] = [];
    let tag = p.changes.get('tag');
    if (tag) {
      const deadBefore = this.#fresh ? int(DEAD) : load('tag').and(DEAD);
      const gained = deadBefore.shr(16).sub(tag.and(DEAD).shr(16));
      if (events && !this.#fresh) tag = tag.or(gained.and(DIED));
      const batch = tag.shr(BATCH_SHIFT).and(EMITTER_MASK);
      counts.push(
        ...(this.#fresh ? [] : [rarely(tag.eq(load('tag')).not())]),
        store('tag', tag),
        tally(CONTROL, int(ALIVE), gained),
        tally(CONTROL, tag.and(EMITTER_MASK).add(BY_EMITTER), gained),
        tally(CONTROL, batch.add(BY_BATCH), gained),
      );
      if (this.#blueprint.columns.has(COPY)) counts.push(tally(LIVING, p.getBits(COPY), gained));
    }
    return () => {
      const written = [...this.#blueprint.columns].filter(
        (name) => name !== 'tag' && (this.#fresh || p.changes.has(name)),
      );
      return createKernel([...written.map((name) => store(name, p.changes.get(name) ?? int(0))), ...counts]);
    };
  }

  get #emitters(): Part[] {
    return this.#only ? [this.#only] : this.#blueprint.parts.filter((part) => part.family!.role === 'emitter');
  }

  #owns(trait: Trait): Bool {
    return this.#blueprint.features.owned.has(trait) && !this.#fresh ? load('tag').has(ownBit(trait)) : bool(false);
  }

  /** A trait as the particle's emitter has it now. An expression that refers to its own trait sees the fallback. */
  #derive(trait: Trait, fallback: () => readonly Node[]): readonly Node[] {
    if (this.#deriving.has(trait)) return fallback();
    this.#deriving.add(trait);
    let result = this.#only || !this.#blueprint.features.strays ? undefined : fallback();
    for (const emitter of this.#emitters) {
      const value = this.scope(emitter).trace(trait) as Node | Color | undefined;
      const channels = value === undefined ? fallback() : value instanceof Node ? [value] : value;
      result = result?.map((channel, i) => choose(this.isFrom(emitter), channels[i], channel)) ?? channels;
    }
    this.#deriving.delete(trait);
    return result ?? fallback();
  }
}
