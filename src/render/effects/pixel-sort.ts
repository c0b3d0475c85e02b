import { unpremultiply, type Color } from '../../kernel/color.ts';
import { mix, smoothstep } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { brightest, luminance } from '../../paint/shading.ts';
import { alongDirection, chance, type WarpInput } from './warp-input.ts';

/** Samples in the longest run. A power of two. */
const SAMPLES = 32;
const LEVELS = 1024;

const chroma = (color: Color): Float => brightest(color).sub(color[0].min(color[1]).min(color[2]));

function hue(color: Color): Float {
  const [r, g, b] = color;
  const sixth = (from: Float, to: Float, start: number): Float => from.sub(to).div(chroma(color).max(1e-6)).add(start);
  const top = brightest(color);
  return r
    .eq(top)
    .select(sixth(g, b, 6), g.eq(top).select(sixth(b, r, 2), sixth(r, g, 4)))
    .div(6)
    .fract();
}

const KEYS: Record<string, (color: Color) => Float> = {
  luminance,
  hue,
  saturation: (color) => chroma(color).div(brightest(color).max(1e-6)),
  red: (color) => color[0],
  green: (color) => color[1],
  blue: (color) => color[2],
};

/** Batcher's odd-even merge sort: a fixed network of comparisons, so it needs no branch. */
function sort(values: readonly Float[]): Float[] {
  const list = [...values];
  for (let p = 1; p < list.length; p *= 2)
    for (let k = p; k >= 1; k /= 2)
      for (let j = k % p; j + k < list.length; j += 2 * k)
        for (let a = j, b = j + k; a < j + k && b < list.length; a++, b++)
          if (Math.floor(a / (2 * p)) === Math.floor(b / (2 * p)))
            [list[a], list[b]] = [list[a].min(list[b]), list[a].max(list[b])];
  return list;
}

export function pixelSort(input: WarpInput): Color {
  const turn = alongDirection(input);
  const at = turn(input.at);
  const [length, thickness, interval] = ['length', 'thickness', 'interval'].map((name) => input.number(name));
  const step = length.div(SAMPLES);
  const line = at.y.div(thickness).floor();
  const pattern = interval.gt(0).select(input.time.div(interval.max(1e-3)).floor(), 0);
  // Each line is cut into blocks at an offset of its own, or their ends would line up.
  const offset = chance(line, pattern).mul(SAMPLES).floor();
  const cell = at.x.div(step).floor();
  const block = cell.add(offset).div(SAMPLES).floor();
  const first = block.mul(SAMPLES).sub(offset);
  const centre = (index: Float | number): Float => first.add(index).add(0.5).mul(step);

  // A sample's run, key and index are the digits of one exact float. One that stays is a run by itself.
  let run = float(0);
  const packed = Array.from({ length: SAMPLES }, (_, i) => {
    const color = input.sample(turn(vec2(centre(i), line.add(0.5).mul(thickness))));
    const key = KEYS[input.word('sortBy') as string](unpremultiply(color)).clamp();
    const inRange = key.ge(input.number('thresholdLow')).and(key.le(input.number('thresholdHigh')));
    const stays = inRange.and(color[3].gt(0.5)).not().toFloat();
    const own = run.add(stays);
    run = own.add(stays);
    const level = (input.word('order') === 'descending' ? key.oneMinus() : key).mul(LEVELS - 1).round();
    return own.mul(LEVELS).add(level).mul(SAMPLES).add(i);
  });

  const place = cell.sub(first);
  const chosen = sort(packed).reduce((found, value, i) => place.eq(i).select(value, found));
  const index = chosen.div(SAMPLES).fract().mul(SAMPLES).round();
  const moves = index
    .eq(place)
    .not()
    .and(chance(line, block, pattern).lt(input.number('amount')));
  const from = mix(at.x, centre(index), smoothstep(0, 1, input.progress));
  return input.sample(turn(vec2(moves.select(from, at.x), at.y)));
}
