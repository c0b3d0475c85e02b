import type { Area } from '../../src/program/space.ts';
import { snapshotInTiles } from '../../src/view/tiled-snapshot.ts';
import type { View } from '../../src/view/view.ts';
import { ancestry } from '../base/flat-tree.ts';
import { windowOf } from '../base/nodes.ts';
import { iframesRound, screenPlace, type CroppedView } from './screen-place.ts';

/** What is drawn beyond each edge of the window, in the screen's CSS pixels. A browser scrolls ahead of its scripts. */
const MARGIN = 320;
/** The share of the margin that is scrolled into before the crop moves. What is left holds all that a filter reaches. */
const SLACK = 0.2;
/** A magnification is in quarters, so a crop on a grid of four pixels is whole pixels of the canvas too. */
const QUARTERS = 4;
const [LEAST_MAGNIFICATION, MOST_MAGNIFICATION] = [1 / 16, 64];
/** A box is drawn coarser for being shrunk only if a side is longer than this, in device pixels. */
const LONG_SIDE = 4096;

const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

// prettier-ignore
const CORNERS = ['0 auto auto 0', '0 0 auto auto', 'auto auto 0 0', 'auto 0 0 auto'];

/** The magnification to draw with. It is rounded up and is slow to fall, so that an animated scale seldom resizes a canvas. */
function magnificationFor(scale: number, last: number): number {
  const least = scale * 0.995;
  const rounded = least > 1 ? Math.ceil(least * QUARTERS) / QUARTERS : 2 ** Math.ceil(Math.log2(least));
  const wanted = Math.max(LEAST_MAGNIFICATION, Math.min(MOST_MAGNIFICATION, rounded));
  const exact = Math.abs(wanted / scale - 1) < 0.005;
  return exact || wanted > last || wanted < last / 1.5 ? wanted : last;
}

/**
 * Has a system draw only the part of its box that is in or near the window, with a pixel for each of the screen's. The
 * canvas lies in the box and scrolls with it, so it can't lag behind the page. It moves only as it is drawn again.
 */
export class ScreenCrop {
  /** In the box. Undefined while all of it is drawn. */
  area?: Area;
  /** Multiplies the resolution that the system would have. */
  magnification = 1;
  readonly #host: CroppedView;
  readonly #frame: HTMLElement;
  /** Holds the canvas. */
  readonly #slot: HTMLElement;
  readonly #corners: HTMLElement[];
  /** They cover what lies beyond each side of the crop, and come into view when the box moves without a scroll. */
  readonly #guards: HTMLElement[];
  /** What the canvas shows now. */
  #drawn?: Area;
  #guardInset = 0;
  #printing = false;

  constructor(host: CroppedView, signal: AbortSignal) {
    this.#host = host;
    const frame = (this.#frame = host.page.frame);
    const document = frame.ownerDocument;
    const window = windowOf(frame);
    const create = (tag: string, css: string): HTMLElement => {
      const element = document.createElement(tag);
      element.style.cssText = `display: block; position: absolute; ${css}`;
      return element;
    };
    this.#slot = create('slot', 'inset: 0');
    this.#corners = CORNERS.map((inset) => create('div', `inset: ${inset}`));
    this.#guards = CORNERS.map(() => create('div', 'display: none'));
    // Its corners are the box's, and not the canvas's.
    const clip = create('div', 'inset: 0; overflow: clip; border-radius: inherit');
    clip.append(this.#slot, ...this.#corners, ...this.#guards);
    const root = frame.shadowRoot ?? frame.attachShadow({ mode: 'open' });
    root.replaceChildren(clip);

    const update = (): void => this.update();
    const options = { signal, capture: true, passive: true };
    const guarding = new window.IntersectionObserver(update);
    for (const guard of this.#guards) guarding.observe(guard);
    // A scroll event doesn't leave its shadow root.
    const roots = [frame, ...iframesRound(frame)].flatMap(ancestry).filter((node) => !node.parentNode);
    for (const each of roots) {
      const outer = (each as Document).defaultView;
      for (const target of [outer ?? each, outer?.visualViewport])
        for (const type of ['scroll', 'resize']) target?.addEventListener(type, update, options);
    }
    window.addEventListener('beforeprint', () => this.#print(true), options);
    window.addEventListener('afterprint', () => this.#print(false), options);
    signal.addEventListener('abort', () => {
      guarding.disconnect();
      clip.replaceChildren(this.#slot);
      this.#slot.style.cssText = '';
    });
  }

  /** Follows the page, and has the system drawn again if its picture is no longer the right one. */
  update(): void {
    const { area, magnification } = this;
    const seen = this.measure();
    if (seen && !this.#covers(seen)) this.#host.redraw();
    else if (area !== this.area || magnification !== this.magnification) this.#host.wake();
  }

  /** Chooses the area and the magnification. Gives the part of the box's plane that the window shows. */
  measure(): Area | undefined {
    const { page } = this.#host;
    const { camera } = this.#host.player;
    const { box } = page;
    const place = this.#printing ? undefined : screenPlace(this.#corners, box);
    if (!place) return undefined;
    // CSS `zoom` changes the pixels that a box is laid out on, and a transform doesn't.
    const zoom = this.#frame.currentCSSZoom ?? 1;
    const ratio = windowOf(this.#frame).devicePixelRatio * zoom;
    const shrinks = Math.max(box.width, box.height) * ratio > LONG_SIDE;
    const scale = place.scale / zoom / (camera.fit ?? 1);
    const own = magnificationFor(shrinks ? scale : Math.max(1, scale), this.magnification / zoom);
    this.magnification = own * zoom;
    const margin = MARGIN / place.scale;
    this.#guardInset = margin / 2;
    this.area = place.seen && this.#areaRound(place.seen, margin, QUARTERS / ratio / Math.min(1, own));
    return place.seen;
  }

  /** Puts the canvas where its new picture belongs. */
  place(): void {
    const { area } = this;
    if (area === this.#drawn) return;
    this.#drawn = area;
    const { box } = this.#host.page;
    const { x, y, width, height } = area ?? { ...box, x: 0, y: 0 };
    Object.assign(this.#slot.style, {
      inset: area ? `${y}px auto auto ${x}px` : '0',
      width: area && width !== box.width ? `${width}px` : '100%',
      height: area && height !== box.height ? `${height}px` : '100%',
    });
    const beyond = [y, box.width - x - width, box.height - y - height, x];
    this.#guards.forEach(({ style }, side) => {
      const depth = beyond[side] + this.#guardInset;
      style.display = beyond[side] > 0 ? 'block' : 'none';
      style.inset = beyond.map((_, i) => (i === (side + 2) % 4 ? `calc(100% - ${depth}px)` : '0')).join(' ');
    });
  }

  /** The whole box, at the size that it would have with no transform. */
  snapshot(view: View): Promise<Blob> {
    const { area, magnification } = this;
    const { page } = this.#host;
    const { camera } = this.#host.player;
    const resolution = (this.#host.resolution / magnification) * (camera.fit ?? 1);
    try {
      return snapshotInTiles(page.box, resolution, (tile, share) => {
        this.area = tile;
        this.magnification = share;
        return view.capture();
      });
    } finally {
      Object.assign(this, { area, magnification });
      view.draw(0);
      this.#host.wake();
    }
  }

  /** The same object for as long as it will do. `grid` keeps its edges between pixels. */
  #areaRound(seen: Area, margin: number, grid: number): Area | undefined {
    const { box } = this.#host.page;
    const last = this.area;
    const area = { x: 0, y: 0, width: box.width, height: box.height };
    for (const [axis, side] of AXES) {
      const length = Math.ceil((seen[side] + 2 * margin) / grid - 1e-3) * grid;
      if (length >= box[side]) continue;
      const end = Math.ceil((box[side] - length) / grid) * grid;
      const start = Math.max(0, Math.min(end, Math.round((seen[axis] - margin) / grid) * grid));
      const stays = last?.[side] === length && Math.abs(last[axis] - start) <= margin * SLACK;
      area[axis] = stays ? last[axis] : start;
      area[side] = length;
    }
    if (area.width === box.width && area.height === box.height) return undefined;
    return AXES.flat().every((key) => area[key] === last?.[key]) ? last : area;
  }

  /** Whether the canvas has all of the box that the window shows. */
  #covers(seen: Area): boolean {
    const drawn = this.#drawn;
    if (!drawn) return true;
    const { box } = this.#host.page;
    const spans = AXES.map(([axis, side]) => [Math.max(0, seen[axis]), Math.min(box[side], seen[axis] + seen[side])]);
    if (spans.some(([start, end]) => start >= end)) return true;
    return AXES.every(([axis, side], i) => spans[i][0] >= drawn[axis] && spans[i][1] <= drawn[axis] + drawn[side]);
  }

  /** Paper shows all of the box. */
  #print(printing: boolean): void {
    this.#printing = printing;
    this.area = undefined;
    // One that is hidden, or has just left the page, is not printed.
    if (this.#frame.getClientRects().length) this.#host.redraw();
  }
}
