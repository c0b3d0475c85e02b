import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Simulation } from '../../src/engine.ts';

const SHOT = { burst: 1, speed: 60, angle: 0, lifetime: 1, x: 10, y: 20 };
const effectOf = (attributes) => ({ children: [{ tag: 'particle-emitter', attributes }] });

async function expectPlaces(simulation, expected, tolerance = 0.01) {
  const places = (await simulation.getParticles()).flatMap(({ x, y }) => [x, y]);
  assert.equal(places.length, expected.length);
  assert.ok(
    places.every((value, i) => Math.abs(value - expected[i]) <= tolerance),
    `${places} is near ${expected}`,
  );
}

describe("the engine's effects in Node", () => {
  it("loads another library's config in place of its parts", async () => {
    const simulation = new Simulation({ width: 200, height: 100 });
    simulation.add('particle-emitter', { burst: 50 });
    simulation.step(0.1);
    const behaviors = [{ type: 'moveSpeedStatic', config: { min: 40, max: 40 } }];
    const result = await simulation.load({
      lifetime: { min: 9, max: 9 },
      frequency: 0.001,
      maxParticles: 1,
      behaviors,
    });
    assert.deepEqual([result.format, result.unsupported], ['pixi-particle-emitter', []]);
    simulation.step(1);
    await expectPlaces(simulation, [140, 50], 0.7);
  });

  it('lists what needs a page, and keeps its parts when a file is bad', async () => {
    const simulation = new Simulation();
    const { reasons } = await simulation.load(
      '<particle-emitter burst="2"></particle-emitter><text-layer>Hi</text-layer>',
    );
    assert.match(reasons['children[1]'], /needs a page/);
    await assert.rejects(simulation.load('{ "hello": 1 }'), /no known format/);
    simulation.step(0.1);
    assert.equal(simulation.count, 2);
  });

  it('goes on from a saved file as the original does', async () => {
    const [original, copy] = [new Simulation(), new Simulation()];
    original.add('particle-emitter', SHOT);
    original.step(0.25);
    await copy.load(JSON.stringify(await original.save({ particles: true })));
    assert.deepEqual(copy.toJSON().children, original.toJSON().children);
    copy.step(0.25);
    await expectPlaces(copy, [40, 20]);
  });

  it('fires copies, each with its own place, clock and end', async () => {
    const [simulation, effect] = [new Simulation(), effectOf(SHOT)];
    const first = simulation.fire(effect, { at: [100, 100] });
    simulation.step(0.5);
    const second = simulation.fire(effect, { at: { x: 0, y: 0 }, speed: 120 });
    simulation.step(0.25);
    await expectPlaces(simulation, [145, 100, 30, 0]);
    simulation.step(0.5);
    await first.finished;
    await expectPlaces(simulation, [90, 0]);
    await simulation.stopEffects({ immediately: true });
    await second.finished;
    assert.deepEqual([simulation.count, simulation.toJSON().children], [0, []]);
  });

  it('rejects a firing that is bad', async () => {
    const simulation = new Simulation();
    await assert.rejects(simulation.fire('explosoin').finished, /"explosion"/);
    await assert.rejects(simulation.fire({ behaviors: [] }).finished, /readEffect/);
    await assert.rejects(simulation.fire('explosion', { at: [1] }).finished, /not a place/);
  });

  it('swings an attribute with an oscillator', async () => {
    const simulation = new Simulation();
    const emitter = simulation.add('particle-emitter', { ...SHOT, speed: 0, space: 'local' });
    simulation.add('particle-oscillator', { attribute: 'x', min: 0, max: 100, frequency: 1 }, emitter);
    for (let frame = 0; frame < 30; frame++) simulation.step(1 / 60);
    await expectPlaces(simulation, [100, 20], 0.5);
  });
});
