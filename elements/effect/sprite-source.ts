import { apply, compose, scaling, translation, type Matrix } from '../../src/kernel/matrix.ts';
import type { Area } from '../../src/program/space.ts';
import type SpriteController from '../controllers/sprite.ts';
import type { SpriteLayer } from '../sprite-layer.ts';
import { edgeOf } from './paint-box.ts';
import type { PictureSource } from './source.ts';

/** A sprite layer as it is drawn: its frame, fit, pose, turn, tint and opacity. */
export class SpriteSource implements PictureSource {
  readonly element: SpriteLayer;
  readonly live = true;
  #sprite?: SpriteController;

  constructor(element: SpriteLayer) {
    this.element = element;
  }

  get playing(): boolean {
    return !!this.#sprite?.busy;
  }

  async load(): Promise<void> {
    await customElements.whenDefined(this.element.localName);
    const sprite = (this.#sprite = await this.element.loadSprite());
    await sprite?.loaded();
    if (!sprite?.look.timeline)
      throw new Error('its <sprite-layer> shows nothing; expected one in a system, with a src that loads.');
  }

  box(): Area {
    if (!this.#sprite?.look.timeline) return this.element.getBoundingClientRect();
    const { width, height } = this.#sprite.node.size;
    const matrix = this.#toWindow;
    const corners = [0, width].flatMap((x) => [0, height].map((y) => apply(matrix, x, y)));
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }

  paint(context: CanvasRenderingContext2D): void {
    const { look, node } = this.#sprite!;
    if (!look.timeline) return;
    const { pictures, index } = look.timeline.beats[look.indexAt(node)];
    const picture = pictures[index];
    const box = this.box();
    const zoom = context.canvas.width / box.width;
    const density =
      picture.scalable && !look.pixelated
        ? Math.max(1, context.canvas.width / picture.width)
        : (picture.resolution ?? 1);
    const frame = new OffscreenCanvas(Math.ceil(picture.width * density), Math.ceil(picture.height * density));
    const painter = frame.getContext('2d') as unknown as CanvasRenderingContext2D;
    const paintFrame = (operation: GlobalCompositeOperation): void => {
      painter.globalCompositeOperation = operation;
      painter.setTransform(density, 0, 0, density, 0, 0);
      picture.paint(painter);
    };
    paintFrame('source-over');
    const tint = node.part.value<'color'>('tint');
    const [red, green, blue, alpha] = tint?.form === 'constant' ? node.part.colors.resolve(tint.value) : [1, 1, 1, 1];
    if (red * green * blue < 1) {
      painter.resetTransform();
      painter.globalCompositeOperation = 'multiply';
      painter.fillStyle = `color(srgb ${red} ${green} ${blue})`;
      painter.fillRect(0, 0, frame.width, frame.height);
      paintFrame('destination-in');
    }

    context.globalAlpha = alpha * look.poseAt(node)[1] * node.part.quantity('opacity')!.amount;
    context.imageSmoothingEnabled = !look.pixelated;
    context.setTransform(
      ...compose(scaling(zoom, context.canvas.height / box.height), translation(-box.x, -box.y), this.#toWindow),
    );
    if (node.style) context.clip(edgeOf(node.style, node.size, node.style.insets));
    if (node.part.value('tile')) {
      const inner = node.contentBox;
      const [x, y, scale] = look.tiling(node, picture);
      const pattern = (context.fillStyle = context.createPattern(frame, 'repeat')!);
      pattern.setTransform({ a: scale / density, d: scale / density, e: inner.x + x, f: inner.y + y });
      return context.fillRect(inner.x, inner.y, inner.width, inner.height);
    }
    const [columns, rows] = look.spans(node, picture);
    for (const [left, width, x, wide] of columns)
      for (const [top, height, y, high] of rows)
        context.drawImage(frame, left * density, top * density, width * density, height * density, x, y, wide, high);
  }

  conceal(hidden: boolean): void {
    const sprite = this.#sprite;
    if (!sprite || sprite.look.concealed === hidden) return;
    sprite.look.concealed = hidden;
    sprite.player?.host.wake();
  }

  get #toWindow(): Matrix {
    const { node, look, player } = this.#sprite!;
    const { frame } = player!.host.page;
    const { x, y, width } = frame.getBoundingClientRect();
    const ratio = width / frame.offsetWidth || 1;
    // offsetWidth is rounded, so a ratio within a pixel of 1 is no transform.
    const scale = Math.abs(width - frame.offsetWidth) < 1 ? 1 : ratio;
    return compose(translation(x, y), scaling(scale, scale), player!.view, node.world, look.poseAt(node)[0]);
  }
}
