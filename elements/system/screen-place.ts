import { compose, inverse, translation, type Matrix } from '../../src/kernel/matrix.ts';
import { enclose, type Camera } from '../../src/paint/camera.ts';
import type { Box, Area } from '../../src/program/space.ts';
import { windowOf } from '../base/nodes.ts';
import type { Page } from './page.ts';

/** How a box lies on the screen. */
export interface ScreenPlace {
  /** The screen's CSS pixels to one of the box's, after transforms, `zoom` and a pinch. */
  readonly scale: number;
  /** The part of the box's plane that the window shows. Under a perspective it isn't known. */
  readonly seen?: Area;
}

/** The `<iframe>` elements that a node is in, from the innermost, as far as they are of its origin. */
export function iframesRound(node: Node): Element[] {
  const iframe = windowOf(node).frameElement;
  return iframe ? [iframe, ...iframesRound(iframe)] : [];
}

function toParentWindow(iframe: Element): Matrix {
  const { x, y, width } = iframe.getBoundingClientRect();
  const { offsetWidth, clientLeft, clientTop } = iframe as HTMLElement;
  // offsetWidth is rounded, so a difference of less than a pixel is no transform.
  const scale = Math.abs(width - offsetWidth) < 1 ? 1 : width / offsetWidth;
  return compose([scale, 0, 0, scale, x, y], translation(clientLeft, clientTop));
}

/**
 * `corners` are points at the box's top left, top right, bottom left and bottom right. Unlike its bounding rectangle,
 * they tell a turn or a mirroring from a scale. Undefined where the box covers nothing.
 */
export function screenPlace(corners: readonly Element[], { width, height }: Box): ScreenPlace | undefined {
  const [origin, right, down, far] = corners.map((corner) => corner.getBoundingClientRect());
  const [a, b] = [(right.x - origin.x) / width, (right.y - origin.y) / width];
  const [c, d] = [(down.x - origin.x) / height, (down.y - origin.y) / height];
  if (!(Math.abs(a * d - b * c) > 1e-9)) return undefined;
  const affine = Math.hypot(right.x + down.x - origin.x - far.x, right.y + down.y - origin.y - far.y) < 1;

  let toWindow: Matrix = [a, b, c, d, origin.x, origin.y];
  let window = windowOf(corners[0]);
  const shownBy = ({ visualViewport: part, innerWidth, innerHeight }: Window): Area =>
    part && part.scale > 1
      ? enclose(inverse(toWindow), part.offsetLeft, part.offsetTop, part.width, part.height)
      : enclose(inverse(toWindow), 0, 0, innerWidth, innerHeight);
  let seen = shownBy(window);
  for (const iframe of iframesRound(corners[0])) {
    toWindow = compose(toParentWindow(iframe), toWindow);
    window = windowOf(iframe);
    // An iframe may be as tall as its content. The smaller of the two sizes is kept, so that scrolling resizes nothing.
    const outer = shownBy(window);
    const [x, y] = [Math.max(seen.x, outer.x), Math.max(seen.y, outer.y)];
    seen = { x, y, width: Math.min(seen.width, outer.width), height: Math.min(seen.height, outer.height) };
  }
  const stretch = Math.max(Math.hypot(toWindow[0], toWindow[1]), Math.hypot(toWindow[2], toWindow[3]));
  return { scale: stretch * Math.max(1, window.visualViewport?.scale ?? 1), seen: affine ? seen : undefined };
}

/** What draws a system, as the code that crops it sees it. */
export interface CroppedView {
  readonly page: Page;
  readonly player: { readonly camera: Camera };
  readonly resolution: number;
  redraw(): void;
  wake(): void;
}
