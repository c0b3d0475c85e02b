import { bool, int, read, type Bool, type Int } from '../kernel/graph.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { FIRST_ID } from '../program/control.ts';
import { FOREVER } from '../program/tag.ts';
import { birthIndex, counter } from './spawn.ts';
import { spins } from './step.ts';
import { Tracer, type Blueprint } from './tracer.ts';

/** The table in which a script's particles reach a kernel. A row is its id, the tag bits to set and to clear, and its fields. */
export const ROWS = 'rows';
export const ROW_HEAD = 3;
/** A NaN that stands for a field which a row leaves alone. */
export const ABSENT = 0x7fc0de01;

const cell = (row: Int, fields: readonly string[], offset: number): Int =>
  read(ROWS, row.mul(ROW_HEAD + fields.length).add(offset));

function applyFields({ p }: Tracer, row: Int, fields: readonly string[], wanted: (name: string) => boolean): void {
  fields.forEach((name, i) => {
    const bits = cell(row, fields, ROW_HEAD + i);
    if (!wanted(name)) return;
    p.when(bits.eq(ABSENT).not(), () => {
      p.setBits(name, bits);
      if (name === 'x') p.setBits('lastX', bits);
      if (name === 'z') p.setBits('lastZ', bits);
      if (name === 'y') p.setBits('lastY', bits);
      if (name === 'rotation' && p.changes.has('turn')) p.set('turn', 0);
    });
  });
}

/** Makes a particle of each row. */
export function traceInsert(blueprint: Blueprint, fields: readonly string[]): Kernel {
  const tracer = new Tracer(blueprint, { fresh: true });
  const { p } = tracer;
  const row = birthIndex();
  const id = cell(row, fields, 0);
  p.setBits('id', id.lt(0).selectInt(counter(FIRST_ID).add(row), id));
  p.setBits('tag', cell(row, fields, 1));
  p.set('lifetime', FOREVER);
  applyFields(tracer, row, fields, (name) => !blueprint.declared.has(name));
  tracer.initialize();
  applyFields(tracer, row, fields, (name) => blueprint.declared.has(name));
  return tracer.finish()();
}

/** Applies 2^depth rows, sorted by id, to the particles with those ids; or, with no depth, one row to all. */
export function traceEdit(blueprint: Blueprint, fields: readonly string[], depth?: number): Kernel {
  const tracer = new Tracer(blueprint);
  const { p } = tracer;
  let row = int(0);
  for (let stride = 2 ** (depth ?? 0) / 2; stride >= 1; stride /= 2) {
    const later = row.add(stride);
    row = p.id.lt(cell(later, fields, 0)).selectInt(row, later);
  }
  const found: Bool = depth === undefined ? bool(true) : p.id.eq(cell(row, fields, 0));
  if (spins(blueprint)) p.set('turn', p.get('turn'));
  p.when(found.and(p.alive), () => {
    applyFields(tracer, row, fields, () => true);
    p.setBits(
      'tag',
      p
        .getBits('tag')
        .or(cell(row, fields, 1))
        .and(cell(row, fields, 2).xor(-1)),
    );
  });
  return tracer.finish(false)();
}
