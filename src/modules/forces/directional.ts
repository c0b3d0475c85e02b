import { direction, vec2 } from '../../kernel/vec2.ts';
import type { Module } from '../base/module.ts';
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
      elevation: {
        kind: 'number',
        unit: 'deg',
        range: [-90, 90],
        help: "Tilts the push out of the page's plane: 90 is straight away from the viewer.",
      },
      strength: acceleration(strength, 'The acceleration.'),
    },
    force(p, { angle, elevation, strength }) {
      const { x: along, y: away } = elevation ? direction(elevation).mul(strength) : vec2(strength, 0);
      p.accelerate(direction(angle).mul(along), away);
    },
  });

export const directional = pushing('directional', 'The same push everywhere.', 0, 100);
export const gravity = pushing('gravity', 'A directional field that pulls down.', 90, 980);
export const wind = pushing('wind', 'A directional field that blows to the right.', 0, 60);
