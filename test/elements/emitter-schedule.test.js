import { expect } from '@open-wc/testing';
import { expectNear } from '../runtime/expectations.js';
import { mount, place } from './mount.js';

const emitter = (attributes, inside = '') => `<particle-emitter ${attributes}>${inside}</particle-emitter>`;

async function countAfter(system, seconds) {
  await system.step(seconds);
  return system.count;
}

describe('<particle-emitter>', () => {
  it('starts from its beginning with one burst, and stops alone', async () => {
    const system = await mount(emitter('stopped burst="5" rate="60"') + emitter('rate="10"'));
    const [first] = system.children;
    expect(await countAfter(system, 0.1)).to.equal(1);
    first.start();
    expect(await countAfter(system, 0.1)).to.equal(2 + 11);
    first.stop();
    expect(await countAfter(system, 0.1)).to.equal(3 + 11);
    first.start();
    expect(await countAfter(system, 0.1)).to.equal(4 + 22);
  });

  it('fires its complete event after its offspring, and then removes itself', async () => {
    const system = await mount(emitter('auto-remove burst="1" lifetime="0.1"', emitter('lifetime="0.1"')));
    const targets = [];
    system.addEventListener('particle-emitter-complete', ({ target }) => targets.push(target.parentNode === system));
    expect([await countAfter(system, 0.15), targets]).to.deep.equal([10, []]);
    await system.step(0.1);
    expect([targets, system.children.length]).to.deep.equal([[true], 0]);
  });

  it('sends particles to the centre of the element that is its target', async () => {
    place('<p id="foe" style="position: fixed; margin: 0; left: 50px; top: 70px; width: 20px; height: 20px"></p>');
    const system = await mount(emitter('x="0" y="0" burst="1" speed="50" target="#foe"'));
    expectNear((await system.getParticles())[0], { vx: 30, vy: 40, lifetime: 2 });
  });
});
