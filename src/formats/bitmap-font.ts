import { GLYPH_FIELDS, type BitmapFont, type Glyph } from '../modules/scene/glyphs.ts';
import { quoteName } from './read-text.ts';
import { parseXml, type XmlElement } from './xml.ts';

const MAX_GLYPHS = 65536;
const MAX_PAGES = 64;

/** A line of the text form, or an element of the XML. */
interface Entry {
  readonly tag: string;
  readonly place: string;
  readonly fields: ReadonlyMap<string, string>;
}

/** Some tools write letter=""". */
const FIELD = /\s(\w+)\s?=\s?(?:"("|[^"]*)"|(\S+))/g;
const TAG = /^\s*(info|common|page|chars?|kerning|distancefield)(?!\S)/i;

function textEntries(text: string): Entry[] {
  return text.split(/\r\n?|\n/).flatMap((line, i) => {
    const tag = TAG.exec(line)?.[1].toLowerCase();
    if (!tag) return [];
    const fields = new Map<string, string>();
    for (const [, key, quoted, bare] of line.matchAll(FIELD)) fields.set(key.toLowerCase(), quoted ?? bare);
    return { tag, place: `line ${i + 1}`, fields };
  });
}

const flatten = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(flatten)];

const xmlEntries = (text: string, name: string): Entry[] =>
  flatten(parseXml(text, name)).map(({ name, attributes }, i) => ({
    tag: name.toLowerCase(),
    place: `element ${i + 1}`,
    fields: new Map(Object.entries(attributes).map(([key, value]) => [key.toLowerCase(), value])),
  }));

/** Reads a font's description, as text or as XML. */
export function parseBitmapFont(text: string, name: string): BitmapFont {
  const refuse = (problem: string): never => {
    throw new SyntaxError(`${quoteName(name)} ${problem}`);
  };
  const number = ({ tag, place, fields }: Entry, key: string, fallback?: number): number => {
    const value = fields.get(key.toLowerCase());
    const found = value === undefined ? fallback : Number(value.trim() || NaN);
    if (found !== undefined && Math.abs(found) <= 0x10ffff) return found;
    const what = value === undefined ? `no ${key}` : `${key}="${value.slice(0, 20)}"`;
    return refuse(`has ${what} in its ${tag} at ${place}; expected a number.`);
  };
  if (/^\s*<(!doctype html|html)/i.test(text))
    refuse('is an HTML page, not a font; a server sends one for a wrong path.');
  const entries = /^\s*</.test(text) ? xmlEntries(text, name) : textEntries(text);
  const all = (tag: string, most = Infinity): Entry[] => {
    const found = entries.filter((entry) => entry.tag === tag);
    return found.length > most ? refuse(`has too many of "${tag}"; the limit is ${most.toLocaleString('en')}.`) : found;
  };
  const [[info], [common], [count], chars] = [all('info'), all('common'), all('chars'), all('char', MAX_GLYPHS)];
  if (!common || !chars.length) refuse('is not a BMFont, as text or XML: it needs "common" and at least one "char".');
  // Some tools state one more than they write.
  if (count && number(count, 'count', 0) > chars.length + 1)
    refuse(`has ${chars.length} of the ${number(count, 'count')} characters that it states; it may be cut short.`);
  if (number(common, 'packed', 0)) refuse('has glyphs packed into colour channels; export it without that.');
  if (all('distancefield').length) refuse('is a distance field font; export it as a plain bitmap.');
  const lineHeight = number(common, 'lineHeight');
  if (lineHeight <= 0) refuse(`has a lineHeight of ${lineHeight}; expected more than 0.`);
  const pages = new Map(
    all('page', MAX_PAGES).map((page) => [
      number(page, 'id', 0),
      page.fields.get('file')?.replaceAll('\\', '/') || refuse(`has no file in its page at ${page.place}.`),
    ]),
  );
  const glyphs = new Map<number, Glyph>();
  for (const char of chars) {
    const glyph = Object.fromEntries(
      GLYPH_FIELDS.map((key) => [key, number(char, key, key === 'page' ? 0 : undefined)]),
    ) as Glyph;
    if (glyph.width < 0 || glyph.height < 0) refuse(`has a char of a negative size at ${char.place}.`);
    if (!pages.has(glyph.page)) refuse(`has no page ${glyph.page}, which its char at ${char.place} is on.`);
    glyphs.set(number(char, 'id'), glyph);
  }
  const kernings = new Map(
    all('kerning').map((pair) => [`${number(pair, 'first')},${number(pair, 'second')}`, number(pair, 'amount')]),
  );
  // A negative size means that it is the height of the letters, and not of their cells.
  return { size: Math.abs(info ? number(info, 'size', 0) : 0) || lineHeight, lineHeight, pages, glyphs, kernings };
}
