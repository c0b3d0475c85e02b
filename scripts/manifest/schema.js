import { FORMAT, VERSION } from '../../src/formats/effect/effect-file.ts';
import { MAX_ELEMENTS } from '../../src/formats/effect/limits.ts';
import { kebabCase } from '../../src/values/names.ts';
import { helpOf } from './wording.js';

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const list = (items, description) => ({ type: 'array', items, description });
const numbers = (...names) => Object.fromEntries(names.map((name) => [name, { type: 'number' }]));

function attributesOf(element, names) {
  const own = names.map((name) => [kebabCase(name), { description: helpOf(element, name) }]);
  return { type: 'object', properties: Object.fromEntries(own), allOf: [ref('attributes')] };
}

const SHARED = {
  value: {
    description: "An attribute's text. A switch that is on is empty.",
    anyOf: ['string', 'number', 'boolean', 'null'].map((type) => ({ type })),
  },
  attributes: {
    type: 'object',
    description: "Others than those listed are the parameters of users' modules, and id, class and hidden.",
    propertyNames: { pattern: '^[a-z][a-z0-9-]*$', not: { pattern: '^(style|on[a-z]{3,})$' } },
    additionalProperties: ref('value'),
  },
  children: { ...list(ref('element'), 'Elements, in document order.'), maxItems: MAX_ELEMENTS },
  joint: {
    type: 'object',
    required: ['a', 'b'],
    properties: numbers('a', 'b', 'length', 'stiffness'),
    additionalProperties: false,
  },
  particle: {
    type: 'object',
    description: 'What setParticles() takes. Other fields are the columns of modules.',
    properties: {
      ...numbers('id', 'emitter', 'x', 'y', 'vx', 'vy', 'age', 'size', 'mass', 'opacity', 'rotation', 'spin'),
      lifetime: { anyOf: [{ type: 'number' }, { type: 'null' }] },
      color: { type: 'string' },
      pinned: { type: 'boolean' },
    },
    additionalProperties: { type: 'number' },
  },
};

/** The text of effect.schema.json: the JSON Schema of a saved effect. */
export function schemaSource(elements) {
  const system = elements.find(({ tag }) => tag === 'particle-system');
  const children = elements.filter(({ family }) => family);
  const element = {
    type: 'object',
    required: ['tag'],
    properties: {
      tag: {
        type: 'string',
        anyOf: [{ enum: children.map(({ tag }) => tag) }, { pattern: '^[a-z][a-z0-9-]*-layer$' }],
      },
      attributes: ref('attributes'),
      children: ref('children'),
      text: { type: 'string', description: 'The words inside a <text-layer>.' },
      joints: list(ref('joint'), 'What scripts have added to a <particle-joints>.'),
    },
    additionalProperties: false,
    allOf: children.map((child) => ({
      if: { properties: { tag: { const: child.tag } } },
      then: { properties: { attributes: attributesOf(child, [...child.meanings.keys()]) } },
    })),
  };
  return JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A particle-elements effect',
    type: 'object',
    required: ['version'],
    properties: {
      $schema: { type: 'string' },
      format: { const: FORMAT },
      version: { const: VERSION },
      attributes: attributesOf(
        system,
        [...system.meanings.keys()].filter((name) => name !== 'src'),
      ),
      children: ref('children'),
      particles: list(ref('particle'), 'The living particles.'),
    },
    additionalProperties: false,
    definitions: { ...SHARED, element },
  });
}
