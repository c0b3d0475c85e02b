import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { holds } from '../../property.js';
import { damaged } from '../damaged.js';
import { imported, particlesAfter } from './imported.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const near = (actual, expected, tolerance = 0.02) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} should be ${expected}`);
const emitterOf = async (config) => (await imported(config)).effect.children[0];
const listed = async (config) => (await imported(config)).unsupported.sort();

/** One particle, from a point, that is a world unit wide: its size in px is then the scale. */
const three = (more) => ({
  looping: false,
  startSize: 10,
  emission: { rateOverTime: 0, bursts: [{ time: 0, count: 1 }] },
  shape: { shape: 'BOX', box: { scale: { x: 0, y: 0, z: 0 } } },
  ...more,
});
const babylon = (more) => ({
  particleEmitterType: { type: 'PointParticleEmitter', direction1: [1, 0, 0], direction2: [1, 0, 0] },
  manualEmitCount: 1,
  minLifeTime: 2,
  maxLifeTime: 2,
  updateSpeed: 1 / 60,
  ...more,
});

/** The first particle's velocity in world units, with y up and z away. */
async function velocityAfter(config, seconds) {
  const [{ vx, vy, vz, size }] = await particlesAfter(config, seconds);
  return [vx / size, -vy / size, vz / size];
}

describe('importing three-particles', () => {
  it('tells a config by any of its own settings', async () => {
    for (const config of [{ startLifetime: 1 }, { emission: { rateOverTime: 5 } }, { shape: { shape: 'CONE' } }])
      assert.equal((await imported(config)).format, 'three-particles');
  });

  it("emits along the system's turned z, and falls by gravity", async () => {
    const config = three({ transform: { rotation: { x: -45 } }, startSpeed: 2 * Math.SQRT2, gravity: 3 });
    const [x, y, z] = await velocityAfter(config, 1);
    [x, y - (2 - 3), z + 2].forEach((miss) => near(miss, 0));
  });

  it('keeps an orbit on its circle, at radius times rate', async () => {
    const shape = { shape: 'CIRCLE', circle: { radius: 2, radiusThickness: 0, arc: 0 } };
    const velocityOverLifetime = { isActive: true, orbital: { y: Math.PI / 2 } };
    const [x, y] = await velocityAfter(three({ shape, startSpeed: 0, velocityOverLifetime }), 1);
    [x + Math.PI, y].forEach((miss) => near(miss, 0));
  });

  it('gives a point field the quadratic falloff 1 − d²', async () => {
    const forceFields = [{ position: { x: 50 }, strength: 1, range: 100, falloff: 'QUADRATIC' }];
    near((await velocityAfter(three({ startSpeed: 0, forceFields }), 0.5))[0], 0.75 * 0.5, 0.005);
  });

  it('emits the whole particles of each frame, and repeats the cycles of a burst in each loop', async () => {
    assert.equal((await emitterOf({ emission: { rateOverTime: 150 } })).attributes.rate, '120');
    const emission = { rateOverTime: 0, bursts: [{ time: 0.2, count: 3, cycles: 2, interval: 0.1 }] };
    assert.equal((await particlesAfter({ duration: 1, emission }, 2.1)).length, 3 * 2 * 2);
  });

  it('reads the curves and the half-given ranges of old exports', async () => {
    const sizeOverLifetime = { isActive: true, curveFunction: 'QUADRATIC_IN' };
    const config = three({ startLifetime: 1, sizeOverLifetime });
    const [[half], [most]] = await Promise.all([0.5, 0.9].map((time) => particlesAfter(config, time)));
    near(half.size / most.size, 0.25 / 0.81, 0.03);
    assert.equal((await emitterOf({ startLifetime: { min: 2 } })).attributes.lifetime, '2..5');
  });

  it('lists what is active and not carried, and nothing that is off', async () => {
    const collisionPlanes = [{ normal: { x: 1, y: 1 } }, { isActive: false, normal: { x: 1, y: 1 } }];
    const config = { collisionPlanes, noise: { strength: 3 }, _editorData: { textureId: 'SKULL', showShape: true } };
    assert.deepEqual(await listed({ ...config, extra: 1 }), ['_editorData.textureId', 'collisionPlanes[0]', 'extra']);
  });
});

describe('importing Babylon', () => {
  it('reads a system alone, in a set, in a scene and in a snippet', async () => {
    const system = babylon({ customShader: { shaderPath: 'glow' } });
    const files = {
      customShader: system,
      'systems[0].customShader': { systems: [system] },
      'particleSystems[0].customShader': { autoClear: true, particleSystems: [system] },
      'jsonPayload.particleSystem.customShader': {
        id: 'A1',
        jsonPayload: JSON.stringify({ particleSystem: JSON.stringify(system) }),
      },
    };
    for (const [path, file] of Object.entries(files)) {
      const { format, unsupported, effect } = await imported(file);
      assert.deepEqual([format, unsupported, effect], ['babylon', [path], (await imported(system)).effect]);
    }
    await assert.rejects(imported({ customType: 'BABYLON.NodeParticleSystemSet', blocks: [] }), /Node Particle Editor/);
  });

  it('runs its clock at 60 times `updateSpeed`', async () => {
    const config = babylon({ updateSpeed: 0.01, gravity: [0, -10, 0] });
    const [x, y] = await velocityAfter(config, 1);
    [x - 0.6, y + 10 * 0.6 ** 2].forEach((miss) => near(miss, 0));
    near(+(await emitterOf(config)).attributes.lifetime, 2 / 0.6);
  });

  it('multiplies the whole velocity by its gradient, down and up again', async () => {
    const velocityGradients = [2, 0.5, 1].map((factor1, i) => ({ gradient: i / 2, factor1 }));
    const [x, y] = await velocityAfter(babylon({ velocityGradients, gravity: [0, -1, 0] }), 1.5);
    [x - 0.75, y + 0.75 * 1.5].forEach((miss) => near(miss, 0, 0.05));
  });

  it('damps a particle in each frame that it is over the limit', async () => {
    const limits = { limitVelocityGradients: [{ gradient: 0, factor1: 3 }], limitVelocityDamping: 0.5 };
    near((await velocityAfter(babylon({ minEmitPower: 16, maxEmitPower: 16, ...limits }), 0.5))[0], 2);
  });

  it('lets a sub-emitter run for its duration, with half of the velocity that it inherits', async () => {
    const still = { manualEmitCount: -1, minEmitPower: 0, maxEmitPower: 0 };
    const particleSystem = babylon({ ...still, emitRate: 20, targetStopDuration: 0.5 });
    const subEmitters = [[{ type: 1, inheritedVelocityAmount: 1, particleSystem }]];
    const offspring = await particlesAfter(babylon({ subEmitters }), 3);
    assert.equal(offspring.length, 10);
    for (const { vx, size } of offspring) near(vx / size, 0.5);
  });

  it('cuts a sheet into its cells, and lists an image that is missing', async () => {
    const sheet = { isAnimationSheetEnabled: true, spriteCellWidth: 16, spriteCellHeight: 16, endSpriteCellID: 7 };
    const { attributes } = await emitterOf(babylon({ ...sheet, textureName: 'smoke.png' }));
    assert.equal(attributes.texture, 'grid(smoke.png, 4, 2)');
    assert.deepEqual(await listed(babylon({ ...sheet, textureName: 'missing.png' })), ['textureName']);
  });
});

describe('importing from three dimensions', () => {
  it('frames an effect of any size so that it nearly fills the box', async () => {
    for (const radius of [0.01, 500]) {
      const shape = { shape: 'CIRCLE', circle: { radius, radiusThickness: 0 } };
      const config = { shape, startSpeed: 0, startSize: radius / 2, transform: { position: { x: radius * 9 } } };
      const reaches = (await particlesAfter(config, 1)).map(({ x, y }) => Math.hypot(x - 400, y - 300));
      assert.equal(reaches.length, 10);
      for (const reach of reaches) near(reach, 265, 35);
    }
  });

  for (const name of ['three-particles/whirlwind', 'three-particles/fountain', 'babylon/campfire', 'babylon/portal'])
    it(`carries all of ${name}, and writes only good values from a damaged copy`, async () => {
      assert.deepEqual(await listed(fixture(name)), []);
      await holds(25, damaged(fixture(name)), async (config) => {
        await imported(config).catch((error) => assert.match(error.message, /no known format|no particle system/));
      });
    });
});
