import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kebabCase } from '../../src/values/names.ts';
import { root } from '../root.js';
import { typesOf } from './types.js';
import { helpOf } from './wording.js';

/** The words to offer for an attribute: those in its property's type. A module's name comes with its help. */
function valuesOf(element, name) {
  const words = [...typesOf(element, name).set.matchAll(/'([^']+)'/g)].map(([, word]) => word);
  const modules = name === element.family?.selector ? element.modules : [];
  return [...new Set(words)].map((word) => ({
    name: word,
    description: modules.find((module) => module.name === word)?.help,
  }));
}

const attributesOf = (element) =>
  [...element.meanings].map(([name, meanings]) => ({
    name: kebabCase(name),
    property: name,
    description: helpOf(element, name),
    isBoolean: meanings.every(({ parameter }) => parameter.kind === 'boolean'),
    values: valuesOf(element, name),
    types: typesOf(element, name),
  }));

/** VS Code's custom data, version 1.1. The value set "v" marks an attribute that takes no value. */
const customData = (elements) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tag,
    description: { kind: 'markdown', value: element.description },
    attributes: attributesOf(element).map(({ name, description, isBoolean, values }) => ({
      name,
      description: { kind: 'markdown', value: description },
      valueSet: isBoolean ? 'v' : undefined,
      values: values.length ? values : undefined,
    })),
  })),
});

function webTypesValue({ isBoolean, values, types }) {
  if (isBoolean) return { type: 'boolean' };
  const words = types.attribute === 'string' ? values.map(({ name }) => `'${name}'`) : [];
  return { type: words.length ? [...words, '(string & {})'].join(' | ') : types.attribute };
}

function webTypesElement(element) {
  const attributes = attributesOf(element);
  const described = ({ name, description }) => ({ name, description });
  return {
    name: element.tag,
    description: element.description,
    source: { module: 'particle-elements/classes', symbol: element.className },
    attributes: attributes.map((attribute) => ({ ...described(attribute), value: webTypesValue(attribute) })),
    slots: element.slots.map(described),
    js: {
      properties: attributes.map(({ property, description }) => ({ name: property, description })),
      events: element.events.map(described),
    },
  };
}

function webTypes(elements) {
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return {
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: { html: { elements: elements.map(webTypesElement) } },
  };
}

/** What completes HTML in VS Code and in JetBrains' editors, as `[path, text]` pairs. */
export const editorFiles = (elements) => [
  ['typings/html-custom-data.json', JSON.stringify(customData(elements))],
  ['typings/web-types.json', JSON.stringify(webTypes(elements))],
];
