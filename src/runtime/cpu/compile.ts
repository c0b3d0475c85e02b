import { structureKey, type Kernel } from '../../kernel/kernel.ts';
import { RecentCache } from '../../kernel/recent-cache.ts';
import { emitWasm, type WasmKernel } from '../../kernel/wasm.ts';
import type { Heap } from './heap.ts';

const modules = new RecentCache<WebAssembly.Module>(256);
let allowed: boolean | undefined;

/** False without WebAssembly SIMD, or under a content security policy that forbids compiling it. */
export function wasmIsAllowed(): boolean {
  try {
    // Even an empty kernel declares SIMD locals.
    allowed ??= !!new WebAssembly.Module(emitWasm({ code: [], bindings: [] }));
  } catch {
    allowed = false;
  }
  return allowed;
}

/** Every runtime of a heap shares its instances: for short runs, and for long ones. */
const instances = new WeakMap<Heap, WeakMap<Kernel, WasmKernel>[]>();

export function compile(kernel: Kernel, heap: Heap, interleaved: boolean): WasmKernel {
  if (!instances.has(heap)) instances.set(heap, [new WeakMap(), new WeakMap()]);
  const known = instances.get(heap)![+interleaved];
  let compiled = known.get(kernel);
  if (!compiled) {
    compiled = instantiate(kernel, heap, interleaved);
    known.set(kernel, compiled);
  }
  return compiled;
}

/** It is apart from `compile`, since a function that holds a closure allocates at every call. */
function instantiate(kernel: Kernel, heap: Heap, interleaved: boolean): WasmKernel {
  const module = modules.get(
    +interleaved + structureKey(kernel),
    () => new WebAssembly.Module(emitWasm(kernel, interleaved)),
  );
  return new WebAssembly.Instance(module, { e: { m: heap.memory! } }).exports.f as WasmKernel;
}
