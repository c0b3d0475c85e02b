import { checkLimit, refuse } from '../../values/value-error.ts';
import type { Path, Point } from './figures.ts';

const MOST = 4096;
const LONGEST = 200_000;

function groupsOf(text: string): [text: string, numbers: number[]][] {
  checkLimit(text, text.length, LONGEST, 'characters');
  const groups = text.split(',').map((group) => group.trim());
  return groups.filter(Boolean).map((group) => [group, group.split(/\s+/).map(Number)]);
}

export function parseVertices(text: string): Point[] {
  const groups = groupsOf(text);
  checkLimit(text, groups.length, MOST, 'vertices');
  return groups.map(([group, numbers]) => {
    if (numbers.length !== 3 || !numbers.every((number) => Math.abs(number) <= 1e6))
      refuse(group, 'is not a vertex', 'three numbers of up to a million, such as 0 -1 0.5');
    return numbers as unknown as Point;
  });
}

export function parseEdges(text: string): number[][] {
  const runs = groupsOf(text).map(([group, numbers]) => {
    if (numbers.length < 2 || !numbers.every((number) => Number.isInteger(number) && number >= 0))
      refuse(group, 'is not an edge', 'two or more indices of vertices, such as 0 1');
    return numbers;
  });
  checkLimit(text, runs.flat().length - runs.length, MOST, 'edges');
  return runs;
}

/** Without `edges`, the vertices are joined in turn. */
export function customPaths(vertices = '', edges?: string): Path[] {
  const points = parseVertices(vertices);
  if (points.length < 2) throw new TypeError('a custom shape needs two or more `vertices`, such as "-1 0 0, 1 0 0".');
  if (edges === undefined) return [{ points }];
  const pointAt = (index: number): Point =>
    points[index] ?? refuse(index, 'in `edges` is not a vertex', `0 to ${points.length - 1}`);
  return parseEdges(edges).map((run) => ({ points: run.map(pointAt) }));
}
