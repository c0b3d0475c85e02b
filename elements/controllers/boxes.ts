import { inverse } from '../../src/kernel/matrix.ts';
import { BOXES, BOX_SHIFT, BOX_WORDS } from '../../src/modules/geometry/boxes.ts';
import { enclose } from '../../src/paint/camera.ts';
import { outsideZone } from '../../src/platform/clock.ts';
import type { Controller } from '../../src/player/controller.ts';
import { CORNERS } from '../../src/render/scene/css-lengths.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { windowOf } from '../base/nodes.ts';
import type { Page } from '../system/page.ts';

/** The most boxes that one element follows. */
export const MAX_BOXES = 256;
/** How often a playing system looks for new matches and reads their styles again, in milliseconds. */
const RESTYLE_MS = 500;

interface Tracked {
  rect: DOMRectReadOnly;
  /** Its boxes as fractions of `rect`: left, top, width, height; then the corners' radii as fractions of its width. */
  parts: number[][];
  /** Where it was in the world at the last step. */
  stepped?: readonly [number, number];
  now?: readonly [number, number];
}

function partsOf(element: Element, rect: DOMRectReadOnly, text: boolean): number[][] {
  if (text) {
    const range = element.ownerDocument.createRange();
    range.selectNodeContents(element);
    return [...range.getClientRects()].map(({ x, y, width, height }) => [
      (x - rect.x) / rect.width,
      (y - rect.y) / rect.height,
      width / rect.width,
      height / rect.height,
      0,
      0,
      0,
      0,
    ]);
  }
  const style = getComputedStyle(element);
  // Radii are in the element's own pixels, which a transform may have scaled.
  const width = (element as HTMLElement).offsetWidth || rect.width;
  const radii = CORNERS.map((corner) => {
    const [across, down = across] = style.getPropertyValue(`border-${corner}-radius`).split(' ');
    const share = (length: string, side: number): number =>
      (parseFloat(length) || 0) * (length.endsWith('%') ? side / 100 : 1 / width);
    return Math.min(share(across, 1), share(down, rect.height / rect.width));
  });
  return [[0, 0, 1, 1, ...radii]];
}

/**
 * Tells a part where elements are. While the system plays it never asks for their layout. It has an
 * IntersectionObserver report their boxes after the browser's own layout, which is a frame late and forces none.
 */
export default class BoxesController implements Controller<PageView> {
  readonly #host: ElementHost;
  readonly #observer: IntersectionObserver;
  #tracked = new Map<Element, Tracked>();
  #only?: Element;
  #resized = false;
  #page?: Page;
  #frame?: DOMRectReadOnly;
  #layout = -1;
  #styled = 0;
  #time = NaN;

  constructor(host: ElementHost) {
    this.#host = host;
    const { IntersectionObserver } = windowOf(host.element);
    this.#observer = outsideZone(() => new IntersectionObserver((entries) => this.#onEntries(entries)));
  }

  update(): void {
    this.#only = undefined;
    this.#layout = -1;
  }

  sense({ host: { page }, simulation }: PagePlayer): void {
    this.#page = page;
    // On a busy page a frame can come before the observer's callback, and disconnecting would lose its entries.
    this.#note(this.#observer.takeRecords());
    if (page.layout !== this.#layout) {
      this.#layout = page.layout;
      this.#frame = page.frame.getBoundingClientRect();
      this.#restyle();
    }
    if (simulation.time !== this.#time) for (const tracked of this.#tracked.values()) tracked.stepped = tracked.now;
    this.#time = simulation.time;
    this.#publish();
    this.#observer.disconnect();
    this.#observer.observe(page.frame);
    for (const element of this.#tracked.keys()) this.#observer.observe(element);
  }

  /** Leaves out all elements but this one, for as long as it matches. */
  single(element?: Element): void {
    this.#only = element;
    this.#publish();
  }

  destroy(): void {
    this.#observer.disconnect();
  }

  #publish(): void {
    const only = this.#only && this.#tracked.has(this.#only) ? this.#only : undefined;
    const words: number[] = [];
    for (const [element, tracked] of this.#tracked) {
      const { left, top, right, bottom } = tracked.rect;
      if (right <= left || bottom <= top) tracked.now = undefined;
      if (right <= left || bottom <= top || (only && element !== only)) continue;
      const from = enclose(inverse(this.#page!.view(this.#frame)), left, top, right - left, bottom - top);
      const { width, height } = from;
      tracked.now = [from.x, from.y];
      const [lastX, lastY] = tracked.stepped ?? tracked.now;
      for (const [x, y, w, h, ...radii] of tracked.parts) {
        const box = [
          from.x + (x + w / 2) * width,
          from.y + (y + h / 2) * height,
          (w * width) / 2,
          (h * height) / 2,
          ...radii.map((radius) => radius * width),
        ];
        box.splice(BOX_SHIFT, 0, from.x - lastX, from.y - lastY);
        if (box.every(Number.isFinite)) words.push(...box);
      }
    }
    if (words.length > MAX_BOXES * BOX_WORDS) {
      this.#host.element.report(
        'for',
        this.#host.part.input('for'),
        `this is more than ${MAX_BOXES} boxes, and the rest are left out.`,
      );
      words.length = MAX_BOXES * BOX_WORDS;
    }
    this.#host.part.setData(BOXES, words);
  }

  #restyle(): void {
    const { part, target } = this.#host;
    const old = this.#tracked;
    this.#styled = performance.now();
    this.#resized = false;
    const elements = target('for').all.slice(0, MAX_BOXES + 1);
    this.#tracked = new Map(
      elements.map((element) => {
        const rect = element.getBoundingClientRect();
        return [element, { ...old.get(element), rect, parts: partsOf(element, rect, part.value('fit') === 'text') }];
      }),
    );
  }

  #note(entries: IntersectionObserverEntry[]): void {
    for (const { target, boundingClientRect: rect } of entries) {
      const tracked = this.#tracked.get(target);
      if (target === this.#page!.frame) this.#frame = rect;
      else if (tracked) {
        this.#resized ||= Math.abs(rect.width - tracked.rect.width) + Math.abs(rect.height - tracked.rect.height) > 0.5;
        tracked.rect = rect;
      }
    }
  }

  #onEntries(entries: IntersectionObserverEntry[]): void {
    this.#note(entries);
    // This runs just after the browser's own layout, so reading more now costs none.
    if (this.#resized || performance.now() - this.#styled > RESTYLE_MS) {
      this.#frame = this.#page!.frame.getBoundingClientRect();
      this.#restyle();
    }
  }
}
