import type { EffectContent, EffectNode } from './effect-file.ts';

export interface MarkupOptions {
  /** The column past which a tag's attributes go on to another line: 110 by default. */
  readonly width?: number;
  /** Writes an attribute, for a template language that spells them otherwise than HTML. */
  readonly attribute?: (name: string, value: string, node: EffectNode) => string;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '\r': '&#13;',
  '\u00a0': '&nbsp;',
};
const escape = (text: string, pattern: RegExp): string => text.replace(pattern, (character) => ENTITIES[character]);

function attributeText(name: string, value: string): string {
  if (value === '') return name;
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  return `${name}=${quote}${escape(value, quote === '"' ? /&(?=[\w#])|["\r]/g : /&(?=[\w#])|\r/g)}${quote}`;
}

function print(node: EffectNode, options: MarkupOptions, indent: string): string {
  const { tag, attributes = {}, children = [], text = '' } = node;
  const { width = 110, attribute = attributeText } = options;
  const lines = [`${indent}<${tag}`];
  for (const [i, [name, value]] of Object.entries(attributes).entries()) {
    const written = attribute(name, value, node);
    if (i && lines.at(-1)!.length + written.length >= width) lines.push(`${indent}   `);
    lines[lines.length - 1] += ` ${written}`;
  }
  const words = escape(text, /[&<\u00a0]/g).replaceAll('\n', '<br>');
  const inner = children.map((child) => `\n${print(child, options, `${indent}  `)}`).join('');
  return `${lines.join('\n')}>${words}${inner && `${inner}\n${indent}`}</${tag}>`;
}

/** An effect from `toJSON()` or `readEffect()` as HTML. Markup has no place for its particles. */
export const toMarkup = (effect: EffectContent, options: MarkupOptions = {}): string =>
  print({ ...effect, tag: 'particle-system' }, options, '');
