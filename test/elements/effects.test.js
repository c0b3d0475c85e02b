import { expect } from '@open-wc/testing';
import { definePreset, firePreset, stopEffects } from '../../elements/index.ts';
import { mount } from './mount.js';

definePreset(
  'dot',
  '<particle-emitter burst="2" speed="0" lifetime="0.2" size="7" duration="1" loop></particle-emitter>',
);
definePreset('ring', '<particle-emitter shape="orbit" burst="1" radius="10" phase="0" size="7"></particle-emitter>');

const fired = (system) => system.shadowRoot.querySelectorAll('particle-emitter');

async function joined(system) {
  while (!fired(system).length) await new Promise(requestAnimationFrame);
  await system.step(0);
}

describe('an emitter with a preset', () => {
  it('takes what it leaves out from the preset, until that is removed', async () => {
    const system = await mount('<particle-emitter preset="ring ice" radius="20"></particle-emitter>');
    const [particle, ...others] = await system.getParticles();
    expect([Math.round(particle.x), particle.size, others.length]).to.deep.equal([70, 7, 0]);
    system.firstElementChild.removeAttribute('preset');
    await system.step(0);
    expect(system.firstElementChild).to.include({ size: 8, shape: 'point' });
  });
});

describe('fire()', () => {
  it('plays once at a place, with overrides, and leaves nothing past a restart', async () => {
    const system = await mount();
    const effect = system.fire('dot', { at: [20, 30], size: 3 });
    await joined(system);
    expect((await system.getParticles())[0]).to.include({ x: 20, y: 30, size: 3 });
    await system.step(0.3);
    await effect.finished;
    expect(system.count).to.equal(0);
    system.restart();
    await system.step(0);
    expect([fired(system).length, system.simulation.parts.length]).to.deep.equal([0, 0]);
  });

  it("tells of each firing's end with particle-emitter-complete, on the system", async () => {
    const system = await mount();
    const targets = [];
    system.parentNode.addEventListener('particle-emitter-complete', ({ target }) => targets.push(target));
    const effects = [0.2, 0.6].map((lifetime) => system.fire('dot', { lifetime }));
    await joined(system);
    for (const [i, effect] of effects.entries()) {
      await system.step(0.4);
      await effect.finished;
      expect(targets).to.eql(Array(i + 1).fill(system));
    }
  });

  it('ends quietly if its system is removed before it has begun', async () => {
    const system = await mount();
    const { finished } = system.fire('dot');
    system.remove();
    expect(await finished.then(() => 'ended', String)).to.equal('ended');
  });

  it('stops gently, or at once and without touching other particles', async () => {
    const system = await mount('<particle-emitter burst="3" lifetime="infinite"></particle-emitter>');
    const effect = system.fire('dot', { loop: true, lifetime: 9 });
    await joined(system);
    void effect.stop();
    await system.step(1.5);
    expect(system.count).to.equal(5);
    await system.stopEffects({ immediately: true });
    expect(system.count).to.equal(3);
    await effect.finished;
  });

  it('finishes three hundred that are fired together', async () => {
    const system = await mount();
    const effects = Array.from({ length: 300 }, () => system.fire('dot'));
    await joined(system);
    expect([system.count, fired(system).length]).to.deep.equal([300 * 2, 1]);
    await system.step(0.3);
    await Promise.all(effects.map(({ finished }) => finished));
    expect(system.count).to.equal(0);
  });

  it('rejects a bad name, option, value or place', async () => {
    const system = await mount();
    const failure = (...call) => system.fire(...call).finished.catch(({ message }) => message);
    expect(await failure('explosin')).to.match(/Did you mean "explosion"/);
    expect(await failure('dot', { sped: 1 })).to.match(/Did you mean "speed"/);
    expect(await failure('dot', { size: 'big' })).to.match(/^fire: size/);
    expect(await failure('dot', { target: 5 })).to.match(/`target` is not a place/);
  });
});

describe('firePreset()', () => {
  it('shares one overlay, which leaves with the last effect', async () => {
    const overlays = () => document.querySelectorAll('particle-system[fullscreen][over]');
    const [short] = [firePreset('dot', { at: document.body }), firePreset('dot', { lifetime: 'infinite' })];
    await short.finished;
    expect(overlays()).to.have.length(1);
    await stopEffects({ immediately: true });
    expect(overlays()).to.have.length(0);
  });
});
