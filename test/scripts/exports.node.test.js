import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { tags } from '../../elements/catalog.ts';

const words = (text) => text.trim().split(/\s+/);
const classOf = (tag) => tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

const AUTHORING = words(`
  defineModule atan2 cos direction exp float log mix mixColors mod noise pow rgba sign sin smoothstep vec2`);
const PRESETS = words('definePalette definePreset removePalette removePreset');
const ELEMENTS = [
  ...AUTHORING,
  ...tags.map(classOf),
  ...PRESETS,
  ...words('defineElements defineLayer firePreset stopEffects'),
];

/** Whatever is added here must be documented, and is supported for good. */
const EXPORTS = {
  '.': ELEMENTS,
  './classes': ELEMENTS,
  './react': ELEMENTS,
  './react-components': tags.map(classOf),
  './vue': ELEMENTS,
  './svelte': ELEMENTS,
  './engine': [...AUTHORING, 'Simulation'],
  './pixi': [...AUTHORING, ...PRESETS, 'Simulation', 'ParticleSystemContainer', 'loadEffect'],
  './neighbours': words('overNeighbours sumOverNeighbours'),
  './formats': words('readEffect toMarkup'),
  './catalog': words('describeElement didYouMean ease joinValue kebabCase parseValue presets splitValue tags'),
  ...Object.fromEntries(tags.map((tag) => [`./elements/${tag}.js`, [classOf(tag)]])),
};

const sources = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, target]) => target.default?.endsWith('.js'))
  .map(([entry, target]) => [entry, target.default.replace(/^\.\/lib(.*)\.js$/, '../..$1.ts')])
  .flatMap((pair) => (pair[0].includes('*') ? tags.map((tag) => pair.map((path) => path.replace('*', tag))) : [pair]));

describe('the entries of the package', () => {
  it('export what is supported, and no more', async () => {
    // Pixi reads this as it is imported, and Node 20 has none.
    globalThis.navigator ??= { userAgent: '' };
    const found = {};
    for (const [entry, source] of sources) found[entry] = new Set(Object.keys(await import(source)));
    assert.deepEqual(found, Object.fromEntries(Object.entries(EXPORTS).map(([entry, list]) => [entry, new Set(list)])));
  });
});
