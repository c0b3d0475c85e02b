import type { Part } from '../modules/base/part.ts';
import type { Binding } from '../trace/binding.ts';
import { resolve } from '../trace/resources.ts';
import { leavesOf } from '../values/inspect.ts';
import type { Quantity, Value } from '../values/value.ts';

/** What a size or a scale is taken to reach where an expression gives it. */
const [GUESSED_SIZE, GUESSED_SCALE] = [128, 2];

const greatest = new WeakMap<object, Quantity | null>();

/** It is asked for at every frame, and so allocates only for a value that it hasn't seen. */
function most(part: Part, name: string, guess: number, { box }: Binding): number {
  const value = part.value(name) as Value<Quantity> | undefined;
  if (part.table[name]?.kind !== 'number' || !value) return 0;
  if (!greatest.has(value)) {
    const leaves = value.form === 'expression' ? [] : leavesOf(value);
    greatest.set(value, leaves.sort((a, b) => resolve(b, undefined, box) - resolve(a, undefined, box))[0] ?? null);
  }
  const quantity = greatest.get(value);
  return quantity ? resolve(quantity, undefined, box) : guess;
}

/** The most pixels across that the attributes make a particle, in the world's units. */
export function largestDrawnSize(binding: Binding): number {
  let size = 0;
  let scale = 1;
  const { parts } = binding;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (part.family!.role === 'layer') scale = Math.max(scale, most(part, 'scale', GUESSED_SCALE, binding));
    if (part.family!.role !== 'emitter') continue;
    const wide = most(part, 'scaleX', GUESSED_SCALE, binding);
    const stretch = Math.max(1, wide, most(part, 'scaleY', GUESSED_SCALE, binding));
    size = Math.max(size, most(part, 'size', GUESSED_SIZE, binding) * stretch);
  }
  return (size || GUESSED_SIZE) * scale;
}
