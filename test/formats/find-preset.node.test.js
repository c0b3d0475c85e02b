import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findPreset } from '../../src/formats/find-preset.ts';
import { definePalette, definePreset, removePalette, removePreset } from '../../src/formats/preset-registry.ts';

describe('a preset with a palette', () => {
  it('is the same in either order, also where the palette is fire', () => {
    assert.deepEqual(findPreset(' Fire  vortex'), findPreset('vortex fire'));
    assert.notDeepEqual(findPreset('vortex fire'), findPreset('vortex'));
  });

  it('takes colours by their rank in lightness, and keeps the rest of the value', () => {
    definePreset(
      'mine',
      `<particle-emitter color='black -> rgb(255, 255, 255) @20% -> transparent ease-in'></particle-emitter>`,
    );
    definePalette('duo', ['pink', 'var(--dark)']);
    assert.equal(
      findPreset('mine duo').children[0].attributes.color,
      'var(--dark) -> pink @20% -> transparent ease-in',
    );
    assert.deepEqual([removePreset('mine'), removePalette('duo'), removePreset('mine')], [true, true, false]);
    assert.throws(() => findPreset('mine'), /no preset "mine"/);
  });

  it('is refused for a near miss, a palette alone, two presets or broken markup', (t) => {
    assert.throws(() => findPreset('breath icy'), /Did you mean "ice"/);
    for (const text of ['ice', 'snow rain', 'ray ice fire']) assert.throws(() => findPreset(text), /one preset/);
    definePreset('open', '<particle-emitter>');
    t.after(() => removePreset('open'));
    assert.throws(() => findPreset('open'), /doesn't close <particle-emitter>/);
  });
});
