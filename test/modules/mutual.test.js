import { expect } from '@open-wc/testing';
import { expectNear, pluck } from '../runtime/expectations.js';
import { addEmitter, addForce, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const LAW = { strength: 100, spacing: 20, reach: 60, separation: 400 };

/** Pairs far from each other, each `[distance, first, second]`. Gives every particle's acceleration from rest. */
async function accelerations(sim, pairs) {
  sim.setParticles(
    pairs.flatMap(([x, first, second], i) => [
      { x: 0, y: i * 100, ...first },
      { x, y: i * 100, ...second },
    ]),
  );
  return pluck(await after(sim, 1 / 60), 'vx').map((vx) => vx * 60);
}

describeOnBackends('a mutual force', (create) => {
  it('repels within the spacing, peaks half way to its reach, and conserves momentum', async () => {
    const sim = await create();
    addForce(sim, 'mutual', LAW);
    const found = await accelerations(sim, [[10], [20], [40], [50, { mass: 3 }], [61]]);
    expectNear(found, [-200, 200, 0, 0, 100, -100, 50, -150, 0, 0]);
  });

  it('goes by the row of the one that feels and the column of the one felt, in the present order of emitters', async () => {
    const sim = await create();
    const [gone, ...emitters] = [0, 1, 2, 3].map(() => addEmitter(sim, { rate: 0 }));
    sim.remove(gone);
    const force = addForce(sim, 'mutual', { ...LAW, matrix: '0.5 2; -3 0' });
    const pairs = [
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 2],
      [-1, 0],
    ].map((kinds) => [40, ...kinds.map((emitter) => ({ emitter }))]);
    const expected = [50, -50, 200, 300, 0, 0, 100, -100, 100, -100];
    expectNear(await accelerations(sim, pairs), expected);
    sim.setParts([...emitters.toReversed(), force]);
    expectNear(await accelerations(sim, pairs), expected);
    force.set({ matrix: '-1' });
    expectNear(await accelerations(sim, pairs.slice(0, 1)), [-100, 100]);
  });
});

describe('a matrix', () => {
  it('is refused where it is not a square of numbers, or is too large', async () => {
    const sim = await simulate('wasm');
    const add = (matrix) => () => addForce(sim, 'mutual', { matrix });
    expect(add('1 2; 3')).to.throw(/2 rows, and 1 in row 2/);
    expect(add('1 x; 3 4')).to.throw(/"x" is not a number/);
    expect(add('1;'.repeat(33))).to.throw(/too many rows/);
  });
});
