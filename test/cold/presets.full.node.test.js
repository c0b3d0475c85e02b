import { describe, it } from 'node:test';
import { presets } from '../../elements/catalog.ts';
import { coldSite } from './pages.js';
import { ROADS, playsCold } from './preset-roads.js';

const cold = coldSite();

for (const road of Object.keys(ROADS)) {
  describe(`on a fresh page, by ${road}`, () => {
    for (const { name } of presets) it(`${name} plays`, (t) => playsCold(cold, t, name, road));
  });
}
