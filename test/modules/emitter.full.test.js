import { expect } from '@open-wc/testing';
import { ease, parseEasing } from '../../src/values/easing.ts';
import { expectIndependent, expectNear, expectUniform, pluck, sequence } from '../runtime/expectations.js';
import { addEmitter, addForce, after, countOf, describeOnBackends, drawn } from '../runtime/simulate.js';

const degrees = ({ vx, vy }) => (Math.atan2(vy, vx) * 180) / Math.PI;
const shown = (p, name) => ({ ...p, speed: Math.hypot(p.vx, p.vy), angle: degrees(p) })[name];

describeOnBackends("an emitter's parameter", (create) => {
  async function emitting(values) {
    const sim = await create();
    addEmitter(sim, { burst: 1, lifetime: 2, ...values });
    return sim;
  }
  const born = async (values) => (await emitting({ burst: 1500, ...values })).getParticles();

  for (const name of ['x', 'y', 'lifetime', 'speed', 'angle', 'size', 'mass', 'opacity', 'rotation', 'spin']) {
    const unit = name === 'opacity' ? 1 / 128 : 1;
    const base = name === 'angle' ? { speed: 10 } : {};

    it(`${name} is even over a range`, async () => {
      const particles = await born({ ...base, [name]: `${20 * unit}..${100 * unit}` });
      expectUniform(
        particles.map((p) => shown(p, name) / unit),
        20,
        100,
      );
    });

    it(`${name} takes each choice as often`, async () => {
      const particles = await born({ ...base, [name]: [10 * unit, 20 * unit, 30 * unit] });
      const values = particles.map((p) => Math.round(shown(p, name) / unit));
      expect([...new Set(values)]).to.have.members([10, 20, 30]);
      expectUniform(values, 5, 35, 3);
    });

    if (name === 'lifetime') continue;
    it(`${name} follows an eased curve over a life`, async () => {
      const sim = await emitting({ ...base, [name]: `${10 * unit} -> ${90 * unit} @25% -> ${30 * unit} ease-in` });
      const easeIn = (t) => ease(parseEasing('ease-in'), t);
      for (let life = 0.125; life < 1; life += 0.125) {
        const expected = life < 0.25 ? 10 + 80 * easeIn(life * 4) : 90 - 60 * easeIn((life - 0.25) / 0.75);
        expect(shown((await after(sim, 0.25))[0], name) / unit, `at ${life}`).to.be.closeTo(expected, 0.02);
      }
    });
  }

  for (const easing of [
    'linear',
    'ease',
    'cubic-bezier(.3, -0.8, .6, 1.9)',
    'steps(3)',
    'steps(3, start)',
    'steps(3, jump-both)',
    'steps(3, jump-none)',
  ]) {
    it(`is eased by ${easing} as CSS is`, async () => {
      const sim = await emitting({ rotation: `0 -> 100 ${easing}` });
      const lives = sequence(20, (i) => i / 20);
      sim.setParticles(lives.map((life) => ({ emitter: 0, age: life, lifetime: 1 })));
      const expected = lives.map((life) => 100 * ease(parseEasing(easing), life));
      expectNear(pluck(await sim.getParticles(), 'rotation'), expected, 0.03);
    });
  }

  it('is level before its first stop and after its last, and jumps where two coincide', async () => {
    const sim = await emitting({ size: '10 @20% -> 20 @40% -> 50 @40% -> 70 @80%' });
    sim.setParticles([0, 0.3, 0.399, 0.401, 0.6, 0.9].map((age) => ({ emitter: 0, age, lifetime: 1 })));
    expectNear(pluck(await sim.getParticles(), 'size'), [10, 15, 19.95, 50.05, 60, 70]);
  });

  it('stays in its bounds where an easing overshoots', async () => {
    const sim = await emitting({ opacity: '0 -> 1 cubic-bezier(.3, -2, .7, 3)' });
    expect([(await after(sim, 0.2))[0].opacity, (await after(sim, 1.6))[0].opacity]).to.deep.equal([0, 1]);
  });

  it('is independent of the others', async () => {
    const particles = await born({ size: '0..1', mass: '0..1' });
    expectIndependent(particles.map(({ size, mass }) => [size, mass]));
  });

  it("keeps a particle's own draw from a range all through a curve", async () => {
    const sim = await emitting({ burst: 20, size: '10..50 -> 0' });
    const halves = (await sim.getParticles()).map(({ size }) => size / 2);
    expectNear(pluck(await after(sim, 1), 'size'), halves);
  });

  it('speed covers the area under its curve, backwards where that is below zero', async () => {
    const sim = await emitting({ x: 0, angle: 0, speed: '100 -> -100' });
    expectNear((await after(sim, 1))[0], { x: 50, vx: 0 }, 0.01);
    expectNear((await after(sim, 0.5))[0], { x: 37.5, vx: -50 }, 0.01);
  });

  it('speed sets off along the angle from a curve that starts at rest', async () => {
    const sim = await emitting({ y: 0, angle: 90, speed: '0 -> 100' });
    expectNear((await after(sim, 1))[0], { y: 25, vy: 50, vx: 0 }, 0.01);
  });

  it('angle steers round a circle of radius v/ω', async () => {
    const sim = await emitting({ x: 0, y: 0, speed: 100, angle: '0 -> 360' });
    expectNear((await after(sim, 1))[0], { x: 0, y: 200 / Math.PI, vx: -100, vy: 0 }, 0.03);
  });

  it('x adds its curve to what forces do', async () => {
    const sim = await emitting({ x: '100 -> 300' });
    addForce(sim, 'wind');
    expectNear((await after(sim, 1))[0], { x: 230, vx: 60 }, 0.01);
  });

  it('spin turns a particle by its integral', async () => {
    expectNear((await after(await emitting({ rotation: 10, spin: 90 }), 1.5))[0], { rotation: 145 });
    expectNear((await after(await emitting({ spin: '0 -> 200' }), 1))[0], { rotation: 50 });
  });

  it('color is one of its choices, or between the ends of its range', async () => {
    expect([...new Set(pluck(await born({ color: 'red | #09f' }), 'color'))]).to.have.members(['#ff0000', '#0099ff']);
    const colors = pluck(await born({ color: 'black..red' }), 'color');
    expect(colors.filter((color) => !color.endsWith('0000'))).to.deep.equal([]);
    expectUniform(
      colors.map((color) => parseInt(color.slice(1, 3), 16)),
      0,
      255,
    );
  });

  it('color fades to transparent without darkening', async () => {
    const sim = await emitting({ color: 'red -> blue -> transparent' });
    expect([(await after(sim, 0.2))[0].color, (await after(sim, 1.4))[0].color]).to.deep.equal([
      '#cc0033',
      '#0000ff66',
    ]);
  });

  it('texture is a choice of shapes, each of which is drawn', async () => {
    const sim = await emitting({ burst: 40, texture: 'square | spark', speed: 100, angle: 90 });
    expect([...new Set(pluck((await drawn(sim))[0], 'rotation'))]).to.have.members([0, 90]);
  });

  it("rate follows a curve over the emitter's duration", async () => {
    const sim = await emitting({ burst: null, rate: '0 -> 400', duration: 2, lifetime: 9 });
    for (const total of [100, 400, 400]) {
      sim.step(1);
      expect(await countOf(sim)).to.be.within(total - 1, total);
    }
  });

  it('rate is drawn from its range anew each second', async () => {
    const sim = await emitting({ burst: null, rate: '100..200', lifetime: 99 });
    const counts = [];
    for (let second = 0; second < 8; second++) {
      const before = await countOf(sim);
      sim.step(1);
      counts.push((await countOf(sim)) - before);
    }
    for (const count of counts) expect(count).to.be.within(99, 201);
    expect(Math.max(...counts) - Math.min(...counts)).to.be.above(20);
  });

  it('burst takes a range, a choice and an expression', async () => {
    expect(await born({ burst: '10..20' })).to.have.length.within(10, 20);
    expect((await born({ burst: '3 | 7' })).length).to.be.oneOf([3, 7]);
    expect(await born({ burst: '= width / 100' })).to.have.length(8);
  });

  it("lifetime follows a curve over the emitter's duration", async () => {
    const sim = await emitting({ burst: null, rate: 10, duration: 2, lifetime: '10 -> 20' });
    expectNear(
      pluck(await after(sim, 2), 'lifetime'),
      sequence(20, (i) => 10.5 + i / 2),
      0.1,
    );
  });
});
