import { float, read, slotIndex, type Float } from '../kernel/graph.ts';
import { interpret } from '../kernel/interpreter.ts';
import { createKernel, store, type Kernel } from '../kernel/kernel.ts';
import { vec2 } from '../kernel/vec2.ts';
import { FIGURES } from '../paint/figures.ts';
import { COVERAGE } from '../paint/shapes.ts';
import type { Shape } from '../program/looks.ts';

/** A particle's size in a stamp's pixels. Its tail lies to the left, and a border of one pixel goes round both. */
export interface StampSize {
  readonly width: number;
  readonly height: number;
  readonly tail: number;
}

/** A layer's `sides` and `thickness`, where it has them. */
export interface ShapeNumbers {
  readonly sides?: number;
  readonly thickness?: number;
}

const kernels = new Map<Shape, Kernel>();

function kernelOf(shape: Shape): Kernel {
  const [width, height, tail, sides, thickness] = [0, 1, 2, 3, 4].map((i) => read('settings', i).asFloat());
  const columns = width.add(tail).add(2);
  const index = slotIndex().toFloat().add(0.5);
  const row = index.div(columns).floor();
  const x = index.sub(row.mul(columns)).sub(tail).sub(1);
  const given = (value: Float) => (own: number) => value.lt(0).select(float(own), value);
  const covered = (COVERAGE[shape] ?? FIGURES[shape])!({
    at: () => vec2(x.div(width), row.sub(0.5).div(height)).mul(2).sub(vec2(1, 1)),
    tail: () => tail.mul(2).div(width),
    pixels: () => vec2(width, height).mul(0.5),
    sides: given(sides),
    thickness: given(thickness),
  });
  return createKernel([store('coverage', covered)]);
}

/** How much of each of a stamp's pixels a shape covers, row by row, by the formula that the shaders have. */
export function coverageOf(shape: Shape, { width, height, tail }: StampSize, numbers: ShapeNumbers): Float32Array {
  if (!kernels.has(shape)) kernels.set(shape, kernelOf(shape));
  const kernel = kernels.get(shape)!;
  const settings = Float32Array.of(width, height, tail, numbers.sides ?? -1, numbers.thickness ?? -1);
  const coverage = new Float32Array((width + tail + 2) * (height + 2));
  const memory = kernel.bindings.map((name) => new Int32Array((name === 'settings' ? settings : coverage).buffer));
  interpret(kernel, memory, 0, coverage.length);
  return coverage;
}
