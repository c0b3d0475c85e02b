import { css } from '@lit/reactive-element';
import { outsideZone } from '../../src/platform/clock.ts';
import { isElement, isText } from '../base/nodes.ts';
import { PartElement, parentSystems } from '../base/part-element.ts';
import { toggleStyles } from '../base/style-sheets.ts';

export const boxStyles = css`
  :host {
    display: block;
    position: relative;
    isolation: isolate;
  }
  :host([hidden]) {
    display: none;
  }
  div,
  canvas {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }
  div {
    z-index: -1;
  }
  canvas {
    width: 100%;
    height: 100%;
  }
  :host([over]:not([over='false' i])) div {
    z-index: 2147483647;
  }
  :host([fullscreen]:not([fullscreen='false' i])) {
    isolation: auto;
  }
  :host([fullscreen]:not([fullscreen='false' i])) div {
    position: fixed;
  }
`;

/**
 * With no content to take its size from, it has one of its own, as an image has, which any CSS overrides.
 * Before Safari 17, only content can give it that.
 */
const emptyStyles = css`
  :host {
    min-width: 0;
    contain: size;
    contain-intrinsic-size: 300px 300px;
  }
  @supports not (contain-intrinsic-size: 0) {
    :host {
      contain: none;
    }
    :host::after {
      content: '';
      display: block;
      width: 300px;
      height: 300px;
      max-width: 100%;
      max-height: 100%;
    }
  }
  :host([fullscreen]:not([fullscreen='false' i])) {
    position: fixed;
    inset: 0;
    z-index: -1;
    contain: none;
  }
  :host([fullscreen][over]:not([fullscreen='false' i], [over='false' i])) {
    z-index: 2147483647;
  }
`;

/** An empty system that is laid over the page must not take its clicks. */
const overlayStyles = css`
  :host {
    pointer-events: none;
  }
`;

const clipStyles = css`
  :host {
    overflow: clip;
  }
`;

function isContent(node: Node): boolean {
  if (!isElement(node)) return !!node.textContent?.trim();
  // An effect is a part that has a picture in it.
  if (parentSystems.has(node)) return true;
  const yetToBeDefined = !node.matches(':defined') && /particle-|force-field|-layer$/.test(node.localName);
  return !(node instanceof PartElement || yetToBeDefined || node.matches('script, style, template'));
}

/** The box in a system's shadow root that holds its canvas. */
export class CanvasBox {
  readonly element = document.createElement('div');
  readonly #root: ShadowRoot;
  readonly #slot = document.createElement('slot');
  readonly #texts = new MutationObserver(() => this.restyle());
  #clips = false;
  #floats = false;

  constructor(root: ShadowRoot) {
    this.#root = root;
    this.element.setAttribute('aria-hidden', 'true');
    this.#slot.addEventListener('slotchange', () => this.restyle());
    root.append(this.element, this.#slot);
    // Nothing tells of a new `position` that leaves the size as it was, so these are the times to look.
    const look = (): void => this.restyle(true);
    outsideZone(() => {
      new MutationObserver(look).observe(root.host, { attributeFilter: ['style', 'class'] });
      root.host.addEventListener('pointerover', look);
    });
  }

  /** Its size in CSS pixels, before any transform. Zero while it isn't displayed. */
  measure(): [width: number, height: number] {
    const { width, height } = getComputedStyle(this.element);
    return [parseFloat(width) || 0, parseFloat(height) || 0];
  }

  display(canvas?: HTMLCanvasElement): void {
    if (!canvas) this.element.replaceChildren();
    else if (canvas.parentNode !== this.element) this.element.replaceChildren(canvas);
  }

  clip(): void {
    if (this.#clips) return;
    this.#clips = true;
    this.restyle();
  }

  /** `positioned`: also looks at how the page has placed it, which costs a pass over the styles. */
  restyle(positioned = false): void {
    const nodes = this.#slot.assignedNodes({ flatten: true });
    this.#texts.disconnect();
    for (const node of nodes) if (isText(node)) this.#texts.observe(node, { characterData: true });
    const root = this.#root;
    const empty = !nodes.some(isContent);
    if (!empty) this.#floats = false;
    else if (positioned) this.#floats = /absolute|fixed/.test(getComputedStyle(root.host).position);
    toggleStyles(root, clipStyles, this.#clips);
    toggleStyles(root, emptyStyles, empty);
    toggleStyles(root, overlayStyles, this.#floats);
  }
}
