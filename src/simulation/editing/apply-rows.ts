import { Table } from '../../kernel/table.ts';
import { FIRST_SLOT } from '../../program/control.ts';
import type { Program } from '../../program/program.ts';
import { EMITTER_MASK, PINNED, isTrait } from '../../program/tag.ts';
import { ABSENT, ROWS, ROW_HEAD, traceEdit, traceInsert } from '../../trace/rows.ts';
import type { Features } from '../../trace/tracer.ts';
import type { Simulation } from '../simulation.ts';
import { MAX_ID, type Row } from './rows.ts';

/** Rows a kernel run, which bounds the table that carries them. */
const CHUNK = 2 ** 16;

/** Notes what kernels must allow for once these rows are applied, and says whether that is anything new. */
export function allowFor(features: Features, rows: Iterable<Row>, inserted: boolean): boolean {
  const before = features.owned.size + +features.strays + +features.pins;
  for (const row of rows) {
    features.strays ||= inserted && !(row.set & EMITTER_MASK);
    features.pins ||= (row.set & PINNED) !== 0;
    for (const name of row.fields.keys()) if (isTrait(name)) features.owned.add(name);
  }
  return features.owned.size + +features.strays + +features.pins > before;
}

function fieldsOf(program: Program, rows: readonly Row[]): string[] {
  const names = new Set<string>();
  for (const row of rows) for (const name of row.fields.keys()) names.add(name);
  return [...names].filter((name) => program.columns.includes(name)).sort();
}

/** Rows past the last are given an id that no particle has. */
function upload({ tables }: Program, rows: readonly Row[], fields: readonly string[], length = rows.length): void {
  const stride = ROW_HEAD + fields.length;
  const table = (tables.get(ROWS) as Table | undefined) ?? new Table(1);
  tables.set(ROWS, table);
  table.reserve(length * stride);
  table.i32.fill(MAX_ID + 1, rows.length * stride, length * stride);
  rows.forEach((row, i) => {
    table.i32[i * stride] = row.id ?? -1;
    table.i32[i * stride + 1] = row.set;
    table.i32[i * stride + 2] = row.clear;
    fields.forEach((name, k) => (table.i32[i * stride + ROW_HEAD + k] = row.fields.get(name) ?? ABSENT));
  });
  table.version++;
}

export function insertRows(simulation: Simulation, rows: readonly Row[]): void {
  const { program, runtime } = simulation;
  const fields = fieldsOf(program, rows);
  const kernel = simulation.extra(`insert ${fields}`, (trace) => traceInsert(trace, fields));
  runtime.reserve(rows.length);
  for (let first = 0; first < rows.length; first += CHUNK) {
    const chunk = rows.slice(first, first + CHUNK);
    upload(program, chunk, fields);
    runtime.admit(chunk.length);
    runtime.run(kernel, FIRST_SLOT);
  }
}

/** Applies each row to the particle with its id. A lone row with no id applies to all. */
export function editRows(simulation: Simulation, rows: Row[]): void {
  const { program, runtime } = simulation;
  const fields = fieldsOf(program, rows);
  rows.sort((a, b) => a.id! - b.id!);
  for (let first = 0; first < rows.length; first += CHUNK) {
    const chunk = rows.slice(first, first + CHUNK);
    const depth = chunk[0].id === undefined ? undefined : Math.ceil(Math.log2(chunk.length));
    upload(program, chunk, fields, 2 ** (depth ?? 0));
    runtime.run(simulation.extra(`edit ${depth} ${fields}`, (trace) => traceEdit(trace, fields, depth)));
  }
}
