import { pow } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { direction, vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { force } from '../forces/family.ts';
import { birthplace, origin } from '../forces/origin.ts';
import { bearing, extent } from './quantities.ts';

const stiffness = { kind: 'number', unit: '1/s²', min: 0, max: 3600, range: [0, 100] } as const;

export const elastic = force({
  name: 'elastic',
  help: 'A spring that can be stiffer one way than another, and can harden or soften as it stretches.',
  params: {
    strength: { ...stiffness, default: 10, help: 'The stiffness along `angle`.' },
    across: { ...stiffness, help: 'The stiffness across `angle`. By default `strength`.' },
    angle: bearing(0, 'The axis of `strength`.'),
    exponent: { kind: 'number', default: 2, min: 0.25, max: 3, help: 'The pull goes as the stretch to this power.' },
    length: extent(100, 'The stretch at which it pulls as a linear spring does.'),
    damping: { kind: 'number', default: 0.3, min: 0, max: 1000, range: [0, 2], help: 'The damping ratio, ζ.' },
    origin,
  },
  columns: birthplace,
  force(p, { strength, across = strength, angle, exponent, length, damping, origin, z }, { center, dt }) {
    const home =
      origin === 'center' ? vec3(center, z) : vec3(vec2(p.get('originX'), p.get('originY')), p.get('originZ'));
    const way = vec3(home.xy.sub(p.position), p.deep ? home.z.sub(p.z) : 0);
    const hardening = pow(way.length().max(0.01).div(length), exponent.sub(1));
    // The leapfrog is stable while the slope of the pull, at most exponent·k, is below 4/dt².
    const held = (k: Float): Float => k.mul(hardening).min(dt.max(1e-6).squared().inverse());
    const axis = direction(angle);
    const pull = vec2(way.xy.dot(axis).mul(held(strength)), axis.cross(way.xy).mul(held(across)));
    p.accelerate(pull.turn(axis), way.z.mul(held(across)));
    p.damp(strength.max(across).sqrt().mul(damping).mul(2));
  },
});
