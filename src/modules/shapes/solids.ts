import { TAU, pow, sign } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { direction, vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../base/particle.ts';
import { shape } from '../emitters/family.ts';
import { count, distance, extent, orientation, radius } from './dimensions.ts';
import { sample } from './sampling.ts';

type Triple = readonly Float[];

const surface = { kind: 'boolean', help: 'Emits from the surface alone.' } as const;

/** Moves a particle by `at`, and has its aim leave the page's plane as the solid does. */
function place(p: Particle, params: { aim?: string; orientation?: Float }, at: Triple, normal: Triple): void {
  const turn = direction(params.orientation ?? 0);
  p.position = p.position.add(vec2(at[0], at[1]).turn(turn));
  p.z = p.z.add(at[2]);
  p.normal = vec2(normal[0], normal[1]).turn(turn);
  const way = { outwards: at, inwards: at.map((value) => value.neg()), normal }[params.aim ?? ''];
  if (way) p.elevation = vec2(vec2(way[0], way[1]).length(), way[2]).angle();
}

const sphere = shape({
  name: 'sphere',
  help: 'Anywhere in a ball, evenly by volume.',
  params: { radius, edge: surface },
  spawn(p, params, context) {
    const [along, across] = sample(p, params, context);
    // Slices of equal height have equal areas (Archimedes).
    const y = along.mul(2).sub(1);
    const round = direction(across.mul(360)).mul(y.squared().oneMinus().max(0).sqrt());
    const normal = [round.x, y, round.y];
    const out = params.radius.mul(params.edge ? 1 : pow(context.random('out'), 1 / 3));
    place(
      p,
      params,
      normal.map((value) => value.mul(out)),
      normal,
    );
  },
});

const box = shape({
  name: 'box',
  help: 'Anywhere in a cuboid, evenly by volume.',
  params: { ...extent(100, 100), depth: distance(100, 'From front to back.'), orientation, edge: surface },
  spawn(p, params, context) {
    const sides = [params.width, params.height, params.depth];
    const shares = [...sample(p, params, context), context.random('z')].map((share) => share.sub(0.5));
    const gaps = shares.map((share, i) => float(0.5).sub(share.abs()).mul(sides[i]));
    const areas = sides.map((_, i) => sides[(i + 1) % 3].mul(sides[(i + 2) % 3]));
    const pick = context.random('face').mul(areas[0].add(areas[1]).add(areas[2]));
    const first = params.edge ? pick.lt(areas[0]) : gaps[0].lt(gaps[1].min(gaps[2]));
    const second = first.not().and(params.edge ? pick.lt(areas[0].add(areas[1])) : gaps[1].lt(gaps[2]));
    const faces = [first, second, first.or(second).not()];
    const normal = faces.map((face, i) => face.select(sign(shares[i]), 0));
    const at = shares.map((share, i) =>
      (params.edge ? faces[i].select(normal[i].mul(0.5), share) : share).mul(sides[i]),
    );
    place(p, params, at, normal);
  },
});

const cone = shape({
  name: 'cone',
  help: 'Anywhere in a solid cone whose apex is at the centre, evenly by volume.',
  params: {
    radius: distance(50, 'The radius of its base.'),
    length: distance(120, 'From the apex to the base, along `orientation`.', 'x'),
    orientation,
    edge: { ...surface, help: 'Emits from the sloping surface alone.' },
  },
  spawn(p, params, context) {
    const { radius, length, edge } = params;
    const [along, across] = sample(p, params, context);
    const share = edge ? along.sqrt() : pow(along, 1 / 3);
    const round = direction(across.mul(360));
    const out = round.mul(share.mul(radius).mul(edge ? 1 : context.random('out').sqrt()));
    const slope = vec2(radius.neg(), length).withLength();
    place(p, params, [share.mul(length), out.x, out.y], [slope.x, round.x.mul(slope.y), round.y.mul(slope.y)]);
  },
});

const coil = {
  radius: distance(40, 'From the axis to the strand.'),
  length: distance(200, 'From end to end, along `orientation`.', 'x'),
  turns: {
    kind: 'number',
    default: 3,
    range: [0, 12],
    help: 'How often it winds round. Below 0 it winds the other way.',
  },
  phase: { kind: 'number', unit: 'deg', default: 0, range: [0, 360], help: 'Turns it about its axis.' },
  orientation,
} as const;

const helix = shape({
  name: 'helix',
  help: 'Along strands that wind round an axis through the centre.',
  params: { ...coil, strands: count(1, 1, 64, 'How many wind together.') },
  spawn(p, params, context) {
    const [along] = sample(p, params, context);
    const strands = params.strands.round();
    const choice =
      params.distribution === 'even' ? p.id.and(0xfffff).toFloat() : context.random('strand').mul(strands).floor();
    const strand = choice.sub(choice.add(0.5).div(strands).floor().mul(strands));
    const round = direction(along.mul(params.turns).add(strand.div(strands)).mul(360).add(params.phase));
    const out = round.mul(params.radius);
    place(p, params, [along.sub(0.5).mul(params.length), out.x, out.y], [float(0), round.x, round.y]);
  },
});

const spring = shape({
  name: 'spring',
  help: 'Anywhere in a coil of thick wire, evenly by volume.',
  params: { ...coil, thickness: distance(12, "The wire's diameter."), edge: surface },
  spawn(p, params, context) {
    const { radius, length, turns } = params;
    const [along, across] = sample(p, params, context);
    const round = direction(along.mul(turns).mul(360).add(params.phase));
    const way = direction(across.mul(360));
    const reach = params.thickness.mul(0.5).mul(params.edge ? 1 : context.random('out').sqrt());
    const slope = vec2(length, radius.mul(turns).mul(TAU)).withLength();
    // The outside of a bend has 1 + κ·u times the room, so that share of mirrored pairs goes there.
    const room = way.x.mul(reach).mul(slope.y.squared()).div(radius.max(1e-6)).add(1);
    const outwards = context.random('side').mul(2).lt(room).select(way.x, way.x.neg());
    const flat = round.mul(outwards).sub(round.perpendicular().mul(way.y.mul(slope.x)));
    const normal = [way.y.mul(slope.y), flat.x, flat.y];
    const middle = [along.sub(0.5).mul(length), round.x.mul(radius), round.y.mul(radius)];
    place(
      p,
      params,
      middle.map((value, i) => value.add(normal[i].mul(reach))),
      normal,
    );
  },
});

export const solids = [sphere, box, cone, helix, spring];
