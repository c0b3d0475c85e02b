import { smoothstep } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import type { Particle } from '../base/particle.ts';
import type { ObstacleParams } from './family.ts';

/** In px: `fade-distance` where the mode asks for fading and no distance is given. */
const USUAL_FADE = 40;

/** A distance that stands for no obstacle at all. */
export const NOWHERE = 1e9;

/** Fades a particle by the signed distance of its centre from an obstacle, which is worked out only if it is needed. */
export function fadeNear(
  p: Particle,
  { mode, fadeDistance, keep }: ObstacleParams,
  distance: (reach: Float) => Float,
): void {
  const reach = fadeDistance ?? (mode === 'fade' ? float(USUAL_FADE) : undefined);
  if (!reach) return;
  p.opacity = p.opacity.mul(smoothstep(0, reach.max(1e-3), distance(reach).mul(keep === 'in' ? -1 : 1)));
}
