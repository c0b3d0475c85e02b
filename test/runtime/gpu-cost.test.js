import { expect } from '@open-wc/testing';
import { addEmitter, countOf, simulate } from './simulate.js';
import { trafficOf } from './traffic.js';

describe('the work of a step on the GPU', () => {
  it('follows the living, and not the capacity or those that have died', async () => {
    const [few, survivors] = [await simulate('wgsl', { capacity: 10 }), await simulate('wgsl', { capacity: 1e6 })];
    const lifetime = '= id < 10 ? 9 : 0.02';
    addEmitter(few, { burst: 10, lifetime });
    addEmitter(survivors, { burst: 1e6, lifetime });
    const work = async (sim) => (await trafficOf(() => (sim.step(1 / 60), sim.settle()))).workgroups;
    expect(await work(survivors)).to.be.above(1e6 / 256);
    expect(survivors.count).to.equal(1e6);
    for (let i = 0; i < 4; i++) for (const sim of [few, survivors]) await work(sim);
    expect(await countOf(survivors)).to.equal(10);
    expect(await work(survivors)).to.equal(await work(few));
  });
});
