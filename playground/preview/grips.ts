import { svg, type TemplateResult } from 'lit';
import { editor } from '../document/editor.ts';
import { kindOf } from '../document/kinds.ts';
import type { TreeNode } from '../document/tree.ts';
import { measure, type Box, type Point } from './geometry.ts';

/** Something to drag, at a point of the world. */
export interface Grip extends Point {
  readonly node: TreeNode;
  readonly role: 'position' | 'radius' | 'size' | 'angle' | 'target';
  /** The attributes that would put it at a point. */
  to(point: Point): Record<string, string>;
  /** What it stands for, drawn about its node's place in the window's units. */
  readonly outline?: TemplateResult;
}

/** In px of the window: how far from its node an angle's grip is. */
const ARM = 72;
const DEGREE = Math.PI / 180;

const along = (degrees: number, length: number): [number, number] => [
  Math.cos(degrees * DEGREE) * length,
  Math.sin(degrees * DEGREE) * length,
];

/** `zoom` is the px of the window to one of the world. */
export function gripsOf(node: TreeNode, box: Box, zoom: number): Grip[] {
  const names = ['x', 'y', 'radius', 'width', 'height', 'angle', 'target-x', 'target-y'];
  const [across, down, radius, width, height, angle, targetX, targetY] = names.map((it) => measure(node, it, box));
  if (!across || !down) return [];
  const [x, y] = [across.middle, down.middle];
  const grips: Grip[] = [{ node, role: 'position', x, y, to: (it) => ({ x: across.at(it.x), y: down.at(it.y) }) }];
  if (node !== editor.selected) return grips;
  const add = (role: Grip['role'], [dx, dy]: number[], outline: TemplateResult, to: Grip['to']): number =>
    grips.push({ node, role, x: x + dx, y: y + dy, outline, to });

  if (radius)
    add('radius', along(45, radius.middle), svg`<circle r=${radius.middle * zoom} />`, (it) => ({
      radius: radius.at(Math.max(Math.abs(radius.spread), Math.hypot(it.x - x, it.y - y))),
    }));
  else if (width && height && kindOf(node.tag).group !== 'Scene') {
    const [w, h] = [width.middle * zoom, height.middle * zoom];
    const outline = svg`<rect x=${-w / 2} y=${-h / 2} width=${w} height=${h} />`;
    add('size', [width.middle / 2, height.middle / 2], outline, (it) => ({
      width: width.at(2 * Math.abs(it.x - x)),
      height: height.at(2 * Math.abs(it.y - y)),
    }));
  }
  if (targetX && targetY) {
    const [dx, dy] = [targetX.middle - x, targetY.middle - y];
    add('target', [dx, dy], svg`<line x2=${dx * zoom} y2=${dy * zoom} />`, (it) => ({
      'target-x': targetX.at(it.x),
      'target-y': targetY.at(it.y),
    }));
  } else if (angle && Math.abs(angle.spread) < 180) {
    const spread = Math.abs(angle.spread);
    const [from, to] = [-spread, spread].map((turn) => along(angle.middle + turn, ARM).join());
    const outline = svg`<path class="fan" d="M0,0L${from}A${ARM},${ARM} 0 ${Number(spread > 90)} 1 ${to}Z" />`;
    add('angle', along(angle.middle, ARM / zoom), outline, (it) => ({
      angle: angle.at(Math.atan2(it.y - y, it.x - x) / DEGREE),
    }));
  }
  return grips;
}
