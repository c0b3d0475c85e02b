import { expect } from '@open-wc/testing';
import { afterTest, mount } from '../elements/mount.js';
import { expectNear, screenshot } from './pixels.js';

describe('a system in view that has more pixels than a drawing buffer holds', () => {
  it('is drawn a little coarser, and in place', async () => {
    const real = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    afterTest(() => Object.defineProperty(window, 'devicePixelRatio', real));
    Object.defineProperty(window, 'devicePixelRatio', { value: 20, configurable: true });
    const system = await mount(
      '<particle-emitter x="200" y="150" burst="1" rate="0" speed="0" size="20" color="red" texture="square"></particle-emitter>',
      { width: 256, height: 390 },
    );
    await system.step(0.1);
    const { width, height } = system.shadowRoot.querySelector('canvas');
    expect(width * height).to.be.within(5700 ** 2, 5760 ** 2);
    const pixels = await screenshot(system);
    expectNear(
      pixels.centroid((r, g) => 1 - g / 255),
      [200, 150],
      0.3,
    );
  });
});
