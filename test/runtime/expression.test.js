import { expect } from '@open-wc/testing';
import { FUNCTIONS, VARIABLES } from '../../src/values/expression.ts';
import { expectIndependent, expectNear, expectUniform, pluck, sequence } from './expectations.js';
import { addEmitter, addForce, after, countOf, describeOnBackends, drawn } from './simulate.js';

const PARTICLE = { id: 9, x: 3, y: -4, vx: 6, vy: 8, age: 1, lifetime: 4, size: 12, mass: 2, emitter: 0 };

const FLAT = { z: 0, vz: 0 };

const VALUES = {
  ...PARTICLE,
  ...FLAT,
  speed: 10,
  life: 0.25,
  time: 0.5,
  width: 800,
  height: 600,
  pointerx: 70,
  pointery: 80,
  ...{ level: 0, bass: 0, mid: 0, treble: 0, beat: 0 },
};

const CALLS = {
  ...Object.fromEntries(
    ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sqrt', 'exp', 'log'].map((name) => [
      `${name}(0.3)`,
      Math[name](0.3),
    ]),
  ),
  ...Object.fromEntries(['abs', 'sign', 'floor', 'ceil', 'round'].map((name) => [`${name}(-2.5)`, Math[name](-2.5)])),
  ...{ 'atan2(y, x)': Math.atan2(-4, 3), 'hypot(x, y)': 5, 'pow(y, 3)': -64, 'fract(-0.25)': 0.75 },
  ...{ 'mod(-7, 3)': 2, 'min(4, x, 9)': 3, 'max(y, 1, x)': 3, 'clamp(x, 0, 2)': 2, 'mix(10, 20, life)': 12.5 },
  ...{ 'step(3, x)': 1, 'smoothstep(0, 6, x)': 0.5, 'radians(180)': Math.PI, 'degrees(pi)': 180 },
  'band(440)': 0,
};

const OPERATIONS = {
  ...{ '1 + 2 * x - y / 8': 7.5, '-2^2': -4, '2 ** x ** 2 / 512': 1, '7 % -3': -2, '90deg * sin(90deg)': 90 },
  ...{ 'x < 3': 0, 'x <= 3': 1, 'x > y': 1, 'y >= x': 0, 'x == 3': 1, 'x != 3': 0 },
  ...{ 'x && y': 1, 'x && 0': 0, '0 || y': 1, '0 || 0': 0, '!x': 0, 'y ? 5 : 6': 5, 'x < 0 ? 1 / 0 : 6': 6 },
};

const EDGES = {
  ...{ '1 / 0': 0, '5 + 0 / 0': 0, '5 + sqrt(y)': 0, '1e30 * 1e30': 0, 'mod(x, 0)': 0, 'sqrt(y) ^ 2': 0 },
  ...{ '5 + log(y)': 5, 'asin(2)': Math.PI / 2, 'acos(-2)': Math.PI, 'y ^ 0.5': 2, '0 ^ -1': 0 },
};

describeOnBackends('an expression', (create) => {
  async function expectValues(cases) {
    const sim = await create();
    const emitter = addEmitter(sim, { rate: 0 });
    sim.step(0.5);
    Object.assign(sim.pointer, { x: 70, y: 80 });
    sim.setParticles([PARTICLE]);
    for (const [text, value] of Object.entries(cases)) {
      emitter.set({ rotation: `= ${text}` });
      expect((await sim.getParticles())[0].rotation, text).to.be.closeTo(value, 1e-4);
    }
  }

  async function born(values) {
    const sim = await create();
    addEmitter(sim, { burst: 2000, ...values });
    return sim.getParticles();
  }

  it('reads every variable', () => expectValues(Object.fromEntries(VARIABLES.map((name) => [name, VALUES[name]]))));

  it('computes every function', () => {
    const names = Object.keys(CALLS).map((text) => text.split('(')[0]);
    expect([...names, 'noise', 'random']).to.have.members(Object.keys(FUNCTIONS));
    return expectValues(CALLS);
  });

  it('tells odd ids from even ones after 2²⁴ births', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 0, rotation: '= mod(id, 2)' });
    sim.setParticles([0, 1].map((odd) => ({ ...PARTICLE, id: 2 ** 25 + odd })));
    expect((await sim.getParticles()).map(({ rotation }) => rotation)).to.deep.equal([0, 1]);
  });

  it('computes every operator', () => expectValues(OPERATIONS));

  it('is 0 where its result is not finite, and takes the nearest sense outside a domain', () => expectValues(EDGES));

  it("takes a percentage of its parameter's side of the box", async () => {
    expectNear((await born({ burst: 1, x: '= 50% - 10', y: '= 50% - 10', size: '= 1%' }))[0], {
      x: 390,
      y: 290,
      size: 6,
    });
  });

  it("is held within its parameter's bounds", async () => {
    expectNear((await born({ burst: 1, size: '= -5', opacity: '= 7' }))[0], { size: 0, opacity: 1 });
  });

  it('draws a number of its own for each random()', async () => {
    const particles = await born({
      x: '= random()',
      y: '= random(5)',
      size: '= random(2, 4)',
      mass: '= random() < random()',
    });
    expectUniform(pluck(particles, 'x'), 0, 1);
    expectUniform(pluck(particles, 'y'), 0, 5);
    expectUniform(pluck(particles, 'size'), 2, 4);
    expectUniform(pluck(particles, 'mass'), 0, 1, 2);
    expectIndependent(particles.map(({ x, y }) => [x, y / 5]));
  });

  for (const call of ['noise(id / 50)', 'noise(3, id / 50)', 'noise(0.3, 0.6, id / 50)']) {
    it(`varies smoothly between −1 and 1 in ${call}`, async () => {
      const values = pluck(await born({ rotation: `= ${call}` }), 'rotation');
      expect(Math.min(...values)).to.be.within(-1, -0.2);
      expect(Math.max(...values)).to.be.within(0.2, 1);
      expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).to.be.below(0.2);
    });
  }

  it('may refer to its own parameter, or to one that refers back', async () => {
    expectNear((await born({ burst: 1, size: '= size * 2' }))[0], { size: 16 });
    expectNear((await born({ burst: 1, size: '= mass + 1', mass: '= size + 1' }))[0], { size: 10, mass: 3 });
  });

  it('that is NaN for some particles leaves them to the other forces', async () => {
    const sim = await create();
    addForce(sim, 'expression', { ay: '= sqrt(x)' });
    addForce(sim, 'gravity', { strength: 1 });
    sim.setParticles([4, -4, 9, -9, 16].map((x) => ({ x })));
    expectNear(pluck(await after(sim, 1), 'vy'), [3, 1, 4, 1, 5]);
  });

  it('that runs away removes those particles alone, and they are not drawn', async () => {
    const sim = await create();
    addForce(sim, 'expression', { ax: '= id % 2 * 1e30' });
    sim.setParticles(sequence(7, (x) => ({ x })));
    expect(pluck(await after(sim, 1 / 60), 'x')).to.deep.equal([0, 2, 4, 6]);
    expect(await countOf(sim)).to.equal(4);
    expect(pluck((await drawn(sim))[0], 'x')).to.deep.equal([0, 2, 4, 6]);
  });

  it('that is NaN or negative in a rate emits nothing, and owes nothing', async () => {
    const sim = await create();
    addEmitter(sim, { rate: '= time < 1.01 ? 0 / 0 : time < 2.01 ? -50 : 60' });
    expect(await after(sim, 2)).to.have.length(0);
    expect(await after(sim, 1)).to.have.length.within(59, 60);
  });
});
