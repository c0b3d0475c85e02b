import { hasKeys } from './forms.ts';
import { mask } from './split.ts';
import { didYouMean } from './suggest.ts';
import { refuse } from './value-error.ts';

const COLOR_SHAPE = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|[a-z-]+\(_+\))$/;

function channelsToCss({ r, g, b, a = 1 }: Record<string, unknown>): string {
  const valid = [r, g, b, a].every((n, i) => typeof n === 'number' && n >= 0 && n <= (i < 3 ? 255 : 1));
  if (!valid) refuse({}, 'is not a colour', 'r, g and b from 0 to 255, and a from 0 to 1');
  return `rgb(${r} ${g} ${b} / ${a})`;
}

/** One colour, as CSS text: in lower case, but for the names of custom properties. */
export function parseColor(input: unknown, isColor?: (css: string) => boolean): string {
  const text = hasKeys(input, 'r', 'g', 'b') ? channelsToCss(input) : typeof input === 'string' ? input : '';
  const css = text
    .replace(/(--[^\s,)]+)|[A-Z]+/g, (letters, property?: string) => property ?? letters.toLowerCase())
    .replace(/([a-z])\s+\(/g, '$1(');
  // The shape is checked in either case, since CSS.supports() passes any text with a var() in it.
  if (COLOR_SHAPE.test(mask(css)) && (!isColor || isColor(css))) return css;
  return refuse(input, 'is not a colour', 'a CSS colour such as gold, #09f, rgb(0 153 255) or var(--brand)');
}

export function findOption(word: string, options: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  return options.find((option) => option.toLowerCase() === lower);
}

/** One texture: an option in its own spelling, or a URL without its quotes or its `url()`. */
export function parseTexture(input: unknown, options: readonly string[]): string {
  const text = typeof input === 'string' ? input : '';
  if (/^data:/i.test(text)) return text;
  const option = findOption(text, options);
  if (option) return option;
  const wrapped = /^url\s*\(_*\)$/i.test(mask(text));
  const inner = wrapped ? text.slice(text.indexOf('(') + 1, -1).trim() : text;
  const quoted = /^["']/.test(inner);
  const url = quoted ? (/^("_*"|'_*')$/.test(mask(inner)) ? inner.slice(1, -1).trim() : '') : inner;
  const bare = !wrapped && !quoted;
  if (bare && /[^/.]\.\.[^/]/.test(url)) refuse(input, 'is a range', 'a texture, a choice or a curve');
  const suggestion = bare && !/[/.:#(]/.test(url) ? didYouMean(url, options) : '';
  if (!url || suggestion) refuse(input, 'is not a texture', `a URL or one of ${options.join(', ')}`, suggestion);
  return url;
}
