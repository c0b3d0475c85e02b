import { MAX_ELEMENT_DEPTH } from './effect/limits.ts';

/** An element of an effect. */
export interface MarkupNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly MarkupNode[];
  readonly text?: string;
}

const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?/g;
/** A comment, a tag, some text, or else a `<` that begins none of those. */
const PIECE = /<!--[^]*?-->|<(\/?)([\w-]+)((?:\s+[\w-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*)\s*>|[^<]+|</g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

/** A name that we don't know is refused, since HTML has two thousand and a page would show its character. */
const decode = (text: string): string =>
  text.replace(/&(?:([a-z][a-z\d]{1,31})|#(\d{1,7}|x[\da-f]{1,6}));/gi, (whole, name?: string, code?: string) => {
    if (name && Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
    const point = name ? 0 : Number(`0${code}`);
    if (point && point <= 0x10ffff) return String.fromCodePoint(point);
    throw new TypeError(`The markup has "${whole}", which isn't read here; write the character itself, or "&amp;".`);
  });

/** Reads tags and their attributes. If `strict`, it throws for text and for tags that don't pair. A page's policy may forbid DOMParser. */
export function parseMarkup(markup: string, strict = false): MarkupNode[] {
  const open: { tag: string; children: MarkupNode[]; text?: string }[] = [{ tag: '', children: [] }];
  const lineAt = (index: number): number => markup.slice(0, index).split(/\r\n?|\n/).length;
  for (const { 0: piece, 1: closes, 2: name, 3: rest, index } of markup.matchAll(PIECE)) {
    const [tag, parent] = [name?.toLowerCase(), open.at(-1)!];
    if (parent.tag === 'text-layer' && (piece[0] !== '<' || tag === 'br')) {
      parent.text = (parent.text ?? '') + (tag ? '\n' : decode(piece.replace(/[ \t\r\n]+/g, ' ')));
      continue;
    }
    if (piece.startsWith('<!--') || !piece.trim()) continue;
    if (strict && (!tag || (closes && parent.tag !== tag))) {
      const at = index + piece.search(/\S/);
      throw new TypeError(`The markup has a stray or malformed "${markup.slice(at, at + 40)}" at line ${lineAt(at)}.`);
    }
    if (closes && parent.text) parent.text = parent.text.replace(/^ +|(?<! ) +$/g, '');
    if (closes && open.some((node) => node.tag === tag)) while (open.pop()!.tag !== tag);
    if (!tag || closes) continue;
    const attributes: Record<string, string> = {};
    // As in HTML, the first of two attributes with one name counts.
    for (const [, key, a, b, c] of rest.matchAll(ATTRIBUTE))
      if (!Object.hasOwn(attributes, key.toLowerCase())) attributes[key.toLowerCase()] = decode(a ?? b ?? c ?? '');
    const node = { tag, attributes, children: [] };
    parent.children.push(node);
    if (open.push(node) > MAX_ELEMENT_DEPTH + 2 && strict)
      throw new TypeError(`The markup is more than ${MAX_ELEMENT_DEPTH} elements deep.`);
  }
  if (open.length > 1 && strict) throw new TypeError(`The markup doesn't close <${open.at(-1)!.tag}>.`);
  return open[0].children;
}
