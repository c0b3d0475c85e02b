import { RUN_NUMBER, type Drawing, type Program, type Routine } from '../program/program.ts';
import { sizeAt } from '../program/size.ts';
import * as U from '../program/uniforms.ts';
import type { Records, Runtime } from './runtime.ts';

/** The most marks that a layer draws. */
const MAX_MARKS = 2 ** 21;

let runs = 0;

/** Sets an integer uniform. */
export function setInteger({ uniforms }: Program, slot: number, value: number): void {
  if (uniforms.i32[slot] === value) return;
  uniforms.i32[slot] = value;
  uniforms.version++;
}

function runPasses(program: Program, runtime: Runtime, { passes }: Routine): void {
  runs = (runs % 2 ** 29) + 1;
  for (let i = 0; i < passes.length; i++) {
    const { kernel, threads, argument, sort } = passes[i];
    if (argument !== undefined) setInteger(program, U.ARGUMENT, argument === RUN_NUMBER ? runs : argument);
    if (sort) runtime.sort(sort, program.box);
    else if (threads === undefined) runtime.run(kernel!);
    else runtime.runThreads(kernel!, threads);
  }
}

export function runRoutine(program: Program, runtime: Runtime, routine: Routine): void {
  runPasses(program, runtime, routine);
  if (routine.kernel) runtime.run(routine.kernel);
}

export function runDrawing(
  program: Program,
  runtime: Runtime,
  drawing: Drawing,
  into?: (bytes: number) => GPUBuffer,
): Records {
  if (drawing.mostMarks) {
    const most = Math.min(MAX_MARKS, sizeAt(drawing.mostMarks, runtime.bound));
    setInteger(program, U.MOST_MARKS, most);
    return runtime.drawMarks(() => runPasses(program, runtime, drawing), most, into);
  }
  runPasses(program, runtime, drawing);
  return runtime.draw(drawing.kernel!, drawing.common ? 4 : 8, into);
}
