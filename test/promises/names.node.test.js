import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { root } from '../../scripts/root.js';
import { importEntry, publicNames, readNames } from './public-names.js';

describe('the names of release 0.1.0', () => {
  it('are all still public', async () => {
    const now = await publicNames(root);
    const lost = [...readNames(new URL('0.1.0/names.txt', import.meta.url))].flatMap(([group, names]) =>
      names.filter((name) => !now.get(group)?.has(name)).map((name) => `${group}: ${name}`),
    );
    assert.deepEqual(lost, []);
  });

  it('are still understood inside values', async () => {
    const words = readNames(new URL('0.1.0/words.txt', import.meta.url));
    const { Simulation } = await importEntry(root, './engine');
    const { describeElement, parseValue } = await importEntry(root, './catalog');
    const { size } = describeElement('particle-emitter').parameters;
    for (const easing of words.get('easings'))
      assert.notEqual(parseValue(size, `1 -> 2 ${easing}`).stops[1].easing.kind, 'unread', easing);
    const simulation = new Simulation();
    const emitter = simulation.add('particle-emitter');
    for (const formula of [...words.get('formulas'), ...words.get('variables')])
      assert.doesNotThrow(() => emitter.set({ opacity: `= ${formula}` }), formula);
    simulation.destroy();
  });
});
