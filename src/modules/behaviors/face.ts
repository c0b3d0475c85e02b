import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from './family.ts';

export const face = behavior({
  name: 'face',
  help: 'Turns particles the way that they fly, in place of their `rotation`.',
  params: {
    angle: {
      kind: 'number',
      unit: 'deg',
      default: 0,
      range: [-180, 180],
      help: 'A further turn, clockwise: 90 for an image that points up.',
    },
  },
  appearance(p, { angle }) {
    p.rotation = p.velocity.angle().add(angle);
  },
});

export const stretch = behavior({
  name: 'stretch',
  help: 'Turns particles the way that they fly, and draws them longer the faster they go.',
  params: {
    streak: {
      kind: 'number',
      unit: 's',
      default: 0.05,
      min: 0,
      range: [0, 0.3],
      help: 'A particle grows by the distance that it covers in this time.',
    },
    maxStretch: {
      kind: 'number',
      default: 20,
      min: 1,
      range: [1, 20],
      help: 'The most that its length is multiplied by.',
    },
    thin: { kind: 'boolean', help: 'Narrows it as it lengthens, so that it keeps its area.' },
  },
  appearance(p, { streak, maxStretch, thin }) {
    const factor = p.velocity.length().mul(streak).div(p.size.max(1e-6)).add(1).min(maxStretch);
    p.rotation = p.velocity.angle();
    p.scale = p.scale.mul(vec2(factor, thin ? factor.inverse() : 1));
  },
});
