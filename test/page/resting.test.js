import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { driveFrames } from '../elements/frames.js';
import { afterTest, mount, next, rendered } from '../elements/mount.js';
import { screenshot } from '../render/pixels.js';

const BURST = '<particle-emitter burst="5" lifetime="2" speed="0"></particle-emitter>';

describe('for a user who prefers reduced motion', () => {
  let frames;
  const prefer = (reducedMotion) => emulateMedia({ reducedMotion }).then(rendered);

  beforeEach(async () => {
    frames = await driveFrames();
    await prefer('reduce');
    afterTest(() => prefer('no-preference'));
  });

  async function play(children) {
    const system = await mount(`<particle-system>${children}</particle-system>`);
    await frames.start();
    return system;
  }

  it('a stream is on screen at its full length, and asks for no frames', async () => {
    const system = await play(
      '<particle-emitter x="10" angle="0" speed="60" rate="60" lifetime="1" size="4" color="red" opacity="1" texture="square"></particle-emitter>',
    );
    const pixels = await screenshot(system);
    expect([12, 68, 80].map((x) => pixels.at(x, 50)[1])).to.eql([0, 0, 255]);
    expect(frames.waiting).to.equal(0);
  });

  it('a burst is complete with no time passed', async () => {
    const complete = next(window, 'particle-complete');
    const system = await play(BURST);
    await complete;
    expect([system.count, frames.waiting]).to.eql([0, 0]);
  });

  it('so is a burst that is added later', async () => {
    const system = await play(BURST);
    let completions = 0;
    system.addEventListener('particle-complete', () => completions++);
    system.insertAdjacentHTML('beforeend', BURST);
    await rendered();
    await frames.start();
    expect([(await system.getParticles()).length, completions]).to.eql([0, 1]);
  });

  it('emit() resolves with no frame, and leaves nothing', async () => {
    const system = await play('<particle-emitter rate="0" lifetime="9"></particle-emitter>');
    await system.firstChild.emit(20);
    expect(await system.getParticles()).to.eql([]);
  });

  it('particles in flight end as soon as the preference returns', async () => {
    const system = await play('<particle-emitter rate="0" lifetime="2"></particle-emitter>');
    await prefer('no-preference');
    const emitted = system.firstChild.emit(3);
    frames.run(3);
    expect(system.count).to.equal(3);
    await prefer('reduce');
    frames.run(1);
    expect(system.count).to.equal(0);
    await emitted;
  });
});
