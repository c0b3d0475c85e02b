import type { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Values } from '../inspector/attributes.ts';

export type SyntaxNode = ReturnType<typeof syntaxTree>['topNode'];

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly nameNode: SyntaxNode;
  readonly valueNode: SyntaxNode | null;
}

export interface Tag {
  readonly name: string;
  readonly nameNode: SyntaxNode;
  readonly attributes: readonly Attribute[];
  readonly values: Values;
}

/** An attribute's value as a page would read it. The document that resolves its entities is inert. */
function unquote(token: string): string {
  if (!token.includes('&')) return token.replace(/^(["'])(.*?)\1?$/s, '$2');
  return new DOMParser().parseFromString(`<i title=${token}>`, 'text/html').querySelector('i')?.title ?? token;
}

/** What an opening tag says. Undefined where it has no name yet. */
export function readTag(state: EditorState, node: SyntaxNode): Tag | undefined {
  const textOf = ({ from, to }: SyntaxNode): string => state.sliceDoc(from, to);
  const nameNode = node.getChild('TagName');
  if (!nameNode) return undefined;
  const attributes = node.getChildren('Attribute').map((attribute) => {
    const valueNode = attribute.getChild('AttributeValue') ?? attribute.getChild('UnquotedAttributeValue');
    const nameNode = attribute.firstChild!;
    return {
      name: textOf(nameNode).toLowerCase(),
      value: valueNode ? unquote(textOf(valueNode)) : '',
      nameNode,
      valueNode,
    };
  });
  const values = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
  return { name: textOf(nameNode).toLowerCase(), nameNode, attributes, values };
}
