import { ValueError } from '../../values/value-error.ts';

/** Triangles, with x to the right, y down and z away from the viewer. */
export interface MeshGeometry {
  /** x, y and z of each vertex, in any unit. */
  readonly positions: ArrayLike<number>;
  /** Three vertices for each triangle. Without it, the vertices are taken in threes. */
  readonly indices?: ArrayLike<number>;
  /** x, y and z for each vertex, for smooth shading. Without it, faces are flat. */
  readonly normals?: ArrayLike<number>;
}

const MAX_TRIANGLES = 4096;

/** The host data that holds a user's geometry, as faces. */
export const FACES = 'faces';

/** A face is four corners in the order of a strip, and a triangle repeats its last. A corner is its place, its normal and its face's normal. */
export const CORNER_NUMBERS = 9;

export type Point = readonly number[];

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a: Point, b: Point): Point => a.map((value, i) => value - b[i]);
export const times = (a: Point, factor: number): Point => a.map((value) => value * factor);
export const unit = (a: Point): Point => times(a, 1 / (Math.hypot(...a) || 1));

export function normalOf([a, b, c]: readonly Point[]): Point {
  const [u, v] = [minus(b, a), minus(c, a)];
  return unit([u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]);
}

/** The numbers of one face, from three or four points. Its own normal is turned to the side that `normals` are on. */
export function faceOf(points: readonly Point[], normals?: readonly Point[]): number[] {
  const plane = normalOf(points);
  const face = normals && dot(plane, normals[0]) < 0 ? times(plane, -1) : plane;
  return [0, 1, 2, points.length - 1].flatMap((i) => [...points[i], ...(normals ? unit(normals[i]) : face), ...face]);
}

function checkTriples(name: string, list: unknown, most: number): number[] {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && 'length' in list))
    throw new ValueError(
      `it has no list of ${name}; expected { positions, indices, normals }, each an array of numbers.`,
    );
  const { length } = list as ArrayLike<number>;
  if (length > most) throw new ValueError(`its ${name} are too many; expected at most ${MAX_TRIANGLES} triangles.`);
  if (!length || length % 3) throw new ValueError(`its ${name} have ${length} numbers; expected 3, 6, 9 and so on.`);
  const numbers = Array.from(list as ArrayLike<number>);
  const bad = numbers.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new ValueError(`${name}[${bad}] is not a finite number.`);
  return numbers;
}

/** A user's triangles as faces, centred, and scaled so that the longest side of their box is 1. */
export function facesOf(geometry: MeshGeometry): number[] {
  const positions = checkTriples('positions', geometry.positions, MAX_TRIANGLES * 9);
  const count = positions.length / 3;
  const indices = geometry.indices
    ? checkTriples('indices', geometry.indices, MAX_TRIANGLES * 3)
    : Array.from({ length: count }, (_, i) => i);
  if (indices.length % 3) throw new ValueError(`it has ${count} vertices and no indices; expected three a triangle.`);
  const bad = indices.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= count);
  if (bad >= 0) throw new ValueError(`indices[${bad}] is ${indices[bad]}; expected a vertex from 0 to ${count - 1}.`);
  const normals = geometry.normals && checkTriples('normals', geometry.normals, MAX_TRIANGLES * 9);
  if (normals && normals.length !== positions.length)
    throw new ValueError(`it has ${normals.length / 3} normals; expected one for each of its ${count} vertices.`);

  const at = (list: number[], index: number): Point => list.slice(index * 3, index * 3 + 3);
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => pick(...indices.map((index) => positions[index * 3 + axis]))),
  );
  const side = Math.max(...minus(high, low));
  if (!(side > 0 && side < Infinity)) throw new ValueError('it has no size; expected vertices that are apart.');
  const middle = low.map((value, axis) => value / 2 + high[axis] / 2);
  return Array.from({ length: indices.length / 3 }, (_, i) => indices.slice(i * 3, i * 3 + 3)).flatMap((corners) =>
    faceOf(
      corners.map((index) => times(minus(at(positions, index), middle), 1 / side)),
      normals && corners.map((index) => at(normals, index)),
    ),
  );
}
