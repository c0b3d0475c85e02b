import { MAX_LETTERS, type Lettering } from '../../src/modules/scene/text.ts';
import type { Controller } from '../../src/player/controller.ts';
import { TextProbe } from '../../src/textures/text/text-probe.ts';
import { faceOf, languageOf } from '../../src/textures/text/text-style.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { BREAK, wordsIn } from '../base/words.ts';

/** A shadow as `getComputedStyle` writes it: a colour, then three lengths. */
const SHADOW = /([a-z]+\([^)]*\)) (\S+)px (\S+)px (\S+)px/g;

/** The first letter of a word. An apostrophe inside a word starts no other. */
const INITIAL = /(?<![\p{L}\p{N}\p{M}_\u00ad]|\p{L}['’])\p{L}/gu;
const BREAKING = ['word-break', 'overflow-wrap', 'line-break', 'text-wrap-style'];

function collapseSpace(source: string, style: CSSStyleDeclaration): string {
  // Before Safari 17.4 there is only the shorthand.
  const mode = style.getPropertyValue('white-space-collapse') || style.whiteSpace;
  let text = source.replace(/\r\n?/g, '\n');
  if (/^(collapse|normal|nowrap)$/.test(mode)) text = text.replaceAll('\n', ' ');
  text = text.replaceAll(BREAK, '\n');
  const keepsSpaces = /^(preserve|preserve-spaces|pre|pre-wrap|break-spaces)$/.test(mode);
  return keepsSpaces ? text : text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
}

/** Case depends on the language: the capital of i is İ in Turkish. */
function transform(text: string, { textTransform }: CSSStyleDeclaration, lang: string): string {
  const locale = /^[a-z]{2,3}(?![a-z])/i.exec(lang)?.[0] ?? 'und';
  if (textTransform.includes('uppercase')) return text.toLocaleUpperCase(locale);
  if (textTransform.includes('lowercase')) return text.toLocaleLowerCase(locale);
  return textTransform.includes('capitalize')
    ? text.replace(INITIAL, (first) => first.toLocaleUpperCase(locale))
    : text;
}

function alignOf({ textAlign, alignContent }: CSSStyleDeclaration, direction: string): [number, number] {
  const start = +(direction === 'rtl');
  const shares: Record<string, number> = { left: 0, center: 0.5, right: 1, end: 1 - start };
  // `<center>` and `align` give prefixed values.
  const across = shares[textAlign.replace(/^-\w+-/, '')] ?? start;
  return [across, alignContent.includes('center') ? 0.5 : +alignContent.includes('end')];
}

/** Hands a text layer's words and computed CSS to what draws it, once its web fonts have come. */
export default class LetteringController implements Controller<PageView> {
  readonly #host: ElementHost;
  /** Holds the `text` attribute, for the browser to lay out and to read aloud. */
  readonly #copy = document.createElement('span');
  readonly #probe: TextProbe;
  #player?: PagePlayer;
  #fonts = 0;
  #key = '';
  #tooLong = false;

  constructor(host: ElementHost) {
    this.#host = host;
    this.#probe = new TextProbe(
      host.element,
      () => this.#fonts++,
      () => this.#player?.host.wake(),
    );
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

  place(player: PagePlayer): void {
    this.#player = player;
    const { element, part } = this.#host;
    const style = getComputedStyle(element);
    const px = (property: string): number => parseFloat(style.getPropertyValue(property)) || 0;
    const source = part.value<'text'>('text')?.replace(/\r\n?|\n/g, BREAK) || wordsIn(element);
    const lang = languageOf(element);
    const text = transform(collapseSpace(source, style), style, lang);
    const tooLong = text.length > MAX_LETTERS;
    if (tooLong && !this.#tooLong)
      element.report(
        undefined,
        undefined,
        `its text is too long; the limit is ${MAX_LETTERS.toLocaleString('en')} characters.`,
      );
    if ((this.#tooLong = tooLong)) return;
    const size = px('font-size');
    const spacing = (property: string): number =>
      px(property) * (style.getPropertyValue(property).endsWith('%') ? size / 100 : 1);
    // With `auto`, the direction is that of the text, which the element's own doesn't see in an attribute.
    const auto = element.dir === 'auto' && this.#copy.isConnected;
    if (auto !== (this.#copy.dir === 'auto')) this.#copy.dir = auto ? 'auto' : '';
    const direction = (auto ? getComputedStyle(this.#copy) : style).direction as 'ltr' | 'rtl';
    const lettering: Lettering = {
      text,
      face: faceOf(style),
      size,
      lineHeight: px('line-height'),
      spacing: spacing('letter-spacing'),
      wordSpacing: spacing('word-spacing'),
      caps: style.fontVariantCaps,
      kerning: style.fontKerning,
      wraps: !/\bnowrap\b|^pre$/.test(style.whiteSpace),
      breaking: BREAKING.map((property) => `${property}: ${style.getPropertyValue(property)}`).join(';'),
      direction,
      lang,
      align: alignOf(style, direction),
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
    if (part.value('bitmapFont')) return void part.objects.set('lettering', lettering);
    const use = (): void => {
      if (key !== this.#key) return;
      this.#probe.read();
      part.objects.set('lettering', lettering);
    };
    this.#probe.set(text);
    if (element.ownerDocument.fonts.check(lettering.face.join(' 16px '), text)) return use();
    // A font that fails leaves its fallback, as in the page.
    this.#host.wait(this.#probe.load().then(use).then(player.host.wake));
  }

  destroy(): void {
    this.#probe.destroy();
    this.#copy.remove();
  }
}
