import assert from 'node:assert/strict';
import { it } from 'node:test';
import { effectSimulation } from '../../src/hosts/engine/effect-simulation.ts';
import { findPreset } from '../../src/formats/find-preset.ts';

function play(t, name, width, height) {
  const sim = effectSimulation(findPreset(name), { width, height, seed: 1 });
  t.after(() => sim.destroy());
  return sim;
}

const speedsOf = async (sim) => (await sim.getParticles()).map(({ vx, vy }) => Math.hypot(vx, vy));

for (const [name, width, least, most] of [
  ['constellation', 400, 8, 28],
  ['slime', 80, 49, 91],
]) {
  it(`${name} is back at its speeds 20 s after a push`, async (t) => {
    const sim = play(t, name, width, width);
    const push = sim.add('force-field', { type: 'point', strength: -1500, radius: 120 });
    sim.step(0.5);
    assert.ok(Math.max(...(await speedsOf(sim))) > 2 * most);
    sim.remove(push);
    sim.step(20);
    assert.deepEqual(
      (await speedsOf(sim)).filter((speed) => speed < least || speed > most),
      [],
    );
  });
}

for (const [name, width, height, seconds] of [
  ['constellation', 600, 400, 0],
  ['slime', 80, 60, 0],
  ['cells', 200, 150, 0],
  ['snow', 600, 400, 13],
  ['stars', 600, 400, 8],
  ['fireflies', 900, 600, 8],
  ['leaves', 900, 600, 9],
  ['rain', 600, 400, 2],
  ['bubbles', 1800, 300, 7],
]) {
  it(`${name} has the same density in each half of a box that has doubled in width`, async (t) => {
    const sim = play(t, name, width, height);
    const countFrom = async (left) =>
      (await sim.getParticles()).filter(
        // The spray of a bubble that bursts comes and goes.
        ({ x, y, lifetime }) => x >= left && x < left + width && y >= 0 && y < height && !(lifetime < 0.4),
      ).length;
    const before = await countFrom(0);
    sim.resize(2 * width, height);
    sim.step(seconds);
    for (const count of [await countFrom(0), await countFrom(width)])
      assert.ok(Math.abs(count / before - 1) < 0.2, `${count}, against ${before}`);
  });
}
