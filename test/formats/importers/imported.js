import { describeElement, parseValue } from '../../../elements/catalog.ts';
import { effectSimulation } from '../../../src/hosts/engine/effect-simulation.ts';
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
