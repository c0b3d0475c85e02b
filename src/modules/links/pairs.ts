import { int, read, scatter, slotIndex, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { createKernel, keep } from '../../kernel/kernel.ts';
import { RUN_NUMBER } from '../../program/program.ts';
import type { Context } from '../base/module.ts';
import { bitsOf, readEnd, type End, type Pen, type Room } from './marks.ts';
import type { IdPair } from './pair-list.ts';

/** x, y, the colour, and the drawing that they were written for. */
const END_WORDS = 4;

/** Each particle looks its id up among those listed, and leaves its end there. Then a thread for each pair joins two ends. */
export function markPairs(
  { machinery, data }: Context,
  pen: Pen,
  own: End & { id: Int; shown: Bool },
  pairs: readonly IdPair[],
  opacity: Float,
): Room {
  const ids = [...new Set(pairs.flat())].sort((a, b) => a - b);
  const places = new Map(ids.map((id, place) => [id, place]));
  // Host data are floats, which hold half an id each.
  const halves = data('ids', () => ids.flatMap((id) => [id >>> 16, id & 0xffff]));
  const joined = data('places', () => pairs.flat().map((id) => places.get(id)!));
  const ends = machinery.table('ends', () => ids.length * END_WORDS);
  const idAt = (place: Int): Int => {
    const [high, low] = [0, 1].map((half) => halves.at(place.shl(1).add(half)).toInt());
    return high.shl(16).or(low);
  };

  let place = int(0);
  for (let step = 2 ** Math.floor(Math.log2(ids.length)); step >= 1; step /= 2) {
    const next = place.add(step);
    const fits = next.lt(halves.length.shr(1)).and(own.id.lt(idAt(next)).not());
    place = fits.selectInt(next, place);
  }
  const words = [...bitsOf(own.at), own.color, machinery.argument];
  const leave = createKernel([keep(scatter(ends, place, words, own.shown.and(idAt(place).eq(own.id))))]);

  const [from, to] = [0, 1].map((side) => {
    const first = joined.at(slotIndex().shl(1).add(side)).toInt().mul(END_WORDS);
    const [x, y, color, drawing] = words.map((_, k) => read(ends, first.add(k)));
    return { ...readEnd(x, y, color), fresh: drawing.eq(machinery.argument) };
  });
  const join = createKernel([keep(pen.line(from, to, opacity, from.fresh.and(to.fresh)))]);
  machinery.before((passes) => {
    passes.run(leave, undefined, RUN_NUMBER);
    passes.run(join, pairs.length, RUN_NUMBER);
  });
  return () => pairs.length;
}
