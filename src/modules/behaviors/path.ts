import { load } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { behavior } from './family.ts';

export const path = behavior({
  name: 'path',
  help: 'Leads particles along a curve about their line of flight.',
  params: {
    offset: {
      kind: 'number',
      unit: 'px',
      default: '= sin(x / 10) * 20',
      range: [-100, 100],
      help: 'How far a particle is to the right of its line of flight. In an expression, `x` is the distance that it has flown.',
    },
  },
  columns: { pathFlown: () => 0, pathX: () => 0, pathY: () => 0 },
  force(p, _, { dt }) {
    // Several paths share the columns: each starts from the stored distance, and the first takes back all their offsets.
    p.set('pathFlown', load('pathFlown').asFloat().add(p.velocity.length().mul(dt)));
    p.position = p.position.sub(vec2(p.get('pathX'), p.get('pathY')));
    p.set('pathX', 0);
    p.set('pathY', 0);
  },
  integrate(p, params) {
    const { position } = p;
    p.x = p.get('pathFlown');
    const offset = p.velocity.perpendicular().withLength(params.offset);
    p.position = position.add(offset);
    p.set('pathX', p.get('pathX').add(offset.x));
    p.set('pathY', p.get('pathY').add(offset.y));
  },
});
