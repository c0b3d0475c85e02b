import type { Part as WholePart } from './modules/part.ts';
import type { Point } from './runtime/emission.ts';
import type { Joints as WholeJoints } from './runtime/joints.ts';
import { StandaloneSimulation, type SimulationOptions, type Values } from './runtime/standalone-simulation.ts';

export * from './authoring.ts';
export type { SimulationOptions };

// These types list what is supported, so that a member added to a class for our own use doesn't become public.

/** What an element such as `<force-field>` stands for in a simulation. */
export type Part = Pick<WholePart, 'element' | 'disabled' | 'set' | 'setData'>;

export type Joints = Pick<WholeJoints, 'addJoint' | 'setJoints' | 'removeJoint' | 'getJoints'>;

type State = 'time' | 'count' | 'overflow' | 'crowded' | 'seed';
type Playing = 'step' | 'settle' | 'play' | 'stop' | 'clear' | 'restart' | 'resize' | 'destroy' | 'onComplete';
type Reading = 'getParticles' | 'getParticlesInRadius';
type Editing = 'setParticles' | 'addParticle' | 'updateParticle' | 'removeParticle';
type Pinning = 'pinParticles' | 'unpinParticles' | 'unpinAll';

/** A particle system with no page and no drawing, for Node and for workers. Bad input throws. */
export interface Simulation
  extends
    Readonly<Pick<StandaloneSimulation, State>>,
    Pick<StandaloneSimulation, Playing | Reading | Editing | Pinning> {
  /** In the order in which they were added. */
  readonly parts: readonly Part[];
  /** Adds what the element of that name would, with these attributes; inside `parent`, which is an emitter. */
  add(element: string, attributes?: Values, parent?: Part): Part;
  /** Removes a part, and the parts inside it. Its particles live on. */
  remove(part: Part): void;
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
