import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { holds } from '../../property.js';
import { damaged } from '../damaged.js';
import { imported, particlesAfter } from './imported.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/party/${name}.json`, import.meta.url), 'utf8'));
const session = (modules, init, more) => ({ modules, init: { numParticles: 1, ...init }, ...more });
const find = ({ effect }, tag) => effect.children.find((child) => child.tag === tag);
const saved = (x, y, mass = 1) => ({
  position: { x, y },
  velocity: { x: 0, y: 0 },
  size: 4,
  mass,
  color: { r: 1, g: 0, b: 0, a: 1 },
});
const near = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
const pair = (aIndex, bIndex, restLength) => ({ aIndex, bIndex, restLength });

const EXPORTED = {
  environment: { gravityStrength: 100, dirX: 0, dirY: 1, inertia: 1, friction: 0, damping: 0, mode: 2, enabled: 1 },
  boundary: { restitution: 0.9, friction: 0.1, mode: 3, repelDistance: 20, repelStrength: 50, enabled: 1 },
  collisions: { restitution: 0.8, enabled: 0 },
  behavior: { wander: 20, cohesion: 1.5, alignment: 1.5, chase: 1, viewRadius: 40, viewAngle: 3, enabled: 1 },
  fluids: { method: 1, influenceRadius: 50, targetDensity: 2, flipRatio: 0.9, enabled: 1 },
  interaction: { mode: 1, strength: 900, radius: 80, positionX: 10, positionY: -20, active: 1, enabled: 1 },
  particles: { colorType: 1, customColorR: 1, customColorG: 0, customColorB: 1, hue: 0, enabled: 1 },
};
const PENDULUM = {
  modules: {
    environment: { gravityStrength: 500, mode: 'down' },
    joints: { enabled: true, list: [pair(1, 2, 100), pair(0, 1, 5)], momentum: 1 },
    lines: { enabled: true, list: [pair(2, 1), pair(1, 3)], lineColor: '#00ff00' },
  },
  engine: { camera: { x: 50, y: 0 }, zoom: 2 },
  particles: [saved(0, 0, 0), saved(50, 0, -1), saved(150, 0), saved(0, 0)],
};

describe('the Party importer', () => {
  it('tells sessions and exports, and carries all of these', async () => {
    for (const file of [fixture('veins'), fixture('whirl'), EXPORTED, PENDULUM, { trails: { trailDecay: 5 } }]) {
      const { format, unsupported } = await imported(file);
      assert.deepEqual([format, unsupported], ['party', []]);
    }
    await assert.rejects(imported({ modules: { other: {} }, environment: 'test' }), /no known format/);
  });

  it('falls by ½·g·t², times the zoom', async () => {
    const file = session({ environment: { gravityStrength: 400, mode: 'left' } }, {}, { engine: { zoom: 0.5 } });
    const [{ x, y, size }] = await particlesAfter(file, 1);
    near(x, 400 - 100, 2);
    assert.deepEqual([Math.round(y), size], [300, 5]);
  });

  it('keeps 1 − damping / 5 of the speed in each frame', async () => {
    const velocityConfig = { speed: 100, direction: 'custom', angle: 90 };
    const [{ vy }] = await particlesAfter(session({ environment: { damping: 0.1 } }, { velocityConfig }), 0.5);
    near(vy, 100 * 0.98 ** 30, 1.2);
  });

  it('fills a grid in reading order, and leaves its last row short', async () => {
    const particles = await particlesAfter(session({}, { numParticles: 7, spacing: 10 }), 0.1);
    const expected = [0, 1, 2, 3, 4, 5, 6].map((i) => [390 + 10 * (i % 3), 290 + 10 * Math.floor(i / 3)]);
    assert.deepEqual(
      particles.map(({ x, y }) => [Math.round(x), Math.round(y)]),
      expected,
    );
  });

  it('launches "clockwise" along (dy, −dx), from any shape', async () => {
    const velocityConfig = { speed: 60, direction: 'clockwise' };
    for (const shape of ['circle', 'donut', 'square', 'grid'])
      for (const { x, y, vx, vy } of await particlesAfter(
        session({}, { numParticles: 14, spacing: 60, shape, cornerRadius: 30, velocityConfig }),
        1 / 60,
      )) {
        const distance = Math.hypot(x - 400, y - 300);
        near(distance, 85, 46);
        near(Math.hypot(vx - (60 * (y - 300)) / distance, vy + (60 * (x - 400)) / distance), 0, 2);
      }
  });

  it('draws back until the start fits in the box', async () => {
    const result = await imported(session({}, { shape: 'circle', radius: 595, particleSize: 5 }));
    const { radius, size } = find(result, 'particle-emitter').attributes;
    assert.deepEqual([radius, size], ['297.5', '5']);
  });

  it('moves particles with sensors at a fifth of their strength', async () => {
    const particles = await particlesAfter(session({ sensors: { sensorStrength: 600 } }, { numParticles: 9 }), 0.2);
    assert.equal(particles.length, 9);
    for (const { vx, vy } of particles) near(Math.hypot(vx, vy), 120, 0.1);
  });

  it('gives a drop of fluid the area 1000·mass / targetDensity, and draws it at its own size', async () => {
    const result = await imported(session({ fluids: { targetDensity: 5 } }, { particleMass: 2, particleSize: 5 }));
    assert.equal(find(result, 'particle-emitter').attributes.size, '20');
    assert.equal(find(result, 'particle-layer').attributes.scale, '0.5');
  });

  it('keeps saved particles, pins, joints and lines, but not what was removed', async () => {
    const [pin, bob, ...others] = await particlesAfter(PENDULUM, 0.5);
    assert.deepEqual([pin.id, pin.x, pin.y, pin.size, pin.pinned, others.length], [1, 400, 300, 16, true, 1]);
    near(Math.hypot(bob.x - 400, bob.y - 300), 200, 1);
    assert.ok(bob.y > 380);
    const { pairs, color } = find(await imported(PENDULUM), 'particle-links').attributes;
    assert.deepEqual([pairs, color], ['1 3', '#00ff00']);
  });

  it('joins the rows and columns of a grid with gridJoints', async () => {
    const result = await imported(session({ joints: { enabled: false } }, { numParticles: 12, gridJoints: true }));
    assert.equal(find(result, 'particle-joints').joints.length, 3 * 3 + 4 * 2);
    assert.equal(result.effect.particles.length, 12);
  });

  it('resumes an oscillator at its saved value and direction, in our units', async () => {
    const swing = { customMin: 0, customMax: 400, speedHz: 0.25, phaseOffset: Math.PI / 4 };
    const more = {
      oscillators: { 'environment.gravityStrength': swing },
      oscillatorsElapsedSeconds: 1,
      engine: { zoom: 0.5 },
    };
    const field = find(await imported(session({ environment: {} }, {}, more)), 'force-field');
    // sin²(135°) is ½: three quarters of the way up, and falling.
    assert.equal(field.attributes.strength, '150');
    assert.deepEqual(field.children[0].attributes, {
      attribute: 'strength',
      min: '0',
      max: '200',
      frequency: '0.25',
      wave: 'triangle',
      phase: '225',
    });
  });

  it('reads the numbered modes of an export, and gives it particles', async () => {
    const { effect } = await imported(EXPORTED);
    const [emitter, outwards, ...rest] = effect.children.map(({ attributes }) => attributes);
    assert.deepEqual([emitter.burst, emitter.color], ['1000', '#ff00ff']);
    assert.deepEqual(outwards, { type: 'point', strength: '-100' });
    assert.deepEqual(
      rest.find(({ x }) => x),
      { type: 'point', x: '410', y: '280', strength: '-900', radius: '80' },
    );
  });

  it('lists what it leaves out, and nothing that is off', async () => {
    const modules = {
      sensors: { fleeValue: 'same', fleeAngle: 1 },
      joints: { list: [pair(0, 1, 9)] },
      fluids: { enabled: false, nearThreshold: 20 },
      mine: { enabled: 1, power: 2 },
      spare: { enabled: 0, power: 2 },
    };
    const { unsupported } = await imported(session(modules, { shape: 'image', imageUrl: 'missing.png' }));
    assert.deepEqual(unsupported.sort(), [
      'init.imageUrl',
      'modules.joints.list',
      'modules.mine',
      'modules.sensors.fleeAngle',
    ]);
  });

  it('makes good markup of a damaged file', async () => {
    const text = session({ grab: {} }, { shape: 'text', text: 'Hi', textSize: 80, textPosition: { x: 5, y: 0 } });
    const files = [fixture('veins'), fixture('whirl'), EXPORTED, PENDULUM, text];
    await holds(100, fc.oneof(...files.map(damaged)), async (file) => {
      await imported(file).catch((error) => assert.match(error.message, /no known format/));
    });
  });
});
