import type { EffectContent, LoadOptions, LoadResult } from './formats/effect/effect-file.ts';
import type { EffectSource } from './formats/effect/read-effect.ts';
import type { Values } from './hosts/engine/part-tree.ts';
import {
  StandaloneSimulation,
  type SimulationOptions,
  type FireOptions,
} from './hosts/engine/standalone-simulation.ts';
import type { Part as WholePart } from './modules/base/part.ts';
import type { Effect, StopOptions } from './player/fire/firing.ts';
import type { Point } from './program/space.ts';
import type { Joints as WholeJoints } from './simulation/editing/joints.ts';

export * from './authoring.ts';
export type { Effect, FireOptions, SimulationOptions, StopOptions };
export type { EffectFile, LoadResult } from './formats/effect/effect-file.ts';

// These types list what is supported, so that a member added to a class for our own use doesn't become public.

/** What an element such as `<force-field>` stands for in a simulation. */
export type Part = Pick<WholePart, 'element' | 'disabled' | 'set' | 'setData'>;

export type Joints = Pick<WholeJoints, 'addJoint' | 'setJoints' | 'removeJoint' | 'getJoints'>;

type State = 'time' | 'count' | 'overflow' | 'crowded' | 'seed';
type Playing = 'step' | 'settle' | 'play' | 'stop' | 'clear' | 'restart' | 'resize' | 'destroy' | 'onComplete';
type Files = 'toJSON' | 'save' | 'stopEffects';
type Reading = 'getParticles' | 'getParticlesInRadius';
type Editing = 'setParticles' | 'addParticle' | 'updateParticle' | 'removeParticle';
type Pinning = 'pinParticles' | 'unpinParticles' | 'unpinAll';

/** A particle system with no page and no drawing, for Node and for workers. Bad input throws. */
export interface Simulation
  extends
    Readonly<Pick<StandaloneSimulation, State>>,
    Pick<StandaloneSimulation, Playing | Files | Reading | Editing | Pinning> {
  /** In the order in which they were added. */
  readonly parts: readonly Part[];
  /** Adds what the element of that name would, with these attributes; inside `parent`, which is an emitter. */
  add(element: string, attributes?: Values, parent?: Part): Part;
  /** Removes a part, and the parts inside it. Its particles live on. */
  remove(part: Part): void;
  /** Replaces its parts with those of a saved effect, or of another library's config. On failure nothing changes. */
  load(source: EffectSource, options?: LoadOptions): Promise<LoadResult>;
  /** Plays a preset once, or an effect that has been read. It begins at the next `step`. */
  fire(effect: string | EffectContent, options?: FireOptions): Effect;
  /** Tells a part with `follow` where its target is, or that it is away. */
  place(part: Part, at?: Point): void;
  /** Emits at once. It resolves when the last of these particles has died. */
  emit(emitter: Part, count: number, at?: Point): Promise<void>;
  /** Starts an emitter's schedule from its beginning: its burst, at `at` if that is given, and then its rate. */
  trigger(emitter: Part, at?: Point): void;
  /** Adds, removes and lists the joints of a `particle-joints` part. */
  joints(part: Part): Joints;
}

export const Simulation: new (options?: SimulationOptions) => Simulation = StandaloneSimulation;
