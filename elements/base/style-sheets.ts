import type { CSSResultOrNative } from '@lit/reactive-element';
import { windowOf } from './nodes.ts';

const sheets = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

/** A shadow root takes only sheets that were made for its own document, so each document gets a copy. */
function sheetFor(root: ShadowRoot, styles: CSSResultOrNative): CSSStyleSheet {
  const copies = sheets.get(root.ownerDocument) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  sheets.set(root.ownerDocument, copies);
  let sheet = copies.get(styles);
  if (!sheet) {
    sheet = new (windowOf(root).CSSStyleSheet)();
    sheet.replaceSync('cssText' in styles ? styles.cssText : [...styles.cssRules].map((it) => it.cssText).join(''));
    copies.set(styles, sheet);
  }
  return sheet;
}

/** Adds styles to a shadow root, after those that it has, or takes them away. */
export function toggleStyles(root: ShadowRoot, styles: CSSResultOrNative, on: boolean): void {
  if (!root.ownerDocument.defaultView) return;
  const sheet = sheetFor(root, styles);
  const others = root.adoptedStyleSheets.filter((each) => each !== sheet);
  if (on === (others.length === root.adoptedStyleSheets.length))
    root.adoptedStyleSheets = on ? [...others, sheet] : others;
}
