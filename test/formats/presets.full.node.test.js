import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Simulation } from '../../src/engine.ts';
import { parseMarkup } from '../../src/formats/markup.ts';
import { MOTIONS, PRESETS } from '../../src/formats/presets/index.ts';

const BOXES = [
  [90, 90],
  [360, 800],
  [1200, 200],
  [1920, 1080],
];

function start(t, name, width, height) {
  const [system] = parseMarkup(PRESETS[name]);
  const simulation = new Simulation({ ...system.attributes, width, height, seed: 1 });
  t.after(() => simulation.destroy());
  const add = (nodes, parent) => {
    for (const { tag, attributes, children } of nodes) add(children, simulation.add(tag, attributes, parent));
  };
  add(system.children);
  return simulation;
}

describe('presets', () => {
  for (const [name, markup] of Object.entries(PRESETS)) {
    it(`${name} has no background`, () => assert.equal(parseMarkup(markup)[0].attributes.background, undefined));

    if (name in MOTIONS) continue;

    it(`${name} has a third or more of its particles in a box of any shape, over a third of its height`, async (t) => {
      for (const [width, height] of BOXES) {
        const simulation = start(t, name, width, height);
        simulation.step(1);
        const all = await simulation.getParticles();
        const heights = all.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height).map(({ y }) => y);
        assert.ok(heights.length > all.length / 3, `${heights.length} of ${all.length} in ${width} × ${height}`);
        assert.ok(Math.max(...heights) - Math.min(...heights) > height / 3, `its span in ${width} × ${height}`);
      }
    });
  }

  for (const name of ['breath', 'ray', 'trail', 'wave', 'grow']) {
    it(`${name} flies from its source to its target`, async (t) => {
      const simulation = start(t, name, 400, 400);
      simulation.emitters[0].set({ x: 350, y: 50, targetX: 50, targetY: 350 });
      let nearest = Infinity;
      for (let step = 0; step < 30; step++) {
        simulation.step(1 / 15);
        for (const { x, y, emitter } of await simulation.getParticles())
          if (emitter === 0) nearest = Math.min(nearest, Math.hypot(x - 50, y - 350));
      }
      assert.ok(nearest < 30, `it came within ${nearest} px`);
    });
  }

  it('confetti completes, once', (t) => {
    const simulation = start(t, 'confetti', 400, 300);
    simulation.onComplete = t.mock.fn();
    simulation.step(1);
    assert.equal(simulation.onComplete.mock.callCount(), 0);
    simulation.step(4);
    simulation.step(1);
    assert.deepEqual([simulation.count, simulation.onComplete.mock.callCount()], [0, 1]);
  });
});
