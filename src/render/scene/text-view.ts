import { CanvasSource, Sprite, Texture } from 'pixi.js';
import { compose } from '../../kernel/matrix.ts';
import type { Lettering } from '../../modules/scene/text.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import { createPen } from '../../textures/text/text-style.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { colorOf, differ, SceneView } from './scene-view.ts';
import { SLACK, largestShare, wrap, type Line } from './text-lines.ts';
import { bitmapTypeface, cssTypeface, type LoadedFont, type Typeface } from './typefaces.ts';

/** The longest side of a text's picture, in pixels. */
const MAX_SIDE = 4096;
/** While its scale is changing, a text is painted again only when its picture is off by this factor. */
const TOLERANCE = 1.25;

interface TextBlock {
  readonly lettering: Lettering;
  readonly face: Typeface;
  readonly lines: readonly Line[];
  /** By how much it is shrunk. `width` and `height` are from before that. */
  readonly share: number;
  readonly width: number;
  readonly height: number;
}

const css = ([r, g, b, a]: readonly number[]): string => `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;

/** Text, painted by a 2D canvas with a pixel for each that it covers. */
export class TextView extends SceneView {
  /** Whether it needs another frame, to be as sharp as it can be or to have its box. */
  busy = false;
  #pen = createPen();
  /** The document whose web fonts the pen has. */
  #document?: Document;
  readonly #source = new CanvasSource({ resource: this.#pen.canvas });
  readonly #texture = new Texture({ source: this.#source, dynamic: true });
  readonly #sprite = this.content.addChild(new Sprite(this.#texture));
  #block?: TextBlock;
  #natural: [number, number] = [0, 0];
  #laidOutFor: unknown[] = [];
  #paintedFor: unknown[] = [];
  #paintedScale = 0;
  #lastScale = 0;

  override destroy(): void {
    super.destroy();
    this.#texture.destroy();
    // Pixi keeps the bind group of every batch for good, so the source is emptied and not destroyed under them.
    this.#source.unload();
    this.#source.resize(1, 1);
  }

  protected draw(node: SceneNode, frame: DrawState): void {
    const { part } = node;
    const font = part.objects.get('bitmapFont') as LoadedFont | undefined;
    const lettering = part.objects.get('lettering') as Lettering | undefined;
    this.busy = false;
    this.#sprite.visible = !!lettering?.text && lettering.size > 0 && (!!font || !part.value('bitmapFont'));
    if (!this.#sprite.visible) return this.measured(node, 0, 0);
    const block = this.#layOut(node, frame, lettering!, font);
    const { natural } = node;
    this.remeasured(node, frame, ...this.#natural);
    // The page lays it out again only in the next frame.
    this.busy = node.natural !== natural;

    const [a, b, c, d] = compose(frame.view, node.world);
    const scale =
      (Math.max(Math.hypot(a, b), Math.hypot(c, d)) * frame.pixels) / Math.hypot(frame.view[0], frame.view[1]);
    this.#sprite.roundPixels = Math.abs(b) + Math.abs(c) < 1e-9;
    if (!scale) return;
    const stroke = colorOf(part, 'stroke');
    const reach = stroke ? node.number('strokeWidth', node.size)! : 0;
    const look = [css(colorOf(part, 'color')!), stroke ? css(stroke) : '', reach] as const;
    const key = [block, node.size.width, node.size.height, ...look];
    const error = Math.abs(Math.log(scale / this.#paintedScale));
    const steady = Math.abs(Math.log(scale / this.#lastScale)) < 1e-6;
    this.#lastScale = scale;
    if (differ(key, this.#paintedFor) || error > (steady ? 1e-6 : Math.log(TOLERANCE))) {
      this.#paintedFor = key;
      this.#paintedScale = scale;
      this.#paint(node, block, scale, ...look);
    } else this.busy ||= error > 1e-6;
  }

  #layOut(node: SceneNode, frame: DrawState, lettering: Lettering, font?: LoadedFont): TextBlock {
    const { simulation } = frame;
    const [top, right, bottom, left] = lettering.inset;
    const [width, height] = (['width', 'height'] as const).map(
      (side) => node.laidOut?.[side] ?? node.number(side, node.within(simulation.box)),
    );
    // Only a bitmap font has to tell a CSS box its size: the browser measures other text itself.
    const sizesBox = !!node.laidOut && !!font;
    const shrink = node.part.value('shrink');
    const key = [lettering, font, width, height, shrink, !node.laidOut];
    if (!differ(key, this.#laidOutFor)) return this.#block!;
    this.#laidOutFor = key;
    const { ownerDocument } = node.part.objects.get('element') as Element;
    if (this.#document && this.#document !== ownerDocument) {
      this.#pen = createPen();
      this.#source.resource = this.#pen.canvas;
    }
    this.#document = ownerDocument;
    const face = font ? bitmapTypeface(font, lettering) : cssTypeface(lettering, ownerDocument);
    const [across, down] = [(width || Infinity) - left - right, (height || Infinity) - top - bottom];
    const fill = (share: number, room = across): TextBlock => {
      const lines = wrap(lettering.text, lettering.wraps ? room / share : Infinity, face.measure, face.breakLines);
      const widest = Math.max(...lines.map((line) => line.width));
      return { lettering, face, lines, share, width: widest, height: lines.length * face.lineHeight };
    };
    const fits = (share: number): boolean => {
      const block = fill(share);
      return block.width * share <= across + SLACK && block.height * share <= down + SLACK;
    };
    const block = (this.#block = fill(shrink ? largestShare(fits) : 1));
    if (!node.laidOut)
      this.#natural = [
        width ?? block.width * block.share + left + right,
        height ?? block.height * block.share + top + bottom,
      ];
    else if (sizesBox) {
      const whole = fill(1, Infinity);
      this.#natural = [Math.ceil(whole.width), whole.height];
    } else this.#natural = [0, 0];
    return block;
  }

  #paint({ size }: SceneNode, block: TextBlock, wanted: number, color: string, stroke: string, reach: number): void {
    const { lettering, face, lines, share } = block;
    const { inset, align, shadows } = lettering;
    const left = inset[3] + (size.width - inset[1] - inset[3] - block.width * share) * align[0];
    const top = inset[0] + (size.height - inset[0] - inset[2] - block.height * share) * align[1];
    // A shadow's blur is twice its standard deviation, and three of those hold all that shows.
    const shade = Math.max(0, ...shadows.map(({ x, y, blur }) => Math.max(Math.abs(x), Math.abs(y)) + blur * 1.5));
    const margin = (Math.max(0, ...lines.map(({ text }) => face.overhang(text))) + reach + shade) * share;
    const [width, height] = [block.width, block.height].map((side) => side * share + 2 * margin);
    const scale = Math.min(wanted, (Math.min(MAX_SIDE, this.gpu.maxSize) - 4) / Math.max(width, height));
    const pad = Math.ceil(margin * scale) + 1;
    const pen = this.#pen;
    const { canvas } = pen;
    const [across, down] = [block.width, block.height].map((side) => Math.ceil(side * share * scale) + 2 * pad);
    // Pixi would upload the canvas before resizing it, which WebGL refuses where only one side has grown.
    // Pixi would upload the canvas before resizing it, which WebGL refuses where only one side has grown. This also
    // clears the canvas and its context's state.
    Object.assign(canvas, { width: across, height: down });
    this.#source.resize(across, down);

    const zoom = scale * share;
    Object.assign(pen, { fillStyle: color, strokeStyle: stroke, lineWidth: reach * 2, lineJoin: 'round' });
    pen.imageSmoothingEnabled = !lettering.pixelated;
    const write = (how: 'fillText' | 'strokeText', shift = 0): void => {
      pen.setTransform(zoom, 0, 0, zoom, pad - shift, pad);
      lines.forEach((line, i) =>
        face.paint(pen, line.text, (block.width - line.width) * align[0], i * face.lineHeight, how),
      );
    };
    // The letters are put beside the canvas, so that only their shadow falls on it.
    for (const { color: shadowColor, x, y, blur } of shadows.toReversed()) {
      pen.save();
      Object.assign(pen, { shadowColor, shadowOffsetX: x * zoom + canvas.width, shadowOffsetY: y * zoom });
      Object.assign(pen, { shadowBlur: blur * zoom, fillStyle: 'black', strokeStyle: 'black' });
      if (reach) write('strokeText', canvas.width);
      write('fillText', canvas.width);
      pen.restore();
    }
    if (reach) write('strokeText');
    write('fillText');

    this.#source.scaleMode = lettering.pixelated ? 'nearest' : 'linear';
    this.#source.style.update();
    this.#source.update();
    this.#sprite.position.set(left - pad / scale, top - pad / scale);
    this.#sprite.scale.set(1 / scale);
  }
}
