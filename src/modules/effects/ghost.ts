import { BLENDS } from '../layers/particle-layer.ts';
import { effect } from './family.ts';
import { duration, seconds, tint } from './params.ts';
import { columns, cut, recordOf } from './pieces.ts';

export const ghost = effect({
  name: 'ghost',
  help: 'Leaves fading echoes of the picture where it has been.',
  params: {
    duration: { ...duration(2), max: undefined, infinite: true },
    interval: { ...seconds(0.05, 'The time between echoes.'), min: 0.001, range: [0.01, 0.5] },
    lifetime: seconds(0.5, 'How long an echo lasts.'),
    limit: {
      kind: 'number',
      default: 20,
      min: 1,
      max: 200,
      integer: true,
      single: true,
      help: 'The most echoes at once.',
    },
    color: { ...tint.color, default: 'white -> #0af' },
    opacity: { ...tint.opacity, default: '0.6 -> 0' },
    blend: { kind: 'keyword', options: BLENDS, default: 'normal', help: 'How echoes mix with each other.' },
  },
  columns,
  spawn(p, { lifetime }, context) {
    p.position = cut(p, context, lifetime).middle;
    p.set('piece', 0);
    p.lifetime = lifetime;
  },
  record: (p, _, context) => recordOf(p, context, { life: p.life }),
});
