import { css } from '@lit/reactive-element';
import { outsideZone } from '../../src/platform/clock.ts';
import { inWindow } from '../base/places.ts';
import { create } from '../base/register.ts';
import { toggleStyles } from '../base/style-sheets.ts';
import { ParticleSystem } from '../particle-system.ts';
import type { SystemLender } from './fire.ts';

/** From inside a shadow root, `!important` beats every rule of the page. What colours and text depend on is still inherited. */
const styles = css`
  :host {
    all: initial !important;
    display: block !important;
    position: fixed !important;
    inset: 0 !important;
    z-index: 2147483647 !important;
    pointer-events: none !important;
    color: inherit !important;
    color-scheme: inherit !important;
    font: inherit !important;
  }
  :host::backdrop,
  :host::before,
  :host::after {
    display: none !important;
  }
`;

/** Each tells that something may have entered the top layer. Of a dialog in a shadow root, only the focus is heard. */
const RAISING_EVENTS = ['toggle', 'focusin', 'fullscreenchange', 'close'];

const overlays = new WeakMap<Document, Overlay>();

/** The system that `firePreset()` plays in. It covers a document's window, above dialogs, popovers and fullscreen elements. */
class Overlay {
  readonly system = create(ParticleSystem) as ParticleSystem;
  readonly #document: Document;
  readonly #listening = new AbortController();
  #users = 0;

  /** The overlay of a document, on top of all that is there. It stays until each caller has called `release`. */
  static take(document: Document): Overlay {
    let overlay = overlays.get(document);
    if (!overlay?.system.isConnected) overlay = new Overlay(document);
    overlays.set(document, overlay);
    overlay.#users++;
    overlay.#raise();
    return overlay;
  }

  private constructor(document: Document) {
    this.#document = document;
    const { system } = this;
    Object.assign(system, { fullscreen: true, over: true });
    (document.body ?? document.documentElement).append(system);
    toggleStyles(system.shadowRoot!, styles, true);
    const options = { capture: true, signal: this.#listening.signal };
    const onEvent = ({ target }: Event): void => {
      if (target !== system && system.isConnected) this.#raise();
    };
    outsideZone(() => RAISING_EVENTS.forEach((type) => document.addEventListener(type, onEvent, options)));
  }

  release(): void {
    if (--this.#users) return;
    this.#listening.abort();
    this.system.remove();
  }

  /** The top layer is in the order of entry, and no transform, filter or clip of the page reaches it. */
  #raise(): void {
    const { system } = this;
    if (!system.showPopover) {
      // With no popovers it goes inside what is on top, or else beside <body>, which may be transformed.
      const { documentElement, fullscreenElement } = this.#document;
      const parent =
        [...this.#document.querySelectorAll('dialog:modal')].at(-1) ?? fullscreenElement ?? documentElement;
      if (system.parentNode !== parent) parent.append(system);
      return;
    }
    system.popover = 'manual';
    if (system.matches(':popover-open')) system.hidePopover();
    system.showPopover();
  }
}

/** The overlay of our own document, unless the spot is in a window that isn't inside ours. */
export const lendOverlay: SystemLender = (spot) => {
  const overlay = Overlay.take(((spot && inWindow(spot, window).view) ?? window).document);
  return { system: overlay.system, release: () => overlay.release() };
};
