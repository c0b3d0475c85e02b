import type { PointData } from 'pixi.js';

/** The keys that are down, and where the canvas is pressed. */
export class Controls {
  pressedAt?: PointData;
  readonly #held = new Set<string>();
  /** So that a tap between two frames counts. */
  readonly #tapped = new Set<string>();

  constructor(canvas: HTMLCanvasElement) {
    addEventListener('keydown', ({ code }) => {
      this.#held.add(code);
      this.#tapped.add(code);
    });
    addEventListener('keyup', ({ code }) => this.#held.delete(code));
    addEventListener('blur', () => this.#held.clear());
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointerleave'] as const) {
      canvas.addEventListener(type, ({ buttons, offsetX: x, offsetY: y }) => {
        this.pressedAt = buttons && type !== 'pointerleave' ? { x, y } : undefined;
      });
    }
  }

  /** Whether a key is down, or has been since this was last asked. */
  take(code: string): boolean {
    return this.#tapped.delete(code) || this.#held.has(code);
  }
}
