import 'pixi.js/graphics';
import 'pixi.js/graphics-smooth';
import { Polygon, SmoothGraphics, type Graphics, type LineCap, type LineJoin } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import type { Box } from '../../program/space.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import { parsePoints, type Polyline } from '../../values/outline.ts';
import { parseSvgPath } from '../../values/svg-path.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { colorOf, differ, SceneView } from './scene-view.ts';

/** Draws in the layer's content box, whose top left is (0, 0). `time` is in seconds. */
export type ShapeDrawing = (graphics: Graphics, state: Box & { readonly time: number }) => void;

/** The side of a figure that nothing gives a size, in px. */
const UNSIZED = 100;

const paintOf = ([r, g, b, alpha]: readonly number[]): { color: number[]; alpha: number } => ({
  color: [r, g, b],
  alpha,
});

function shapeOf(part: Part, scripted: boolean): string | undefined {
  const implied = part.value('d') ? 'path' : part.value('points') ? 'polygon' : scripted ? undefined : 'rectangle';
  return part.value<'keyword'>('shape') ?? implied;
}

function chainsOf(part: Part, shape: string | undefined, box?: Box): Polyline[] {
  const text = part.value<'text'>(shape === 'path' ? 'd' : 'points');
  if (shape === 'path') return text ? parseSvgPath(text) : [];
  if (shape !== 'line' && shape !== 'polygon') return [];
  return text ? parsePoints(text, box).map(({ points }) => ({ points, closed: shape === 'polygon' })) : [];
}

/** Fills by the even-odd rule, for outlines that don't cross. */
function fillChains(graphics: Graphics, chains: readonly Polyline[], paint: object): void {
  const rings = chains.filter(({ points }) => points.length >= 6).map(({ points }) => new Polygon([...points]));
  const outer = rings.map((ring) =>
    rings.filter((other) => other !== ring && other.contains(ring.points[0], ring.points[1])),
  );
  rings.forEach((ring, i) => {
    if (outer[i].length % 2) return;
    graphics.poly(ring.points).fill(paint);
    const holes = rings.filter((_, k) => outer[k].length === outer[i].length + 1 && outer[k].includes(ring));
    for (const hole of holes) graphics.poly(hole.points);
    if (holes.length) graphics.cut();
  });
}

/** A figure whose edges are antialiased in the shader, since the renderer has no MSAA. */
export class ShapeView extends SceneView {
  busy = false;
  readonly #graphics = this.content.addChild(new SmoothGraphics());
  #measuredFor: unknown[] = [];
  #natural = [0, 0];
  #drawnFor: unknown[] = [];
  /** The `draw` that threw. It isn't called again until it is set again. */
  #failed?: unknown;

  override destroy(): void {
    this.#graphics.destroy();
    super.destroy();
  }

  protected draw(node: SceneNode, frame: DrawState): void {
    const { part } = node;
    const script = part.objects.get('draw') as [ShapeDrawing?] | undefined;
    const shape = shapeOf(part, !!script?.[0]);
    this.#measure(node, frame, shape);
    const { x, y, width, height } = node.contentBox;
    this.#graphics.position.set(x, y);
    const [givenFill, givenStroke] = [colorOf(part, 'fill'), colorOf(part, 'stroke')];
    const plain = givenFill || givenStroke ? undefined : part.colors.resolve('currentColor');
    const [fill, stroke] =
      shape === 'line' ? [undefined, givenStroke ?? givenFill ?? plain] : [givenFill ?? plain, givenStroke];
    const animated = !!part.value('animated') && !!script?.[0] && script !== this.#failed;
    this.busy = animated && !node.paused;
    const key = [
      ...this.#measuredFor,
      ...['strokeWidth', 'cap', 'join'].map((name) => part.value(name)),
      node.number('strokeWidth', node.contentBox),
      `${width} ${height} ${fill} ${stroke}`,
      script,
      animated && node.shownTime,
    ];
    if (!differ(key, this.#drawnFor)) return;
    this.#drawnFor = key;
    this.#graphics.clear();
    if (shape) this.#drawFigure(node, shape, fill, stroke);
    if (!script?.[0] || script === this.#failed) return;
    try {
      if (typeof script[0] !== 'function') throw new TypeError('expected a function, set by script.');
      script[0](this.#graphics, { width, height, time: node.shownTime });
    } catch (error) {
      this.#failed = script;
      frame.fail(part, 'draw', `it failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  #measure(node: SceneNode, frame: DrawState, shape: string | undefined): void {
    const { part } = node;
    const radius = node.number('radius', shape === 'circle' ? node.within(frame.simulation.box) : node.contentBox);
    const key = [shape, radius, part.value('points'), part.value('d')];
    if (differ(key, this.#measuredFor) || !this.#measuredFor.length) {
      this.#measuredFor = key;
      const points = chainsOf(part, shape).flatMap((chain) => chain.points);
      const side = shape === 'circle' && radius !== undefined ? 2 * radius : UNSIZED;
      this.#natural = [0, 1].map((axis) =>
        points.length ? Math.max(0, ...points.filter((_, i) => i % 2 === axis)) : side,
      );
    }
    this.remeasured(node, frame, this.#natural[0], this.#natural[1]);
  }

  #drawFigure(node: SceneNode, shape: string, fill?: readonly number[], stroke?: readonly number[]): void {
    const graphics = this.#graphics;
    const { part, contentBox: size } = node;
    const { width, height } = size;
    const pen = stroke && {
      ...paintOf(stroke),
      width: node.number('strokeWidth', size)!,
      cap: part.value('cap') as LineCap,
      join: part.value('join') as LineJoin,
    };
    if (shape === 'rectangle' || shape === 'circle') {
      if (!width || !height) return;
      const radius = Math.min(node.number('radius', size) ?? 0, width / 2, height / 2);
      if (shape === 'circle') graphics.ellipse(width / 2, height / 2, width / 2, height / 2);
      else if (radius) graphics.roundRect(0, 0, width, height, radius);
      else graphics.rect(0, 0, width, height);
      if (fill) graphics.fill(paintOf(fill));
    } else {
      const chains = chainsOf(part, shape, size);
      if (shape === 'line' && !chains.length)
        chains.push({ points: [0, height / 2, width, height / 2], closed: false });
      if (fill) fillChains(graphics, chains, paintOf(fill));
      if (pen?.width)
        for (const { points, closed } of chains) if (points.length >= 4) graphics.poly([...points], closed);
    }
    if (pen?.width) graphics.stroke(pen);
    graphics.beginPath();
  }
}
