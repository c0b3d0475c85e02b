import { packColor, rgba, unpackColor } from '../../kernel/color.ts';
import { toCenter } from '../base/zone.ts';
import { behavior } from '../behaviors/family.ts';

/** Hands the colour from before the first light on to the others. Drawing keeps nothing, so each frame finds it 0. */
const UNLIT = '#unlit';

export const light = behavior({
  name: 'light',
  help: 'A point light. Particles are dark but for the lights that reach them, which add up.',
  params: {
    color: { kind: 'color', default: 'white', help: 'The colour of the light.' },
    intensity: { kind: 'number', default: 1.5, min: 0, range: [0, 4], help: 'How bright it is at its centre.' },
    reach: {
      kind: 'number',
      unit: 'px',
      default: '50%',
      min: 0,
      range: [0, 500],
      help: 'Where it has faded to nothing.',
    },
    ambient: {
      kind: 'number',
      default: 0.15,
      min: 0,
      max: 1,
      help: 'The brightness where no light reaches. The first light sets it.',
    },
  },
  appearance(p, { color, intensity, reach, ambient, z }, { center }) {
    const soFar = p.color;
    const first = p.getBits(UNLIT).eq(0);
    const unlit = first.selectInt(packColor(soFar), p.getBits(UNLIT));
    const falloff = toCenter(p, center, z).length().div(reach.max(1e-6)).min(1).squared().oneMinus().squared();
    const power = falloff.mul(intensity).mul(color[3]);
    const [r, g, b] = unpackColor(unlit).map((own, i) =>
      soFar[i].mul(first.select(ambient, 1)).add(own.mul(color[i]).mul(power)),
    );
    p.setBits(UNLIT, unlit);
    p.color = rgba(r, g, b, soFar[3]);
  },
});
