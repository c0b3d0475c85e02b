import type { Colors } from '../../src/modules/base/part.ts';
import { outsideZone } from '../../src/platform/clock.ts';
import type { Rgba } from '../../src/values/value.ts';
import type { ParameterElement } from './parameter-element.ts';

/**
 * Colours that depend on where they stand, or that a canvas may not read: functions with a word in them, such as
 * `var(--a)` or `contrast-color(black)`, `currentcolor`, and system colours.
 */
const THEMED = /\(.*\b[a-z]{2}|--|color|text|canvas|highlight|field|button|mark|selected/is;
/** For a colour that CSS can't work out, such as a `var()` that the page doesn't define. */
const UNDEFINED_VARIABLE = '#a855f7';

let canvas: CanvasRenderingContext2D | undefined;

/** Has the browser convert any colour to sRGB. */
function toRgba(css: string): Rgba {
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  canvas.fillStyle = '#0000';
  canvas.fillStyle = css;
  const legacy = canvas.fillStyle;
  if (legacy[0] === '#')
    return [1, 3, 5].map((at) => parseInt(legacy.slice(at, at + 2), 16) / 255).concat(1) as unknown as Rgba;
  if (legacy.startsWith('rgba('))
    return legacy.match(/[\d.]+/g)!.map((part, i) => +part / (i < 3 ? 255 : 1)) as unknown as Rgba;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255) as unknown as Rgba;
}

/** Resolves an element's colours as CSS would there, and notices when the theme changes one. */
export class PageColors implements Colors {
  readonly #host: ParameterElement;
  readonly #onChange: () => void;
  readonly #resolved = new Map<string, Rgba>();
  readonly #probes = new Map<string, { element: HTMLElement; computed: string }>();

  constructor(host: ParameterElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  isColor(css: string): boolean {
    return CSS.supports('color', css) && !/^(inherit|initial|unset|revert)/i.test(css);
  }

  resolve(css: string): Rgba {
    let color = this.#resolved.get(css);
    if (!color) {
      // A colour that is animated by script would otherwise fill the cache.
      if (this.#resolved.size > 1024) this.#forget();
      this.#resolved.set(css, (color = toRgba(THEMED.test(css) ? this.#probe(css) : css)));
    }
    return color;
  }

  /** Reads the themed colours again. */
  readonly refresh = (): void => {
    if (!this.#probes.size || !this.#host.isConnected) return;
    for (const [css, probe] of this.#probes) {
      const { color } = getComputedStyle(probe.element);
      if (color === probe.computed) continue;
      probe.computed = color;
      this.#check(css, probe.element);
      this.#resolved.delete(css);
      this.#onChange();
    }
  };

  /** A colour that CSS can't work out is inherited as `color`, but leaves a background transparent. */
  #check(css: string, element: HTMLElement): void {
    const isInvalid = (): boolean =>
      getComputedStyle(element).color !== getComputedStyle(element.parentElement!).backgroundColor;
    if (isInvalid())
      import('./color-warning.ts').then(
        ({ warnOfColor }) => warnOfColor(this.#host, css, isInvalid),
        () => this.#host.report(undefined, undefined, `${css} is not a colour here.`),
      );
  }

  #forget(): void {
    this.#resolved.clear();
    for (const { element } of this.#probes.values()) element.parentElement!.remove();
    this.#probes.clear();
  }

  /** Nothing reports a change of style, but a transition of an inherited colour does, and costs nothing while idle. */
  #probe(css: string): string {
    let probe = this.#probes.get(css);
    if (!probe) {
      const [outer, element, watcher] = [0, 1, 2].map(() => document.createElement('span'));
      Object.assign(outer.style, {
        position: 'absolute',
        visibility: 'hidden',
        forcedColorAdjust: 'none',
        backgroundColor: css,
        color: /currentcolor/i.test(css) ? '' : UNDEFINED_VARIABLE,
      });
      element.style.color = css;
      watcher.style.transition = 'color 1ms';
      outsideZone(() =>
        ['transitionrun', 'transitionend'].forEach((type) => watcher.addEventListener(type, this.refresh)),
      );
      this.#host.shadowRoot!.appendChild(outer).appendChild(element).append(watcher);
      this.#probes.set(css, (probe = { element, computed: getComputedStyle(watcher).color }));
      this.#check(css, element);
    }
    return probe.computed;
  }
}
