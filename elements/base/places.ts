import type { Point } from '../../src/program/space.ts';
import { isElement, windowOf } from './nodes.ts';

/** A place in the window, as a pointer event gives it. */
export interface WindowPoint {
  readonly clientX: number;
  readonly clientY: number;
}

/** A point in the system, the centre of an element, or where an event happened. */
export type Place = Point | readonly [x: number, y: number] | Element | WindowPoint | Event;

/** A place in some window. */
export interface Spot extends WindowPoint {
  readonly view?: Window | null;
}

type AnyEvent = Partial<MouseEvent & TouchEvent & SubmitEvent & { nativeEvent: Event }>;

/** Whether an event has a place of its own. A click that is made with a key, or by `click()`, claims to be at 0, 0. */
export const isPointed = ({ type, detail, clientX, clientY }: AnyEvent): boolean =>
  clientX !== undefined && !(type === 'click' && !detail && !clientX && !clientY);

/** Where an element or an event is at this moment. By the time that it is needed, the page may have removed it. */
export function spotOf(place: unknown): Spot | undefined {
  if (isElement(place)) {
    if (!place.getClientRects().length) return undefined;
    const { x, y, width, height } = place.getBoundingClientRect();
    return { clientX: x + width / 2, clientY: y + height / 2, view: windowOf(place) };
  }
  if (!place || typeof place !== 'object') return undefined;
  const event = ((place as AnyEvent).nativeEvent ?? place) as AnyEvent;
  const point = isPointed(event) ? event : event.changedTouches?.[0];
  if (point) return { clientX: point.clientX!, clientY: point.clientY!, view: event.view };
  return spotOf(event.submitter ?? event.composedPath?.()[0] ?? event.target);
}

/** The same place in the coordinates of `outer`, where its own window is a frame inside that. */
export function inWindow({ clientX, clientY, view }: Spot, outer: Window): Spot {
  const frame = view !== outer && (view?.frameElement as HTMLElement | null);
  if (!frame) return { clientX, clientY, view };
  const { x, y, width } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const scale = width / frame.offsetWidth || 1;
  return inWindow(
    {
      clientX: x + (frame.clientLeft + parseFloat(paddingLeft) + clientX) * scale,
      clientY: y + (frame.clientTop + parseFloat(paddingTop) + clientY) * scale,
      view: windowOf(frame),
    },
    outer,
  );
}
