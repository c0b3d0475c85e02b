import { expect } from '@open-wc/testing';
import { expectIndependent, expectNear, expectUniform, pluck } from '../runtime/expectations.js';
import { addEmitter, describeOnBackends } from '../runtime/simulate.js';

describeOnBackends('a shape', (create) => {
  /** Birthplaces, from the emitter's centre. `turn` is the share of a turn. */
  async function offsets(values) {
    const sim = await create();
    addEmitter(sim, { burst: 3000, x: '25%', y: 100, ...values });
    return (await sim.getParticles())
      .map((p) => ({ x: p.x - 200, y: p.y - 100 }))
      .map(({ x, y }) => ({ x, y, squared: x * x + y * y, turn: Math.atan2(y, x) / (2 * Math.PI) + 0.5 }));
  }

  it('"point" is the centre', async () => {
    expect(pluck(await offsets({ burst: 3 }), 'squared')).to.deep.equal([0, 0, 0]);
  });

  it('"line" is even along its length, at its orientation', async () => {
    const points = await offsets({ shape: 'line', length: '50%', orientation: 30 });
    const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
    expectUniform(
      points.map(({ x, y }) => x * cos + y * sin),
      -200,
      200,
    );
    expect(Math.max(...points.map(({ x, y }) => Math.abs(y * cos - x * sin)))).to.be.below(1e-3);
  });

  it('"rectangle" is even over its area', async () => {
    const points = await offsets({ shape: 'rectangle', width: 100, height: '50%' });
    expectUniform(pluck(points, 'x'), -50, 50);
    expectUniform(pluck(points, 'y'), -150, 150);
    expectIndependent(points.map(({ x, y }) => [x / 100 + 0.5, y / 300 + 0.5]));
  });

  for (const [values, inner] of [
    [{ shape: 'circle' }, 0],
    [{ shape: 'ring', thickness: 30 }, 50],
    [{ shape: 'ring', thickness: 500 }, 0],
  ]) {
    it(`${JSON.stringify(values)} is even by area from ${inner} to its radius`, async () => {
      const points = await offsets({ radius: 80, ...values });
      expectUniform(pluck(points, 'squared'), inner ** 2, 6400);
      expectIndependent(points.map(({ squared, turn }) => [(squared - inner ** 2) / (6400 - inner ** 2), turn]));
    });
  }

  it('"ring" is even round its edge', async () => {
    const points = await offsets({ shape: 'ring', radius: 80 });
    for (const point of points) expectNear(point, { squared: 6400 }, 0.05);
    expectUniform(pluck(points, 'turn'), 0, 1);
  });
});
