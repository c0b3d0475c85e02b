import { expect } from '@open-wc/testing';
import { expectErrors, mount } from './mount.js';

describe('an easing whose code loads on demand', () => {
  it('applies from the first step, and a bad one is reported and leaves the default', async () => {
    const system = await mount(
      ['ease-in-quad', 'linear(0.5, 1)', 'ease-in-quod']
        .map(
          (easing) =>
            `<particle-emitter burst="1" lifetime="1" size="0 -> 0 @25% linear -> 90 ${easing}"></particle-emitter>`,
        )
        .join(''),
    );
    const sizes = async (seconds) => (
      await system.step(seconds),
      (await system.getParticles()).map(({ size }) => Math.round(size))
    );
    expect(await sizes(0.1)).to.deep.equal([0, 0, 8]);
    expect(await sizes(0.4)).to.deep.equal([10, 60, 8]);
    expectErrors(/Did you mean "quad"/);
  });
});
