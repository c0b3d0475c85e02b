import type { Color } from '../../kernel/color.ts';
import type { Folded } from '../../kernel/fold.ts';
import type { Bool, Float, FloatLike, Int, IntLike } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import type { Vec3 } from '../../kernel/vec3.ts';
import type { Box } from '../../program/space.ts';
import type { Parameter, ParameterTable } from '../../values/parameter.ts';
import type { Machinery } from './machinery.ts';
import type { PartState, Inputs } from './part-state.ts';
import type { Particle } from './particle.ts';

/** In the order in which a step runs them. `appearance` runs when a frame is drawn, and what it sets isn't kept. */
export const PHASES = ['spawn', 'prepare', 'force', 'integrate', 'constrain', 'correct', 'appearance'] as const;
export type PhaseName = (typeof PHASES)[number];

interface TracedKinds {
  number: Float;
  vector: Vec2;
  color: Color;
  texture: Int;
  boolean: boolean;
  keyword: string;
  text: string;
}

type Traced<P extends Parameter> =
  TracedKinds[P['kind']] | (P extends { default: unknown } | { kind: 'boolean' } ? never : undefined);

/** A module's parameters, as its phases see them: for this particle, at this point of its life. */
export type Params<T extends ParameterTable> = { readonly [Name in keyof T]: Traced<T[Name]> };

/** Numbers that the host keeps up to date, such as the boxes of elements. Changing them compiles nothing. */
export interface HostData {
  /** The name of its table, for a fold of one's own. @internal */
  readonly table: string;
  readonly length: Int;
  at(index: IntLike): Float;
  /** Carries values through its records, each of `stride` numbers; for those particles alone where `wanted` holds. */
  fold<const Values extends readonly Float[]>(
    stride: number,
    initial: Values,
    body: (values: Values, word: (offset: number) => Float) => Folded<Values>,
    wanted?: Bool,
  ): Values;
}

export type MakeData = (box: Box, inputs: Inputs) => ArrayLike<number>;

export interface Birth {
  readonly index: Float;
  readonly count: Float;
  /** Whether they come from a rate, and not from a burst. @internal */
  readonly streamed?: Bool;
  readonly velocity: Vec2;
  /** Where the emitter was, which for a particle that is emitted at another place is not its centre. @internal */
  readonly anchor?: Vec2;
}

/** A particle as the viewer of a system with depth sees it. */
export interface Seen {
  /** From the middle of the box, in the viewer's frame and before perspective. */
  readonly offset: Vec3;
  readonly position: Vec2;
  /** Factors on its size and its opacity. */
  readonly scale: Float;
  readonly opacity: Float;
  /** How fast it would cross the page with this velocity, as the mean over the last `seconds`. */
  motion(velocity: Vec3, seconds?: FloatLike): Vec2;
}

export interface Viewpoint {
  readonly middle: Vec2;
  /** A direction in the scene, in the viewer's frame. */
  turn(way: Vec3): Vec3;
  /** The particle, or another point of the scene. */
  see(point?: Vec3): Seen;
}

/** What a phase can know beyond its particle and its parameters. */
export interface Context {
  /** Seconds since the system started. */
  readonly time: Float;
  /** The seconds that this step covers: less than a whole step for a particle born during it. */
  readonly dt: Float;
  /** The size of the system's box. */
  readonly box: Vec2;
  /** Where the pointer is, or last was. */
  readonly pointer: Vec2;
  /** The module's `x` and `y`, or the centre of what it follows. */
  readonly center: Vec2;
  /** How far the scene layer that it is in, or the Container that it follows, is turned, in degrees. @internal */
  readonly turned?: Float;
  /** False while what the module follows is away. */
  readonly present: Bool;
  /** Whether this is the first step since host data or a parameter changed. */
  readonly firstStep: Bool;
  /** @internal */
  readonly viewpoint: Viewpoint;
  /** @internal */
  readonly machinery: Machinery;
  /** The index of the particle's emitter among the system's, or −1 for none. */
  readonly emitter: Int;
  /** An emitter's way through its `duration`, from 0 to 1, in the spawn phase. */
  readonly progress: Float;
  /** The system's seed, mixed so that it differs between modules. */
  readonly seed: Int;
  /** From 0 up to 1, and the same all through a particle's life. Each name gives another number; one that starts with `$` gives the same in every module. */
  random(name: string): Float;
  /** In the spawn phase: the particle's place among those born with it, how many they are, and the velocity of what bore them. */
  readonly birth: Birth;
  /** Whether a parameter has been given a value, and isn't at its default. */
  given(name: string): boolean;
  /** Whether a parameter changes over a particle's life. */
  isCurve(name: string): boolean;
  /** A number parameter at another point of the particle's life. */
  at(name: string, life: FloatLike): Float;
  /** Numbers that the host has set, or that `make` works out on the host. */
  data(name: string, make?: MakeData): HostData;
}

// Declared as a method so that a module with its own table is also a module with any table.
export type Phase<T extends ParameterTable, Result = void> = {
  phase(p: Particle, params: Params<T>, context: Context): Result;
}['phase'];

export type Phases<T extends ParameterTable> = { readonly [Name in PhaseName]?: Phase<T> };

/** `T` is the module's own table, and `Shared` its family's. */
export interface Module<
  T extends ParameterTable = ParameterTable,
  Shared extends ParameterTable = NoParameters,
> extends Phases<T & Shared> {
  /** The tag that it belongs to. */
  readonly element: string;
  /** What `type` (for an emitter, `shape`) calls it. */
  readonly name: string;
  readonly help: string;
  readonly params?: T;
  /** Per-particle numbers, each with its value at birth. Modules that give the same name share the column. */
  readonly columns?: Readonly<Record<string, Phase<T & Shared, FloatLike>>>;
  /** Those of its columns that mean nothing once the page is gone, and aren't saved. @internal */
  readonly transient?: readonly string[];
  /** Its constraint is met by one pass, so a system with no other constraint runs no more than one. */
  readonly exact?: boolean;
  /** Its constraint gives a little, as one between particles does. Each pass is then a substep of `context.dt`, in which walls and obstacles come after it. */
  readonly soft?: boolean;
  /** Its constraint sees every particle, even where it is inside an emitter. @internal */
  readonly unconfined?: boolean;
  /** For a layer that draws particles in a way of its own: the eight words of each one's record. @internal */
  readonly record?: Phase<T & Shared, Int[]>;
  /** Gives expressions a band of sound, by its name or at a frequency. @internal */
  readonly hear?: (context: Context, name: string, hertz?: Float) => Float;
  /** Fits the saved particles of its emitter to this run of it. @internal */
  readonly adopt?: (part: PartState, particles: Record<string, unknown>[]) => void;
  /** It pins particles. @internal */
  readonly pins?: boolean;
  /** For a layer that draws something other than particles: asks for passes that make marks, and gives the room that they need. @internal */
  readonly marks?: Phase<T & Shared, (slots: number) => number>;
}

export type NoParameters = Record<never, Parameter>;

/** What the modules of one element have in common. */
export interface Family<T extends ParameterTable = ParameterTable> {
  readonly element: string;
  readonly role: 'emitter' | 'physics' | 'layer';
  /** It is a layer of the scene, with a place of its own, and what is inside it goes with it. */
  readonly scene?: boolean;
  /** The attribute that picks a module. An element without one has a single module. */
  readonly selector?: string;
  /** The module that is used while the selector is absent. */
  readonly default?: string;
  readonly params: T;
  /** `around` does nothing in a phase that the module has no function for, which then needn't be traced. */
  readonly wrapsOnly?: boolean;
  /** Joins every phase. `run` runs the module's function for it, and is absent where the module has none. */
  around?(phase: PhaseName, run: (() => void) | undefined, p: Particle, params: Params<T>, context: Context): void;
}

/** Modules that load together. */
export interface Pack {
  readonly families?: readonly Family[];
  readonly modules: readonly Module[];
}

/** Gives the function with which a family's modules are written, and which types their phases. */
export function membersOf<Shared extends ParameterTable>(family: Family<Shared>) {
  return <const T extends ParameterTable = NoParameters>(module: Omit<Module<T, Shared>, 'element'>): Module =>
    ({ ...module, element: family.element }) as unknown as Module;
}
