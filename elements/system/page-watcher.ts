import { clockOf, outsideZone, type Clock } from '../../src/platform/clock.ts';
import { windowOf, type PageWindow } from '../base/nodes.ts';
import { pointersOf } from './pointers.ts';

export interface PageListener {
  onResize(): void;
  /** It has come within reach of the viewport. */
  onNear(): void;
  /** `visible` or `reducedMotion` has changed. */
  onChange(): void;
  onPointer(): void;
}

/** How far from the viewport a system starts loading. */
const NEAR = '300px';

/** Watches what a system can't control: its size, whether it is seen, and the user's wishes. */
export class PageWatcher {
  readonly document: Document;
  readonly window: PageWindow;
  readonly clock: Clock;
  readonly #reducedMotion: MediaQueryList;
  readonly #abort = new AbortController();
  readonly #stops: (() => void)[] = [];
  #intersects = false;
  /** A box with no area still intersects the viewport. */
  #collapsed = false;

  constructor(element: HTMLElement, listener: PageListener) {
    const window = windowOf(element);
    const { ResizeObserver, IntersectionObserver } = window;
    this.document = element.ownerDocument;
    this.window = window;
    this.clock = clockOf(window);
    this.#reducedMotion = window.matchMedia('(prefers-reduced-motion: reduce)');
    const { signal } = this.#abort;
    const onChange = (): void => listener.onChange();
    const watchResolution = (): void => {
      const onChangeOfScreen = (): void => {
        watchResolution();
        listener.onResize();
      };
      window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`).addEventListener('change', onChangeOfScreen, {
        signal,
        once: true,
      });
    };
    outsideZone(() => {
      const observers = [
        new ResizeObserver(([{ contentRect }]) => {
          const wasCollapsed = this.#collapsed;
          this.#collapsed = !contentRect.width || !contentRect.height;
          listener.onResize();
          if (this.#collapsed !== wasCollapsed) onChange();
        }),
        new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && listener.onNear(), {
          rootMargin: NEAR,
        }),
        new IntersectionObserver((entries) => {
          this.#intersects = entries.at(-1)!.isIntersecting;
          onChange();
        }),
      ];
      for (const observer of observers) observer.observe(element);
      this.#stops.push(
        ...observers.map((observer) => () => observer.disconnect()),
        pointersOf(element).watch(() => listener.onPointer()),
      );
      this.document.addEventListener('visibilitychange', onChange, { signal });
      this.#reducedMotion.addEventListener('change', onChange, { signal });
      watchResolution();
    });
  }

  get visible(): boolean {
    const { document } = this;
    return this.#intersects && !this.#collapsed && document.visibilityState !== 'hidden' && !document.hidden;
  }

  /** Whether the user prefers reduced motion. */
  get reducedMotion(): boolean {
    return this.#reducedMotion.matches;
  }

  destroy(): void {
    this.#abort.abort();
    for (const stop of this.#stops) stop();
  }
}
