/** An element of an effect. */
export interface MarkupNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly MarkupNode[];
}

const MAX_DEPTH = 16;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?/g;
/** A comment, a tag, or else a character that belongs to neither. */
const PIECE = /<!--[^]*?-->|<(\/?)([\w-]+)((?:\s+[\w-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*)\s*>|\S/g;

/** Reads tags and their attributes. If `strict`, it throws for text and for tags that don't pair. A page's policy may forbid DOMParser. */
export function parseMarkup(markup: string, strict = false): MarkupNode[] {
  const open = [{ tag: '', children: [] as MarkupNode[] }];
  for (const { 0: piece, 1: closes, 2: name, 3: rest, index } of markup.matchAll(PIECE)) {
    if (piece.startsWith('<!--')) continue;
    const tag = name?.toLowerCase();
    const stray = !tag || (closes && open.at(-1)!.tag !== tag);
    if (stray && strict)
      throw new TypeError(`The markup has a stray or malformed "${markup.slice(index, index + 40)}".`);
    if (closes && open.some((node) => node.tag === tag)) while (open.pop()!.tag !== tag);
    if (!tag || closes) continue;
    const attributes = Object.fromEntries(
      [...rest.matchAll(ATTRIBUTE)].map(([, key, a, b, c]) => [key.toLowerCase(), a ?? b ?? c ?? '']),
    );
    const node = { tag, attributes, children: [] };
    open.at(-1)!.children.push(node);
    if (open.push(node) > MAX_DEPTH + 1 && strict)
      throw new TypeError(`The markup is more than ${MAX_DEPTH} elements deep.`);
  }
  if (open.length > 1 && strict) throw new TypeError(`The markup doesn't close <${open.at(-1)!.tag}>.`);
  return open[0].children;
}
