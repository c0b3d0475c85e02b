import { toMarkup, type EffectFile, type EffectNode } from 'particle-elements/formats';
import { isOn, parameterOf } from './kinds.ts';

const WIDTH = 84;

const sized = (effect: EffectFile): EffectFile => ({
  ...effect,
  attributes: { ...effect.attributes, style: 'height: 400px' },
});

/** Text that means the same between double quotes in every template language. */
const isPlain = (value: string): boolean => !/["&{}<\\`\p{Cc}\u2028\u2029]/u.test(value);

/** A string literal with nothing in it that a template's parser could take for its own. */
const literal = (value: string): string =>
  `'${value.replace(/['"&{}<\\`\p{Cc}\u2028\u2029]/gu, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;

interface Dialect {
  /** An attribute whose value is an expression. */
  bind(name: string, expression: string): string;
  readonly style?: string;
  readonly names?: Record<string, string>;
}

/** As an attribute, a layer's words are safe from interpolation and from each compiler's way with spaces. */
const withoutText = ({ text, ...node }: EffectNode): EffectNode => ({
  ...node,
  attributes: { ...(text && { text }), ...node.attributes },
  children: node.children?.map(withoutText),
});

function template(effect: EffectFile, indent: string, dialect: Dialect): string {
  const write = (attribute: string, value: string, node: EffectNode): string => {
    const name = dialect.names?.[attribute] ?? attribute;
    if (attribute === 'style' && dialect.style) return dialect.style;
    if (attribute === 'hidden' || (parameterOf(node, attribute)?.kind === 'boolean' && isOn(value))) return name;
    // The value grammar takes either kind of quote.
    const quoted = attribute === 'texture' && !value.includes("'") ? value.replaceAll('"', "'") : value;
    return isPlain(quoted) ? `${name}="${quoted}"` : dialect.bind(name, literal(value));
  };
  const system = { ...sized(effect), children: effect.children?.map(withoutText) };
  return toMarkup(system, { width: WIDTH - indent.length, attribute: write }).replace(/^/gm, indent);
}

const inBraces = (name: string, expression: string): string => `${name}={${expression}}`;

/** Each gives a whole file. */
export const EXPORTS = {
  HTML: (effect) => `<script type="module" src="particle-elements/dist/particle-elements.js"></script>

${toMarkup(sized(effect))}
`,

  React: (effect) => `import 'particle-elements/react';

export const Effect = () => (
${template(effect, '  ', { bind: inBraces, style: 'style={{ height: 400 }}', names: { class: 'className' } })}
);
`,

  Vue: (
    effect,
  ) => `<!-- In the Vue plugin's template.compilerOptions, set isCustomElement: (tag) => tag.includes('-') -->
<script setup>
import 'particle-elements/vue';
</script>

<template>
${template(effect, '  ', { bind: (name, expression) => `:${name}="${expression}"` })}
</template>
`,

  Svelte: (effect) => `<script>
  import 'particle-elements/svelte';
</script>

${template(effect, '', { bind: inBraces })}
`,

  Angular: (effect) => `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'particle-elements';

@Component({
  selector: 'app-effect',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: \`
${template(effect, '    ', { bind: (name, expression) => `[attr.${name}]="${expression.replaceAll('\\', '\\\\')}"` })}
  \`,
})
export class Effect {}
`,

  JSON: (effect) => `${JSON.stringify(effect, null, effect.particles && effect.particles.length > 1000 ? 0 : 2)}\n`,
} satisfies Record<string, (effect: EffectFile) => string>;
