import { expect } from '@open-wc/testing';
import { mount } from '../elements/mount.js';
import { expectNear, snapshot } from './pixels.js';

async function show(attributes, particles) {
  const system = await mount(`<particle-layer ${attributes}></particle-layer>`, { width: 80, height: 60 });
  await system.setParticles(particles.map((particle) => ({ y: 30, size: 30, color: '#0000c8', ...particle })));
  await system.step(0);
  return system;
}

describe('the liquid look', () => {
  it('draws a lone drop as wide as its particle, with a thin soft edge, lit from above, and nothing round it', async () => {
    const pixels = await snapshot(await show('shape="liquid"', [{ x: 40 }]));
    expect(pixels.coverage()).to.be.closeTo(Math.PI * 15 ** 2, 12);
    expect(pixels.coverage((r, g, b, a) => +(a > 0 && a < 255))).to.be.within(50, 2 * Math.PI * 15 * 1.5);
    expectNear([...pixels.at(40, 30), ...pixels.at(40, 12)], [0, 0, 200, 255, 0, 0, 0, 0]);
    expect(pixels.at(40, 16)[0]).to.be.above(60);
    expect(pixels.at(40, 43)[2]).to.be.below(180);
  });

  it('bridges a gap that discs leave, mixing colours, and takes its opacity as a whole', async () => {
    const system = await show('shape="disc" opacity="0.5"', [{ x: 22 }, { x: 58, color: '#c80000' }]);
    expect((await snapshot(system)).at(40, 30)[3]).to.equal(0);
    system.querySelector('particle-layer').shape = 'liquid';
    await system.step(0);
    expectNear((await snapshot(system)).at(40, 30), [100, 0, 100, 128], 6);
  });
});

describe('rings', () => {
  it('stand for pinned discs, unless pinned="same"', async () => {
    const system = await show('shape="disc"', [{ x: 20, pinned: true }, { x: 60 }]);
    const pixels = await snapshot(system);
    expect([20, 32, 60].map((x) => pixels.at(x, 30)[3])).to.eql([0, 255, 255]);
    system.querySelector('particle-layer').pinned = 'same';
    await system.step(0);
    expect((await snapshot(system)).at(20, 30)[3]).to.equal(255);
  });

  it('are hollow for 0.6 of their width', async () => {
    const pixels = await snapshot(await show('shape="ring"', [{ x: 40 }]));
    expect(pixels.coverage()).to.be.closeTo(Math.PI * (15 ** 2 - 9 ** 2), 4);
  });
});
