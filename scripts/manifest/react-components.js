import { camelCase } from '../../src/values/names.ts';
import { comment } from './sources.js';
import { HEADER, eventsOf, handlers, propsName } from './typings.js';

const handlerName = (event) => camelCase(`on-${event}`);

const vectorsOf = ({ meanings }) =>
  [...meanings].filter(([, list]) => list.some(({ parameter }) => parameter.kind === 'vector')).map(([name]) => name);

/** The properties that can be set, and have no attribute. */
const scriptedOf = ({ members, meanings }) =>
  members
    .filter(({ kind, name, readonly }) => kind === 'field' && !readonly && !meanings.has(name))
    .map(({ name }) => name);

function wrapperOf(element) {
  const { tag, className } = element;
  const lists = Object.entries({ vectors: vectorsOf(element), scripted: scriptedOf(element) })
    .filter(([, names]) => names.length)
    .map(([key, names]) => `${key}: ${JSON.stringify(names)}`);
  return `export const ${className} = createWrapper({ tag: '${tag}', displayName: '${className}', events, ${lists} });`;
}

function componentsSource(elements) {
  const events = [...eventsOf(elements).keys()].map((name) => `${handlerName(name)}: '${name}',`);
  return [
    `${HEADER}\nimport '../index.ts';\nimport { createWrapper } from '../react/create-wrapper.ts';`,
    `const events = {\n${events.join('\n')}\n};`,
    elements.map(wrapperOf).join('\n'),
  ].join('\n\n');
}

function declarationOf(element) {
  const { tag, className, description } = element;
  const scripted = scriptedOf(element).map((name) => `'${name}'`);
  const more = scripted.length ? ` & Partial<Pick<${className}, ${scripted.join(' | ')}>>` : '';
  return `${comment(description)}
    export declare const ${className}: Component<${className}, Props.${propsName(element)}${more}>;
    export type ${className} = HTMLElementTagNameMap['${tag}'];`;
}

const typingsSource = (elements) =>
  [
    `${HEADER}
    import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
    import type {} from '../lib/elements/index.js';
    import type * as Props from './props.js';`,
    "export type * from './props.js';",
    handlers(elements, handlerName),
    `type Component<Element, Own> = ForwardRefExoticComponent<
      Own & Handlers & Omit<HTMLAttributes<Element>, keyof Own> & RefAttributes<Element>
    >;`,
    ...elements.map(declarationOf),
    // Without this, a declaration file exports its private types too.
    'export {};',
  ].join('\n\n');

/** The React components and their typings, as `[path, text]` pairs. A component's name is also its element's type. */
export const reactComponentFiles = (elements) => [
  ['elements/generated/react-components.ts', componentsSource(elements)],
  ['typings/react-components.d.ts', typingsSource(elements)],
];
