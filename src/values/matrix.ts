import { checkLimit, refuse } from './value-error.ts';

const MAX_MATRIX_ROWS = 32;
const MAX_LENGTH = 16_384;
const MAX_ENTRY = 1e6;
const EXPECTED = 'a square of numbers with ";" between its rows, such as "1 -0.5; 0.5 1"';

export function parseMatrix(text: string): number[][] {
  checkLimit(text, text.length, MAX_LENGTH, 'characters');
  const rows = text
    .split(';')
    .map((row) => row.split(/[\s,]+/).filter(Boolean))
    .filter((row) => row.length);
  checkLimit(text, rows.length, MAX_MATRIX_ROWS, 'rows');
  return rows.map((row, i) => {
    if (row.length !== rows.length)
      refuse(text, `has ${rows.length} rows, and ${row.length} in row ${i + 1}`, EXPECTED);
    return row.map((word) =>
      Math.abs(Number(word)) <= MAX_ENTRY ? Number(word) : refuse(word, 'is not a number within ±1,000,000', EXPECTED),
    );
  });
}
