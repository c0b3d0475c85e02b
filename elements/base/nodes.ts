// `instanceof` is false for the nodes of an iframe or a pop-up, whose window has classes of its own.

export const isElement = (value: unknown): value is Element => (value as Node | undefined)?.nodeType === 1;

export const isText = (node: Node): node is Text => node.nodeType === 3;

export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && 'host' in node;

export const hasTag = <Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] => isElement(value) && value.localName === tag;

export type PageWindow = Window & typeof globalThis;

/** The window that shows a node, which need not be the one that loaded the library. */
export const windowOf = (node: Node): PageWindow => node.ownerDocument?.defaultView ?? window;
