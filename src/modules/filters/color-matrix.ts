import { ValueError } from '../../values/value-error.ts';

/** Four rows of five: red, green, blue and alpha, each from those four and a constant. */
export type ColorMatrix = number[];

const fromRgb = (cell: (row: number, column: number) => number, constant = 0): ColorMatrix => [
  ...[0, 1, 2].flatMap((row) => [cell(row, 0), cell(row, 1), cell(row, 2), 0, constant]),
  ...[0, 0, 0, 1, 0],
];

// The coefficients are those of CSS's filter functions.
const LUMA = [0.213, 0.715, 0.072];
const TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];

/** Scales each channel, and adds a constant. */
export const linear = (slope: number, constant = 0): ColorMatrix =>
  fromRgb((row, column) => (row === column ? slope : 0), constant);

export function hueAndSaturation(degrees: number, saturation: number): ColorMatrix {
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => saturation * wave((degrees * Math.PI) / 180));
  return fromRgb((row, column) => LUMA[column] * (1 - cos) + (row === column ? cos : 0) + sin * TURN[row * 3 + column]);
}

/** The matrix that does `first`, and then `second`. */
export const compose = (first: ColorMatrix, second: ColorMatrix): ColorMatrix =>
  second.map((cell, i) =>
    [0, 1, 2, 3].reduce((sum, k) => sum + second[i - (i % 5) + k] * first[k * 5 + (i % 5)], i % 5 === 4 ? cell : 0),
  );

const NAMED = new Map([
  ['grayscale', hueAndSaturation(0, 0)],
  ['sepia', fromRgb((row, column) => SEPIA[row * 3 + column])],
  ['invert', linear(-1, 1)],
]);

export function parseColorMatrix(text: string): ColorMatrix {
  const matrix = NAMED.get(text.toLowerCase()) ?? text.split(/[\s,]+/, 21).map(Number);
  if (matrix.length === 20 && matrix.every(Number.isFinite)) return matrix;
  throw new ValueError(`this is not a colour matrix; expected 20 numbers, or one of ${[...NAMED.keys()].join(', ')}.`);
}
