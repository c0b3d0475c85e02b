import type { Kernel } from '../kernel/kernel.ts';
import type { Driver, Pass } from '../modules/machinery.ts';
import type { Runtime } from './runtime.ts';
import type { Resources } from './trace/resources.ts';
import { ARGUMENT, STEP } from './trace/uniforms.ts';

/** A kernel, and the passes that its modules need before it. */
export interface Stage {
  readonly passes: readonly Pass[];
  readonly kernel?: Kernel;
}

/** Runs a program's stages on a runtime. */
export class StageDriver implements Driver {
  runtime!: Runtime;
  resources!: Resources;

  get slots(): number {
    return this.runtime.bound;
  }

  get stepSeconds(): number {
    return this.resources.uniforms.f32[STEP];
  }

  runStage({ passes, kernel }: Stage): void {
    for (let i = 0; i < passes.length; i++) passes[i](this);
    if (kernel) this.runtime.run(kernel);
  }

  run(kernel: Kernel, threads?: number, argument?: number): void {
    if (argument !== undefined) this.set(ARGUMENT, argument);
    if (threads === undefined) this.runtime.run(kernel);
    else this.runtime.runThreads(kernel, threads);
  }

  sort(words: number): void {
    this.runtime.sort(words, this.resources.box);
  }

  /** Sets an integer uniform. */
  set(slot: number, value: number): void {
    const { uniforms } = this.resources;
    if (uniforms.i32[slot] === value) return;
    uniforms.i32[slot] = value;
    uniforms.version++;
  }
}
