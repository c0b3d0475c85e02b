import { Heap } from '../../src/runtime/cpu/heap.ts';
import { liveGpus } from '../elements/complaints.js';
import { rendered } from '../elements/page.js';

/** Has `note` told of each call of a method, with its object, its result and its arguments. */
function watch(Class, method, note) {
  const real = Class.prototype[method];
  Class.prototype[method] = function (...args) {
    const result = real.apply(this, args);
    note(this, result, ...args);
    return result;
  };
}

/** The context or device of each buffer and texture that hasn't been freed. */
const owners = new Map();
for (const kind of ['Buffer', 'Texture']) {
  for (const Gpu of [WebGL2RenderingContext, GPUDevice])
    watch(Gpu, `create${kind}`, (gpu, made) => owners.set(made, gpu));
  watch(WebGL2RenderingContext, `delete${kind}`, (_, __, freed) => owners.delete(freed));
  watch(globalThis[`GPU${kind}`], 'destroy', (freed) => owners.delete(freed));
}

/** How many buffers and textures the living contexts hold, by class. */
export function gpuResources() {
  const [live, counts] = [liveGpus(), {}];
  for (const [{ constructor }, gpu] of owners)
    if (live.includes(gpu)) counts[constructor.name] = (counts[constructor.name] ?? 0) + 1;
  return counts;
}

const listeners = new Set();
function forget(target = window, _, type, listener) {
  for (const it of listeners)
    if (it.target === target && it.type === type && it.listener === listener) listeners.delete(it);
}
watch(EventTarget, 'removeEventListener', forget);
watch(EventTarget, 'addEventListener', (target = window, _, type, listener, options) => {
  if (!(target === window || target === document || target === document.fonts || target instanceof MediaQueryList))
    return;
  forget(target, _, type, listener);
  listeners.add({ target, type, listener });
  options?.signal?.addEventListener('abort', () => forget(target, _, type, listener));
});

/** The types of event that are listened for on what outlives any element. */
export const pageListeners = () => [...listeners].map(({ type }) => type).sort();

/** The page's heap is let go with its last block. */
export function heapIsEmpty() {
  const heap = Heap.shared;
  heap.free(heap.allocate(1));
  return Heap.shared !== heap;
}

/** Waits until nothing holds these: no listener, observer, timer or cache. */
export async function untilCollected(references, { frames, runOutTimers }) {
  while (references.some((reference) => reference.deref())) {
    await runOutTimers();
    frames.run(1);
    await rendered();
    await globalThis.gc({ type: 'major', execution: 'async' });
  }
}
