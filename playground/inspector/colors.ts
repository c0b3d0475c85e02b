import { ease, splitValue, type Parameter } from 'particle-elements/catalog';
import { clamp } from '../clamp.ts';
import { leavesOf } from './forms.ts';
import { easingOf, type CurveStop } from './stops.ts';

let context: CanvasRenderingContext2D | undefined;

/** Red, green, blue and alpha from 0 to 1. Undefined for a colour that depends on the page. */
export function channelsOf(css: string): number[] | undefined {
  if (/var\(|currentcolor/i.test(css)) return undefined;
  context ??= document.createElement('canvas').getContext('2d')!;
  context.fillStyle = '#000';
  // Whatever its notation, a relative colour reads back as color(srgb …).
  context.fillStyle = `rgb(from ${css} r g b / alpha)`;
  const numbers = /^color\(srgb (.*)\)$/.exec(context.fillStyle)?.[1].split(/[ /]+/);
  return numbers && [...numbers, 1].slice(0, 4).map((n) => clamp(Number(n), 0, 1));
}

export function toHex(channels: readonly number[]): string {
  const digits = channels.map((n) =>
    Math.round(n * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${(digits[3] === 'ff' ? digits.slice(0, 3) : digits).join('')}`;
}

export const mix = (from: string, to: string, t: number): string =>
  `color-mix(in srgb, ${from}, ${to} ${(clamp(t, 0, 1) * 100).toFixed(2)}%)`;

/** A CSS image of a value's colours: side by side for a choice, and otherwise running into each other. */
export function swatchOf(parameter: Parameter, text: string): string {
  const leaves = leavesOf(parameter, text);
  const isBanded = leaves.length === 1 || splitValue(parameter, text).form === 'choice';
  const share = 100 / leaves.length;
  const stops = isBanded ? leaves.map((leaf, i) => `${leaf} ${i * share}% ${(i + 1) * share}%`) : leaves;
  return `linear-gradient(90deg, ${stops.join()})`;
}

const SAMPLES = 24;

/** A CSS image of a curve of colours, through the first colour of each stop. */
export function gradientOf(parameter: Parameter, stops: readonly CurveStop[]): string {
  const colors = stops.map(({ value }) => leavesOf(parameter, value)[0]);
  const points = stops.flatMap(({ at, easing }, i) => {
    if (i === 0 || easing === 'linear') return `${colors[i]} ${at * 100}%`;
    const [start, shape] = [stops[i - 1].at, easingOf(easing)];
    return Array.from({ length: SAMPLES + 1 }, (_, j) => {
      const t = j / SAMPLES;
      return `${mix(colors[i - 1], colors[i], ease(shape, t))} ${(start + (at - start) * t) * 100}%`;
    });
  });
  return `linear-gradient(90deg, ${points.join()})`;
}
