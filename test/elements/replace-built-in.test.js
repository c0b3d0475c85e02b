import { expect } from '@open-wc/testing';
import { defineModule } from '../../src/modules/registry/define-module.ts';
import { findModule } from '../../src/modules/registry/registry.ts';
import { afterTest, mount } from './mount.js';

const markup = (type) =>
  `<particle-emitter burst="1" speed="0" lifetime="infinite"></particle-emitter>
   <particle-behavior type="${type}"></particle-behavior>`;

function replace(name) {
  const restore = defineModule({ name, columns: { mine: () => 0 }, prepare: (p) => p.set('mine', 7) });
  afterTest(restore);
  return restore;
}

/** Which of the user's column and the built-in's the particle has. */
async function columnsOf(system, builtIn) {
  await system.step(1 / 30);
  const [particle] = await system.getParticles();
  return ['mine', builtIn].filter((name) => name in particle);
}

// A pack loads once in a page, so these run in order.
describe('replacing a built-in that loads lazily', () => {
  it('brings the built-in back although its pack had never loaded', async () => {
    const restore = replace('path');
    const system = await mount(markup('path'));
    expect(await columnsOf(system, 'pathFlown')).to.deep.equal(['mine']);
    expect(findModule('particle-behavior', 'vibrate'), 'a module of the same pack').to.equal(undefined);
    restore();
    expect(await columnsOf(system, 'pathFlown')).to.deep.equal(['pathFlown']);
  });

  it("keeps the user's module when the pack loads later", async () => {
    const restore = replace('temperature');
    const system = await mount(markup('temperature'));
    expect(findModule('particle-behavior', 'pulse'), 'a module of the same pack').to.equal(undefined);
    await mount(markup('pulse'));
    expect(findModule('particle-behavior', 'pulse').name).to.equal('pulse');
    expect(await columnsOf(system, 'temperature')).to.deep.equal(['mine']);
    restore();
    expect(await columnsOf(system, 'temperature')).to.deep.equal(['temperature']);
  });

  it('replaces and restores one that is already running', async () => {
    const system = await mount(markup('trail-fade'));
    expect(await columnsOf(system, 'travelled')).to.deep.equal(['travelled']);
    const restore = replace('trail-fade');
    expect(await columnsOf(system, 'travelled')).to.deep.equal(['mine']);
    restore();
    expect(await columnsOf(system, 'travelled')).to.deep.equal(['travelled']);
  });
});
