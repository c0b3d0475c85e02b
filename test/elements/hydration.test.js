import { expect } from '@open-wc/testing';
import { expectErrors, mount, takeErrors } from './mount.js';

const deferred = (children) => mount(`<particle-system paused defer-hydration>${children}</particle-system>`);

describe("a server's HTML", () => {
  it('may spell an attribute as its property, in lower case', async () => {
    const system = await mount('<particle-system paused timeScale="2"></particle-system>');
    expect(system.timeScale).to.equal(2);
    system.removeAttribute('timescale');
    expect(system.timeScale).to.equal(1);
  });

  it('holds its events until defer-hydration is removed, and then fires each once, in order', async () => {
    const system = await deferred('<particle-emitter burst="1" lifetime="0.1"></particle-emitter>');
    const heard = [];
    for (const name of ['particle-ready', 'particle-complete']) system.addEventListener(name, () => heard.push(name));
    await system.step(0.5);
    expect(heard).to.eql([]);
    system.removeAttribute('defer-hydration');
    await system.step(0.5);
    expect(heard).to.eql(['particle-ready', 'particle-complete']);
  });

  it('goes on undisturbed when hydration sets each attribute again, as a property', async () => {
    const system = await mount(`<particle-system paused seed="3" prewarm="0.5" preset="fire">
      <particle-emitter burst="5" lifetime="9" color="red | blue"></particle-emitter></particle-system>`);
    await system.step(0.1);
    const before = await system.getParticles();
    Object.assign(system.firstElementChild, { burst: 5, lifetime: 9, color: ['red', 'blue'] });
    Object.assign(system, { paused: true, seed: 3, prewarm: 0.5, preset: 'fire' });
    await system.step(0);
    expect(await system.getParticles()).to.eql(before);
    await system.step(0.1);
    expect((await system.getParticles()).filter(({ lifetime }) => lifetime === 9)).to.have.length(5);
  });

  it('has only those values reported that are still bad after hydration', async () => {
    const system = await deferred('<particle-emitter color="gold,tomato" size="huge"></particle-emitter>');
    expect(takeErrors()).to.eql({ errors: [], warnings: [] });
    system.firstChild.color = ['gold', 'tomato'];
    system.removeAttribute('defer-hydration');
    await system.step();
    expectErrors(/size="huge"/);
  });
});
