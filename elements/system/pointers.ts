import { outsideZone } from '../../src/render/clock.ts';

/** A mouse, a pen or a finger, in the window's coordinates. */
export interface Pointer {
  clientX: number;
  clientY: number;
  pressed: boolean;
  readonly touch: boolean;
}

/** The pointers over the page, by id, the oldest first. */
export const pointers = new Map<number | string, Pointer>();

/** The last few presses, the oldest first. One can be over before a frame has seen its pointer. */
export const presses: {
  readonly serial: number;
  readonly id: number;
  readonly clientX: number;
  readonly clientY: number;
}[] = [];

const listeners = new Set<() => void>();

function put(id: number | string, { clientX, clientY }: MouseEvent | Touch, pressed: boolean, touch: boolean): void {
  pointers.set(id, Object.assign(pointers.get(id) ?? { touch }, { clientX, clientY, pressed }));
}

function onPointer(event: PointerEvent): void {
  const { type, pointerId, target } = event;
  const touch = event.pointerType === 'touch';
  if (type === 'pointerdown') {
    presses.push({
      serial: (presses.at(-1)?.serial ?? 0) + 1,
      id: pointerId,
      clientX: event.clientX,
      clientY: event.clientY,
    });
    if (presses.length > 10) presses.shift();
  }
  if (type === 'pointerleave') {
    // Leaving any other element says nothing: the pointer may be over something that covers the system.
    if (target === document.documentElement || target === document || !event.isTrusted) pointers.delete(pointerId);
  } else if (type === 'pointercancel' || (type === 'pointerup' && touch)) pointers.delete(pointerId);
  else put(pointerId, event, type === 'pointerdown' || (type === 'pointermove' && (touch || event.buttons > 0)), touch);
}

/** Once a finger scrolls the page its pointer is cancelled, but its touch events go on. */
function onTouch({ type, changedTouches }: TouchEvent): void {
  const tracked = [...pointers].some(([id, pointer]) => pointer.touch && typeof id === 'number');
  for (const touch of changedTouches) {
    if (type !== 'touchmove') pointers.delete(`touch ${touch.identifier}`);
    else if (!tracked) put(`touch ${touch.identifier}`, touch, true, true);
  }
}

function onEvent(event: Event): void {
  if (event.type.startsWith('pointer')) onPointer(event as PointerEvent);
  else if (event.type !== 'scroll') onTouch(event as TouchEvent);
  for (const listener of listeners) listener();
}

const TYPES = [
  'pointermove',
  'pointerdown',
  'pointerup',
  'pointercancel',
  'pointerleave',
  'touchmove',
  'touchend',
  'touchcancel',
  'scroll',
];
const OPTIONS = { capture: true, passive: true };

/**
 * Calls `listener` when a pointer moves, or the page scrolls under it. It listens on the window, passively, so that a
 * system takes no event from the page and feels the pointer through whatever covers it.
 */
export function watchPointers(listener: () => void): () => void {
  if (!listeners.size) outsideZone(() => TYPES.forEach((type) => addEventListener(type, onEvent, OPTIONS)));
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    TYPES.forEach((type) => removeEventListener(type, onEvent, OPTIONS));
    pointers.clear();
  };
}
