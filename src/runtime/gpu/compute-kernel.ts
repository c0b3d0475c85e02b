import { Evaluator } from '../../kernel/evaluate.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { TableData } from '../../kernel/table.ts';
import { emitWgsl, hoist, type Access } from '../../kernel/wgsl.ts';
import { ALIVE, CONTROL, CONTROL_WORDS, USED } from '../../program/control.ts';
import { RECORDS } from '../../program/tables.ts';
import type { WorkSpace } from '../runtime.ts';
import { bankOf, type Banks, type BankLayout } from './banks.ts';
import { WORKGROUP, declarations, word } from './bindings.ts';
import type { Queue } from './queue.ts';
import type { Region, Regions } from './regions.ts';

/** The uniforms begin with the counter that names the first slot, or -1, and the threads that are wanted. */
const [FROM, THREADS, HEAD_WORDS] = [0, 1, 2];

/** Stands for the counter where the threads aren't slots. */
export const NO_SLOTS = -2;

export interface Memory {
  readonly queue: Queue;
  readonly banks: Banks;
  readonly uploaded: Regions;
  tables: ReadonlyMap<string, TableData>;
  readonly work: Regions;
  workTables: ReadonlyMap<string, WorkSpace>;
}

const plain = (array: string, base: string, last: string): Access => ({
  last,
  read: (index) => `${array}[${base} + ${index}]`,
  write: (index, value) => `${array}[${base} + ${index}] = ${value};`,
  add: () => '',
});

const counters: Access = {
  ...plain('control.head', '0', `${CONTROL_WORDS - 1}`),
  add: (index, amount) => `atomicAdd(&control.counts[${index} - ${ALIVE}], ${amount})`,
};

/** A shader that adds to `work` atomically must use all of it so. */
const atomicWork = (base: string, last: string): Access => ({
  last,
  read: (index) => `atomicLoad(&work[${base} + ${index}])`,
  write: (index, value) => `atomicStore(&work[${base} + ${index}], ${value});`,
  add: (index, amount) => `atomicAdd(&work[${base} + ${index}], ${amount})`,
});

export const workRegion = ({ work, workTables, banks }: Memory, name: string): Region =>
  work.get(name, Math.max(1, workTables.get(name)!.words(banks.slots)));

interface Shader {
  readonly code: string;
  /** The part of the kernel that the host works out. */
  readonly host: Kernel;
  readonly names: string[];
  readonly uniforms: number;
}

export function shaderOf(kernel: Kernel, layout: BankLayout, workTables: Memory['workTables']): Shader {
  const { host, handed } = hoist(kernel);
  const touched = new Set(
    kernel.code.filter(({ level, binding }) => level > 1 && binding >= 0).map(({ data }) => data as string),
  );
  const names = [...touched].filter((name) => name !== CONTROL && name !== RECORDS);
  const firstHanded = HEAD_WORDS + names.length * 2;
  const uniforms = firstHanded + handed.length;

  const atomic = kernel.code.some(({ op, data }) => (op === 'tally' || op === 'claim') && data !== CONTROL);
  const access = kernel.bindings.map((name): Access => {
    if (name === CONTROL) return counters;
    if (name === RECORDS) return plain('output', '0', 'i32(arrayLength(&output)) - 1');
    const at = HEAD_WORDS + names.indexOf(name) * 2;
    if (workTables.has(name))
      return atomic ? atomicWork(word(at), word(at + 1)) : plain('work', word(at), word(at + 1));
    return plain(layout.columns.includes(name) ? `bank${bankOf(layout, name)}` : 'tables', word(at), word(at + 1));
  });
  // The host knows only a bound on the slots in use, and draws that many. The records past the last are made empty.
  const words = kernel.code.find(({ op, data }) => op === 'record' && data === RECORDS)?.args.length;
  const blank = words
    ? `if (slot < ${word(THREADS)}) { for (var i = 0; i < ${words}; i++) { output[slot * ${words} + i] = 0; } }`
    : '';
  const code = `${declarations(uniforms, atomic)}
@compute @workgroup_size(${WORKGROUP}) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
var slot = i32(id.x);
if (${word(FROM)} >= 0) { slot += control.head[${word(FROM)}]; }
if (slot >= select(control.head[${USED}], ${word(THREADS)}, ${word(FROM)} == ${NO_SLOTS})) { ${blank} return; }
${emitWgsl(kernel, access, new Map(handed.map((index, i) => [index, word(firstHanded + i)])))}
}`;
  return { code, host, names, uniforms };
}

/** A kernel as a compute pipeline. It stays good for as long as its columns stay in the same banks. */
export class ComputeKernel {
  readonly #pipeline: GPUComputePipeline;
  readonly #host: Evaluator;
  /** The bindings that the shader itself reads or writes. Each has two uniforms: its base and its last index. */
  readonly #names: string[];
  readonly #words: number;

  constructor(kernel: Kernel, { queue, banks, workTables }: Memory) {
    const { code, host, names, uniforms } = shaderOf(kernel, banks, workTables);
    this.#pipeline = queue.pipeline(code);
    this.#host = new Evaluator(host);
    this.#names = names;
    this.#words = uniforms;
  }

  dispatch(memory: Memory, threads: number, from = -1, output?: GPUBuffer): void {
    const { queue, banks, uploaded, tables } = memory;
    const names = this.#names;
    // An upload may move other tables and submits what is pending, so all come before the uniforms are written.
    for (let i = 0; i < names.length; i++) {
      if (memory.workTables.has(names[i])) workRegion(memory, names[i]);
      else upload(memory, names[i]);
    }
    const at = queue.begin(this.#words);
    if (queue.failure) return;
    const { words } = queue;
    words[at + FROM] = from;
    words[at + THREADS] = threads;
    for (let i = 0; i < names.length; i++) {
      const region = tables.has(names[i]) ? uploaded.find(names[i]) : memory.work.find(names[i]);
      words[at + HEAD_WORDS + i * 2] = region ? region.at : banks.baseOf(names[i]);
      words[at + HEAD_WORDS + i * 2 + 1] = (region ? region.length : banks.slots) - 1;
    }
    words.set(this.#host.run(tables).i32, at + HEAD_WORDS + names.length * 2);
    queue.dispatch(this.#pipeline, threads, output);
  }
}

function upload({ queue, uploaded, tables }: Memory, name: string): void {
  const table = tables.get(name);
  if (!table) return;
  const region = uploaded.get(name, table.i32.length);
  if (region.owner === table && region.version === table.version) return;
  queue.upload(uploaded.buffer, region.at, table.i32);
  region.owner = table;
  region.version = table.version;
}
