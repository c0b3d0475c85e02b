import type { Node } from './graph.ts';
import { interpret } from './interpreter.ts';
import { createKernel, record, type Kernel } from './kernel.ts';
import { createRegister, type Register } from './primitives.ts';

/** Computes on the host values that are the same for all particles. */
export class Evaluator {
  readonly #kernel: Kernel;
  readonly #results: Register;
  readonly #memory: Int32Array[] = [];

  constructor(values: readonly Node[]) {
    this.#kernel = createKernel([record('results', values)]);
    this.#results = createRegister(values.length);
  }

  /** The same register comes back from every call. */
  run(tables: ReadonlyMap<string, { readonly i32: Int32Array }>): Register {
    const { bindings } = this.#kernel;
    for (let i = 0; i < bindings.length; i++) this.#memory[i] = (tables.get(bindings[i]) ?? this.#results).i32;
    interpret(this.#kernel, this.#memory, 0, 1);
    return this.#results;
  }
}
