import { MAX_VALUE_LENGTH } from './limits.ts';
import { checkLimit, refuse } from './value-error.ts';

// A quote opens only at the start of a word, so a bare URL may hold an apostrophe.
const DELIMITER = /(?=["'])(?<![^\s(|>])(?:"[^"]*"|'[^']*')|[()]/g;

/** The text with all that is inside brackets or quotes turned to `_`, so that a search sees only the top level. */
export function mask(text: string): string {
  let masked = '';
  let depth = 0;
  let count = 0;
  for (const { 0: token, index } of text.matchAll(DELIMITER)) {
    // Only a texture is long enough to reach this.
    checkLimit(text, ++count, MAX_VALUE_LENGTH, 'brackets outside quotes');
    if (!depth) masked += text.slice(masked.length, index + 1);
    if (token === '(') depth++;
    if (token === ')' && --depth < 0) break;
    if (!depth) masked = masked.padEnd(index + token.length - 1, '_') + token.at(-1);
  }
  if (depth) refuse(text, 'has unbalanced brackets', 'a ")" for each "("');
  return masked + text.slice(masked.length);
}

/** The trimmed parts between top-level separators. It stops at one more than `most`, which is enough to refuse. */
export function split(text: string, separator: string, most: number): string[] {
  let start = 0;
  return mask(text)
    .split(separator, most + 1)
    .map(({ length }) => {
      const part = text.slice(start, start + length);
      start += length + separator.length;
      return part.trim();
    });
}
