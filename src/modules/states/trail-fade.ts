import { mix } from '../../kernel/functions.ts';
import { vec3 } from '../../kernel/vec3.ts';
import { behavior } from '../behaviors/family.ts';

export const trailFade = behavior({
  name: 'trail-fade',
  help: 'Fades particles by the distance that they have flown, so that a stream has one length at any speed.',
  params: {
    length: {
      kind: 'number',
      unit: 'px',
      default: 200,
      min: 0,
      range: [0, 600],
      help: 'The way after which it has faded, and is removed.',
    },
    scale: { kind: 'number', default: 0.3, min: 0, range: [0, 4], help: 'Multiplies its size at the end of the way.' },
  },
  columns: { travelled: () => 0 },
  correct(p, { length }) {
    const moved = vec3(p.position.sub(p.lastPosition), p.z.sub(p.get('lastZ')));
    const travelled = p.get('travelled').add(moved.length());
    p.set('travelled', travelled);
    p.kill(travelled.ge(length));
  },
  appearance(p, { length, scale }) {
    const spent = p.get('travelled').div(length.max(1e-6)).clamp();
    p.opacity = p.opacity.mul(spent.oneMinus());
    p.size = p.size.mul(mix(1, scale, spent));
  },
});
