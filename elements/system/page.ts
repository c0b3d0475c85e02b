import { apply, inverse, type Matrix } from '../../src/kernel/matrix.ts';
import { enclose, viewOf, type Camera } from '../../src/paint/camera.ts';
import type { PointerInput, PressKind, WorldPointer } from '../../src/player/host.ts';
import type { Point, Box } from '../../src/program/space.ts';
import { isElement, windowOf } from '../base/nodes.ts';
import { inWindow, type Place, type Spot, type WindowPoint } from '../base/places.ts';
import type { Target } from '../base/target.ts';
import { pointersOf } from './pointers.ts';

/** An element's centre and size in the world. */
export type WorldBox = Point & Box;

/** Scene layers know where they are, with no need to ask the page. */
export const worldBoxes = new WeakMap<Element, () => WorldBox | undefined>();

/** The page as one system sees it: positions in the window, turned into positions in its world. */
export class Page implements PointerInput {
  readonly box: Box;
  readonly frame: HTMLElement;
  readonly #camera: Camera;
  /** Rises whenever elements must be measured at once, and not in passing. */
  layout = 0;
  #rect?: DOMRect;
  #pointers?: WorldPointer[];

  constructor(frame: HTMLElement, box: Box, camera: Camera) {
    this.frame = frame;
    this.box = box;
    this.#camera = camera;
  }

  /** Those that are over the system. */
  get pointers(): readonly WorldPointer[] {
    return (this.#pointers ??= [...pointersOf(this.frame).all].flatMap(
      ([id, { clientX, clientY, pressed, scrolls }]) => {
        return this.contains(clientX, clientY) ? [{ id, pressed, scrolls, ...this.toWorld(clientX, clientY) }] : [];
      },
    ));
  }

  pressesAfter(count: number, kind: PressKind): WorldPointer[] {
    return pointersOf(this.frame)
      .presses.filter((it) => it.serial > count && it.kind === kind && this.contains(it.clientX, it.clientY))
      .map(({ id, clientX, clientY }) => ({ id, pressed: true, ...this.toWorld(clientX, clientY) }));
  }

  /** Where the newest pointer is, or an element. Undefined while it is away. */
  placeOf(target: Target): Point | undefined {
    return target.isPointer ? this.pointers.at(-1) : this.boxOf(target.first);
  }

  /** Where a pointer is, if it is pressed: also outside the system. */
  pressedPointer(id: WorldPointer['id']): Point | undefined {
    const pointer = pointersOf(this.frame).all.get(id);
    return pointer?.pressed ? this.toWorld(pointer.clientX, pointer.clientY) : undefined;
  }

  /** Whether a point of the window is in the system's box. */
  contains(clientX: number, clientY: number): boolean {
    const { left, right, top, bottom } = this.#clientRect;
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom && right > left;
  }

  /** Has positions measured again when they are next asked for. */
  forget(): void {
    this.#rect = this.#pointers = undefined;
  }

  /** As `forget`, for when elements may have moved, and not only the pointer. */
  forgetLayout(): void {
    this.forget();
    this.layout++;
  }

  /** From the world to the window. A transform may have scaled the system, so its box on screen is measured. */
  view(rect: DOMRectReadOnly = this.#clientRect): Matrix {
    const [a, b, c, d, e, f] = viewOf(this.#camera, this.box);
    const [x, y] = [rect.width / this.box.width || 1, rect.height / this.box.height || 1];
    return [a * x, b * y, c * x, d * y, e * x + rect.left, f * y + rect.top];
  }

  toWorld(clientX: number, clientY: number, rect?: DOMRectReadOnly): Point {
    const [x, y] = apply(inverse(this.view(rect)), clientX, clientY);
    return { x, y };
  }

  /** A place of this window, or of a frame in it, in the world. */
  spotToWorld(spot: Spot): Point {
    const { clientX, clientY } = inWindow(spot, windowOf(this.frame));
    return this.toWorld(clientX, clientY);
  }

  /** The point that a script means. `spot` is where that was when the script named it. `what` begins the error. */
  locate(place: Place, spot: Spot | undefined, what: string): Point {
    let point: Partial<Point> | undefined = spot && this.spotToWorld(spot);
    if (isElement(place)) point = this.boxOf(place) ?? point;
    else point ??= Array.isArray(place) ? { x: place[0], y: place[1] } : (place as Point);
    if (Number.isFinite(point?.x) && Number.isFinite(point?.y)) return point as Point;
    throw new TypeError(
      `${what} is not a place; expected { x, y }, [x, y], an element that is displayed, or an event.`,
    );
  }

  toWindow({ x, y }: Point): WindowPoint {
    const [clientX, clientY] = apply(this.view(), x, y);
    return { clientX, clientY };
  }

  /** Undefined for an element that isn't displayed. */
  boxOf(element: Element | undefined): WorldBox | undefined {
    if (worldBoxes.has(element!)) return worldBoxes.get(element!)!();
    const rect = element?.getBoundingClientRect();
    if (!rect || (!rect.width && !rect.height && !element!.getClientRects().length)) return undefined;
    // The page may have moved both since the system's own box was measured.
    this.#rect = undefined;
    const [view, outer] = [windowOf(element!), windowOf(this.frame)];
    const { clientX: left, clientY: top } = inWindow({ clientX: rect.left, clientY: rect.top, view }, outer);
    const { x, y, width, height } = enclose(inverse(this.view()), left, top, rect.width, rect.height);
    return { x: x + width / 2, y: y + height / 2, width, height };
  }

  get #clientRect(): DOMRect {
    return (this.#rect ??= this.frame.getBoundingClientRect());
  }
}
