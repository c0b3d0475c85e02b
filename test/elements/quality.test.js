import { expect } from '@open-wc/testing';
import { Quality } from '../../elements/system/quality.ts';
import { driveFrames } from './frames.js';
import { mount } from './mount.js';

describe('quality="auto"', () => {
  async function play(attributes) {
    const frames = await driveFrames();
    const system = await mount(
      `<particle-system ${attributes}><particle-emitter rate="100" lifetime="1" size="2">
      </particle-emitter></particle-system>`,
      { width: 40, height: 40 },
    );
    await frames.start();
    const state = () => [system.shadowRoot.querySelector('canvas').width, Math.round(system.count / 5) * 5];
    return { system, state, run: (seconds, hertz) => frames.run(seconds * hertz, hertz) };
  }

  it('lowers the resolution and then the emission while frames are slow, and recovers', async () => {
    const { system, state, run } = await play('quality="auto"');
    run(2, 10);
    expect(state()).to.eql([20, 100]);
    run(5, 10);
    expect([state(), system.activeQuality]).to.eql([[20, 25], { resolution: 0.5, emission: 0.25 }]);
    run(11, 50);
    expect(state()).to.eql([40, 100]);
  });

  it('is not the default, ends when it is taken away, and leaves step() exact', async () => {
    const { system, state, run } = await play('');
    run(3, 10);
    expect(state()).to.eql([40, 100]);
    system.quality = 'auto';
    await system.step(0);
    run(6, 10);
    await system.step(1);
    expect(state()).to.eql([20, 100]);
    system.quality = null;
    run(0.1, 10);
    expect(state()).to.eql([40, 100]);
  });
});

describe('the judge of quality', () => {
  /** The resolution in each frame, where a frame's milliseconds depend on it. */
  function resolutions(seconds, cost, maxFps = Infinity) {
    const [quality, seen] = [new Quality(), []];
    for (let time = 0, frame = 0; time < seconds * 1000; frame++) {
      const interval = cost(quality.level, frame);
      quality.observe(interval, maxFps);
      time += interval;
      seen.push(quality.level.resolution);
    }
    return seen;
  }

  it('lets a stall pass', () =>
    expect(resolutions(9, (_, frame) => (frame === 70 ? 3000 : 16.7))).not.to.include(0.75));

  it('takes max-fps for no slowness', () => {
    expect(resolutions(9, () => 50, 20)).not.to.include(0.75);
    expect(resolutions(9, (_, frame) => (frame % 2 ? 16.7 : 33.3), 40)).not.to.include(0.75);
  });

  it('gives all back to a display that is held at 30 frames a second', () =>
    expect(resolutions(20, () => 33.3).slice(-300)).to.eql(Array(300).fill(1)));

  it('settles at the best level that is quick, and tries a better one ever less often', () => {
    const seen = resolutions(200, ({ resolution }) => (resolution > 0.8 ? 40 : 16.7));
    expect(seen).not.to.include(0.5);
    expect(seen.filter((resolution, i) => resolution === 1 && seen[i - 1] === 0.75).length).to.be.within(4, 10);
  });
});
