import { structureKey, type Kernel } from '../../kernel/kernel.ts';
import { emitWasm, type WasmKernel } from '../../kernel/wasm.ts';
import { RecentCache } from '../recent-cache.ts';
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

export function compile(kernel: Kernel, heap: Heap, interleaved: boolean): WasmKernel {
  const module = modules.get(
    +interleaved + structureKey(kernel),
    () => new WebAssembly.Module(emitWasm(kernel, interleaved)),
  );
  return new WebAssembly.Instance(module, { e: { m: heap.memory! } }).exports.f as WasmKernel;
}
