import { expect } from '@open-wc/testing';
import { addEmitter, addForce, after, describeOnBackends, simulate } from './simulate.js';

const STREAM = { rate: 120, speed: '10..90', size: '2 -> 9', lifetime: 1 };

describeOnBackends('a force that is added to a running system', (create) => {
  for (const [type, sharesBirths] of [
    ['vortex', true],
    ['mutual', true],
    ['spring', false],
  ]) {
    it(`as ${type}, acts as one that was there and switched off`, async () => {
      const [gaining, waiting] = [await create(), await create()];
      for (const sim of [gaining, waiting]) addEmitter(sim, STREAM);
      const force = addForce(waiting, type, { disabled: true });
      for (const sim of [gaining, waiting]) sim.step(0.1);
      const { spawn } = gaining.program.emitters[0];
      addForce(gaining, type);
      force.disabled = false;
      // A spring's origin is where a particle was born, which only the one that was there can know.
      const late = async (sim) => (await after(sim, 0.1)).filter(({ age }) => sharesBirths || age < 0.09);
      const [ours, expected] = [await late(gaining), await late(waiting)];
      expect(ours).to.have.length(expected.length).and.not.be.empty;
      for (const [i, { x, vy, size }] of expected.entries())
        expect(Math.hypot(ours[i].x - x, ours[i].vy - vy, ours[i].size - size)).to.be.below(0.01);
      expect(gaining.program.emitters[0].spawn === spawn, 'the same spawn kernel').to.equal(sharesBirths);
    });
  }
});

it('a long run of a kernel, which is compiled apart, gives what the interpreter does', async () => {
  const [wasm, interpreted] = await Promise.all(
    ['wasm', 'interpreter'].map(async (backend) => {
      const sim = await simulate(backend);
      addEmitter(sim, { burst: 4101, speed: '10..90', lifetime: '0..0.5' });
      addForce(sim, 'point', { radius: 50 });
      return JSON.stringify(await after(sim, 0.05));
    }),
  );
  expect(wasm === interpreted && wasm.length > 1e5).to.equal(true);
});
