import { expect } from '@open-wc/testing';
import { float, int, load, read, slotIndex } from '../../src/kernel/graph.ts';
import { createKernel, rarely, record, store, tally } from '../../src/kernel/kernel.ts';
import { PRIMITIVES } from '../../src/kernel/primitives.ts';
import { sequence } from '../runtime/expectations.js';
import { OVERRUN, RUNNERS, seeded } from './run.js';

const SLOTS = 300;
const FLOATS = [0, -0, 1, -1, 0.5, 2 ** 31, -(2 ** 31), 1e-40, 3e38, Infinity, -Infinity, NaN];
const INTS = [0, 1, -1, 7, 2 ** 31 - 1, -(2 ** 31)];

/** WebAssembly leaves the bits of a NaN open, so none may be looked at. */
const bitsOf = (x) => x.eq(x).select(x, 12_345).bits();

function randomCase(seed) {
  const next = seeded(seed);
  const below = (n) => Math.floor(next() * n);
  const pick = (list) => list[below(list.length)];
  const someFloat = () => (next() < 0.15 ? pick(FLOATS) : (next() - 0.5) * 10 ** below(4));
  const someInt = () => (next() < 0.15 ? pick(INTS) : below(2 ** pick([3, 32])) | 0);
  const floatBits = (length) => new Int32Array(Float32Array.from(sequence(length, someFloat)).buffer);

  const pools = {
    f32: [load('a').asFloat(), load('b').asFloat(), read('floats', 2).asFloat(), float(someFloat())],
    i32: [load('n'), slotIndex(), read('ints', 1), int(someInt())],
    bool: [load('n').has(1), read('ints', 0).has(1)],
  };
  const [f, i, b] = Object.values(pools).map((pool) => () => pick(pool));
  const makers = [
    ...['add', 'sub', 'mul', 'div', 'min', 'max', 'lt', 'le', 'eq'].map((name) => () => f()[name](f())),
    ...['neg', 'abs', 'sqrt', 'floor', 'toInt'].map((name) => () => f()[name]()),
    ...['add', 'sub', 'mul', 'and', 'or', 'xor', 'lt', 'eq'].map((name) => () => i()[name](i())),
    ...['shl', 'shr'].map((name) => () => i()[name](below(32))),
    ...['toFloat', 'asFloat'].map((name) => () => i()[name]()),
    ...['and', 'or'].map((name) => () => b()[name](b())),
    () => b().not(),
    () => b().select(f(), f()),
    () => b().selectInt(i(), i()),
    () => b().select(0, f()),
    () => bitsOf(f()),
    () => read('ints', i()),
    () => read('floats', i().and(15)).asFloat(),
  ];
  const grow = () => {
    const node = pick(makers)();
    pools[node.type].push(node);
    return node.type === 'f32' ? bitsOf(node) : node.type === 'bool' ? node.selectInt(1, 0) : node;
  };
  // Kernels of different lengths are laid out differently.
  const words = sequence(seed % 15 ? pick([24, 128]) : 800, grow);

  const memory = { a: floatBits(SLOTS), b: floatBits(SLOTS), floats: floatBits(11), sums: new Int32Array(6) };
  memory.n = Int32Array.from(sequence(SLOTS, someInt));
  memory.ints = Int32Array.from(sequence(5, someInt));
  const effects = [store('n', i()), store('a', bitsOf(f()))];
  effects.push(tally('sums', i().and(7), i()), tally('sums', int(below(8)), b().selectInt(-1, 0)));
  const strides = { n: 1, a: 1 };
  while (words.length) {
    const name = `record${words.length}`;
    const values = words.splice(0, pick([4, 8]));
    effects.push(record(name, values));
    memory[name] = new Int32Array(SLOTS * (strides[name] = values.length));
  }
  if (next() < 0.5) {
    const due = load('n').and(31).eq(3);
    memory.seldom = Int32Array.from(sequence(SLOTS, someInt));
    strides.seldom = 1;
    effects.push(rarely(due), store('seldom', due.selectInt(grow().xor(load('a')), load('seldom'))));
    effects.push(tally('sums', grow().and(3), due.selectInt(grow(), 0)));
  }
  const start = below(9);
  return { kernel: createKernel(effects), memory, strides, start, end: start + below(pick([8, SLOTS - 12])) };
}

describe('wasm and the interpreter', () => {
  const cases = sequence(150, (seed) => randomCase(seed + 1));

  it('are compared on every operation, and on ranges of every remainder by four', () => {
    const used = new Set(cases.flatMap(({ kernel }) => kernel.code.map(({ op }) => op)));
    expect([...used]).to.have.members([
      ...Object.keys(PRIMITIVES),
      ...['constant', 'load', 'read', 'index', 'store', 'record', 'tally', 'rarely'],
    ]);
    expect(new Set(cases.map(({ start, end }) => `${start % 4} ${end % 4}`)).size).to.equal(16);
  });

  it('give the same bits on random graphs', () => {
    cases.forEach(({ kernel, memory, strides, start, end }, seed) => {
      const [wasm, interpreted] = [RUNNERS.wasm, RUNNERS.interpreter].map((run) => {
        const copy = structuredClone(memory);
        run(kernel, copy, start, end);
        for (const [name, stride] of Object.entries(strides))
          copy[name].fill(0, end * stride, (end + OVERRUN) * stride);
        return copy;
      });
      for (const name in memory) {
        const difference = wasm[name].findIndex((word, i) => word !== interpreted[name][i]);
        expect(difference, `graph ${seed}: the first difference in ${name}`).to.equal(-1);
      }
    });
  });
});

for (const [name, run] of Object.entries(RUNNERS)) {
  describe(`a kernel, on ${name}`, () => {
    it('reads the last entry for an index out of range', () => {
      const memory = { at: Int32Array.of(0, 1, 3, -1), table: Int32Array.of(10, 20, 30) };
      run(createKernel([store('at', read('table', load('at')))]), memory, 0, 4);
      expect([...memory.at]).to.deep.equal([10, 20, 30, 30]);
    });

    it('tallies the slots of its range and no others', () => {
      const memory = { sums: new Int32Array(2) };
      run(createKernel([tally('sums', slotIndex().and(1), slotIndex())]), memory, 3, 8);
      expect([...memory.sums]).to.deep.equal([4 + 6, 3 + 5 + 7]);
    });

    it('loads before it stores, so two columns can swap', () => {
      const memory = { a: Int32Array.of(1, 2), b: Int32Array.of(3, 4) };
      run(createKernel([store('a', load('b')), store('b', load('a'))]), memory, 0, 2);
      expect([...memory.a, ...memory.b]).to.deep.equal([3, 4, 1, 2]);
    });
  });
}
