/** An element of an effect. */
export interface MarkupNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly MarkupNode[];
}

/** Reads our own presets, which have only tags and double-quoted attributes. A page's policy may forbid DOMParser. */
export function parseMarkup(markup: string): MarkupNode[] {
  const open: MarkupNode[][] = [[]];
  for (const [, closes, tag, rest] of markup.matchAll(/<(\/?)([\w-]+)((?:\s+[\w-]+(?:="[^"]*")?)*)\s*>/g)) {
    if (closes) {
      open.pop();
      continue;
    }
    const attributes = Object.fromEntries(
      [...rest.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value]) => [name, value ?? '']),
    );
    const children: MarkupNode[] = [];
    open.at(-1)!.push({ tag, attributes, children });
    open.push(children);
  }
  return open[0];
}
