import type { Color } from '../../kernel/color.ts';
import type { Float, FloatLike } from '../../kernel/graph.ts';
import type { Vec2 } from '../../kernel/vec2.ts';

/** One pixel of a particle. Colours are not premultiplied. */
export interface ShaderInputs {
  /** From −1 to 1 across the particle and down it. It turns with the particle. */
  readonly at: Vec2;
  /** The particle's colour, with its opacity in the alpha. */
  readonly color: Color;
  /** Its image's colour here; for a shape, white with the shape's coverage in the alpha. */
  readonly texel: Color;
  /** From 0 at birth to 1 at death. */
  readonly life: Float;
  /** Seconds since the system started. */
  readonly time: Float;
}

/** Gives a pixel's red, green, blue and alpha. It is traced, and not called for each pixel. */
export type ParticleShader = (inputs: ShaderInputs) => readonly FloatLike[];
