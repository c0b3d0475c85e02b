import type { Node } from './graph.ts';
import { interpret } from './interpreter.ts';
import { createKernel, record, type Kernel } from './kernel.ts';
import { createRegister, type Register } from './primitives.ts';

/** Computes on the host values that are the same for all particles. */
export class Evaluator {
  readonly #kernel: Kernel;
  readonly #results: Register;
  readonly #memory: Int32Array[] = [];

  /** Takes the values, or a kernel that ends by recording them. */
  constructor(values: readonly Node[] | Kernel) {
    this.#kernel = 'code' in values ? values : createKernel([record('results', values)]);
    this.#results = createRegister(this.#kernel.code.at(-1)!.args.length);
  }

  /** The same register comes back from every call. */
  run(tables: ReadonlyMap<string, { readonly i32: Int32Array }>): Register {
    const { bindings } = this.#kernel;
    for (let i = 0; i < bindings.length; i++) this.#memory[i] = (tables.get(bindings[i]) ?? this.#results).i32;
    interpret(this.#kernel, this.#memory, 0, 1);
    return this.#results;
  }
}

const evaluators = new WeakMap<Kernel, Evaluator>();

/** The values that a kernel ends by recording. They are good until it is next evaluated. */
export function evaluate(kernel: Kernel, tables: ReadonlyMap<string, { readonly i32: Int32Array }>): Register {
  if (!evaluators.has(kernel)) evaluators.set(kernel, new Evaluator(kernel));
  return evaluators.get(kernel)!.run(tables);
}
