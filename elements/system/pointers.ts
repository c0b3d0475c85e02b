import { outsideZone } from '../../src/platform/clock.ts';
import { presses, type PressKind } from '../../src/player/host.ts';
import { isElement } from '../base/nodes.ts';

/** A mouse, a pen or a finger, in the window's coordinates. */
export interface Pointer {
  clientX: number;
  clientY: number;
  pressed: boolean;
  readonly touch: boolean;
  /** Whether it is a finger that scrolls the page, or may be about to. */
  scrolls: boolean;
}

/** A press of the main button, or a touch. It can be over before a frame has seen its pointer. */
export interface Press {
  readonly serial: number;
  readonly id: number;
  readonly clientX: number;
  readonly clientY: number;
  readonly kind: PressKind;
}

const TYPES = [
  ...['move', 'over', 'out', 'leave', 'down', 'up', 'cancel'].map((type) => `pointer${type}`),
  ...['move', 'end', 'cancel'].map((type) => `touch${type}`),
  'scroll',
  'blur',
  'contextmenu',
];

/** A browser begins to scroll before a finger has gone this far, in px. */
const SCROLL_SLOP = 32;
/** A finger that has not scrolled after this long is being held, in milliseconds. */
const HOLD_MS = 400;
/** The main button, and a pen's eraser. */
const PRESSING_BUTTONS = 1 | 32;

/** The pointers over one document. It listens on the window, passively, so it takes no event and feels through whatever covers a system. */
export class Pointers {
  /** By id, the oldest first. */
  readonly all = new Map<number | string, Pointer>();
  /** The last few, the oldest first. */
  readonly presses: Press[] = [];
  readonly #window: Window;
  readonly #listeners = new Set<() => void>();
  /** Where the fingers came down that may yet scroll. */
  readonly #undecided = new Map<number, PointerEvent>();

  constructor(window: Window) {
    this.#window = window;
  }

  /** Calls `listener` when a pointer changes, or the page scrolls under it, until what it returns is called. */
  watch(listener: () => void): () => void {
    const options = { capture: true, passive: true };
    if (!this.#listeners.size)
      outsideZone(() => TYPES.forEach((type) => this.#window.addEventListener(type, this.#onEvent, options)));
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      // A window that has gone to another origin can't be touched, and has lost our listeners.
      if (Object.getPrototypeOf(this.#window))
        TYPES.forEach((type) => this.#window.removeEventListener(type, this.#onEvent, options));
      this.all.clear();
      this.#undecided.clear();
    };
  }

  readonly #onEvent = (event: Event): void => {
    const { type } = event;
    if (type.startsWith('pointer')) this.#onPointer(event as PointerEvent);
    else if (type.startsWith('touch')) this.#onTouch(event as TouchEvent);
    // A menu or another window takes the release of a button.
    else if (type === 'contextmenu' || (type === 'blur' && event.target === this.#window))
      for (const pointer of this.all.values()) pointer.pressed &&= pointer.touch;
    this.#notify();
  };

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }

  #onPointer(event: PointerEvent): void {
    const { type, pointerId: id, clientX, clientY } = event;
    const touch = event.pointerType === 'touch';
    const start = this.#undecided.get(id);
    const travelled = start && Math.hypot(clientX - start.clientX, clientY - start.clientY) > SCROLL_SLOP;
    if (start && (type === 'pointerup' || (type === 'pointermove' && travelled))) this.#confirm(start);
    if (type === 'pointercancel') this.#undecided.delete(id);

    if (type === 'pointercancel' || (type === 'pointerup' && touch) || hasLeft(event)) return void this.all.delete(id);
    if (/out|leave/.test(type) || (type === 'pointerover' && touch)) return;
    const down = type === 'pointerdown' && (event.button === 0 || event.button === 5);
    const pressed = down || (type !== 'pointerup' && (touch || !!(event.buttons & PRESSING_BUTTONS)));
    const pointer = Object.assign(this.all.get(id) ?? { touch, scrolls: false }, { clientX, clientY, pressed });
    this.all.set(id, pointer);
    if (!down) return;
    this.#press(event, 'down');
    if (!touch || !canScroll(event)) return this.#confirm(event);
    pointer.scrolls = true;
    this.#undecided.set(id, event);
    setTimeout(() => {
      pointer.scrolls = false;
      this.#notify();
    }, HOLD_MS);
  }

  /** Once a finger scrolls the page its pointer is cancelled, but its touch events go on. */
  #onTouch({ type, changedTouches, touches }: TouchEvent): void {
    for (const { identifier, clientX, clientY } of changedTouches) {
      const id = `touch ${identifier}`;
      const tracked = [...this.all].some(([other, { touch }]) => touch && typeof other === 'number');
      if (type !== 'touchmove') this.all.delete(id);
      else if (!tracked) this.all.set(id, { clientX, clientY, pressed: true, touch: true, scrolls: true });
    }
    // A touch whose element was removed ends unheard.
    if (type !== 'touchmove' && !touches.length)
      for (const id of this.all.keys()) if (typeof id === 'string') this.all.delete(id);
  }

  #confirm(start: PointerEvent): void {
    this.#undecided.delete(start.pointerId);
    const pointer = this.all.get(start.pointerId);
    if (pointer) pointer.scrolls = false;
    this.#press(start, 'sure');
  }

  #press({ pointerId: id, clientX, clientY }: PointerEvent, kind: PressKind): void {
    this.presses.push({ serial: ++presses.count, id, clientX, clientY, kind });
    if (this.presses.length > 20) this.presses.shift();
  }
}

/** A frame takes the events of a pointer that is over it, so its document's parent hears no more. */
const isFrame = (target: unknown): boolean => isElement(target) && target.matches('iframe, embed, object');

/** Leaving one element for another says nothing: that may be something which covers the system. */
function hasLeft(event: PointerEvent): boolean {
  // A drag goes on outside the window.
  if (event.buttons & PRESSING_BUTTONS) return false;
  if (event.type === 'pointerleave') return !event.isTrusted;
  if (event.type === 'pointerout') return !event.relatedTarget || isFrame(event.relatedTarget);
  return isFrame(event.composedPath()[0]);
}

const canScroll = (event: PointerEvent): boolean =>
  event.isTrusted && !event.composedPath().some((it) => isElement(it) && getComputedStyle(it).touchAction === 'none');

const byDocument = new WeakMap<Document, Pointers>();

/** The pointers of the document that an element is in. */
export function pointersOf({ ownerDocument }: Element): Pointers {
  if (!byDocument.has(ownerDocument)) byDocument.set(ownerDocument, new Pointers(ownerDocument.defaultView ?? window));
  return byDocument.get(ownerDocument)!;
}
