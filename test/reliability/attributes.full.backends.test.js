import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { kebabCase, parseValue } from '../../elements/catalog.ts';
import { backend, mount, takeErrors } from '../elements/mount.js';
import { FUZZ, settings } from '../property.js';
import { brokenFields, oddValues, uses } from './attributes.js';
import { PICTURE, textsFor } from './attributes-texts.js';
import { takeFaults } from './edits-faults.js';

/** The engine alone can't try these: their work is done by the page, or in drawing. */
const OF_THE_PAGE = /layer|group|-(system|camera|assets|oscillator|filter|effect|trails|pointer)$/;
const isOfThePage = ({ tag, chosen, parameter }) =>
  OF_THE_PAGE.test(tag) || /^text/.test(parameter.kind) || /^(text|image|element)$/.test(chosen.shape);
/** A parameter that modules share is tried under the first of them. */
const tried = [
  ...new Map(
    uses
      .filter(isOfThePage)
      .reverse()
      .map((use) => [use.parameter, use]),
  ).values(),
].reverse();

const NEEDED = /^(src|text|attribute|min|max|points|d)$/;

/** A small system in which an element has all that it needs to be at work, and that element. */
async function stage({ tag, chosen }) {
  const system = await mount(
    `<particle-system paused seed="1" capacity="40" runtime="${backend === 'webgpu' ? 'gpu' : 'cpu'}">
      <particle-emitter burst="9" rate="30"></particle-emitter></particle-system>`,
    { width: 40, height: 30 },
  );
  if (tag === 'particle-system') return { system, element: system };
  const element = Object.assign(document.createElement(tag), chosen);
  for (const use of uses.filter((it) => it.tag === tag && NEEDED.test(it.name) && textsFor(it)))
    element.setAttribute(use.name, textsFor(use)[0]);
  if (tag === 'particle-effect') element.append(Object.assign(new Image(20, 20), { src: PICTURE }));
  (tag === 'particle-oscillator' ? system.firstElementChild : system).append(element);
  await system.step();
  takeErrors();
  return { system, element };
}

function isRefused(parameter, value) {
  try {
    return (parseValue(parameter, value), false);
  } catch {
    return true;
  }
}

async function tryOddValues(use) {
  const { system, element } = await stage(use);
  const attribute = kebabCase(use.name);
  const errors = [];
  element.addEventListener('particle-error', ({ detail }) => errors.push(detail.attribute));
  for (const value of oddValues(use.parameter)) {
    const where = `${use.label}="${value}"`;
    element.setAttribute(attribute, value);
    await system.step();
    await (use.tag === 'particle-effect' && element.seek(0.5));
    expect(brokenFields(await system.getParticles()), where).to.eql([]);
    const faults = await takeFaults();
    expect(faults, `${where}: ${faults}`).to.eql([]);
    const count = errors.splice(0).filter((name) => name === attribute).length;
    // Text that parses may still name nothing.
    expect(count, `errors for ${where}`).to.be.within(+isRefused(use.parameter, value), 1);
  }
}

describe('in a page, a bad value raises one error, and no odd one stops anything', () => {
  for (const use of FUZZ ? tried : fc.sample(fc.noBias(fc.constantFrom(...tried)), settings(3)))
    it(use.label, () => tryOddValues(use));
});
