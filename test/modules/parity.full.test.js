import { expect } from '@open-wc/testing';
import { allPacks } from '../../src/modules/registry/all.ts';
import { addPack, allFamilies, modulesOf } from '../../src/modules/registry/registry.ts';
import { expectNear } from '../runtime/expectations.js';
import { BACKENDS, after, drawn, simulate } from '../runtime/simulate.js';
import { CROWD, HOST_DATA } from './crowd.js';
import { giveFrames } from './frames-table.js';

allPacks.forEach(addPack);

/** Values that a family, or one of its modules, is always given: by `element`, or by `element module`. */
const EXTRA_VALUES = {
  'particle-wireframe': { vertices: '-1 0 0, 1 0.5 0, 0 -1 1', segments: 2 },
  'particle-links': { distance: 30 },
  'particle-joints cloth': { columns: 4, rows: 3 },
  'particle-joints rope': { segments: 5 },
  'particle-pointer remove': { radius: 60 },
  // A stiff separation magnifies the GPU's order of summing past the tolerance.
  'particle-flock': { separation: 100 },
  // Steering by scent is chaotic: at full strength, a difference in rounding grows to 0.1 px within the test.
  'particle-sensors': { strength: 100 },
};

/** These have no phase: their elements do the work, and are tested in test/elements. */
const ELEMENT_ONLY = [
  'particle-camera camera',
  'particle-assets assets',
  'particle-oscillator oscillator',
  'particle-pointer emit',
];

/** The defaults; then every number away from its default; then each keyword's options and each flag, in turn. */
function variations(params = {}) {
  const numbers = {};
  const switches = [];
  for (const [name, { kind, options, integer, min, max, range = [min, max] }] of Object.entries(params)) {
    const number = range[0] + 0.6 * (range[1] - range[0]);
    if (kind === 'number' && Number.isFinite(number)) numbers[name] = integer ? Math.round(number) : number;
    if (kind === 'keyword') switches.push(...options.map((option) => ({ [name]: option })));
    if (kind === 'boolean') switches.push({ [name]: true });
  }
  return [{}, numbers, ...switches.map((values) => ({ ...numbers, ...values }))];
}

/** The particles, and then what each mesh draws. An emitter's values go to the crowd's emitter. */
async function observe(backend, family, values) {
  const sim = await simulate(backend, { width: 200, height: 150 });
  if (family.role !== 'emitter') sim.add('particle-emitter', CROWD);
  // A structure needs an emitter of its own, and custom joints need a script.
  const jointed = family.element === 'particle-joints' && values?.type;
  const parent = jointed && jointed !== 'custom' ? sim.add('particle-emitter', { speed: 20 }) : undefined;
  const part = values && sim.add(family.element, family.role === 'emitter' ? { ...CROWD, ...values } : values, parent);
  if (jointed === 'custom') sim.joints(part).setJoints([1, 2, 3].map((b) => ({ a: 0, b })));
  for (const [name, numbers] of Object.entries(HOST_DATA)) part?.setData(name, numbers);
  if (values?.type === 'flipbook') giveFrames(sim, Array(16).fill(23));
  return [await after(sim, 0.31), ...(await drawn(sim))];
}

/** A joint turns rounding in a position into speed, 240 times a second. */
const TOLERANCES = { 'particle-joints': 0.1 };

function expectSame(actual, expected, label, within = 0.01) {
  const lengths = (lists) => lists.map((list) => list.length);
  expect(lengths(actual), label).to.deep.equal(lengths(expected));
  expected.forEach((list, k) => list.forEach((item, i) => expectNear(actual[k][i], item, within, `${label} [${i}]`)));
}

// Scene layers touch no particle, and are tested by their pixels.
for (const family of allFamilies().filter(({ scene }) => !scene)) {
  describe(`<${family.element}>`, () => {
    for (const module of modulesOf(family.element)) {
      const key = `${family.element} ${module.name}`;
      // Filters change pixels alone, and are tested in test/render.
      if (family.element === 'particle-filter') continue;
      if (ELEMENT_ONLY.includes(key)) continue;
      // It needs a map, and is run on every back end in test/tiles.
      if (key === 'particle-obstacle tiles') continue;
      // A warp has no particles, and is tested by its pixels.
      if (family.element === 'particle-effect' && !module.spawn) continue;
      it(`${module.name} has an effect, and the same one on every back end`, async () => {
        const selector = family.selector ? { [family.selector]: module.name } : {};
        // A shape must differ from the default shape, and anything else from its own absence.
        const isShape = family.role === 'emitter' && module.name !== family.default;
        const without = JSON.stringify(await observe(BACKENDS[0], family, isShape ? {} : undefined));
        let changed = false;
        const extra = { ...EXTRA_VALUES[family.element], ...EXTRA_VALUES[key], ...selector };
        const all = variations(family.selector ? module.params : { ...family.params, ...module.params });
        for (const [k, variation] of all.entries()) {
          const values = { ...variation, ...extra };
          // Compiling a shader is the slow part, so WGSL runs one variation: that with every number set.
          const backends = BACKENDS.filter((backend) => backend !== 'wgsl' || k === 1);
          const seen = [];
          for (const backend of backends) seen.push(await observe(backend, family, values));
          for (let i = 1; i < seen.length; i++)
            expectSame(seen[i], seen[0], backends[i] + JSON.stringify(values), TOLERANCES[family.element]);
          changed ||= seen[0][0].length > 0 && JSON.stringify(seen[0]) !== without;
        }
        expect(changed, 'it changed the particles or their drawing, and left some alive').to.equal(true);
      });
    }
  });
}
