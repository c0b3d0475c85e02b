import { Table } from '../../kernel/table.ts';
import { LOOK_WORDS, SHAPES, packLook } from '../../modules/layers/looks.ts';
import type { Assembly } from '../../modules/machinery.ts';
import type { Box } from '../../modules/module.ts';
import type { Part } from '../../modules/part.ts';
import { FOREVER } from '../../modules/tag.ts';
import type { NumberParameter } from '../../values/parameter.ts';
import type { Quantity } from '../../values/value.ts';
import type { WorkTable } from '../runtime.ts';
import { BoundTable, FIXED_SLOTS, LOOKUPS, UNIFORMS } from './uniforms.ts';

export const LOOKS = 'looks';

export type { Box };

/** A quantity in its parameter's own unit. */
export function resolve({ amount, relative }: Quantity, axis: NumberParameter['axis'], { width, height }: Box): number {
  const side = axis === 'x' ? width : axis === 'y' ? height : Math.min(width, height);
  return Math.min(FOREVER, relative ? amount * side : amount);
}

/** The tables that the kernels of one program read. */
export class Resources {
  readonly uniforms = new BoundTable(FIXED_SLOTS);
  readonly lookups = new BoundTable(0);
  readonly lookTable = new Table(LOOK_WORDS);
  readonly tables = new Map<string, Table>([
    [UNIFORMS, this.uniforms],
    [LOOKUPS, this.lookups],
    [LOOKS, this.lookTable],
  ]);
  /** The names of shapes, and then the URLs of images. Whoever draws fills in the images' entries. */
  readonly looks: string[] = [];
  readonly work = new Map<string, WorkTable>();
  /** By emitter. */
  readonly assemblies = new Map<Part, Assembly>();
  /** The longest record that is sorted into a grid. */
  sortedWords = 0;
  parts: readonly Part[];
  readonly box: Box;
  readonly #ordinals: ReadonlyMap<Part, number>;

  constructor(parts: readonly Part[], box: Box, ordinals: ReadonlyMap<Part, number>) {
    this.parts = parts;
    this.box = box;
    this.#ordinals = ordinals;
    for (const shape of SHAPES) this.setLook(this.look(shape), packLook(shape, 1));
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
    if (!this.looks.includes(name)) this.lookTable.reserve(this.looks.push(name) * LOOK_WORDS);
    return this.looks.indexOf(name);
  }

  setLook(index: number, words: readonly number[]): void {
    this.lookTable.i32.set(words, index * LOOK_WORDS);
    this.lookTable.version++;
  }

  refresh(): void {
    this.uniforms.refresh();
    this.lookups.refresh();
  }
}
