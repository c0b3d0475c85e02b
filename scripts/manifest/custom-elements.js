import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { kebabCase } from '../../src/values/names.ts';
import { generatedNames, typesOf } from './types.js';
import { defaultOf, helpOf } from './wording.js';

const schema = createRequire(import.meta.url)('custom-elements-manifest/schema.json');

/** Where a source file is in the package. */
const published = (path) => `lib/${path.replace(/\.ts$/, '.js')}`;

/** Leaves out where a member is inherited from, since the base classes are no part of the package's face. */
const asOwn = ({ inheritedFrom, ...member }) => member;

/** The parameter that gives a property its default, where every module agrees on that. */
function agreed({ meanings }, name) {
  const parameters = meanings.get(name).map(({ parameter }) => parameter);
  return new Set(parameters.map(defaultOf)).size === 1 ? parameters[0] : {};
}

function attribute(element, name) {
  return {
    name: kebabCase(name),
    fieldName: name,
    type: { text: typesOf(element, name).attribute },
    default: defaultOf(agreed(element, name)),
    description: helpOf(element, name),
  };
}

function field(element, name) {
  const parameter = agreed(element, name);
  return {
    kind: 'field',
    name,
    attribute: kebabCase(name),
    reflects: parameter.kind === 'boolean' || undefined,
    type: { text: typesOf(element, name).set },
    default: typeof parameter.default === 'string' ? `'${parameter.default}'` : defaultOf(parameter),
    description: helpOf(element, name),
  };
}

function modulesOf(element) {
  const { tag, className: name, description, members, events, slots, cssProperties, cssParts } = element;
  const path = published(element.path);
  const declaration = { name, module: path };
  const exported = { kind: 'js', name, declaration };
  return [
    {
      kind: 'javascript-module',
      path,
      declarations: [
        {
          kind: 'class',
          name,
          customElement: true,
          tagName: tag,
          description,
          superclass: { name: 'ReactiveElement', package: '@lit/reactive-element' },
          attributes: [...element.meanings.keys()].map((key) => attribute(element, key)),
          members: [...generatedNames(element).map((key) => field(element, key)), ...members.map(asOwn)],
          events: events.map((event) => ({ type: { text: 'Event' }, ...asOwn(event) })),
          slots,
          cssProperties,
          cssParts,
        },
      ],
      exports: [exported],
    },
    {
      kind: 'javascript-module',
      path: published(`elements/define/${tag}.ts`),
      declarations: [],
      exports: [exported, { kind: 'custom-element-definition', name: tag, declaration }],
    },
  ];
}

/** The text of custom-elements.json. Throws where it would break the manifest's schema. */
export function manifestSource(elements) {
  const text = JSON.stringify({ schemaVersion: '2.1.0', modules: elements.flatMap(modulesOf) });
  const manifest = JSON.parse(text);
  const ajv = new Ajv({ strict: false }).addSchema(schema, 'manifest');
  // The schema lets a faulty element pass as a plain class, so each is also checked as an element.
  const isValid =
    ajv.validate('manifest', manifest) &&
    manifest.modules
      .flatMap(({ declarations }) => declarations)
      .every((declaration) => ajv.validate('manifest#/definitions/CustomElementDeclaration', declaration));
  if (!isValid) throw new Error(`The manifest breaks its schema: ${ajv.errorsText()}`);
  return text;
}
