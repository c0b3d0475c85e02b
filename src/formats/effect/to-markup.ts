import type { EffectContent, EffectNode } from './effect-file.ts';

/** The column past which a tag's attributes go on to another line. */
const WIDTH = 110;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '\r': '&#13;',
  '\u00a0': '&nbsp;',
};
const escape = (text: string, pattern: RegExp): string => text.replace(pattern, (character) => ENTITIES[character]);

function attributeText([name, value]: [string, string]): string {
  if (value === '') return name;
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  return `${name}=${quote}${escape(value, quote === '"' ? /&(?=[\w#])|["\r]/g : /&(?=[\w#])|\r/g)}${quote}`;
}

function print({ tag, attributes = {}, children = [], text = '' }: EffectNode, indent: string): string {
  const lines = [`${indent}<${tag}`];
  for (const [i, written] of Object.entries(attributes).map(attributeText).entries()) {
    if (i && lines.at(-1)!.length + written.length >= WIDTH) lines.push(`${indent}   `);
    lines[lines.length - 1] += ` ${written}`;
  }
  const words = escape(text, /[&<\u00a0]/g).replaceAll('\n', '<br>');
  const inner = children.map((child) => `\n${print(child, `${indent}  `)}`).join('');
  return `${lines.join('\n')}>${words}${inner && `${inner}\n${indent}`}</${tag}>`;
}

/** An effect from `toJSON()` or `readEffect()` as HTML. Markup has no place for its particles. */
export const toMarkup = (effect: EffectContent): string => print({ ...effect, tag: 'particle-system' }, '');
