import { parseJson, quoteName } from '../read-text.ts';
import { MAX_JSON_DEPTH, MAX_JSON_VALUES } from './limits.ts';

const tooDeep = (name: string): RangeError =>
  new RangeError(`${name} is nested more than ${MAX_JSON_DEPTH} levels deep, which is the limit.`);

/** Where the string, or the comment, that begins at `from` ends. */
function endOf(text: string, from: number): number {
  if (text[from] === '"') {
    let at = from + 1;
    while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
    return at + 1;
  }
  if (text[from + 1] === '*') return text.indexOf('*/', from + 2) + 2;
  let at = from;
  while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
  return at;
}

/** Puts spaces in place of comments and trailing commas, so that every line and column stays where it was. */
function relax(text: string, name: string): string {
  const blanks: [number, number][] = [];
  let [depth, comma, last] = [0, -1, ''];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character <= ' ') continue;
    if (character === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) {
      const end = endOf(text, at);
      // One that is never closed is left for the parser to find.
      if (end < at + 2) break;
      blanks.push([at, end]);
      at = end - 1;
      continue;
    }
    if (character === '"') at = endOf(text, at) - 1;
    else if (character === '{' || character === '[') {
      if (++depth > MAX_JSON_DEPTH) throw tooDeep(quoteName(name));
    } else if (character === '}' || character === ']') {
      depth--;
      if (comma >= 0) blanks.push([comma, comma + 1]);
    }
    comma = character === ',' && last !== '[' && last !== '{' ? at : -1;
    last = character;
  }
  let from = 0;
  const pieces = blanks
    .sort(([a], [b]) => a - b)
    .map(([start, end]) => text.slice(from, start) + text.slice(start, (from = end)).replace(/[^\r\n]/g, ' '));
  return pieces.join('') + text.slice(from);
}

/** Parses JSON as people write it, with comments and trailing commas. */
export const parseLooseJson = (text: string, name: string): unknown => parseJson(relax(text, name), name);

/** Throws for a value that is too large or too deep, as one that contains itself is. */
export function checkBounds(value: unknown, name: string): void {
  let left = MAX_JSON_VALUES;
  const visit = (inner: unknown, depth: number): void => {
    if (typeof inner !== 'object' || !inner) return;
    if (depth > MAX_JSON_DEPTH) throw tooDeep(name);
    const items = Array.isArray(inner) ? inner : Object.values(inner);
    if ((left -= items.length) < 0)
      throw new RangeError(`${name} has more than ${MAX_JSON_VALUES.toLocaleString('en')} values, which is the limit.`);
    for (const item of items) visit(item, depth + 1);
  };
  visit(value, 1);
}
