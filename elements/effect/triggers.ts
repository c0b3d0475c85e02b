import { windowOf } from '../base/nodes.ts';

export interface Triggered {
  play(): void;
  scrub(progress: number): void;
}

/** The share of the picture that must be in view for `visible`. */
const IN_VIEW = 0.3;

/** 0 until the element's centre has risen to the middle of the window, and 1 when it has reached the top. */
function scrolled(element: Element): number {
  const { top, height } = element.getBoundingClientRect();
  return Math.min(1, Math.max(0, 1 - (top + height / 2) / (windowOf(element).innerHeight / 2)));
}

/** Listens for what a `trigger` attribute names, until `signal` is aborted. */
export function listen(trigger: string, element: Element, effect: Triggered, signal: AbortSignal): void {
  const window = windowOf(element);
  for (const name of trigger.split(/[\s,|]+/).filter(Boolean)) {
    if (name.toLowerCase() === 'visible') {
      const observer = new window.IntersectionObserver(
        (entries) => {
          if (!entries.some(({ intersectionRatio }) => intersectionRatio >= IN_VIEW)) return;
          observer.disconnect();
          effect.play();
        },
        { threshold: IN_VIEW },
      );
      observer.observe(element);
      signal.addEventListener('abort', () => observer.disconnect());
    } else if (name.toLowerCase() === 'scroll') {
      let last: number | undefined;
      const follow = (): void => {
        const progress = scrolled(element);
        if (progress !== last) effect.scrub((last = progress));
      };
      for (const event of ['scroll', 'resize']) window.addEventListener(event, follow, { capture: true, signal });
      follow();
    } else element.addEventListener(name, () => effect.play(), { signal });
  }
}
