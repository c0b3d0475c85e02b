import { load } from '../../src/kernel/graph.ts';
import { interpret } from '../../src/kernel/interpreter.ts';
import { createKernel, store } from '../../src/kernel/kernel.ts';
import { emitWasm } from '../../src/kernel/wasm.ts';

/** The slots past its end that a wasm kernel may write. */
export const OVERRUN = 15;
const SLACK = OVERRUN * 8;

/** Each runs a kernel on `memory`, an Int32Array by name for each binding, and changes that in place. */
export const RUNNERS = {
  interpreter(kernel, memory, start, end) {
    const arrays = kernel.bindings.map((name) => memory[name]);
    interpret(kernel, arrays, start, end);
  },

  wasm(kernel, memory, start, end) {
    const arrays = kernel.bindings.map((name) => memory[name]);
    const words = arrays.reduce((sum, array) => sum + array.length + SLACK + 2, 1);
    const m = new WebAssembly.Memory({ initial: Math.ceil(words / 16_384) });
    const heap = new Int32Array(m.buffer);
    let at = arrays.length * 2;
    const views = arrays.map((array, i) => {
      heap.set([at * 4, array.length - 1], i * 2);
      heap.set(array, at);
      at += array.length + SLACK;
      return heap.subarray(at - SLACK - array.length, at - SLACK);
    });
    new WebAssembly.Instance(new WebAssembly.Module(emitWasm(kernel)), { e: { m } }).exports.f(0, start, end);
    arrays.forEach((array, i) => array.set(views[i]));
  },
};

/** Applies a traced function of floats to lists of its arguments. */
export function compute(traced, ...lists) {
  const memory = { result: new Int32Array(lists[0].length) };
  lists.forEach((list, i) => (memory[i] = new Int32Array(Float32Array.from(list).buffer)));
  const result = traced(...lists.map((_, i) => load(String(i)).asFloat()));
  RUNNERS.wasm(createKernel([store('result', result)]), memory, 0, lists[0].length);
  return [...(result.type === 'f32' ? new Float32Array(memory.result.buffer) : memory.result)];
}

/** Numbers from 0 up to 1, from the Park–Miller generator. */
export function seeded(seed) {
  let state = (seed * 7_654_321 + 1) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Floats from `low` to `high`. */
export function scatter(low, high, seed = 1, length = 4000) {
  const next = seeded(seed);
  return Array.from({ length }, () => Math.fround(low + (high - low) * next()));
}
