import { sinTurns } from '../../kernel/functions.ts';
import type { Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from './family.ts';
import { sumOverLife } from './sum-over-life.ts';

export const flutter = behavior({
  name: 'flutter',
  help: 'Tumbles and sways particles as paper or leaves do in the air. It changes only how they are drawn.',
  params: {
    roll: {
      kind: 'number',
      unit: 'deg/s',
      default: '300..800',
      range: [0, 1500],
      help: 'How fast a particle turns over about its own x axis.',
    },
    tilt: {
      kind: 'number',
      unit: 'deg/s',
      default: '60..240',
      range: [0, 1500],
      help: 'How fast it turns over about its own y axis.',
    },
    wobble: { kind: 'number', unit: 'px', default: '4..12', range: [0, 60], help: 'How far it sways to each side.' },
    frequency: { kind: 'number', unit: '1/s', default: '0.6..1.4', min: 0, range: [0, 4], help: 'Sways a second.' },
    shade: { kind: 'number', default: 0.3, min: 0, max: 1, help: 'How much it darkens as it turns edge on.' },
  },
  appearance(p, { wobble, shade }, context) {
    // Each starts at an angle of its own, about an axis that it turns on.
    const seen = (name: string): Float => {
      const start = context.at(name, 0.5).eq(0).select(0, context.random(name));
      return sinTurns(sumOverLife(name, p, context).div(360).add(start).add(0.25)).abs();
    };
    const [width, height] = [seen('tilt'), seen('roll')];
    p.scale = p.scale.mul(vec2(width, height));
    const cycles = sumOverLife('frequency', p, context);
    // The sway builds up over half a swing, so that a burst still comes from one point.
    p.x = p.x.add(
      sinTurns(cycles.add(context.random('sway')))
        .mul(wobble)
        .mul(cycles.mul(2).min(1)),
    );
    const light = width.mul(height).oneMinus().mul(shade).oneMinus();
    const [r, g, b, a] = p.color;
    p.color = [r.mul(light), g.mul(light), b.mul(light), a];
  },
});
