import { packColor, type Color } from '../../kernel/color.ts';
import { isWithin } from '../../kernel/functions.ts';
import { float, is, slotIndex, type Bool, type Float } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { vec3 } from '../../kernel/vec3.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';
import { BLENDS } from '../layers/particle-layer.ts';
import { bitsOf } from '../links/marks.ts';
import { History, SAMPLES, between, either, type PastPosition, type Sample } from './history.ts';
import { packJoint } from './joint.ts';

const params = {
  duration: {
    kind: 'number',
    unit: 's',
    default: 0.5,
    min: 0,
    max: 10,
    single: true,
    range: [0, 2],
    help: 'A ribbon reaches back to where its particle was this long ago.',
  },
  width: {
    kind: 'number',
    unit: 'px',
    min: 0,
    max: 1e4,
    range: [0, 40],
    help: "A curve runs from head to tail. Left out, it narrows from the particle's size to nothing.",
  },
  color: { kind: 'color', help: "A curve runs from head to tail. Left out, it is the particle's." },
  opacity: {
    kind: 'number',
    default: '1 -> 0',
    min: 0,
    max: 1,
    help: "Multiplies the particle's. A curve runs from head to tail.",
  },
  blend: { kind: 'keyword', options: BLENDS, default: 'normal', help: 'How ribbons mix with what is beneath them.' },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-ribbons', role: 'layer', default: 'ribbons', params };

/** A piece shorter than this, in px, has no direction to speak of. */
const SHORTEST = 0.01;
/** Past this cosine the path has doubled back, and the ribbon folds where it would otherwise bend. */
const FOLD = -0.8;

interface Piece {
  readonly drawn: Bool;
  readonly length: Float;
  readonly way: Vec2;
}

/** The samples from the frame shown back to `extent` seconds before it. Those outside that fall on its ends. */
function trim(head: PastPosition, samples: readonly Sample[], extent: Float): Omit<Sample, 'joined'>[] {
  const points = [{ ...head, age: float(0) }];
  samples.forEach((sample, k) => {
    const last = points[k];
    const share = extent.sub(last.age).div(sample.age.sub(last.age).max(1e-9)).clamp();
    const cut = between(last, sample, share);
    points.push({ ...(k ? cut : either(sample.age.gt(0), cut, last)), age: sample.age.clamp(0, extent) });
  });
  return points;
}

/** The heading at each end of each piece. Two that meet share one, so that their edges meet too. */
function headings(pieces: readonly Piece[]): [Vec2, Vec2][] {
  const joints = pieces.slice(1).map((b, k) => {
    const a = pieces[k];
    // Weighted so, it is the tangent of the circle through the three points.
    const heading = a.way.mul(b.length).add(b.way.mul(a.length)).withLength();
    return { heading, smooth: a.drawn.and(b.drawn).and(a.way.dot(b.way).gt(FOLD)) };
  });
  return pieces.map(({ way }, k) => {
    const end = (own?: (typeof joints)[number], other?: (typeof joints)[number]): Vec2 => {
      // A free end mirrors the other, which makes the piece an arc.
      const free = other ? way.mul(way.dot(other.heading).mul(2)).sub(other.heading).where(other.smooth, way) : way;
      return own ? own.heading.where(own.smooth, free) : free;
    };
    return [end(joints[k - 1], joints[k]), end(joints[k], joints[k - 1])];
  });
}

const ribbons = membersOf(family)({
  name: 'ribbons',
  help: 'Draws a strip behind each particle.',
  correct: (p, { duration }, context) => new History(p, duration, context).record(),
  marks(p, { duration, width, color }, context) {
    const { machinery, at, viewpoint } = context;
    const history = new History(p, duration, context);
    const { samples } = history;
    const extent = duration.min(history.span).max(0);

    // The particle has been put in perspective already, and its history has not.
    const { perspective } = machinery;
    const scaleAt = (z: Float): Float =>
      is(z, 0) ? float(1) : perspective.div(perspective.add(z).max(perspective.div(20)));
    const seen = (place: PastPosition): PastPosition => {
      if (!p.deep) return place;
      const { position, offset } = viewpoint.see(vec3(place.at, place.z));
      return { at: position, z: offset.z };
    };
    const points = trim(
      { at: p.position, z: p.z },
      samples.map((sample) => ({ ...sample, ...seen(sample) })),
      extent,
    );

    const pieces = samples.map(({ joined }, k): Piece => {
      const chord = points[k + 1].at.sub(points[k].at);
      const length = chord.length();
      const drawn = p.alive.and(joined).and(isWithin(length, 1e9)).and(length.gt(SHORTEST));
      return { drawn, length, way: chord.div(length.max(SHORTEST)).where(drawn, vec2(1, 0)) };
    });

    const [own, alpha, size] = [p.color, p.color[3].mul(p.opacity), p.size.max(0).div(scaleAt(p.z))];
    const looks = points.map(({ age, z }) => {
      const along = age.div(extent.max(1e-9));
      const [r, g, b, a] = color ? (at('color', along) as unknown as Color) : [own[0], own[1], own[2], float(1)];
      return {
        width: (width ? at('width', along) : size.mul(along.oneMinus())).mul(scaleAt(z)).max(0),
        color: packColor([r, g, b, a.mul(alpha).mul(at('opacity', along))]),
      };
    });

    const marks = headings(pieces).map((ends, k) => {
      const joints = ends.flatMap((heading, side) => {
        const { width, color } = looks[k + side];
        return [color, pieces[k].drawn.selectInt(packJoint(width, heading), 0)];
      });
      const words = [...bitsOf(points[k].at), ...bitsOf(points[k + 1].at), ...joints];
      // The tail comes first, so that where a ribbon crosses itself the newer part is on top.
      return machinery.mark(
        words,
        pieces[k].drawn,
        slotIndex()
          .mul(SAMPLES)
          .add(SAMPLES - 1 - k),
      );
    });
    const kernel = createKernel([keep(...marks)]);
    machinery.before((passes) => passes.run(kernel));
    return (slots) => slots * SAMPLES;
  },
});

export default { families: [family], modules: [ribbons] } satisfies Pack;
