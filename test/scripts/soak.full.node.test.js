import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BOX, soak } from '../../scripts/soak.js';
import { Simulation } from '../../src/engine.ts';

async function soaked(t, emitter, eachStep = () => {}) {
  const simulation = new Simulation({ ...BOX, seed: 1 });
  t.after(() => simulation.destroy());
  simulation.add('particle-emitter', { speed: 1, ...emitter });
  simulation.beforeStep.add(eachStep);
  const { faults, firings } = await soak(simulation, 600);
  return { faults: faults.join('; '), firings };
}

describe('the soak', () => {
  it('fires an effect again each time it ends, and finds its particles steady', async (t) => {
    const { faults, firings } = await soaked(t, { burst: 10, lifetime: 0.5 });
    assert.equal(firings, 1 + 600 / 30);
    assert.doesNotMatch(faults, /storage|wasm|particle/);
  });

  it('fails on particles that never die, and on memory that is kept each step', async (t) => {
    const kept = [];
    const { faults } = await soaked(t, { rate: 9000, lifetime: 'infinite' }, () => kept.push(Array(4000).fill(0.5)));
    assert.match(faults, /storage grew.*wasm grew.*JS heap grew.*piles up/);
  });

  it('fails on particles that die out', async (t) =>
    assert.match((await soaked(t, { burst: 100, lifetime: '0..20' })).faults, /dies out/));
});
