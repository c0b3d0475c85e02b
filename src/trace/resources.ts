import type { Table } from '../kernel/table.ts';
import type { Assembly, PassList, PassPlan } from '../modules/base/machinery.ts';
import type { Part } from '../modules/base/part.ts';
import { SHAPES } from '../program/looks.ts';
import type { Pass, WorkTable } from '../program/program.ts';
import { sampleSize, type Size } from '../program/size.ts';
import type { Box } from '../program/space.ts';
import { COPY_HEAD } from '../program/tables.ts';
import { FOREVER } from '../program/tag.ts';
import { FIXED_SLOTS } from '../program/uniforms.ts';
import type { NumberParameter } from '../values/parameter.ts';
import type { Quantity } from '../values/value.ts';
import { TableLayout } from './uniforms.ts';

/** A quantity in its parameter's own unit. */
export function resolve({ amount, relative }: Quantity, axis: NumberParameter['axis'], { width, height }: Box): number {
  const side = axis === 'x' ? width : axis === 'y' ? height : Math.min(width, height);
  return Math.min(FOREVER, relative ? amount * side : amount);
}

/** The system whose values are being written. Many may share one trace. */
export interface SystemValues {
  readonly box: Box;
  readonly stepSeconds: number;
  /** Its own part, for one that was traced. */
  partFor(traced: Part): Part;
}

/** The tables that the kernels of one trace read, and how each is filled from the parts. */
export class Resources {
  readonly uniforms = new TableLayout(FIXED_SLOTS);
  readonly lookups = new TableLayout(0);
  /** The row of a copy, by fired effect. */
  readonly rows = new Map<ReadonlySet<string>, TableLayout>();
  /** Each gives a table of host data. */
  readonly data = new Map<string, () => Table>();
  /** The names of shapes, and then the URLs of images. Whoever draws fills in the images' entries. */
  readonly looks: string[] = [...SHAPES];
  readonly work = new Map<string, WorkTable>();
  /** By emitter. */
  readonly assemblies = new Map<Part, Assembly>();
  /** The longest record that is sorted into a grid. */
  sortedWords = 0;
  /** False once a module has taken hold of a part itself, after which no other system can use this trace. */
  shareable = true;
  parts: readonly Part[];
  subject: SystemValues;
  readonly #ordinals: ReadonlyMap<Part, number>;
  readonly #sizes = new Map<Size, ((slots: number) => number)[]>();
  readonly #plans = new Map<Pass[], readonly PassPlan[]>();

  constructor(parts: readonly Part[], box: Box, ordinals: ReadonlyMap<Part, number>) {
    this.parts = parts;
    this.subject = { box, stepSeconds: 0, partFor: (part) => part };
    this.#ordinals = ordinals;
  }

  /** A part's number among those of its element, from 1, kept for as long as it stays. An emitter's is its slot. */
  ordinal(part: Part): number {
    return this.#ordinals.get(part) ?? 0;
  }

  /** Begins the names of a part's uniforms and tables. */
  prefix(part: Part): string {
    return `${part.element} ${this.ordinal(part)} `;
  }

  look(name: string): number {
    if (!this.looks.includes(name)) this.looks.push(name);
    return this.looks.indexOf(name);
  }

  rowOf(perCopy: ReadonlySet<string>): TableLayout {
    if (!this.rows.has(perCopy)) this.rows.set(perCopy, new TableLayout(COPY_HEAD));
    return this.rows.get(perCopy)!;
  }

  /** A size that follows `amountAt`. Given one that exists, it makes that the greater of the two. */
  size(amountAt: (slots: number) => number, size: Size = []): Size {
    this.#sizes.set(size, [...(this.#sizes.get(size) ?? []), amountAt]);
    return size;
  }

  /** A list of passes that follows some plans. */
  passes(plans: readonly PassPlan[]): Pass[] {
    const passes: Pass[] = [];
    if (plans.length) this.#plans.set(passes, plans);
    return passes;
  }

  /** Works out the sizes and the passes again. Host data must be up to date. */
  plan(): void {
    for (const [size, amounts] of this.#sizes)
      sampleSize(size, amounts.length > 1 ? (slots) => Math.max(...amounts.map((at) => at(slots))) : amounts[0]);
    for (const [passes, plans] of this.#plans) {
      const list: PassList = {
        stepSeconds: this.subject.stepSeconds,
        run: (kernel, threads, argument) => void passes.push({ kernel, threads, argument }),
        sort: (words) => void passes.push({ sort: words }),
      };
      passes.length = 0;
      for (const plan of plans) plan(list);
    }
  }
}
