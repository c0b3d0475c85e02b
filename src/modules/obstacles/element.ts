import { bool, float, type Bool, type Float } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Particle } from '../base/particle.ts';
import { BOXES, BOX_RADII, BOX_SHIFT, BOX_WORDS, elementParameters } from '../geometry/boxes.ts';
import { NOWHERE, fadeNear } from './fade.ts';
import { holdBack, obstacle, respond } from './family.ts';
import {
  ROUNDING,
  better,
  contactOf,
  earlier,
  entered,
  noContact,
  passesNear,
  roundedBox,
  sweep,
  within,
  type DistanceField,
} from './sweep.ts';

type Word = (offset: number) => Float;

const fieldOf = (word: Word): DistanceField =>
  roundedBox(
    vec2(word(0), word(1)),
    vec2(word(2), word(3)),
    [0, 1, 2, 3].map((i) => word(BOX_RADII + i)),
  );

const isNear = (p: Particle, word: Word): Bool =>
  passesNear(p, p.radius, vec2(word(0), word(1)), vec2(word(2), word(3)));

/** In px. A particle this near an element rests on it. */
const RESTING = 1;

export const element = obstacle({
  name: 'element',
  help: 'Elements of the page.',
  params: elementParameters,

  /** An element that moves, as it does when the page scrolls, takes along what rests on it and what it runs into. */
  prepare(p, { mode, keep }, { data, firstStep }) {
    if (mode === 'kill') return;
    const [x, y] = data(BOXES).fold(BOX_WORDS, [float(0), float(0)], ([x, y], word) => {
      const shift = vec2(word(BOX_SHIFT), word(BOX_SHIFT + 1));
      const [before, now] = [p.position.add(shift), p.position].map((point) => fieldOf(word)(point).distance);
      const taken = keep === 'in' ? before.lt(0) : before.min(now).lt(p.radius.add(RESTING));
      return {
        when: firstStep.and(shift.dot(shift).gt(0)),
        next: [taken.select(shift.x, x), taken.select(shift.y, y)],
      };
    });
    p.position = p.position.add(vec2(x, y));
  },

  constrain(p, params, context) {
    const best = context.data(BOXES).fold(BOX_WORDS, noContact(), (best, word) => {
      if (params.keep === 'out') {
        return { when: isNear(p, word), next: earlier(best, sweep(p, fieldOf(word), p.radius)) };
      }
      // It belongs to the element that it was most inside.
      return {
        when: bool(true),
        next: better(best, within(p, fieldOf(word)), fieldOf(word)(p.lastPosition).distance, bool(true)),
      };
    });
    respond(p, contactOf(best), params, context);
  },

  correct(p, params, { data }) {
    const any = (test: (field: DistanceField) => Bool, near: (word: Word) => Bool = () => bool(true)): Bool =>
      data(BOXES)
        .fold(BOX_WORDS, [float(0)], ([found], word) => ({
          when: near(word),
          next: [test(fieldOf(word)).select(1, found)],
        }))[0]
        .gt(0);
    const inside = (point: Vec2): Bool => any((field) => field(point).distance.le(ROUNDING));
    const through =
      params.keep === 'in'
        ? inside(p.lastPosition).and(inside(p.position).not())
        : any(
            (field) => entered(p, field),
            (word) => isNear(p, word),
          );
    holdBack(p, through, params);
  },

  appearance(p, params, { data, viewpoint }) {
    fadeNear(p, params, () => {
      // An element is on the page, so what counts is where the particle is seen.
      const place = p.deep ? viewpoint.see().position : p.position;
      return data(BOXES).fold(BOX_WORDS, [float(NOWHERE)], ([least], word) => ({
        when: bool(true),
        next: [least.min(fieldOf(word)(place).distance)],
      }))[0];
    });
  },
});
