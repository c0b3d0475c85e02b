import { outsideZone } from '../../platform/clock.ts';
import { applyStyle, faceOf, languageOf, rulerOf, type TextStyle } from './text-style.ts';

/** It takes no room, can't be found or read aloud, and inherits all that a text would. */
const HIDDEN = 'position: absolute; width: 0; height: 0; overflow: hidden; visibility: hidden';
/** Only right to left do the two paddings fall on different sides, so its size tells of its direction too. */
const SAMPLE = 'position: absolute; white-space: pre; padding-left: 1px; padding-inline-start: 0';
/** What may change and leave the sample's size as it was. */
const WATCHED = `transition: 1ms; transition-behavior: allow-discrete;
  transition-property: font, text-align, text-shadow, text-transform, white-space, word-break, overflow-wrap`;

/**
 * An unseen copy of a text that is drawn on a canvas, in the element that it belongs to. It has the browser fetch a web font
 * whenever one is declared, and notices a change of font, direction or language. Events alone won't do: Safari never
 * fires `loadingdone`, and no browser fires it for a face that is added once it has loaded.
 */
export class TextProbe {
  readonly #element: Element;
  readonly #onChange: () => void;
  readonly #onRestyle?: () => void;
  readonly #box = document.createElement('span');
  readonly #sample = this.#box.appendChild(document.createElement('span'));
  readonly #watching = new AbortController();
  readonly #observers: { disconnect(): void }[] = [];
  #font = '';
  #look?: string;

  /**
   * `onChange` is called when the text would no longer be drawn as it was at the last `read()`, and `onRestyle` whenever
   * any of its style may have changed. With no element of ours, it has the page's direction and language.
   */
  constructor(element: Element | undefined, onChange: () => void, onRestyle?: () => void) {
    this.#element = element ?? document.documentElement;
    this.#onChange = onChange;
    this.#onRestyle = onRestyle;
    this.#box.style.cssText = `${HIDDEN}; ${WATCHED}`;
    this.#sample.style.cssText = SAMPLE;
    element?.shadowRoot?.append(this.#box);
    outsideZone(() => this.#watch());
  }

  /** Without a `font`, it has its element's. */
  set(text: string, font = ''): void {
    this.#look = undefined;
    this.#font = font;
    // A face as wide as its fallback seldom has lines as high.
    Object.assign(this.#sample.style, { font, lineHeight: 'normal' });
    if (this.#sample.textContent !== text) this.#sample.textContent = text;
  }

  /** Resolves when the web fonts of the text have come, to whether they all did. */
  load(): Promise<boolean> {
    const { document, font } = this.#style();
    return document.fonts.load(font, this.#sample.textContent!).then(
      () => true,
      () => false,
    );
  }

  read(): TextStyle {
    const style = this.#style();
    this.#look = this.#lookOf(style);
    return style;
  }

  destroy(): void {
    this.#look = undefined;
    this.#watching.abort();
    for (const observer of this.#observers) observer.disconnect();
    this.#box.remove();
  }

  #style(): TextStyle {
    const element = this.#element;
    const sample = this.#sample;
    // The element's own `auto` sees no text that is in an attribute.
    const dir = element.getAttribute('dir') === 'auto' ? 'auto' : '';
    if (sample.dir !== dir) sample.dir = dir;
    const computed = getComputedStyle(sample.isConnected ? sample : element);
    // The browser has worked out `em`, `rem` and `var()`, which a canvas can't.
    const resolved = sample.isConnected && computed.fontFamily && faceOf(computed).join(` ${computed.fontSize} `);
    return {
      document: element.ownerDocument,
      font: resolved || this.#font || '16px serif',
      direction: computed.direction === 'rtl' ? 'rtl' : 'ltr',
      lang: languageOf(element),
    };
  }

  /** Another face, under the same name, shows in the measures. */
  #lookOf(style: TextStyle): string {
    const ink = applyStyle(rulerOf(style.document), style).measureText(this.#sample.textContent!);
    const across = [ink.width, ink.actualBoundingBoxLeft, ink.actualBoundingBoxRight];
    const down = [ink.actualBoundingBoxAscent, ink.actualBoundingBoxDescent];
    return [style.font, style.direction, style.lang, across, down].join();
  }

  readonly #check = (): void => {
    if (this.#watching.signal.aborted) return;
    const before = this.#look;
    if (before !== undefined) this.read();
    if (this.#look !== before) this.#onChange();
    this.#onRestyle?.();
  };

  #watch(): void {
    const { signal } = this.#watching;
    const { fonts, defaultView } = this.#element.ownerDocument;
    const { ResizeObserver } = defaultView ?? window;
    // A new probe that began in this callback would make the page report a loop of observers.
    const sizes = new ResizeObserver(() => setTimeout(this.#check));
    const attributes = new MutationObserver(this.#check);
    this.#observers.push(sizes, attributes);
    sizes.observe(this.#sample, { box: 'border-box' });
    for (let node: Node = this.#element; node?.nodeType; node = (node.getRootNode() as ShadowRoot).host)
      attributes.observe(node.getRootNode(), { subtree: true, attributeFilter: ['dir', 'lang'] });
    // For a face whose letters are as wide as those of its fallback.
    fonts.addEventListener('loading', () => fonts.ready.then(this.#check), { signal });
    for (const type of ['transitionrun', 'transitionend']) {
      this.#box.addEventListener(type, (event) => {
        event.stopPropagation();
        this.#check();
      });
    }
  }
}
