// What tracing gives and a runner runs. It is plain data, which `structuredClone` can hand to a worker. A change of
// parameters rewrites its tables, schedules, passes and sizes in place, and leaves its kernels.
import type { Kernel } from '../kernel/kernel.ts';
import type { TableData } from '../kernel/table.ts';
import type { Shape } from './looks.ts';
import type { Size } from './size.ts';
import type { Box } from './space.ts';

/** As a pass's argument: a number that no earlier run of its routine has had. */
export const RUN_NUMBER = -1;

/** Runs a kernel, on every slot or on `threads`, or sorts records of `sort` words into the neighbour grid. */
export interface Pass {
  readonly kernel?: Kernel;
  readonly threads?: number;
  readonly argument?: number;
  readonly sort?: number;
}

/** A kernel, and the passes that its modules need before it. */
export interface Routine {
  readonly passes: Pass[];
  readonly kernel?: Kernel;
}

/** Where constraints must take turns, `constrain` runs `iterations` times and then `correct`. */
export interface Step<R = Routine> {
  readonly move: R;
  readonly constrain?: R;
  readonly correct?: R;
}

/** Turns particles into records for a painter. */
export interface Drawing extends Routine {
  /** For a layer of marks, which has passes and no kernel: the room that they need. */
  readonly mostMarks?: Size;
  /** Where the last four words are the same for all particles, this gives them, and the records leave them out. */
  readonly common?: Kernel;
  readonly shapes: readonly Shape[];
  /** The slot of the one emitter whose particles it draws. */
  readonly only?: number;
}

/** When an emitter emits, and how many. A number that is left out comes from the emitter's kernel of that name. */
export interface Schedule {
  disabled: boolean;
  stopped: boolean;
  awaitsTrigger: boolean;
  loops: boolean;
  /** Whether it has a burst, and whether it has a rate or a spacing. */
  bursts: boolean;
  streams: boolean;
  /** Whether births come at random moments, and not evenly. */
  random: boolean;
  /** Where it is, NaN where that is not one point, and whether what it follows is there. */
  x: number;
  y: number;
  present: boolean;
  delay: number;
  duration: number;
  chance: number;
  rate?: number;
  interval?: number;
  /** A burst that is worked out from a density. */
  filling?: number;
  /** Pixels of travel to a particle. */
  spacing?: number;
  limit?: number;
  /** For an emitter that makes a whole structure at each burst. It bursts again when the edition changes. */
  structure?: { readonly edition: number; readonly count: number; readonly births: string };
}

export interface EmitterKernels {
  readonly spawn: Kernel;
  readonly rate: Kernel;
  readonly burst?: Kernel;
  readonly interval?: Kernel;
}

export interface Emitter extends EmitterKernels {
  /** The same in every program of its system. */
  readonly id: number;
  /** Its number in its particles' tags, and in the counters. */
  readonly slot: number;
  /** For a sub-emitter, the slot of its parent. */
  readonly parent?: number;
  /** It emits only for the copies of a fired effect, each of which has a schedule of its own. */
  readonly copied: boolean;
  readonly schedule: Schedule;
}

export interface SubEmitterKernels {
  /** The work tables of how many each slot emits, and of what those parents hand on. */
  readonly counts: string;
  readonly parents: string;
  readonly gather: Kernel;
  readonly spawn: Kernel;
}

export interface SubEmitter extends SubEmitterKernels {
  readonly slot: number;
  readonly parent: number;
  /** Whether a parent emits only once in its life. */
  readonly once: boolean;
  /** The most that a parent emits in a step. */
  mostEach: number;
  limit?: number;
}

/** A table that only the runtime has. One that is `kept` holds numbers that matter from one step to the next. */
export interface WorkTable {
  readonly size: Size;
  readonly kept?: boolean;
}

export interface Program {
  readonly box: Box;
  capacity: number;
  stepSeconds: number;
  prewarmSteps: number;
  readonly columns: readonly string[];
  /** By name, `uniforms` among them. */
  readonly tables: Map<string, TableData>;
  readonly uniforms: TableData;
  readonly work: ReadonlyMap<string, WorkTable>;
  /** The longest record that is sorted into the neighbour grid, or 0. */
  readonly sortedWords: number;
  readonly step: Step;
  /** The rest of a step, for particles born during it. */
  readonly newborn: Kernel;
  readonly emitters: readonly Emitter[];
  readonly subEmitters: readonly SubEmitter[];
  readonly forgetEvents?: Kernel;
  /** Where effects are fired: kills the particles of the copies that have been removed. */
  readonly removeCopies?: Kernel;
  /** In the order in which they are painted. */
  readonly drawings: readonly Drawing[];
}
