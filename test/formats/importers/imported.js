import fc from 'fast-check';
import { describeElement, parseValue } from '../../../elements/catalog.ts';
import { effectSimulation } from '../../../src/formats/effect/effect-simulation.ts';
import { readEffect } from '../../../src/formats/index.ts';
import { camelCase } from '../../../src/values/names.ts';

/** Throws for the first attribute that its element doesn't have, or would refuse. */
function checkValues({ tag = 'particle-system', attributes, children = [] }) {
  const { parameters, selector, modules } = describeElement(tag);
  const module = modules.find(({ name }) => name === (attributes[selector] ?? parameters[selector].default));
  for (const [name, value] of Object.entries(attributes)) {
    const parameter = { ...parameters, ...module?.parameters }[camelCase(name)];
    try {
      if (name !== 'id' && name !== 'class') parseValue(parameter ?? fail('there is no such attribute'), value);
    } catch (error) {
      fail(`<${tag} ${name}="${value.slice(0, 200)}">: ${error.message}`);
    }
  }
  children.forEach(checkValues);
}

function fail(message) {
  throw new Error(message);
}

/** Every image is 64 × 32, but one with "missing" in its name. */
const openImage = async (url) => (url.includes('missing') ? undefined : { url, width: 64, height: 32 });

/** What `readEffect` makes of a config for a box of 800 × 600. It throws if any value of the result is bad. */
export async function imported(config, options) {
  const result = await readEffect(config, { openImage, ...options });
  checkValues(result.effect);
  return result;
}

/** The particles of an imported config after some seconds, with seed 1. */
export async function particlesAfter(config, seconds, options) {
  const simulation = effectSimulation((await imported(config, options)).effect, { seed: 1 });
  try {
    simulation.step(seconds);
    return await simulation.getParticles();
  } finally {
    simulation.destroy();
  }
}

const ODD = [null, true, false, 0, -1, 0.5, 7, 1e6, -1e9, 1e300, '', '12', 'nonsense', '"><b>', [], [1, 2], {}];

const placesIn = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
    : [];

/** Arbitrary copies of a config, with a few of its values replaced by odd ones. */
export const damaged = (config) =>
  fc
    .array(fc.tuple(fc.constantFrom(...placesIn(config)), fc.constantFrom(...ODD)), { minLength: 1, maxLength: 4 })
    .map((changes) => {
      const copy = structuredClone(config);
      for (const [path, value] of changes) {
        const holder = path.slice(0, -1).reduce((inner, key) => inner?.[key], copy);
        if (holder && typeof holder === 'object') holder[path.at(-1)] = structuredClone(value);
      }
      return copy;
    });
