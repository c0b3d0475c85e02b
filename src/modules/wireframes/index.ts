import { packColor, type Color } from '../../kernel/color.ts';
import { isWithin } from '../../kernel/functions.ts';
import { UNIFORM, bool, float, slotIndex, type Float } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import { kebabCase } from '../../values/names.ts';
import { membersOf, type Context, type Family, type Pack, type Params } from '../base/module.ts';
import type { Inputs } from '../base/part-state.ts';
import { bitsOf } from '../links/marks.ts';
import { customPaths } from './custom.ts';
import { BEFORE, EDGE_WORDS, FIGURES, FROM, RADIUS, ROUND, TO, packEdges } from './figures.ts';
import { params } from './params.ts';
import { poseOf } from './pose.ts';
import { packStroke } from './stroke.ts';

type Values = Params<typeof params>;

/** Within this many px of an edge the pull eases off, so that particles come to rest on it. */
const CORE = 6;
const FAR = 1e15;
const PER_PARTICLE = ['strength', 'radius', 'drag'];
const BY_DEPTH = ['color', 'width', 'opacity'];

const family: Family<typeof params> = { element: 'particle-wireframe', role: 'layer', default: 'wireframe', params };

function edgesOf({ shape, vertices, edges }: Values, { number }: Inputs): number[] {
  if (shape === 'custom') return packEdges(customPaths(vertices, edges));
  return packEdges(FIGURES[shape]({ segments: number('segments'), tube: number('tube'), aspect: number('aspect') }));
}

const endsOf = (word: (offset: number) => Float): Vec3[] =>
  [FROM, TO].map((first) => vec3(vec2(word(first), word(first + 1)), word(first + 2)));

function refuseParticleValues(values: Values, { at }: Context): void {
  for (const [name, { kind }] of Object.entries(params)) {
    if ((kind !== 'number' && kind !== 'color') || PER_PARTICLE.includes(name)) continue;
    const value = BY_DEPTH.includes(name) ? at(name, 0.5) : (values[name as keyof Values] as Float | undefined);
    if ([value ?? []].flat().some(({ level }) => level > UNIFORM))
      throw new TypeError(
        `\`${kebabCase(name)}\` differs from particle to particle; expected one value, or an expression of time, the box, the pointer or sound.`,
      );
  }
}

const wireframe = membersOf(family)({
  name: 'wireframe',
  help: 'Draws the edges of a turning figure, and can pull particles to them.',
  force(p, values, context) {
    const { strength, radius, drag } = values;
    if (!strength) return;
    const pose = poseOf(values, context, p.deep);
    const here = vec3(p.position, p.z);
    const edges = context.data('pulling', (_, inputs) => edgesOf(values, inputs));
    const [least, x, y, z] = edges.fold(EDGE_WORDS, [float(FAR), float(0), float(0), float(0)], ([best], word) => {
      const [from, to] = endsOf(word);
      const seen = p.deep ? undefined : pose.project(from, to);
      const [a, b] = seen?.ends.map(({ at }) => vec3(at, 0)) ?? [from, to].map(pose.place);
      const span = b.sub(a);
      const way = a.sub(here).add(span.mul(here.sub(a).dot(span).div(span.dot(span).max(1e-9)).clamp()));
      const squared = way.dot(way);
      return { when: squared.lt(best).and(seen?.visible ?? bool(true)), next: [squared, way.xy.x, way.xy.y, way.z] };
    });
    const reached = context.present.and(least.lt(radius?.squared() ?? FAR)).toFloat();
    const pull = vec3(vec2(x, y), z).mul(strength.mul(reached).div(least.sqrt().max(CORE)));
    p.accelerate(pull.xy, pull.z);
    p.damp(drag.mul(reached));
  },
  marks(p, values, context) {
    refuseParticleValues(values, context);
    const { machinery, at } = context;
    let count = 0;
    const edges = context.data('drawn', (_, inputs) => {
      const words = edgesOf(values, inputs);
      count = words.length / EDGE_WORDS;
      return words;
    });
    const first = slotIndex().mul(EDGE_WORDS);
    const word = (offset: number): Float => edges.at(first.lt(edges.length).selectInt(first, 0).add(offset));
    const [from, to] = endsOf(word);
    const { ends, visible } = poseOf(values, context, p.deep).project(from, to);

    const depths = ends.map(({ behind }) => behind.div(word(RADIUS).mul(values.size).max(1e-9)).add(0.5).clamp());
    const [start, end] = depths.map((depth) => {
      const [r, g, b, a] = at('color', depth) as unknown as Color;
      return packColor([r, g, b, a.mul(at('opacity', depth))]);
    });

    // Dashes are measured on the figure, so that they turn with it and don't crawl.
    const { dash, gap = dash, dashOffset } = values;
    const period = dash?.add(gap!).max(1e-3);
    const [near, far] = ends.map(({ along }) => {
      const length = word(BEFORE).add(to.sub(from).length().mul(along)).mul(values.size.mul(0.5));
      return period ? length.sub(dashOffset).div(period) : float(0);
    });
    const drawn = visible.and(context.present).and(isWithin(ends[0].at.length().add(ends[1].at.length()), 1e9));
    const [widths, dashes] = packStroke({
      widths: depths.map((depth) => at('width', depth)),
      duty: period ? gap!.div(period).oneMinus() : float(1),
      phase: near.fract(),
      periods: far.sub(near),
      round: word(ROUND).gt(0),
      drawn,
    });
    const words = [...bitsOf(ends[0].at), ...bitsOf(ends[1].at), end, widths, start, dashes];
    const kernel = createKernel([keep(machinery.mark(words, drawn, slotIndex()))]);
    machinery.before((passes) => passes.run(kernel, count));
    return () => count;
  },
});

export default { families: [family], modules: [wireframe] } satisfies Pack;
