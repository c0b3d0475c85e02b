import { expect } from '@open-wc/testing';
import { float, int, load, read, slotIndex } from '../../src/kernel/graph.ts';
import { createKernel, store } from '../../src/kernel/kernel.ts';
import { PRIMITIVES } from '../../src/kernel/primitives.ts';
import { Table } from '../../src/kernel/table.ts';
import { CONTROL_WORDS } from '../../src/program/control.ts';
import { GpuRuntime } from '../../src/runtime/gpu/gpu-runtime.ts';
import { sequence } from '../runtime/expectations.js';
import { gpuDevice } from '../runtime/gpu-device.js';
import { RUNNERS, seeded } from './run.js';

const SLOTS = 150;
const bitsOf = (floats) => new Int32Array(Float32Array.from(floats).buffer);

/** Floats stay small multiples of 1/8, whose arithmetic is exact however a GPU rounds or fuses it. */
function randomCase(seed) {
  const next = seeded(seed);
  const below = (n) => Math.floor(next() * n);
  const pick = (list) => list[below(list.length)];
  const someFloat = () => (below(257) - 128) / 8;
  const someInt = () => below(2 ** pick([3, 32])) | 0;
  const tame = (x) => x.mul(8).floor().min(128).max(-128).mul(0.125);
  const pools = {
    f32: [load('x').asFloat(), load('y').asFloat(), read('floats', 2).asFloat(), float(someFloat())],
    i32: [load('n'), slotIndex(), read('ints', 1), int(someInt())],
    bool: [load('n').has(1), read('ints', 0).has(1)],
  };
  const [f, i, b] = Object.values(pools).map((pool) => () => pick(pool));
  const makers = [
    ...['add', 'sub', 'mul'].map((name) => () => tame(f()[name](f()))),
    ...['min', 'max', 'lt', 'le', 'eq'].map((name) => () => f()[name](f())),
    ...['neg', 'abs', 'floor', 'toInt'].map((name) => () => f()[name]()),
    ...['add', 'sub', 'mul', 'and', 'or', 'xor', 'lt', 'eq'].map((name) => () => i()[name](i())),
    ...['shl', 'shr'].map((name) => () => i()[name](below(32))),
    ...['and', 'or'].map((name) => () => b()[name](b())),
    // These two may be a few ulps off, so they are rounded where no result is near a tie.
    () => f().div(f().abs().floor().mul(2).add(1)).add(0.0013).floor(),
    () => f().abs().sqrt().add(0.0013).floor(),
    () => i().and(15).toFloat(),
    () => f().abs().bits(),
    () => b().not(),
    () => b().select(f(), f()),
    () => b().selectInt(i(), i()),
    () => read('ints', i()),
    () => read('floats', i().and(15)).asFloat(),
  ];
  const nodes = sequence(60, () => {
    const node = pick(makers)();
    pools[node.type].push(node);
    // Zero may have either sign.
    return node.type === 'f32' ? node.mul(8).toInt() : node.type === 'bool' ? node.selectInt(1, 0) : node;
  });
  const columns = { tag: new Int32Array(SLOTS), n: Int32Array.from(sequence(SLOTS, someInt)) };
  for (const name of ['x', 'y']) columns[name] = bitsOf(sequence(SLOTS, someFloat));
  nodes.forEach((_, k) => (columns[`out${k}`] = new Int32Array(SLOTS)));
  const tables = { floats: bitsOf(sequence(11, someFloat)), ints: Int32Array.from(sequence(5, someInt)) };
  return { kernel: createKernel(nodes.map((node, k) => store(`out${k}`, node))), columns, tables };
}

async function runOnGpu({ kernel, columns, tables }) {
  const runtime = new GpuRuntime(await gpuDevice());
  const toTable = (words) => {
    const table = new Table(words.length);
    table.i32.set(words);
    return table;
  };
  runtime.capacity = SLOTS;
  runtime.configure(
    Object.keys(columns),
    new Map(Object.entries(tables).map(([name, words]) => [name, toTable(words)])),
    new Map(),
  );
  runtime.load({ count: SLOTS, columns: new Map(Object.entries(columns)) }, new Int32Array(CONTROL_WORDS));
  runtime.run(kernel);
  return (await runtime.read().finally(() => runtime.destroy())).columns;
}

describe('WGSL and the interpreter', () => {
  const cases = sequence(12, (seed) => randomCase(seed + 1));

  it('are compared on every primitive', () => {
    const used = new Set(cases.flatMap(({ kernel }) => kernel.code.map(({ op }) => op)));
    expect([...used]).to.include.members(Object.keys(PRIMITIVES));
  });

  it('give the same values on random graphs', async () => {
    for (const [seed, each] of cases.entries()) {
      const actual = await runOnGpu(each);
      RUNNERS.interpreter(each.kernel, { ...each.columns, ...each.tables }, 0, SLOTS);
      for (const [name, words] of Object.entries(each.columns))
        expect(actual.get(name).join(), `graph ${seed}, ${name}`).to.equal(words.join());
    }
  });
});
