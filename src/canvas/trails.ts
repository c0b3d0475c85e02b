import type { Framing } from '../view/view.ts';
import { clear, createPen } from './pen.ts';

/** After this many times 1/decay, what is left rounds to nothing. */
const FADED = Math.log(512);

/**
 * A picture of where particles have been. A byte that is faded a little in each frame soon rounds back to itself, and
 * would stay for good. So only the recent trails fade that way, and they join the older ones each time that they have halved.
 */
export class Trails {
  /** The seconds of past frames that still show. */
  memory = 0;
  #recent = createPen();
  #older = createPen();
  /** How far the older trails have faded since they were last painted. */
  #kept = 1;
  #framing?: Framing;
  #sinceStamp = Infinity;

  get busy(): boolean {
    return this.memory < Infinity && this.#sinceStamp < this.memory;
  }

  forget(): void {
    this.#sinceStamp = Infinity;
  }

  /** `stamp` is given the share that this frame's fading has left, and says whether it painted anything. */
  advance(
    elapsed: number,
    decay: number,
    framing: Framing,
    stamp: (pen: CanvasRenderingContext2D, keep: number) => boolean,
  ): void {
    this.memory = FADED / decay;
    if (elapsed <= 0) return;
    this.#follow(framing);
    const [recent, older] = [this.#recent, this.#older];
    if (!(this.#sinceStamp < this.memory)) [recent, older].forEach(clear);
    const keep = Math.exp(-decay * elapsed);
    fade(recent, keep);
    this.#kept *= keep;
    if (this.#kept <= 0.5) {
      fade(older, this.#kept);
      older.drawImage(recent.canvas, 0, 0);
      clear(recent);
      this.#kept = 1;
    }
    this.#sinceStamp = stamp(recent, keep) ? 0 : this.#sinceStamp + elapsed;
  }

  paint(pen: CanvasRenderingContext2D, opacity: number, framing: Framing): void {
    if (!(this.#sinceStamp < this.memory)) return;
    pen.setTransform(between(this.#framing!, framing));
    pen.globalAlpha = opacity * this.#kept;
    pen.drawImage(this.#older.canvas, 0, 0);
    pen.globalAlpha = opacity;
    pen.drawImage(this.#recent.canvas, 0, 0);
  }

  destroy(): void {
    // Frees their pixels now, and not when they are collected.
    this.#recent.canvas.width = this.#older.canvas.width = 0;
  }

  /** Keeps the trails where they are in the world, as the camera moves or the box changes. */
  #follow(framing: Framing): void {
    const last = this.#framing;
    const { width, height, toPicture } = framing;
    if (last?.width === width && last.height === height && last.toPicture.every((n, i) => n === toPicture[i])) return;
    const [recent, older] = [this.#recent, this.#older].map(({ canvas }) => {
      const pen = createPen();
      Object.assign(pen.canvas, { width, height });
      if (!last) return pen;
      pen.setTransform(between(last, framing));
      pen.drawImage(canvas, 0, 0);
      return pen;
    });
    this.destroy();
    [this.#recent, this.#older, this.#framing] = [recent, older, framing];
  }
}

const between = (from: Framing, to: Framing): DOMMatrix =>
  new DOMMatrix([...to.toPicture]).multiply(new DOMMatrix([...from.toPicture]).inverse());

function fade(pen: CanvasRenderingContext2D, keep: number): void {
  pen.resetTransform();
  pen.globalAlpha = keep;
  pen.globalCompositeOperation = 'destination-in';
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  pen.globalCompositeOperation = 'source-over';
  pen.globalAlpha = 1;
}
