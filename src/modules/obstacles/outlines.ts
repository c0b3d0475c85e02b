import { bool, float, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import { boundsOf, edgesOf, parsePoints, type Polyline } from '../../values/outline.ts';
import { parseSvgPath } from '../../values/svg-path.ts';
import type { Context, HostData } from '../base/module.ts';
import type { Inputs } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';
import { cornered, pathParameter, pointsParameter } from '../geometry/outline.ts';
import { sideOf } from '../geometry/side-of.ts';
import { NOWHERE, fadeNear } from './fade.ts';
import { holdBack, obstacle, respond, type ObstacleParams } from './family.ts';
import { better, contactOf, earlier, noContact, passesNear, segment, sweep, type Best } from './sweep.ts';

/** Keeps a particle of no size off the line itself, where it would be on neither side. In px. */
const SKIN = 0.05;

export const thickness = (fallback: number) =>
  ({ kind: 'number', unit: 'px', default: fallback, min: 0, range: [0, 40], help: 'The width of its line.' }) as const;

type OutlineParams = ObstacleParams & { thickness: Float };

/** Gives an outline's edges, each as x, y, x, y. */
export type Edges = (box: Box, inputs: Inputs, closedOnly: boolean) => number[];

const wallsOf = (data: Context['data'], edgesFor: Edges): HostData =>
  data('walls', (box, inputs) => edgesFor(box, inputs, true));

/** Closed chains have an inside, by the even-odd rule, and open ones are only lines. */
function meetOutline(
  phase: 'constrain' | 'correct',
  p: Particle,
  params: OutlineParams,
  context: Context,
  edgesFor: Edges,
): void {
  const { center, data } = context;
  const reach = p.radius.add(params.thickness.mul(0.5)).add(SKIN);
  const bounds = data('bounds', (box, inputs) => boundsOf([{ points: edgesFor(box, inputs, false), closed: false }]));
  const [low, high] = [vec2(bounds.at(0), bounds.at(1)), vec2(bounds.at(2), bounds.at(3))];
  const near = passesNear(p, reach, low.mix(high, 0.5).add(center), high.sub(low).mul(0.5));
  const ends = (word: (offset: number) => Float): [Vec2, Vec2] => [
    vec2(word(0), word(1)).add(center),
    vec2(word(2), word(3)).add(center),
  ];

  const edges = data('edges', (box, inputs) => edgesFor(box, inputs, false));
  const hit = edges.fold(
    4,
    noContact(),
    (best, word) => {
      const [from, to] = ends(word);
      return {
        when: passesNear(p, reach, from.mix(to, 0.5), to.sub(from).abs().mul(0.5)),
        next: earlier(best, sweep(p, segment(from, to), reach)),
      };
    },
    near,
  );

  // One that was on the wrong side all along, by birth or because the outline moved, goes to the nearest edge.
  const { lastPosition: start } = p;
  const walls = wallsOf(data, edgesFor);
  const side = sideOf(start, walls, 4, ends, near);
  const astray = params.keep === 'in' ? side.gt(0) : side.lt(0);
  if (phase === 'correct') {
    const move = p.position.sub(start);
    const [crossed] = edges.fold(
      4,
      [float(0)],
      (_, word) => {
        const [from, to] = ends(word).map((end) => end.sub(start));
        const along = to.sub(from);
        const straddles = along
          .cross(from)
          .mul(along.cross(from.sub(move)))
          .lt(0);
        return { when: straddles.and(move.cross(from).mul(move.cross(to)).le(0)), next: [float(1)] };
      },
      near,
    );
    return holdBack(p, crossed.gt(0).and(astray.not()), params);
  }
  const way = walls.fold(
    4,
    noContact(),
    (best, word) => {
      const { distance, normal } = segment(...ends(word))(start);
      const depth = distance.add(reach).add(normal.dot(p.position.sub(start)));
      return { when: bool(true), next: better(best, { normal: normal.neg(), depth }, distance, bool(true)) };
    },
    astray,
  );
  respond(p, contactOf(hit.map((value, i) => astray.select(way[i], value)) as unknown as Best), params, context);
}

/** How far a particle's centre is from the nearest edge, negative inside closed chains. It is exact within `reach` of their bounds. */
function distanceFrom(p: Particle, reach: Float, { center, data }: Context, edgesFor: Edges): Float {
  const place = p.position.sub(center);
  const bounds = data('bounds', (box, inputs) => boundsOf([{ points: edgesFor(box, inputs, false), closed: false }]));
  const [before, past] = [vec2(bounds.at(0), bounds.at(1)).sub(place), place.sub(vec2(bounds.at(2), bounds.at(3)))];
  const near = before.x.max(before.y).max(past.x.max(past.y)).le(reach);
  const ends = (word: (offset: number) => Float): [Vec2, Vec2] => [vec2(word(0), word(1)), vec2(word(2), word(3))];
  const [least] = data('edges', (box, inputs) => edgesFor(box, inputs, false)).fold(
    4,
    [float(NOWHERE)],
    ([least], word) => ({ when: bool(true), next: [least.min(segment(...ends(word))(place).distance)] }),
    near,
  );
  return least.mul(sideOf(place, wallsOf(data, edgesFor), 4, ends, near));
}

type OutlinePhases<Own> = Record<
  'constrain' | 'correct' | 'appearance',
  (p: Particle, params: OutlineParams & Own, context: Context) => void
>;

export function edgePhases<Own>(edges: (params: Own) => Edges): OutlinePhases<Own> {
  return {
    constrain: (p, params, context) => meetOutline('constrain', p, params, context, edges(params)),
    correct: (p, params, context) => meetOutline('correct', p, params, context, edges(params)),
    appearance: (p, params, context) =>
      fadeNear(p, params, (reach) => {
        const half = params.thickness.mul(0.5);
        const distance = distanceFrom(p, reach.add(half), context, edges(params));
        return params.keep === 'in' ? distance.add(half) : distance.sub(half);
      }),
  };
}

const phasesOf = <Own>(chains: (params: Own, box: Box) => Polyline[]): OutlinePhases<Own> =>
  edgePhases<Own>(
    (params) => (box, _, closedOnly) =>
      edgesOf(
        chains(params, box).filter(({ closed }) => closed || !closedOnly),
        false,
      ),
  );

export const line = obstacle({
  name: 'line',
  help: 'A line through two or more points.',
  params: { ...cornered, points: pointsParameter('20%,60% 80%,70%'), thickness: thickness(2) },
  ...phasesOf<{ points: string }>(({ points }, box) => parsePoints(points, box)),
});

export const polygon = obstacle({
  name: 'polygon',
  help: 'A polygon. A second chain inside the first is a hole.',
  params: { ...cornered, points: pointsParameter('50%,30% 70%,70% 30%,70%'), thickness: thickness(0) },
  ...phasesOf<{ points: string }>(({ points }, box) =>
    parsePoints(points, box).map((chain) => ({ ...chain, closed: true })),
  ),
});

export const path = obstacle({
  name: 'path',
  help: 'An SVG path. Parts that end in Z have an inside, and the others are lines.',
  params: { ...cornered, d: pathParameter('M20 60 Q100 160 180 60'), thickness: thickness(0) },
  ...phasesOf<{ d: string }>(({ d }) => parseSvgPath(d)),
});
