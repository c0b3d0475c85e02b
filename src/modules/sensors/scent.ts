import type { Color } from '../../kernel/color.ts';
import { exp, finite, mix } from '../../kernel/functions.ts';
import {
  INVARIANT,
  float,
  int,
  read,
  scatter,
  slotIndex,
  type Bool,
  type Float,
  type Int,
} from '../../kernel/graph.ts';
import { createKernel, keep, record, tally, type Kernel } from '../../kernel/kernel.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import type { Context } from '../base/module.ts';

/** About the most cells in a map, and the most along a side. Past either, cells are wider than was asked. */
export const [MAX_CELLS, MAX_SIDE] = [2 ** 18, 2048];
/** Scent is in fixed point, so that deposits can be added atomically, and come to the same in any order. */
const ONE = 2 ** 14;
const MOST = 2 ** 30;
/** What a particle lays in a second. */
const DEPOSIT = 60;
/** A blur that gave more than a third to each side would ripple. Faster diffusion takes more rounds, up to this many. */
const [MOST_SHARE, MAX_ROUNDS] = [1 / 3, 8];

/** The words of the ledger: how many particles have laid scent in this step, and all the scent that there is, as a float. */
const [LAYERS, TOTAL] = [0, 1];

/** A multiple of 8 each way, so that the threads fill whole groups of lanes. */
function cellsAlong(side: number, { width, height }: Box, radius: number): number {
  const cell = Math.max(radius, Math.sqrt((width * height) / MAX_CELLS));
  return Math.min(MAX_SIDE, 8 * Math.max(1, Math.round(side / cell / 8)));
}

/** For a value that is at most one `count` out of range. */
const wrap = (value: Int, count: Int): Int =>
  value.lt(0).selectInt(value.add(count), value.lt(count).selectInt(value, value.sub(count)));

/** A map of scent over the system's box, which repeats beyond it. A cell has an amount and, if asked, that times each of red, green and blue. */
export class Scent {
  readonly #context: Context;
  readonly #channels: number;
  readonly #table: string;
  readonly #ledger: string;
  readonly #cells: Vec2;

  constructor(context: Context, coloured: boolean) {
    this.#context = context;
    this.#channels = coloured ? 4 : 1;
    this.#table = context.machinery.table('scent', this.#words(), true);
    this.#ledger = context.machinery.table('ledger', () => 2, true);
    const { at } = context.data('cells', (box, { number }) =>
      [box.width, box.height].map((side) => cellsAlong(side, box, number('radius'))),
    );
    this.#cells = vec2(at(0), at(1));
  }

  /** The amount in an average cell. */
  get mean(): Float {
    return read(this.#ledger, TOTAL, INVARIANT).asFloat().div(this.#cells.x.mul(this.#cells.y));
  }

  /** Before each step, adds scent where the particles are. */
  lay(position: Vec2, color: Color, when: Bool): void {
    const { machinery, dt } = this.#context;
    const { x, y } = this.#place(position);
    const first = this.#first(x.toInt(), y.toInt());
    const amount = when.select(dt.mul(DEPOSIT * ONE), 0);
    const amounts = [amount, ...color.map((channel) => channel.clamp().mul(amount))].slice(0, this.#channels);
    const kernel = createKernel([
      ...amounts.map((part, k) => tally(this.#table, first.add(k), part.round().toInt())),
      tally(this.#ledger, int(LAYERS), when.selectInt(1, 0)),
    ]);
    machinery.before((passes) => passes.run(kernel));
  }

  /** Before each step, blurs it along x and then along y, and fades it. `diffuse` is the deviation that a point has after a second. */
  spread(diffuse: Float, decay: Float): void {
    const { machinery, dt, box } = this.#context;
    const { host } = machinery;
    const words = this.#words();
    const blurred = machinery.table('blurred', words);
    const rounds = machinery.argument.toFloat().max(1);
    // Giving s to each side adds 2s cells² to the variance.
    const share = (axis: 'x' | 'y'): Float =>
      diffuse.mul(this.#cells[axis]).div(box[axis].max(1)).squared().mul(dt).div(rounds.mul(2)).min(MOST_SHARE);
    const across = this.#blur(this.#table, blurred, 'x', share('x'), float(1));
    const down = this.#blur(blurred, this.#table, 'y', share('y'), exp(decay.mul(dt).div(rounds).neg()));
    const [layers, total] = [LAYERS, TOTAL].map((word) => read(this.#ledger, word, INVARIANT));
    const left = layers
      .toFloat()
      .mul(dt.mul(DEPOSIT))
      .add(total.asFloat())
      .mul(exp(decay.mul(dt).neg()));
    const balance = createKernel([keep(scatter(this.#ledger, slotIndex(), [int(0), left.bits()], slotIndex().eq(0)))]);
    machinery.before((passes) => {
      passes.run(balance, 1);
      const cell = Math.sqrt((host.box.width * host.box.height * this.#channels) / words()) || 1;
      const needed = ((host.number('diffuse') / cell) ** 2 * passes.stepSeconds) / (2 * MOST_SHARE);
      const count = Math.max(1, Math.min(MAX_ROUNDS, Math.ceil(needed)));
      for (let round = 0; round < count; round++) {
        passes.run(across, words() / 4, count);
        passes.run(down, words() / 4, count);
      }
    });
  }

  /** Each channel at a point, interpolated between the four nearest cells. */
  at(position: Vec2): Float[] {
    const { x, y } = this.#place(position).sub(vec2(0.5, 0.5));
    const [left, top] = [x.floor().toInt(), y.floor().toInt()];
    const firsts = [0, 1, 2, 3].map((i) => this.#first(left.add(i & 1), top.add(i >> 1)));
    return Array.from({ length: this.#channels }, (_, k) => {
      const [a, b, c, d] = firsts.map((first) => read(this.#table, first.add(k)).toFloat());
      return mix(mix(a, b, x.fract()), mix(c, d, x.fract()), y.fract()).mul(1 / ONE);
    });
  }

  #words(): () => number {
    const { box, number } = this.#context.machinery.host;
    const channels = this.#channels;
    return () =>
      cellsAlong(box.width, box, number('radius')) * cellsAlong(box.height, box, number('radius')) * channels;
  }

  /** In cells. */
  #place({ x, y }: Vec2): Vec2 {
    const { box } = this.#context;
    return vec2(finite(x.div(box.x.max(1))).fract(), finite(y.div(box.y.max(1))).fract()).mul(this.#cells);
  }

  #first(column: Int, row: Int): Int {
    const [columns, rows] = [this.#cells.x.toInt(), this.#cells.y.toInt()];
    return wrap(row, rows).mul(columns).add(wrap(column, columns)).mul(this.#channels);
  }

  /** A thread makes four words: four cells of a row, or the channels of one. */
  #blur(from: string, to: string, axis: 'x' | 'y', share: Float, kept: Float): Kernel {
    const [rowWords, rows] = [this.#cells.x.toInt().mul(this.#channels), this.#cells.y.toInt()];
    const first = slotIndex().shl(2);
    const rowStart = first.toFloat().add(2).div(rowWords.toFloat()).toInt().mul(rowWords);
    const word = (k: number, side: number): Float => {
      const offset = axis === 'x' ? k + side * this.#channels : k;
      let index = first.add(offset);
      if (offset < 0 || offset > 3) index = wrap(index.sub(rowStart), rowWords).add(rowStart);
      if (axis === 'y' && side) index = wrap(index.add(rowWords.mul(side)), rowWords.mul(rows));
      return read(from, index).toFloat();
    };
    const words = [0, 1, 2, 3].map((k) =>
      mix(word(k, 0), word(k, -1).add(word(k, 1)).mul(0.5), share.mul(2))
        .mul(kept)
        .clamp(0, MOST)
        .round()
        .toInt(),
    );
    return createKernel([record(to, words)]);
  }
}
