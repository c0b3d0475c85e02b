import { expect } from '@open-wc/testing';
import { POINTERS } from '../../src/modules/pointers/data.ts';
import { CpuRuntime } from '../../src/runtime/cpu/cpu-runtime.ts';
import { addForce, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const G = 980;
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const momentum = (list, axis) => list.reduce((sum, p) => sum + p.mass * p[axis], 0);

/** Loose particles, and the joints that a script gives them. */
function scripted(sim, particles, list, values) {
  const joints = sim.joints(sim.add('particle-joints', values));
  sim.setParticles(particles);
  joints.setJoints(list);
  return joints;
}

/** A structure at (400, 0) under gravity. */
function hang(sim, values, emitterValues) {
  const emitter = sim.add('particle-emitter', { x: 400, y: 0, ...emitterValues });
  const part = sim.add('particle-joints', values, emitter);
  addForce(sim, 'gravity', { strength: G });
  return { emitter, part, joints: sim.joints(part) };
}

describeOnBackends('Joints', (create) => {
  it('keep their lengths and conserve momentum, also through a collision', async () => {
    const sim = await create();
    const start = [
      { x: 0, y: -40, mass: 1, vy: 10 },
      { x: 0, y: 40, mass: 3, vy: 10 },
      { x: -30, y: 10, mass: 2, vx: 300, vy: 0 },
    ];
    scripted(sim, start, [{ a: 0, b: 1 }], { collide: 'all' });
    const end = await after(sim, 0.2);
    expect(distance(end[0], end[1])).to.be.closeTo(80, 0.01);
    expect(end[2].vx).to.be.below(200);
    expect(momentum(end, 'vx')).to.be.closeTo(600, 0.5);
    expect(momentum(end, 'vy')).to.be.closeTo(40, 0.5);
  });

  it('break where the weight below is more than max-force, and stay broken on another runtime', async () => {
    const sim = await create();
    const { joints } = hang(sim, { type: 'rope', angle: 90, segments: 2, maxForce: 1.4 * G, passes: 8 });
    sim.step(0.1);
    await sim.moveTo(new CpuRuntime());
    expect((await joints.getJoints()).map(({ broken }) => broken)).to.deep.equal([true, false]);
  });
});

describe('Joints', () => {
  let sim;
  beforeEach(async () => (sim = await simulate('wasm')));

  it('swing a pendulum with the period 2π√(L/g)', async () => {
    hang(sim, { type: 'rope', segments: 1, length: 200, angle: 85 });
    // After a period and a quarter it is at the bottom, where an error in the period shows most.
    const [, bob] = await after(sim, 1.25 * 2 * Math.PI * Math.sqrt(200 / G));
    expect(bob.x).to.be.closeTo(400, 0.7);
    expect(bob.vx).to.be.closeTo(-Math.sqrt(2 * G * 200 * (1 - Math.cos(Math.PI / 36))), 2);
  });

  it('let a hanging rope stretch by less than 1%', async () => {
    hang(sim, { type: 'rope', angle: 90 });
    expect((await after(sim, 2)).at(-1).y).to.be.within(200, 202);
  });

  it('stretch by mg/k', async () => {
    hang(sim, { type: 'rope', angle: 90, segments: 1, stiffness: 100, damping: 1 }, { mass: 2 });
    expect((await after(sim, 3))[1].y).to.be.closeTo(200 + (2 * G) / 100, 0.1);
  });

  it("don't push when slack", async () => {
    hang(sim, { type: 'rope', angle: -90, segments: 1, slack: true });
    expect((await after(sim, 0.5))[1].y).to.be.closeTo(-200 + G / 8, 0.1);
  });

  it('break past max-stretch, and come back on restart', async () => {
    const { joints } = hang(sim, { type: 'rope', angle: 90, segments: 1, stiffness: 5, maxStretch: 1.5 });
    sim.step(1);
    expect(await joints.getJoints()).to.deep.equal([{ a: 0, b: 1, length: 200, broken: true }]);
    sim.restart();
    expect(await joints.getJoints()).to.deep.equal([{ a: 0, b: 1, length: 200, broken: false }]);
  });

  it('make a cloth of the particles and joints of its grid, anew when that changes', async () => {
    const { part, joints } = hang(sim, { type: 'cloth', columns: 5, rows: 4, pin: 'corners' });
    expect((await after(sim, 3)).flatMap(({ id, pinned }) => (pinned ? [id] : []))).to.deep.equal([0, 4]);
    expect(await joints.getJoints()).to.have.length(4 * 4 + 5 * 3);
    part.set({ rows: 2 });
    expect(await after(sim, 0.1)).to.have.length(10);
  });

  it('let what hangs below a cut fall freely', async () => {
    const { joints } = hang(sim, { type: 'rope', angle: 90, segments: 2 });
    await joints.removeJoint(2, 1);
    expect((await after(sim, 0.5))[2].y).to.be.closeTo(200 + G / 8, 0.1);
    expect(await joints.getJoints()).to.have.length(1);
  });

  it('replace the oldest copy of a structure', async () => {
    const { emitter, joints } = hang(sim, { type: 'rope', segments: 1, copies: 2 });
    for (let i = 0; i < 2; i++) sim.release(emitter, 1);
    expect((await after(sim, 0.1)).map(({ id }) => id)).to.deep.equal([2, 3, 4, 5]);
    expect((await joints.getJoints()).map(({ a }) => a)).to.have.members([2, 4]);
  });

  it('go with their particle', async () => {
    const start = [0, 1, 2].map((i) => ({ x: i * 10, y: 0 }));
    const joints = scripted(sim, start, [
      { a: 0, b: 1 },
      { a: 1, b: 2, length: 50 },
    ]);
    sim.removeParticle(2);
    expect((await after(sim, 0.1)).map(({ x }) => x)).to.deep.equal([0, 10]);
    expect(await joints.getJoints()).to.deep.equal([{ a: 0, b: 1, length: 10, broken: false }]);
    sim.setParticles(start);
    expect(await joints.getJoints()).to.deep.equal([]);
  });

  it('follow the pointer, however heavy they are', async () => {
    scripted(
      sim,
      [
        { x: 0, y: 0 },
        { x: -50, y: 0, mass: 1000 },
      ],
      [{ a: 0, b: 1 }],
    );
    sim.add('particle-pointer', { mode: 'grab' }).setData(POINTERS, [10, 0, 0, 0]);
    const [held, load] = await after(sim, 1 / 60);
    expect(held.x).to.equal(10);
    expect(load.x).to.be.closeTo(-40, 0.01);
    expect(load.vx).to.be.closeTo(600, 1);
  });

  for (const [collide, stopsBall, stopsRod] of [
    ['particles', true, false],
    ['joints', false, true],
  ]) {
    it(`stop only fast ${collide} with collide="${collide}"`, async () => {
      const bar = [-100, 100].map((x) => ({ x, y: 0, pinned: true }));
      const falling = [-50, 20, 40].map((x) => ({ x, y: -33, vy: 5000, size: 2 }));
      scripted(
        sim,
        [...bar, ...falling],
        [
          { a: 0, b: 1 },
          { a: 3, b: 4 },
        ],
        { collide },
      );
      expect((await after(sim, 0.05)).slice(2).map(({ y }) => y < 0)).to.deep.equal([stopsBall, stopsRod, stopsRod]);
    });
  }

  it("hold up another emitter's particle", async () => {
    hang(sim, { type: 'rope', angle: 0, pin: 'ends', restScale: 1.1, collide: 'particles' });
    sim.add('particle-emitter', { x: 500, y: -20, burst: 1, speed: 0, size: 20, mass: 5, lifetime: 'infinite' });
    // No point of a rope of 220 px can be lower than the tip of a V.
    expect((await after(sim, 3)).at(-1).y).to.be.within(0, Math.sqrt(110 ** 2 - 100 ** 2));
  });

  it('refuse bad joints, and say why', async () => {
    const joints = scripted(sim, [], [], { capacity: 40 });
    const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
    expect(() => joints.addJoint({ a: 1, b: 1 })).to.throw('itself');
    expect(() => joints.addJoint({ a: 0, b: 1, length: -1 })).to.throw('length is -1');
    expect(() => joints.setJoints(many(33, (i) => ({ a: 0, b: i + 1 })))).to.throw('more than 32 joints');
    expect(() => joints.setJoints(many(41, (i) => ({ a: i, b: i + 1 })))).to.throw('capacity, 40');
    sim.add('particle-joints', { type: 'rope' });
    expect(() => sim.step(0)).to.throw('must be inside one');
  });
});
