import { vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../particle.ts';
import { obstacle, respond, type Contact, type ObstacleParams } from './family.ts';
import { roundedBox, sweep, within, type Field } from './sweep.ts';

const meet = (p: Particle, field: Field, { keep }: ObstacleParams): Contact =>
  keep === 'in' ? within(p, field) : sweep(p, field, p.radius);

export const circle = obstacle({
  name: 'circle',
  help: 'A disc.',
  params: {
    radius: { kind: 'number', unit: 'px', default: 50, min: 0, range: [0, 300], help: 'From the centre to the edge.' },
  },
  constrain(p, params, context) {
    const { radius } = params;
    respond(
      p,
      meet(p, roundedBox(context.center, vec2(radius, radius), [radius, radius, radius, radius]), params),
      params,
      context,
    );
  },
});

export const rectangle = obstacle({
  name: 'rectangle',
  help: 'A rectangle, which may be turned and have round corners.',
  params: {
    width: { kind: 'number', unit: 'px', axis: 'x', default: 100, min: 0, range: [0, 600], help: 'From side to side.' },
    height: {
      kind: 'number',
      unit: 'px',
      axis: 'y',
      default: 60,
      min: 0,
      range: [0, 600],
      help: 'From top to bottom.',
    },
    corner: { kind: 'number', unit: 'px', default: 0, min: 0, range: [0, 100], help: 'The radius of its corners.' },
    orientation: { kind: 'number', unit: 'deg', default: 0, range: [-180, 180], help: 'How it is turned, clockwise.' },
  },
  constrain(p, params, context) {
    const { width, height, corner, orientation } = params;
    const upright = roundedBox(vec2(0, 0), vec2(width, height).mul(0.5), [corner, corner, corner, corner]);
    const field: Field = (point) => {
      const { distance, normal } = upright(point.sub(context.center).rotate(orientation.neg()));
      return { distance, normal: normal.rotate(orientation) };
    };
    respond(p, meet(p, field, params), params, context);
  },
});
