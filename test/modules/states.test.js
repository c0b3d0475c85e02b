import { expect } from '@open-wc/testing';
import { expectNear, expectUniform, pluck, sequence } from '../runtime/expectations.js';
import { addEmitter, after, drawn, simulate } from '../runtime/simulate.js';

/** White particles of size 10 under one behaviour. */
async function start(type, values, particles = [{}], options) {
  const sim = await simulate('wasm', options);
  sim.add('particle-behavior', { type, ...values });
  sim.setParticles(particles.map((particle) => ({ x: 0, y: 0, size: 10, color: 'white', ...particle })));
  return sim;
}

async function looks(sim, seconds = 0) {
  sim.step(seconds);
  return (await drawn(sim))[0];
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;
const row = (count, gap) => sequence(count, (i) => ({ x: i * gap }));

describe('phase-coherence', () => {
  const order = (particles) =>
    Math.hypot(...[Math.cos, Math.sin].map((part) => mean(particles.map(({ beat }) => part(2 * Math.PI * beat)))));

  it('brings a crowd into step, which stays scattered with no coupling', async () => {
    const [coupled, free] = [
      await start('phase-coherence', {}, row(60, 1)),
      await start('phase-coherence', { coupling: 0 }, row(60, 1)),
    ];
    expect(order(await after(coupled, 6))).to.be.above(0.98);
    expect(order(await after(free, 6))).to.be.below(0.35);
  });

  it('locks two unlike particles at the lag asin(Δω / 2K)', async () => {
    const sim = await start('phase-coherence', { frequency: '= 1 + x / 100', coupling: 1 }, row(2, 10));
    const [a, b] = await after(sim, 8);
    expect(Math.sin(2 * Math.PI * (b.beat - a.beat))).to.be.closeTo((2 * Math.PI * 0.1) / 2, 0.01);
  });
});

describe('proximity-state', () => {
  it('relaxes to the share of its threshold that is within reach', async () => {
    const sim = await start('proximity-state', { reach: 15, threshold: 2, response: 2 }, [...row(3, 10), { x: 99 }]);
    const crowding = pluck(await after(sim, 0.5), 'crowding');
    expectNear(
      crowding,
      [0.5, 1, 0.5, 0].map((share) => share * (1 - Math.exp(-1))),
    );
  });
});

describe('proximity-phase', () => {
  it('sends a wave one neighbour further in each delay, which never comes back', async () => {
    const sim = await start('proximity-phase', { x: 0, y: 0, distance: 0, reach: 15, delay: 0.1, duration: 1 }, [
      { excitation: 1 },
      ...row(6, 10).slice(1),
    ]);
    expectNear(pluck(await after(sim, 0.35), 'excitation'), [0.65, 0.75, 0.85, 0.95, 0, 0]);
    expect(pluck(await after(sim, 1.25), 'excitation')).to.deep.equal([0, 0, 0, 0, 0, 0]);
  });

  it('is set off near its centre alone', async () => {
    const sim = await start('proximity-phase', { x: 0, y: 0, distance: 5, reach: 0 }, row(2, 10));
    expect(pluck(await after(sim, 1 / 60), 'excitation')).to.deep.equal([1, 0]);
  });
});

describe('conversion-cascade', () => {
  it('spreads from its centre along a chain, and stops at a gap', async () => {
    const sim = await start('conversion-cascade', { x: 0, y: 0, distance: 5, reach: 15, rate: 50 }, [
      ...row(4, 10),
      { x: 50 },
    ]);
    expect(pluck(await after(sim, 2), 'converted')).to.deep.equal([1, 1, 1, 1, 0]);
  });

  it('converts 1 − e^(−rate·t) of those with one contact, at any step rate', async () => {
    const pairs = sequence(800, (i) => ({ x: (i % 2) * 5, y: (i >> 1) * 40, converted: i % 2 }));
    for (const stepRate of [20, 60]) {
      const sim = await start('conversion-cascade', { distance: 0, rate: 2, duration: 0 }, pairs, { stepRate });
      const exposed = (await after(sim, 0.5)).filter(({ x }) => x === 0);
      expect(mean(pluck(exposed, 'converted'))).to.be.closeTo(1 - Math.exp(-1), 0.08);
    }
  });
});

describe('temperature', () => {
  it("cools from its temperature at birth by Newton's law", async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { burst: 1 });
    sim.add('particle-behavior', { type: 'temperature', temperature: 0.7, ambient: 0.2, cooling: 2 });
    expectNear((await after(sim, 1))[0], { temperature: 0.2 + 0.5 * Math.exp(-2) });
  });

  it('evens out among neighbours and keeps the sum, however fast it conducts', async () => {
    for (const conduction of [5, 1e6]) {
      const particles = [0.9, 0, 0].map((temperature, x) => ({ x, temperature }));
      const sim = await start('temperature', { cooling: 0, reach: 10, conduction }, particles);
      expectNear(pluck(await after(sim, 1), 'temperature'), [0.3, 0.3, 0.3]);
    }
  });

  it('lifts and colours a particle by its heat', async () => {
    const sim = await start('temperature', { cooling: 0, lift: 100, color: 'blue -> red' }, [{ temperature: 0.2 }]);
    expectNear((await after(sim, 1))[0], { vy: -20 });
    expectNear((await looks(sim))[0], { red: 51, green: 0, blue: 204 }, 1);
  });
});

describe('a state', () => {
  for (const [type, column, rest, height, expected] of [
    ['phase-coherence', 'beat', 0.5, 0, { red: 0xff, green: 0xd2, blue: 0x4a, size: 18 }],
    ['proximity-state', 'crowding', 0, 1, { red: 0xff, green: 0x5d, blue: 0x8f, size: 15 }],
    ['proximity-phase', 'excitation', 0, 1, { red: 0x2d, green: 0xd4, blue: 0xbf, size: 20 }],
    ['conversion-cascade', 'converted', 0, 1, { red: 0xff, green: 0x7a, blue: 0x29, size: 14 }],
  ]) {
    it(`of ${type} shows by default`, async () => {
      const [low, high] = await looks(await start(type, {}, [{ [column]: rest }, { [column]: height }]));
      expectNear(low, { red: 255, green: 255, blue: 255, size: 10 }, 0.1);
      expectNear(high, { ...expected, alpha: 255 }, 0.1);
    });
  }
});

describe('pulse', () => {
  it('swings the drawn size and opacity, and leaves the real size alone', async () => {
    const sim = await start('pulse', { amount: 0.5, dim: 0.8 });
    expectNear((await looks(sim, 0.25))[0], { size: 15, alpha: 255 }, 0.1);
    expectNear((await looks(sim, 0.5))[0], { size: 5, alpha: 51 }, 0.1);
    expect((await sim.getParticles())[0].size).to.equal(10);
  });

  it("keeps particles of any age in step on the system's clock", async () => {
    const sim = await start('pulse', { clock: 'system' }, [{ age: 0 }, { age: 0.4 }]);
    expectNear(pluck(await looks(sim, 0.25), 'size'), [14, 14], 0.1);
  });
});

describe('flicker', () => {
  it('spreads opacities evenly over its range, and draws them anew', async () => {
    const sim = await start('flicker', { dim: 0.8, mode: 'jump' }, row(400, 1));
    const [before, later] = [pluck(await looks(sim), 'alpha'), pluck(await looks(sim, 0.1), 'alpha')];
    expectUniform(before, 51, 255, 8);
    expect(later.filter((alpha, i) => alpha === before[i]).length).to.be.below(20);
  });

  it('blinks between two levels', async () => {
    const sim = await start('flicker', { dim: 0.8, mode: 'blink' }, row(40, 1));
    expect([...new Set(pluck(await looks(sim), 'alpha'))]).to.have.members([51, 255]);
  });
});

describe('color-cycle', () => {
  it('goes through the hues of hsl()', async () => {
    const sim = await start('color-cycle', { frequency: 1, saturation: 1, lightness: 0.5 });
    for (const [red, green, blue] of [
      [255, 255, 0],
      [0, 255, 0],
      [0, 255, 255],
      [0, 0, 255],
      [255, 0, 255],
      [255, 0, 0],
    ]) {
      expectNear((await looks(sim, 1 / 6))[0], { red, green, blue }, 1);
    }
  });
});

describe('timeline', () => {
  for (const [mode, place] of Object.entries({ loop: 0.25, once: 1, bounce: 0.75 })) {
    it(`is at ${place} of its curves after a play and a quarter, in the mode ${mode}`, async () => {
      const curves = { scale: '1 -> 3', opacity: '0 -> 1', rotation: '0 -> 80', color: 'black -> red' };
      const [seen] = await looks(await start('timeline', { ...curves, mode, duration: 0.4, delay: 0.5 }), 1);
      expectNear(seen, { size: 10 + 20 * place, rotation: 80 * place }, 0.1);
      expectNear(seen, { alpha: 255 * place, red: 255 * place, green: 0 }, 1);
    });
  }
});

describe('light', () => {
  it('falls off as (1 − d²/reach²)² to the ambient level, and lights add up', async () => {
    const lamp = { y: 0, reach: 100, intensity: 0.8, ambient: 0.2 };
    const sim = await start('light', { ...lamp, x: 0, color: 'red' }, [...row(3, 50), { x: 300 }]);
    sim.add('particle-behavior', { type: 'light', ...lamp, x: 100, color: 'blue' });
    const half = 255 * (0.2 + 0.8 * 0.75 ** 2);
    const seen = await looks(sim, 0.1);
    expectNear(pluck(seen, 'red'), [255, half, 51, 51], 1);
    expectNear(pluck(seen, 'blue'), [51, half, 255, 51], 1);
    expectNear(pluck(seen, 'green'), [51, 51, 51, 51], 1);
    expect(await looks(sim, 0.1), 'a later frame').to.deep.equal(seen);
  });
});

describe('trail-fade', () => {
  it('fades by the way flown and not by age, and removes a particle at the end of it', async () => {
    const sim = await start('trail-fade', { length: 100, scale: 0 }, [{}, { vx: 36, vy: 48 }, { vx: 110 }]);
    expectNear(pluck(await after(sim, 1), 'travelled'), [0, 60]);
    const seen = await looks(sim);
    expectNear(pluck(seen, 'alpha'), [255, 102], 1);
    expectNear(pluck(seen, 'size'), [10, 4], 0.1);
    expect(seen).to.have.length(2);
  });
});
