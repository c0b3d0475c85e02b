import { Rectangle, type RenderOptions, type WebGLRenderer } from 'pixi.js';
import { MOST_SQUARE } from '../../view/view.ts';
import type { Presentation } from './backend.ts';

/** The canvas grows to hold more pictures until a side is this long, in device pixels. */
const ROOMY = 2048;

interface PendingCopy {
  readonly to: CanvasRenderingContext2D;
  readonly x: number;
  readonly y: number;
}

/**
 * Draws pictures side by side on a WebGL context's one canvas, and copies each to a 2D canvas once the task's drawing is
 * done. A browser waits for the GPU and takes the whole canvas for the first copy after a draw, so one wait serves all.
 */
export class Copier {
  readonly #pixi: WebGLRenderer;
  readonly #frame = new Rectangle();
  readonly #copies: PendingCopy[] = [];
  /** Where the next picture goes, and the bottom of its row. */
  #x = 0;
  #y = 0;
  #bottom = 0;

  constructor(pixi: WebGLRenderer) {
    this.#pixi = pixi;
  }

  /** Draws on the whole canvas, which then has the picture's size. */
  fill(picture: Presentation): void {
    this.flush();
    this.#resize(picture.width, picture.height, picture.resolution);
    this.#render(picture, 0, 0);
  }

  draw(picture: Presentation, to: CanvasRenderingContext2D): void {
    const { width, height, resolution, direct } = picture;
    const { canvas, gl } = this.#pixi;
    if (this.#x + width > canvas.width) [this.#x, this.#y] = [0, this.#bottom];
    const fits = width <= canvas.width && this.#y + height <= canvas.height;
    if (!fits || !direct || resolution !== this.#pixi.resolution) {
      // With room for twice as much, the pictures of a frame soon all fit.
      const grows = !fits && direct && this.#copies.length > 0;
      const [wide, high] = [Math.max(width, canvas.width), Math.max(height, canvas.height)];
      const grown = (side: number, isShorter: boolean): number =>
        grows && isShorter && side < ROOMY ? side * 2 : side;
      this.flush();
      const [across, down] = [grown(wide, wide <= high), grown(high, high < wide)];
      // A wide picture and a tall one may each fit where a canvas for both would not.
      if (across * down > MOST_SQUARE ** 2) this.#resize(width, height, resolution);
      else this.#resize(across, down, resolution);
    }
    const [x, y] = [this.#x, this.#y];
    // A viewport doesn't confine a clear.
    if (direct) gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, canvas.height - y - height, width, height);
    this.#render(picture, x, y);
    gl.disable(gl.SCISSOR_TEST);

    if (to.canvas.width !== width || to.canvas.height !== height) Object.assign(to.canvas, { width, height });
    if (this.#copies.push({ to, x, y }) === 1) queueMicrotask(this.flush);
    this.#x += width;
    this.#bottom = Math.max(this.#bottom, y + height);
  }

  readonly flush = (): void => {
    for (const { to, x, y } of this.#copies) {
      const { width, height } = to.canvas;
      to.globalCompositeOperation = 'copy';
      // A canvas that has been let go has no width.
      if (width) to.drawImage(this.#pixi.canvas, x, y, width, height, 0, 0, width, height);
    }
    this.#copies.length = this.#x = this.#y = this.#bottom = 0;
  };

  #resize(width: number, height: number, resolution: number): void {
    const pixi = this.#pixi;
    if (width !== pixi.canvas.width || height !== pixi.canvas.height || resolution !== pixi.resolution)
      pixi.resize(width / resolution, height / resolution, resolution);
  }

  #render({ container, width, height, resolution, background }: Presentation, x: number, y: number): void {
    const frame = this.#frame;
    frame.x = x / resolution;
    frame.y = y / resolution;
    frame.width = width / resolution;
    frame.height = height / resolution;
    // Pixi hands these options to its render target system, which knows `frame`, though their type doesn't.
    this.#pixi.render({ container, frame, clearColor: background, clear: true } as RenderOptions);
  }
}
