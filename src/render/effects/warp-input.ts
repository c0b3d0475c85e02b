import type { Color } from '../../kernel/color.ts';
import { smoothstep } from '../../kernel/functions.ts';
import { float, int, type Float, type FloatLike, type Int } from '../../kernel/graph.ts';
import { hash, unitFloat } from '../../kernel/random.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';

export interface WarpInput {
  /** In px from the picture's top left. It may lie outside the picture. */
  at: Vec2;
  size: Vec2;
  progress: Float;
  time: Float;
  /** Premultiplied, and transparent outside the picture. */
  sample(at: Vec2): Color;
  number(name: string): Float;
  word(name: string): string | boolean;
}

/** For an effect that passes: 0 at both ends of its progress, and 1 through the middle. */
export const swell = (progress: Float, ramp: number): Float => smoothstep(0, ramp, progress.min(progress.oneMinus()));

/** From 0 up to 1, and always the same for the same whole numbers. */
export const chance = (...keys: FloatLike[]): Float =>
  unitFloat(keys.reduce<Int>((bits, key) => hash(bits.add(float(key).toInt())), int(0x51ed270b)));

/** Turns a vector so that x is along the effect's `direction`, and back. */
export const alongDirection =
  (input: WarpInput) =>
  (v: Vec2): Vec2 =>
    input.word('direction') === 'vertical' ? vec2(v.y, v.x) : v;
