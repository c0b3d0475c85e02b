import { addPack } from '../src/modules/registry/registry.ts';
import { common, sceneLayer } from '../src/modules/scene/common.ts';
import { addCustomLayer, type LayerDefinition } from '../src/render/scene/custom-layer.ts';
import { parseValue } from '../src/values/parse.ts';
import { SceneElement } from './base/scene-element.ts';

const KINDS = ['number', 'vector', 'color', 'boolean', 'keyword', 'text'];

/** Checks a user's layer, and registers its element. */
export function define(tag: string, definition: LayerDefinition): void {
  const check = (holds: unknown, message: string): void => {
    if (!holds) throw new TypeError(`defineLayer(${JSON.stringify(tag)}): ${message}`);
  };
  const { params = {}, width = 0, height = 0, create } = definition ?? {};
  check(/^[a-z][a-z\d-]*-layer$/.test(tag), 'the tag must be in lower case and end in -layer, as dial-layer does.');
  check(!customElements.get(tag), 'that tag is taken.');
  check(typeof create === 'function', 'create must be a function.');
  check(
    [width, height].every((side) => Number.isFinite(side) && side >= 0),
    'width and height must be numbers, 0 or more.',
  );
  check(params && typeof params === 'object' && !Array.isArray(params), 'params must be an object.');
  for (const [key, parameter] of Object.entries(params)) {
    const taken =
      key in common || key in SceneElement.prototype || /^(disabled|media|settings|follow|for|target)$/.test(key);
    check(
      /^[a-z][a-zA-Z\d]*$/.test(key) && !taken,
      `"${key}" can't name a parameter: use a camelCase name of its own.`,
    );
    check(KINDS.includes(parameter?.kind), `the parameter "${key}" needs a kind, one of ${KINDS.join(', ')}.`);
    check(parameter.kind !== 'keyword' || Array.isArray(parameter.options), `the parameter "${key}" needs options.`);
    try {
      if (parameter.kind !== 'boolean' && parameter.default !== undefined) parseValue(parameter, parameter.default);
    } catch (error) {
      check(false, `the default of "${key}" is bad: ${(error as Error).message}`);
    }
  }
  // A layer has no particles for a range or a curve to run over.
  const table = Object.fromEntries(Object.entries(params).map(([key, each]) => [key, { ...each, single: true }]));
  addPack(sceneLayer(tag, '', table));
  addCustomLayer(tag, definition);
  customElements.define(
    tag,
    class extends SceneElement {
      static override readonly tag = tag;

      protected static override get names(): string[] {
        return ['disabled', 'media', ...Object.keys({ ...common, ...params })];
      }
    },
  );
}
