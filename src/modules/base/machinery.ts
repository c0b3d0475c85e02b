import type { Bool, Float, Int } from '../../kernel/graph.ts';
import type { SideEffect, Kernel } from '../../kernel/kernel.ts';
import type { Box } from '../../program/space.ts';
import type { Inputs, PartState } from './part-state.ts';

/** Takes down the passes that a module asks for. It is asked again whenever a parameter or host data changes. */
export interface PassList {
  readonly stepSeconds: number;
  /** Runs a kernel on every slot in use or, where it loads no column, on as many threads as asked. `argument` reaches it as `Machinery.argument`; RUN_NUMBER stands for one that no earlier frame or step has had. */
  run(kernel: Kernel, threads?: number, argument?: number): void;
  /**
   * Sorts the records in UNSORTED, one a slot, into SORTED by their cells, and puts each slot's place in RANKS. A record
   * begins with x, y and its reach, which is negative for one that takes no part. Cells are as high as the greatest
   * reach. In SORTED the cell stands in place of the reach, and those that take no part come last, in cell GRID_CELLS.
   */
  sort(words: number): void;
}

/** Has an emitter make its particles in whole structures, one at each burst, and none by its rate. */
export interface Assembly {
  /** When this changes, the emitter bursts again. */
  edition(): number;
  /** The particles in one structure. */
  count(): number;
  /** The table whose first number counts the structures that have been born. */
  readonly births: string;
}

export type PassPlan = (passes: PassList) => void;

/** For modules that need more than one particle at a time: tables on the runtime's side, and kernels of their own. */
export interface Machinery {
  /** False for the part of a step that a newborn takes alone, and at birth. Passes then don't run. */
  readonly enabled: boolean;
  /** The integer that `PassList.run` was given. */
  readonly argument: Int;
  /** The host's view of the part's parameters and data, for sizes and for passes. */
  readonly host: Inputs & { readonly box: Box };
  /**
   * Declares a table of the part's, and gives the name to read and write it by. It is zeros at first, when its length
   * changes and after `clear()`. One that is `kept` holds its numbers from step to step, also across a change of runtime.
   */
  table(name: string, words: (slots: number) => number, kept?: boolean): string;
  /** Names a column of the part's own, which scripts don't see. It is 0 at birth, and exists once a kernel reads it. */
  column(name: string): string;
  /** The viewer's distance from the page, where the system has depth. */
  readonly perspective: Float;
  /** A number that differs for each pass of this kernel, to name a table with. */
  serial(): number;
  /** The part itself, and the machinery of the system's parts of another element, whose tables can then be declared and read. */
  readonly part: PartState;
  peers(element: string): Machinery[];
  /** In the spawn phase of a part inside an emitter. Gives the particle's index in its structure. */
  assemble(assembly: Assembly): Int;
  /** Whether a parameter is a single number, and whether the system has sub-emitters. */
  isSingle(name: string): boolean;
  readonly hasSubEmitters: boolean;
  /** Facts that the host works out whenever a parameter changes. Changing them compiles nothing. */
  flags(name: string, get: () => boolean[]): Bool[];
  /** Declares room to sort records of this many words. */
  sorts(words: number): void;
  /** Has a pass run before the kernel of this phase, after those that were asked for earlier. Values of the particle that it uses are worked out anew from the stored columns. */
  before(plan: PassPlan): void;
  /** Counts particles whose neighbours, or marks, were more than a stated limit, so that the user is told. */
  crowded(where: Bool): SideEffect;
  /**
   * In a layer's `marks`: adds a record of eight words to what it draws, where `when` holds. Give the result to `keep`, or to a fold's `effects`.
   * Marks come in no fixed order, unless each is given its `place`. Every place is then written, whatever `when` is.
   */
  mark(words: readonly Int[], when: Bool, place?: Int): Int;
}
