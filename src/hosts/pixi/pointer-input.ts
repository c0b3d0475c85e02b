import { Point as PixiPoint, type Renderer } from 'pixi.js';
import { presses, type PointerInput, type WorldPointer } from '../../player/host.ts';
import type { Point } from '../../program/space.ts';

interface PointerContact {
  readonly global: PixiPoint;
  pressed: boolean;
}

/** The pointers over a renderer's canvas, in its stage's coordinates. It listens passively, so the game's own events go on. */
class CanvasPointers {
  readonly contacts = new Map<number, PointerContact>();
  readonly presses: { readonly serial: number; readonly id: number; readonly global: PixiPoint }[] = [];
  users = 0;
  readonly listening = new AbortController();

  constructor(renderer: Renderer) {
    const { canvas } = renderer;
    const onEvent = (event: Event): void => {
      const { type, pointerId: id, pointerType, clientX, clientY, buttons } = event as PointerEvent;
      if (/leave|cancel/.test(type) || (type === 'pointerup' && pointerType === 'touch'))
        return void this.contacts.delete(id);
      const box = canvas.getBoundingClientRect();
      const { width, height } = renderer.screen;
      const global = new PixiPoint(((clientX - box.x) * width) / box.width, ((clientY - box.y) * height) / box.height);
      this.contacts.set(id, { global, pressed: !!(buttons & 1) });
      if (type !== 'pointerdown' || !(buttons & 1)) return;
      if (this.presses.push({ serial: ++presses.count, id, global }) > 10) this.presses.shift();
    };
    for (const type of ['move', 'down', 'up', 'leave', 'cancel'])
      canvas.addEventListener?.(`pointer${type}`, onEvent, { passive: true, signal: this.listening.signal });
  }
}

const byRenderer = new WeakMap<Renderer, CanvasPointers>();
const NONE: readonly WorldPointer[] = [];

/** The pointers over the canvas, in the world of one container. */
export class ContainerPointers implements PointerInput {
  readonly #renderer: Renderer;
  readonly #canvas: CanvasPointers;
  readonly #toWorld: (global: PixiPoint) => Point;

  constructor(renderer: Renderer, toWorld: (global: PixiPoint) => Point) {
    if (!byRenderer.has(renderer)) byRenderer.set(renderer, new CanvasPointers(renderer));
    this.#renderer = renderer;
    this.#canvas = byRenderer.get(renderer)!;
    this.#canvas.users++;
    this.#toWorld = toWorld;
  }

  get pointers(): readonly WorldPointer[] {
    const { contacts } = this.#canvas;
    return contacts.size
      ? [...contacts].map(([id, { global, pressed }]) => ({ id, pressed, ...this.#toWorld(global) }))
      : NONE;
  }

  pressedPointer(id: WorldPointer['id']): Point | undefined {
    const contact = this.#canvas.contacts.get(id as number);
    return contact?.pressed ? this.#toWorld(contact.global) : undefined;
  }

  /** A game's canvas doesn't scroll, so a press is sure from its start. */
  pressesAfter(count: number): WorldPointer[] {
    const fresh = this.#canvas.presses.filter(({ serial }) => serial > count);
    return fresh.map(({ id, global }) => ({ id, pressed: true, ...this.#toWorld(global) }));
  }

  destroy(): void {
    if (--this.#canvas.users) return;
    this.#canvas.listening.abort();
    byRenderer.delete(this.#renderer);
  }
}
