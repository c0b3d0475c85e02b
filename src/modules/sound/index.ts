import { mixColors } from '../../kernel/color.ts';
import type { Pack } from '../base/module.ts';
import { toCenter } from '../base/zone.ts';
import { behavior } from '../behaviors/family.ts';
import { acceleration } from '../forces/family.ts';
import { hear } from './bands.ts';

const sound = behavior({
  name: 'sound',
  help: 'Sizes, colours and pushes particles by a sound, and gives its bands to every expression of the system.',
  params: {
    for: { kind: 'text', help: 'The selector of the `<audio>` or `<video>` element, unless `source` is set.' },
    sensitivity: {
      kind: 'number',
      default: 1,
      min: 0,
      single: true,
      range: [0, 10],
      help: "Multiplies the sound's amplitude before it is measured.",
    },
    decay: {
      kind: 'number',
      unit: '1/s',
      default: 8,
      min: 0,
      single: true,
      range: [0, 30],
      help: 'How fast a band falls after a peak.',
    },
    scale: {
      kind: 'number',
      default: '= 1 + 1.5 * bass',
      min: 0,
      range: [0, 8],
      help: "Multiplies each particle's drawn size.",
    },
    color: { kind: 'color', default: '#ff4fa3', help: 'The colour that particles turn towards.' },
    amount: { kind: 'number', default: '= mid', min: 0, max: 1, help: 'How far they turn towards `color`.' },
    strength: { ...acceleration(0, 'The pull towards its centre. Negative pushes away.'), default: '= -1200 * beat' },
  },
  hear,
  force(p, { strength, z }, { center }) {
    const pull = toCenter(p, center, z).withLength(strength);
    p.accelerate(pull.xy, pull.z);
  },
  appearance(p, { scale, color: [r, g, b, a], amount }) {
    p.size = p.size.mul(scale);
    p.color = mixColors(p.color, [r, g, b, p.color[3]], amount.mul(a));
  },
});

export default { modules: [sound] } satisfies Pack;
