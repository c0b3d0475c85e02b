import { MAX_LETTERS, type Lettering } from '../../src/modules/scene/text.ts';
import { outsideZone } from '../../src/render/clock.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import { BREAK, wordsIn } from '../base/words.ts';
import type { Show } from '../system/show.ts';

/** A shadow as `getComputedStyle` writes it: a colour, then three lengths. */
const SHADOW = /([a-z]+\([^)]*\)) (\S+)px (\S+)px (\S+)px/g;

function present(source: string, { whiteSpaceCollapse, textTransform }: CSSStyleDeclaration): string {
  let text = source.replace(/\r\n?/g, '\n');
  if (whiteSpaceCollapse === 'collapse') text = text.replaceAll('\n', ' ');
  text = text.replaceAll(BREAK, '\n');
  if (/collapse|preserve-breaks/.test(whiteSpaceCollapse)) text = text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
  if (textTransform === 'uppercase') return text.toUpperCase();
  if (textTransform === 'lowercase') return text.toLowerCase();
  return textTransform === 'capitalize' ? text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase()) : text;
}

function alignOf({ textAlign, alignContent, direction }: CSSStyleDeclaration): [number, number] {
  const start = +(direction === 'rtl');
  const across = ({ left: 0, center: 0.5, right: 1, end: 1 - start } as Record<string, number>)[textAlign] ?? start;
  return [across, alignContent.includes('center') ? 0.5 : +alignContent.includes('end')];
}

/** Hands a text layer's words and computed CSS to what draws it, once its web fonts have come. */
export default class LetteringController implements Controller {
  readonly #host: ControllerHost;
  /** Holds the `text` attribute, for the browser to lay out and to read aloud. */
  readonly #copy = document.createElement('span');
  readonly #watching = new AbortController();
  #show?: Show;
  #fonts = 0;
  #key = '';
  #tooLong = false;

  constructor(host: ControllerHost) {
    this.#host = host;
    const { signal } = this.#watching;
    outsideZone(() => document.fonts.addEventListener('loadingdone', this.#onFonts, { signal }));
  }

  update(): void {
    const { element, part } = this.#host;
    const text = part.value<'text'>('text');
    const copy = this.#copy;
    if (!text) return copy.remove();
    if (copy.textContent !== text) copy.innerText = text;
    // A bitmap font has other measures than the one that the browser would use.
    copy.style.position = part.value('bitmapFont') ? 'absolute' : '';
    if (!copy.isConnected) element.shadowRoot!.prepend(copy);
  }

  place(show: Show): void {
    this.#show = show;
    const { element, part } = this.#host;
    const style = getComputedStyle(element);
    const px = (property: string): number => parseFloat(style.getPropertyValue(property)) || 0;
    const source = part.value<'text'>('text')?.replace(/\r\n?|\n/g, BREAK) || wordsIn(element);
    const text = present(source, style);
    const tooLong = text.length > MAX_LETTERS;
    if (tooLong && !this.#tooLong)
      element.report(
        undefined,
        undefined,
        `its text is too long; the limit is ${MAX_LETTERS.toLocaleString('en')} characters.`,
      );
    if ((this.#tooLong = tooLong)) return;
    const lettering: Lettering = {
      text,
      face: [
        `${style.fontStyle} ${style.fontVariantCaps === 'small-caps' ? 'small-caps ' : ''}${style.fontWeight}`,
        style.fontFamily,
      ],
      size: px('font-size'),
      lineHeight: px('line-height'),
      spacing: px('letter-spacing'),
      wraps: !/^(nowrap|pre)$/.test(style.whiteSpace),
      direction: style.direction as 'ltr' | 'rtl',
      align: alignOf(style),
      inset: ['top', 'right', 'bottom', 'left'].map((side) => px(`padding-${side}`) + px(`border-${side}-width`)),
      shadows: [...style.textShadow.matchAll(SHADOW)].map(([, color, x, y, blur]) => ({
        color,
        x: +x,
        y: +y,
        blur: +blur,
      })),
      pixelated: /pixelated|crisp/.test(style.imageRendering),
      fonts: this.#fonts,
    };
    const key = JSON.stringify(lettering);
    if (key === this.#key || !style.fontFamily) return;
    this.#key = key;
    const font = lettering.face.join(' 16px ');
    if (part.value('bitmapFont') || document.fonts.check(font, text))
      return void part.objects.set('lettering', lettering);
    // A font that fails leaves its fallback, as in the page.
    const use = (): void => {
      if (key === this.#key) part.objects.set('lettering', lettering);
      this.#show?.wake();
    };
    this.#host.wait(document.fonts.load(font, text).then(use, use));
  }

  destroy(): void {
    this.#watching.abort();
    this.#copy.remove();
  }

  readonly #onFonts = (): void => {
    this.#fonts++;
    this.#show?.wake();
  };
}
