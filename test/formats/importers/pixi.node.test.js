import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { EXTRAS } from '../../../src/formats/importers/custom-pixi-particles/extras.ts';
import { holds } from '../../property.js';
import { damaged } from '../damaged.js';
import { imported, particlesAfter } from './imported.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const near = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not within ${within} of ${expected}`);
const mean = (list, of) => list.reduce((sum, item) => sum + of(item), 0) / list.length;
const find = ({ effect }, tag) => effect.children.filter((child) => child.tag === tag).map((it) => it.attributes);
const point = (x, y) => ({ x, y });
const both = (value) => ({ min: value, max: value });

const pixi = (behaviors, more) => ({
  lifetime: both(2),
  frequency: 10,
  behaviors: Object.entries(behaviors).map(([type, config]) => ({ type, config })),
  ...more,
});
const custom = (behaviours, more) => ({
  behaviours: Object.entries({ Life: { maxLifeTime: 2 }, ...behaviours }).map(([name, block]) => ({
    name: `${name}Behaviour`,
    ...block,
  })),
  emitController: { name: 'UniformEmission', _emitPerSecond: 50, _maxParticles: 0 },
  ...more,
});
const flux = (particle, emitterConfig = {}) => ({
  emitterConfig,
  particleConfig: { lifeTime: { value: 2000 }, ...particle },
});

/** A sheet of 40 × 20 frames, at twice the resolution. */
const sheetOf = (...names) => ({
  sheets: ['art.json'],
  async openSheet() {
    const frames = Object.fromEntries(names.map((name) => [name, { frame: { x: 0, y: 0, w: 40, h: 20 } }]));
    return new TextEncoder().encode(JSON.stringify({ frames, meta: { image: 'art.png', scale: '2' } }));
  },
});

describe('configs of the Pixi emitters', () => {
  it('are told apart, whole or in part', async () => {
    const cases = {
      'pixi-particle-emitter': [{ behaviors: [] }, { lifetime: both(1), frequency: 0.1 }, [pixi({}), pixi({})]],
      'custom-pixi-particles': [custom({}), { emitterConfig: custom({}) }],
      'particle-flux': [flux({}), { particleBehaviorsConfig: {} }, { lifeTime: { value: 100 } }],
    };
    for (const [format, configs] of Object.entries(cases))
      for (const config of configs) assert.equal((await imported(config)).format, format);
  });

  const names = [
    ...['pixi-particle-emitter/fountain', 'pixi-particle-emitter/blossom', 'particle-flux/sparkler'],
    ...['particle-flux/halo', 'custom-pixi-particles/torch', 'custom-pixi-particles/whirlpool'],
  ];

  it('lose nothing of the fixtures', async () => {
    for (const name of names) assert.deepEqual((await imported(fixture(name))).reasons, {}, name);
  });

  it('give only values that our elements take, however they are damaged', () =>
    holds(100, fc.oneof(...names.map((name) => damaged(fixture(name)))), (config) =>
      imported(config).then(
        () => {},
        (error) => assert.match(error.message, /is in no known format/),
      ),
    ));
});

describe('@pixi/particle-emitter', () => {
  it('flies a parabola from the middle of the box, at the start speed of the flat format', async () => {
    const config = {
      lifetime: both(2),
      frequency: 10,
      speed: { start: 100, end: 900 },
      startRotation: both(270),
      acceleration: point(40, 200),
      pos: point(30, 0),
    };
    const [{ x, y }] = await particlesAfter(config, 1);
    near(x, 430 + 40 / 2, 2);
    near(y, 300 - 100 + 200 / 2, 3);
  });

  it('emits a wave at once, and none that would use up the emitter’s lifetime', async () => {
    const config = pixi({}, { frequency: 0.25, emitterLifetime: 1, particlesPerWave: 5 });
    assert.equal((await particlesAfter(config, 1.5)).length, 3 * 5);
  });

  it('crowds the middle of a circle, with a mean distance of half its radius', async () => {
    const spawnShape = { type: 'torus', data: { radius: 100 } };
    const particles = await particlesAfter(pixi({ spawnShape }, { particlesPerWave: 1000 }), 0.1);
    near(
      mean(particles, ({ x, y }) => Math.hypot(x - 400, y - 300)),
      50,
      3,
    );
  });

  it('fans a burst out by its spacing', async () => {
    const behaviors = { spawnBurst: { start: 10, spacing: 20, distance: 0 }, moveSpeedStatic: both(50) };
    const particles = await particlesAfter(pixi(behaviors, { particlesPerWave: 3 }), 0.1);
    const angles = particles.map(({ vx, vy }) => Math.round((Math.atan2(vy, vx) * 180) / Math.PI));
    assert.deepEqual(angles.sort(), [10, 30, 50]);
  });

  it('scales the longer side of the texture, along the ease', async () => {
    const config = { lifetime: both(2), frequency: 10, scale: { start: 0, end: 2 }, ease: [{ s: 0, cp: 0, e: 1 }] };
    const [{ size }] = await particlesAfter(config, 1, { textures: ['a.png'] });
    near(size, 64 * 2 * 0.5 ** 2, 2.5);
  });

  it('follows a path with functions that our expressions lack', async () => {
    const movePath = { path: 'log10(x + 1) * 10', speed: { list: [{ time: 0, value: 99 }] } };
    const [{ x, y }] = await particlesAfter(pixi({ movePath }), 1);
    near(x, 499, 2);
    near(y, 320, 0.2);
  });

  it('brings a source that is far outside the box to its edge', async () => {
    const config = { ...pixi({}), behaviors: undefined, spawnType: 'rect', spawnRect: { x: -500, y: -900, w: 1000 } };
    near((await particlesAfter(config, 0.1))[0].y, 0, 0.01);
  });

  it('gives ordered textures in turn', async () => {
    const result = await imported(pixi({ textureOrdered: { textures: ['a.png', 'b.png'] } }, { frequency: 0.5 }));
    assert.deepEqual(
      find(result, 'particle-emitter').map(({ texture, delay, interval }) => [texture, delay, interval]),
      [
        ['a.png', undefined, '1'],
        ['b.png', '0.5', '1'],
      ],
    );
  });

  it('plays frames from a sheet, at their size there', async () => {
    const anim = { framerate: 10, loop: true, textures: ['c.png', 'b.png'] };
    const result = await imported(pixi({ animatedSingle: { anim } }), sheetOf('a.png', 'b.png', 'c.png'));
    assert.deepEqual(find(result, 'particle-assets'), [{ src: 'art.json', alias: 'sheet-1' }]);
    assert.equal(find(result, 'particle-emitter')[0].size, '20');
    assert.equal(find(result, 'particle-behavior')[0].skip, '= 2 - mod(floor(age * 10), 2)');
  });

  it('plays separate images as a curve', async () => {
    const anim = { framerate: -1, textures: [{ texture: 'a.png', count: 3 }, 'b.png'] };
    const [{ texture }] = find(await imported(pixi({ animatedSingle: { anim } })), 'particle-emitter');
    assert.equal(texture, 'a.png -> b.png @75% step-end');
  });

  it('lists what it can’t carry, by path', async () => {
    const behaviors = { mine: {}, textureSingle: { texture: 'missing.png' }, movePath: { path: 'alert(x)' } };
    const openSheet = async () => new TextEncoder().encode('{}');
    const { unsupported } = await imported(pixi(behaviors, { addAtBack: true }), { sheets: ['a.json'], openSheet });
    assert.deepEqual(unsupported.sort(), [
      'addAtBack',
      'behaviors[0]',
      'behaviors[1].config.texture',
      'behaviors[2].config.path',
      'sheets[0]',
    ]);
  });
});

describe('custom-pixi-particles', () => {
  it('turns the whole flight by the emit direction, in radians', async () => {
    const Position = { position: point(50, 0), velocity: point(100, 0), acceleration: point(0, 60) };
    const [{ x, y, age }] = await particlesAfter(custom({ Position, EmitDirection: { angle: Math.PI / 2 } }), 1);
    near(x, 400 - 30 * age ** 2, 1);
    near(y, 350 + 100 * age, 1);
  });

  it('varies a lifetime to both sides, and takes a cap of 0 as none', async () => {
    const lives = (await particlesAfter(custom({ Life: { maxLifeTime: 5, timeVariance: 2 } }), 2)).map(
      (it) => it.lifetime,
    );
    near(lives.length, 100, 1);
    near(Math.min(...lives), 3, 0.3);
    near(Math.max(...lives), 7, 0.3);
  });

  it('spirals from the greater radius to the lesser', async () => {
    const [{ x, y, age }] = await particlesAfter(custom({ AngularVelocity: { degrees: 90, maxRadius: 100 } }), 1);
    const [radius, angle] = [100 * (1 - age / 2), (age * Math.PI) / 2];
    near(Math.hypot(x - 400 - radius * Math.cos(angle), y - 300 - radius * Math.sin(angle)), 0, 2);
  });

  it('holds a scale at its cap of 2', async () => {
    const config = {
      textures: ['a.png'],
      emitterConfig: custom({ Size: { sizeStart: point(9, 9), sizeEnd: point(1, 1) } }),
    };
    near((await particlesAfter(config, 1))[0].size, 128, 0.01);
  });

  it('makes valid elements of every shape and behaviour', async () => {
    const shapes =
      'Rectangle Ring Star Grid Word Sphere Cone Frame FrameRectangle Bezier Helix Heart Lissajous Spring Path Oval';
    const customPoints = shapes.split(' ').map((spawnType) => ({ spawnType, end: point(9, 9) }));
    const extras = Object.fromEntries(Object.keys(EXTRAS).map((name) => [name, {}]));
    for (const EmitDirection of [{}, { variance: 1 }]) {
      const result = await imported(custom({ Spawn: { customPoints }, EmitDirection, ...extras }));
      assert.equal(find(result, 'particle-emitter').length, 16);
    }
  });

  it('lists behaviours that are unknown or rough, and not those that are off or inert', async () => {
    const behaviours = { Mine: {}, Wobble: {}, Turbulence: { enabled: false, effect: 2 }, Position: { warpFov: 20 } };
    assert.deepEqual((await imported(custom(behaviours))).unsupported, ['behaviours[1]', 'behaviours[2]']);
  });
});

describe('particle-flux', () => {
  it('takes speeds by the frame, and gravity as a share of the speed', async () => {
    const config = flux({ direction: { angle: 0 }, speed: { start: 4, end: 0 }, gravity: { value: 1 } });
    const [{ x, y }] = await particlesAfter(config, 1);
    // The integrals of s = 240 (1 − t / 2) and of 0.6 s t.
    near(x, 400 + 180, 4);
    near(y, 300 + 48, 2);
  });

  it('counts its schedule in milliseconds', async () => {
    const config = flux({}, { spawnInterval: 100, spawnTimeout: 500, spawnTime: 400, spawnParticlesPerWave: 3 });
    assert.equal((await particlesAfter(config, 0.4)).length, 0);
    assert.equal((await particlesAfter(config, 1.5)).length, 4 * 3);
  });

  it('steps through a script that runs to 1, and blends one that runs to 100', async () => {
    const sizeOf = async (end) => {
      const script = [0, 1].map((i) => ({ time: i * end, value: 1 + i }));
      return (await particlesAfter(flux({ scale: { script } }), 1, { textures: ['a.png'] }))[0].size;
    };
    near(await sizeOf(1), 64, 0.01);
    near(await sizeOf(100), 96, 1);
  });

  it('gives a grouped wave one place', async () => {
    const spawnShape = { shape: { type: 'Rectangle', x: 0, y: 0, width: 99, height: 99 }, isGroupWave: true };
    const particles = await particlesAfter(flux({ spawnShape }, { spawnParticlesPerWave: 4 }), 0.2);
    assert.equal(particles.length, 4);
    assert.equal(new Set(particles.map(({ x, y }) => `${x} ${y}`)).size, 1);
  });

  it('reads the manual’s path, whose products have no sign', async () => {
    const result = await imported(flux({ path: { path: '2.5sin(10x)' } }));
    assert.equal(find(result, 'particle-behavior')[0].offset, '= 2.5 * sin(10 * x)');
  });
});
