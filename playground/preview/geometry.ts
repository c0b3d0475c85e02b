import { parseValue } from 'particle-elements/catalog';
import { isOn, moduleNameOf, parameterOf } from '../document/kinds.ts';
import type { TreeNode } from '../document/tree.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly width: number;
  readonly height: number;
}

/** An attribute that is one number or a range, in px or degrees. */
export interface Measure {
  readonly middle: number;
  /** Half of a range's span. */
  readonly spread: number;
  /** The attribute's text for another middle, with its unit and its spread kept. */
  at(middle: number): string;
}

/** Undefined where the attribute has no value, or one that a handle can't stand for, such as an expression. */
export function measure(node: TreeNode, attribute: string, box: Box): Measure | undefined {
  const parameter = parameterOf(node, attribute);
  if (parameter?.kind !== 'number') return undefined;
  let value;
  try {
    value = parseValue(parameter, node.attributes[attribute] ?? parameter.default);
  } catch {
    return undefined;
  }
  const ends = value?.form === 'constant' ? [value.value] : value?.form === 'range' ? [value.from, value.to] : [];
  if (!ends.length) return undefined;
  const side = { x: box.width, y: box.height, none: Math.min(box.width, box.height) }[parameter.axis ?? 'none'];
  const amounts = ends.map(({ amount, relative }) => (relative ? amount * side : amount));
  const [middle, spread] = [(amounts[0] + amounts.at(-1)!) / 2, (amounts.at(-1)! - amounts[0]) / 2];
  if (!Number.isFinite(middle)) return undefined;
  const relative = ends.some((end) => end.relative);
  const spell = (amount: number): number => (relative ? Math.round((amount / side) * 1000) / 10 : Math.round(amount));
  const shared = value.shared ? ` $${value.shared}` : '';
  return {
    middle,
    spread,
    at: (to) => amounts.map((amount) => spell(amount - middle + to)).join('..') + (relative ? '%' : '') + shared,
  };
}

/** Forces that are the same everywhere until they are given a radius. */
const EVERYWHERE =
  /^(directional|gravity|wind|drag|inertia|noise|expression|mutual|curvature|drift|float-up|friction|grouping|jacobian-curl|perlin|turbulence)$/;

/** Whether it is worth a handle while something else is selected. */
function hasPlace(node: TreeNode): boolean {
  if (['x', 'y', 'radius'].some((name) => name in node.attributes)) return true;
  if (/^(element|tiles|polygon|polyline|path)$/.test(moduleNameOf(node) ?? '') || parameterOf(node, 'points'))
    return false;
  if (node.tag === 'force-field') return !EVERYWHERE.test(moduleNameOf(node)!);
  return ['particle-emitter', 'particle-obstacle', 'particle-wireframe'].includes(node.tag);
}

/** The nodes that have handles. Sub-emitters, and what is inside a scene layer, are placed relative to something else. */
export function placedNodes(parent: TreeNode, selected: number): TreeNode[] {
  return parent.children.flatMap((node) => {
    const isEmitter = node.tag === 'particle-emitter';
    if (isOn(node.attributes.disabled) || (isEmitter && parent.tag === node.tag)) return [];
    const shows = !node.attributes.follow && (node.id === selected || hasPlace(node));
    return [...(shows ? [node] : []), ...(isEmitter ? placedNodes(node, selected) : [])];
  });
}
