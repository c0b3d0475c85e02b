import { direction } from '../../kernel/vec2.ts';
import type { Module } from '../module.ts';
import { acceleration, force } from './family.ts';

const pushing = (name: string, help: string, degrees: number, strength: number): Module =>
  force({
    name,
    help,
    params: {
      angle: {
        kind: 'number',
        unit: 'deg',
        default: degrees,
        range: [-180, 180],
        help: 'Where it pushes: 0 is right and 90 is down.',
      },
      strength: acceleration(strength, 'The acceleration.'),
    },
    force(p, { angle, strength }) {
      p.accelerate(direction(angle).mul(strength));
    },
  });

export const directional = pushing('directional', 'The same push everywhere.', 0, 100);
export const gravity = pushing('gravity', 'A directional field that pulls down.', 90, 980);
export const wind = pushing('wind', 'A directional field that blows to the right.', 0, 60);
