import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { screenshot, snapshot } from '../render/pixels.js';
import { driveFrames } from './frames.js';
import { afterTest, expectErrors, mount, mountAll, rendered } from './mount.js';

/** One particle, which flies right from x = 10 at 60 px/s. */
const runner = (attributes = '') => `<particle-system ${attributes}>
  <particle-emitter burst="1" x="10" angle="0" speed="60" lifetime="99" color="red"></particle-emitter></particle-system>`;
const age = async (system) => (await system.getParticles())[0].age;

describe('in real time, a system', () => {
  let frames;
  beforeEach(async () => (frames = await driveFrames()));

  async function play(markup) {
    const system = await mount(markup);
    await frames.start();
    return system;
  }

  for (const hertz of [30, 60, 144]) {
    it(`shows the same place after half a second at ${hertz} Hz`, async () => {
      const system = await play(runner());
      frames.run(hertz / 2, hertz);
      expect(await age(system)).to.be.closeTo(0.5, 1e-4);
      expect((await snapshot(system)).centroid()[0]).to.be.closeTo(40, 0.1);
      expect(system.fps).to.be.closeTo(hertz, 0.01);
    });
  }

  it('draws between its steps', async () => {
    const system = await play(runner('step-rate="5"'));
    for (let frame = 1; frame <= 6; frame++) {
      frames.run(1, 20);
      expect((await snapshot(system)).centroid()[0]).to.be.closeTo(10 + 3 * frame, 0.1);
    }
  });

  it('asks for no frames while paused, and makes up for none after', async () => {
    const system = await play(runner());
    frames.run(6);
    system.pause();
    frames.run(60);
    expect([frames.waiting, system.fps]).to.eql([0, 0]);
    system.play();
    frames.run(7);
    expect(await age(system)).to.be.closeTo(0.2, 1e-4);
  });

  it('runs at its time-scale, which may be 0', async () => {
    const system = await play(runner('time-scale="0.5"'));
    frames.run(12);
    expect(await age(system)).to.be.closeTo(0.1, 1e-4);
    system.timeScale = 0;
    frames.run(12);
    system.timeScale = 3;
    frames.run(3);
    expect(await age(system)).to.be.closeTo(0.2, 1e-4);
  });

  for (const [limit, hertz] of [
    [20, 60],
    [60, 144],
    [2, 60],
  ]) {
    it(`draws ${limit} frames a second with max-fps="${limit}" at ${hertz} Hz, at the same speed`, async () => {
      const system = await play(runner(`max-fps="${limit}"`));
      const times = new Set();
      for (let i = 0; i < hertz; i++) {
        frames.run(1, hertz);
        times.add(system.simulation.time - system.simulation.lead);
      }
      times.delete(0);
      expect(times.size).to.be.closeTo(limit, limit / 60);
      expect(await age(system)).to.be.closeTo(1, 1 / 50);
    });
  }

  it('makes up for a tenth of a second of a long stall', async () => {
    const system = await play(runner());
    frames.run(1, 1 / 30);
    expect(await age(system)).to.be.closeTo(0.1, 1e-4);
  });

  it('rests when it is done, and wakes for emit()', async () => {
    const system = await play(
      '<particle-system><particle-emitter burst="1" lifetime="0.1"></particle-emitter></particle-system>',
    );
    frames.run(10);
    expect([system.count, frames.waiting]).to.eql([0, 0]);
    const emitted = system.firstChild.emit(2);
    frames.run(10);
    expect([system.count, frames.waiting]).to.eql([0, 0]);
    await emitted;
  });

  it('has another frame for a change that is made while the last is drawn', async () => {
    const system = await play('<particle-system paused><shape-layer x="0" y="0"></shape-layer></particle-system>');
    frames.run(3);
    system.firstChild.draw = () => (system.background = 'red');
    frames.run(1);
    expect([system.background, frames.waiting]).to.eql(['red', 1]);
    frames.run(3);
    expect(frames.waiting).to.equal(0);
  });

  it('wakes for setParticles(), each time', async () => {
    const system = await play('<particle-system></particle-system>');
    for (let round = 0; round < 2; round++) {
      await system.setParticles([{ lifetime: 0.1 }]);
      frames.run(10);
      expect([system.count, frames.waiting]).to.eql([0, 0]);
    }
  });

  it('shows an edit at the next frame, though it is paused', async () => {
    const system = await play(runner('paused background="black"'));
    system.background = 'blue';
    frames.run(1);
    expect((await screenshot(system)).at(90, 90)).to.eql([0, 0, 255, 255]);
  });

  it('stands still while it is off screen', async () => {
    const system = await play(runner());
    system.style.translate = '0 5000px';
    await rendered();
    frames.run(30);
    expect([await age(system), frames.waiting]).to.eql([0, 0]);
    system.style.translate = '';
    await frames.start();
    frames.run(6);
    expect(await age(system)).to.be.closeTo(0.1, 1e-4);
  });

  it('holds its burst while it has no box', async () => {
    const system = await play(
      '<div hidden><particle-system><particle-emitter burst="1" speed="0"></particle-emitter></particle-system></div>',
    );
    system.parentNode.hidden = false;
    await frames.start();
    expect((await system.getParticles())[0]).to.include({ x: 50, y: 50 });
  });

  it('shows one still frame to those who prefer reduced motion, unless motion="always"', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const system = await play(
      '<particle-system><particle-emitter rate="60" lifetime="1"></particle-emitter></particle-system>',
    );
    const still = await system.getParticles();
    frames.run(10);
    expect(await system.getParticles()).to.eql(still);
    expect(still.length).to.be.closeTo(60, 1);
    system.motion = 'always';
    frames.run(10);
    expect(await system.getParticles()).not.to.eql(still);
  });

  it('that throws is reported, and the others on its clock go on', async () => {
    const systems = await mountAll(runner().repeat(3));
    const target = document.body.appendChild(document.createElement('p'));
    afterTest(() => target.remove());
    await frames.start();
    target.getBoundingClientRect = () => undefined.left;
    systems[1].firstElementChild.follow = target;
    frames.run(6);
    expect(expectErrors(/it has stopped/)[0].element).to.equal(systems[1]);
    for (const system of [systems[0], systems[2]]) expect(await age(system)).to.be.closeTo(0.1, 1e-4);
  });
});
