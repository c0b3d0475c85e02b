import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { fadeNear } from './fade.ts';
import { holdBack, obstacle, respond, type ObstacleParams } from './family.ts';
import { ROUNDING, entered, roundedBox, sweep, within, type DistanceField } from './sweep.ts';

function meet(p: Particle, field: DistanceField, params: ObstacleParams, context: Context): void {
  respond(p, params.keep === 'in' ? within(p, field) : sweep(p, field, p.radius), params, context);
}

function guard(p: Particle, field: DistanceField, params: ObstacleParams): void {
  const left = field(p.lastPosition).distance.le(ROUNDING).and(field(p.position).distance.gt(ROUNDING));
  holdBack(p, params.keep === 'in' ? left : entered(p, field), params);
}

const disc = ({ radius }: { radius: Float }, { center }: Context): DistanceField =>
  roundedBox(center, vec2(radius, radius), [radius, radius, radius, radius]);

function turnedBox(
  { width, height, corner, orientation }: Record<'width' | 'height' | 'corner' | 'orientation', Float>,
  { center }: Context,
): DistanceField {
  const upright = roundedBox(vec2(0, 0), vec2(width, height).mul(0.5), [corner, corner, corner, corner]);
  return (point) => {
    const { distance, normal } = upright(point.sub(center).rotate(orientation.neg()));
    return { distance, normal: normal.rotate(orientation) };
  };
}

export const circle = obstacle({
  name: 'circle',
  help: 'A disc.',
  params: {
    radius: { kind: 'number', unit: 'px', default: 50, min: 0, range: [0, 300], help: 'From the centre to the edge.' },
  },
  constrain: (p, params, context) => meet(p, disc(params, context), params, context),
  correct: (p, params, context) => guard(p, disc(params, context), params),
  appearance: (p, params, context) => fadeNear(p, params, () => disc(params, context)(p.position).distance),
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
  constrain: (p, params, context) => meet(p, turnedBox(params, context), params, context),
  correct: (p, params, context) => guard(p, turnedBox(params, context), params),
  appearance: (p, params, context) => fadeNear(p, params, () => turnedBox(params, context)(p.position).distance),
});
