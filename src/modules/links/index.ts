import type { Color } from '../../kernel/color.ts';
import { fold } from '../../kernel/fold.ts';
import { isWithin } from '../../kernel/functions.ts';
import { float, type Bool, type Float } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Context, type Family, type Pack } from '../base/module.ts';
import { markJoints } from '../joints/drawing.ts';
import { BLENDS } from '../layers/particle-layer.ts';
import { POINTERS, POINTER_WORDS } from '../pointers/data.ts';
import { Pen, endOf, type End, type Room } from './marks.ts';
import { markNear } from './near.ts';
import { parsePairs } from './pair-list.ts';
import { markPairs } from './pairs.ts';

const DISTANCE = 120;
/** Past this many px from the origin, a float is too coarse to tell neighbours apart. */
const FAR = 1e9;

const length = { kind: 'number', unit: 'px', min: 0, max: 1e6, single: true, range: [0, 300] } as const;
const share = { kind: 'number', min: 0, max: 1, single: true } as const;

const params = {
  distance: {
    ...length,
    help: `Links particles that are nearer than this. Left out, it is ${DISTANCE}; but with joints or \`pairs\`, only those are drawn.`,
  },
  pointerDistance: { ...length, help: 'Links each pointer to the particles that are nearer to it than this.' },
  pairs: { kind: 'text', check: parsePairs, help: 'Links particles by their ids, however far apart: `0 1, 1 2`.' },
  color: {
    kind: 'color',
    single: true,
    help: "The lines' colour. Left out, a line runs from one particle's to the other's.",
  },
  width: { ...length, default: 1, max: 1000, range: [0, 8], help: "The lines' width." },
  opacity: { ...share, default: 0.7, help: "Multiplies the opacity of a line's fainter particle." },
  fade: { ...share, default: 1, help: 'The share of its opacity that a link has lost when it reaches its distance.' },
  triangles: { kind: 'boolean', help: 'Fills each three particles that are all near each other.' },
  triangleOpacity: { ...share, default: 0.12, help: 'As `opacity`, for triangles. They fade by their longest side.' },
  blend: { kind: 'keyword', options: BLENDS, default: 'normal', help: 'How links mix with what is beneath them.' },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-links', role: 'layer', default: 'links', params };

function markPointers(
  { machinery, data }: Context,
  pen: Pen,
  own: End & { shown: Bool },
  reach: Float,
  strength: (length: Float) => Float,
): Room {
  const { table, length } = data(POINTERS);
  const pointers = length.toFloat().div(POINTER_WORDS).toInt();
  const [done] = fold([[0, pointers]], [float(0)], ([count], { item }) => {
    const at = vec2(item(table, POINTER_WORDS, 0).asFloat(), item(table, POINTER_WORDS, 1).asFloat());
    const gap = at.sub(own.at).length();
    return {
      when: own.shown.and(gap.lt(reach)),
      next: [count.add(1)],
      effects: (taken) => [pen.line(own, { at, color: own.color }, strength(gap), taken)],
    };
  });
  const kernel = createKernel([keep(done)]);
  const numbers = machinery.part.dataTable(POINTERS);
  machinery.before((passes) => void (numbers.used && passes.run(kernel)));
  return (slots) => slots * Math.floor(numbers.used / POINTER_WORDS);
}

const links = membersOf(family)({
  name: 'links',
  help: 'Draws lines between particles.',
  marks(p, { distance, pointerDistance, pairs, color, width, opacity, fade, triangles, triangleOpacity }, context) {
    const { machinery } = context;
    const pen = new Pen(machinery, width);
    const paint = ([r, g, b, a]: Color): Color =>
      color ? [color[0], color[1], color[2], color[3].mul(a)] : [r, g, b, a];
    const fading = (most: Float, reach: Float) => (length: Float) =>
      length.div(reach.max(1e-9)).mul(fade).oneMinus().mul(most);
    const [r, g, b, a] = p.color;
    const shown = p.alive.and(isWithin(p.x.abs().add(p.y.abs()), FAR));
    const own = { ...endOf(p.position, paint([r, g, b, a.mul(p.opacity)])), id: p.id, shown };
    const jointed = machinery.peers('particle-joints').length > 0;
    const listed = parsePairs(pairs ?? '');

    const rooms: Room[] = [];
    if (distance || (!jointed && pairs === undefined)) {
      const reach = distance ?? float(DISTANCE);
      rooms.push(
        markNear(machinery, pen, own, shown, {
          distance: reach,
          pixels: () => (distance ? machinery.host.number('distance') : DISTANCE),
          line: fading(opacity, reach),
          triangle: triangles ? fading(triangleOpacity, reach) : undefined,
        }),
      );
    }
    if (jointed) {
      rooms.push(
        markJoints(p, context, (from, to, tint, when) =>
          pen.line(endOf(from, paint(tint)), endOf(to, paint(tint)), opacity, when),
        ),
      );
    }
    if (listed.length) rooms.push(markPairs(context, pen, own, listed, opacity));
    if (pointerDistance) rooms.push(markPointers(context, pen, own, pointerDistance, fading(opacity, pointerDistance)));
    return (slots) => {
      let sum = 0;
      for (let i = 0; i < rooms.length; i++) sum += rooms[i](slots);
      return sum;
    };
  },
});

export default { families: [family], modules: [links] } satisfies Pack;
