import { expect } from '@open-wc/testing';
import { drawn, simulate } from '../runtime/simulate.js';
import { giveFrames } from './frames-table.js';

const UNTIMED = [0, 0, 0, 0];

async function start(values, durations, emitter) {
  const sim = await simulate('wasm');
  sim.add('particle-emitter', { burst: 1, speed: 0, size: 120, lifetime: 1, ...emitter });
  sim.add('particle-behavior', { type: 'flipbook', ...values });
  giveFrames(sim, durations);
  return sim;
}

const framesOf = async (sim) => (await drawn(sim))[0].map(({ size }) => Math.round(120 / size) - 1);

/** The frame in the middle of each tenth of a second, for one second. */
async function play(values, durations = UNTIMED, emitter = {}) {
  const sim = await start(values, durations, emitter);
  let seen = '';
  for (let i = 0; i < 10; i++) {
    sim.step(i ? 0.1 : 0.05);
    seen += await framesOf(sim);
  }
  return seen;
}

describe('a flipbook', () => {
  const cases = [
    ['plays once over life where it has no rate', {}, '0011223344', [0, 0, 0, 0, 0]],
    ['loops at its rate', { fps: 10 }, '0123012301'],
    ['stays on its last frame', { fps: 10, mode: 'once' }, '0123333333'],
    ['bounces without doubling its ends', { fps: 10, mode: 'bounce' }, '0123210123'],
    ['keeps to its range', { fps: 10, first: 1, last: 2 }, '1212121212'],
    ['clamps a range that is past its frames', { fps: 10, first: 9, last: 20 }, '3333333333'],
    ['starts at its offset', { fps: 10, skip: 3 }, '3012301230'],
    ['follows a curve of offsets', { fps: 0, skip: '5 -> 0' }, '4433221100', [0, 0, 0, 0, 0]],
    ['keeps its finishing frames for the end of life', { fps: 10, finish: 2 }, '0101010123'],
    ["takes a sheet's durations", {}, '0111220111', [100, 300, 200]],
    ["bounces and finishes by a sheet's durations", { mode: 'bounce', finish: 1 }, '0112110333', [100, 200, 100, 300]],
    ["puts its rate before a sheet's durations", { fps: 10 }, '0120120120', [100, 300, 200]],
    ["plays over life in spite of a sheet's durations", { mode: 'life' }, '0000011111', [100, 300]],
  ];
  for (const [name, values, expected, durations] of cases)
    it(name, async () => expect(await play(values, durations)).to.equal(expected));

  it('loops for a particle that lives for ever', async () => {
    expect(await play({ fps: 10, finish: 1 }, UNTIMED, { lifetime: 'infinite' })).to.equal('0120120120');
  });

  it('starts equally often at each frame of a random offset', async () => {
    const sim = await start({ fps: 0, skip: '0..4' }, UNTIMED, { burst: 2000 });
    sim.step(0.05);
    const frames = await framesOf(sim);
    // Four standard deviations of a binomial count.
    for (const n of [0, 1, 2, 3]) expect(frames.filter((frame) => frame === n).length).to.be.closeTo(500, 78);
  });
});
