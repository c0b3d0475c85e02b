import { expect } from '@open-wc/testing';
import { NAMED, POINTS, SOUND } from '../../src/modules/sound/bands.ts';
import { addEmitter, describeOnBackends, drawn } from '../runtime/simulate.js';

describeOnBackends('the sound behaviour', (create) => {
  it('sizes and tints by default, and gives each particle the band that it asks for', async () => {
    const sim = await create();
    addEmitter(sim, { burst: 2, size: 10, color: 'black', rotation: '= band(40 * 4 ^ id)' });
    const part = sim.add('particle-behavior', { type: 'sound', color: 'red' });
    expect((await drawn(sim))[0][0]).to.include({ size: 10, red: 0, rotation: 0 });
    const spectrum = Array.from({ length: POINTS }, (_, i) => i / 60);
    part.setData(SOUND, [...NAMED.map((name) => ({ bass: 1, mid: 0.2 })[name] ?? 0), ...spectrum]);
    expect((await drawn(sim))[0][0]).to.include({ size: 25, red: 51 });
    // The spectrum rises by a tenth an octave from 20 Hz.
    expect((await sim.getParticles()).map(({ rotation }) => rotation.toFixed(3))).to.deep.equal(['0.100', '0.300']);
  });
});
