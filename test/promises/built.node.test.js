// What release 0.1.0 promised, tried on the built package.
/* global document, window */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { shownAt } from '../../scripts/testing/shown-at.js';
import { DOT, coldSite, paintedPixels } from '../cold/pages.js';
import { readNames } from './public-names.js';

const fixture = (name) => new URL(`0.1.0/${name}`, import.meta.url);
const read = (name) => readFileSync(fixture(name), 'utf8');
const cold = coldSite();

/** All that `old` holds must be in `now`, which may have gained fields. */
function assertHolds(now, old, path = 'file') {
  if (typeof old === 'number')
    assert.ok(Math.abs(now - old) <= 1e-4 * Math.max(1, Math.abs(old)), `${path} is ${now}, not ${old}.`);
  else if (typeof old !== 'object' || old === null) assert.equal(now, old, path);
  else {
    if (Array.isArray(old)) assert.equal(now?.length, old.length, `${path}.length`);
    for (const [key, value] of Object.entries(old)) assertHolds(now?.[key], value, `${path}.${key}`);
  }
}

/** Loads a file on a fresh page, where nothing may be reported as lost, and saving must give it all back. */
async function opensWhole(t, name) {
  const { page, logged } = await cold.open(t, '<particle-system id="system" paused></particle-system>');
  const { format, unsupported } = await page.evaluate((text) => window.system.load(text), read(name));
  assert.deepEqual({ format, unsupported }, { format: 'particle-elements', unsupported: [] });
  const { version: _, ...file } = JSON.parse(read(name));
  assertHolds(await page.evaluate('system.save({ particles: true })'), file);
  await page.evaluate('system.step(0.2)');
  assert.ok((await paintedPixels(page)) > 50);
  assert.deepEqual(logged, []);
  return page;
}

describe('an effect that release 0.1.0 saved', () => {
  it('opens whole, with its particles', (t) => opensWhole(t, 'particles.json'));

  it('opens whole, and its joints hold', async (t) => {
    const page = await opensWhole(t, 'joints.json');
    const particles = await page.evaluate('system.step(2).then(() => system.getParticles())');
    // In free fall they would be a thousand pixels down.
    for (const { y } of particles) assert.ok(y < 300, `A particle has fallen to ${y}.`);
  });

  it('opens whole, with its scene layers in place', async (t) => {
    const page = await opensWhole(t, 'scene.json');
    // Its camera halves the coordinates.
    assert.deepEqual(await shownAt(page, [20, 20], [80, 20], [20, 80]), ['255,0,0', '0,255,0', '0,0,255']);
  });
});

describe('dist/', () => {
  const names = readNames(fixture('names.txt'));
  const words = readNames(fixture('words.txt'));

  it('has the exports, the members, the palettes and the textures of release 0.1.0', async (t) => {
    const systemOf = (palette) => `<particle-system preset="explosion ${palette}" paused></particle-system>`;
    const textures = `<particle-system paused><particle-emitter texture="${words.get('textures').join(' | ')}" ${DOT}></particle-emitter></particle-system>`;
    const { page, logged } = await cold.open(t, textures + words.get('palettes').map(systemOf).join(''));
    const lost = await page.evaluate(async (names) => {
      await Promise.all([...document.querySelectorAll('particle-system')].map(({ ready }) => ready));
      const lacks = (object, group) =>
        (names[group] ?? []).filter((name) => !(name in object)).map((name) => `${group}: ${name}`);
      return [
        lacks(window.pe, 'entry . values'),
        lacks(await import('./dist/neighbours.js'), 'entry ./neighbours values'),
        names.elements.flatMap((tag) => lacks(document.createElement(tag), `<${tag}> members`)),
      ].flat();
    }, Object.fromEntries(names));
    assert.deepEqual(lost, []);
    assert.deepEqual(logged, []);
  });
});
