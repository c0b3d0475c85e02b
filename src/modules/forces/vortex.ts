import { vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { toCenter } from '../base/zone.ts';
import { acceleration, force } from './family.ts';

const axisPart = (fallback: number, way: string) =>
  ({ kind: 'number', default: fallback, range: [-1, 1], help: `With depth, how far its axis points ${way}.` }) as const;

export const vortex = force({
  name: 'vortex',
  help: 'Swirls round its centre.',
  params: {
    strength: acceleration(300, 'The acceleration round the centre, clockwise as seen along the axis.'),
    pull: acceleration(0, 'The acceleration towards the axis.'),
    axisX: axisPart(0, 'to the right'),
    axisY: axisPart(0, 'down'),
    axisZ: axisPart(1, 'away from the viewer'),
  },
  force(p, { strength, pull, axisX, axisY, axisZ, z }, { center }) {
    const axis = p.deep ? vec3(vec2(axisX, axisY), axisZ).withLength() : vec3(vec2(0, 0), 1);
    const offset = toCenter(p, center, z);
    const inwards = offset.sub(axis.mul(offset.dot(axis))).withLength();
    const push = inwards.mul(pull).sub(axis.cross(inwards).mul(strength));
    p.accelerate(push.xy, push.z);
  },
});
