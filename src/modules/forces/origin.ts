import type { Float } from '../../kernel/graph.ts';
import type { Particle } from '../base/particle.ts';

/** Where a spring is tied. */
export const origin = {
  kind: 'keyword',
  options: ['birth', 'center'],
  default: 'birth',
  help: "Each particle's birthplace, or the field's centre.",
} as const;

export const birthplace = {
  originX: (p: Particle): Float => p.x,
  originY: (p: Particle): Float => p.y,
  originZ: (p: Particle): Float => p.z,
};
