import { moreEasings } from './easing.ts';
import { MAX_MAGNITUDE } from './limits.ts';
import { splitLiteral } from './quantity.ts';
import { didYouMean } from './suggest.ts';
import { refuse } from './value-error.ts';

type Formula = (t: number) => number;

/** Penner's overshoot, which comes to a tenth. */
const BACK = 1.70158;

const back = (t: number, overshoot = BACK): number => t * t * ((overshoot + 1) * t - overshoot);

const elastic = (t: number, period = 0.3): number =>
  t && 2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);

/** Four parabolas, each a quarter as high as the next. */
function bounce(t: number): number {
  const u = 2.75 * (1 - t);
  const [peak, height] = u < 1 ? [0, 1] : u < 2 ? [1.5, 1 / 4] : u < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return height - (u - peak) ** 2;
}

/** Robert Penner's easings, going in. */
const PENNER: Record<string, Formula> = {
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: (t) => t && 2 ** (10 * (t - 1)),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back,
  elastic,
  bounce,
};

/** These two swing wider where they go both in and out. */
const HALVES: Record<string, Formula> = { back: (t) => back(t, BACK * 1.525), elastic: (t) => elastic(t, 0.45) };

function penner(text: string): Formula {
  const [, way, name = ''] = /^ease-?(in-?out|in|out)-?([a-z]+)$/.exec(text) ?? [];
  const names = Object.keys(PENNER);
  if (!names.includes(name)) {
    const expected = `ease-in-, ease-out- or ease-in-out-, and then one of ${names.join(', ')}`;
    refuse(text, 'is not an easing', expected, didYouMean(name, names));
  }
  if (way === 'in') return PENNER[name];
  if (way === 'out') return (t) => 1 - PENNER[name](1 - t);
  const half = HALVES[name] ?? PENNER[name];
  return (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2);
}

/** `linear()`, of CSS Easing Functions Level 2. */
function polyline(text: string): Formula {
  const fail = (): never =>
    refuse(text, 'is not an easing', 'two or more numbers, each with up to two percentages: linear(0, 0.8 20%, 1)');
  const stops = (/^linear\s*\((.*)\)$/s.exec(text) ?? fail())[1].split(',');
  if (stops.length < 2) fail();
  let reached = -Infinity;
  const points = stops.flatMap((stop, i) => {
    const words = stop.trim().split(/\s+/).map(splitLiteral);
    const [y, suffix] = words[0][1] ? words.pop()! : words.shift()!;
    const isSound = [y, ...words.flatMap(([x]) => x)].every((n) => Math.abs(n) <= MAX_MAGNITUDE);
    if (!isSound || suffix || words.length > 2 || words.some(([, unit]) => unit !== '%')) fail();
    const xs = words.length ? words.map(([x]) => x / 100) : [i === 0 ? 0 : i === stops.length - 1 ? 1 : NaN];
    return xs.map((x) => ({ x: Number.isNaN(x) ? x : (reached = Math.max(reached, x)), y }));
  });
  points.forEach((point, i) => {
    if (!Number.isNaN(point.x)) return;
    const next = points.findIndex(({ x }, j) => j > i && !Number.isNaN(x));
    point.x = points[i - 1].x + (points[next].x - points[i - 1].x) / (next - i + 1);
  });
  return (t) => {
    let i = 1;
    while (i < points.length - 1 && points[i].x <= t) i++;
    const [from, to] = [points[i - 1], points[i]];
    return from.x === to.x ? to.y : from.y + ((to.y - from.y) * (t - from.x)) / (to.x - from.x);
  };
}

/** Adds `linear()` and Penner's easings to the grammar. */
export function enableMoreEasings(): void {
  moreEasings.parse = (text) => ({ kind: 'formula', at: (text.startsWith('linear') ? polyline : penner)(text) });
}
