import { expect } from '@open-wc/testing';
import { defineModule, direction, rgba, vec2 } from '../../src/engine.ts';
import { PHASES } from '../../src/modules/base/module.ts';
import { expectNear, pluck } from '../runtime/expectations.js';
import { addEmitter, addForce, after, countOf, describeOnBackends, drawn } from '../runtime/simulate.js';

const removals = [];
const define = (definition) => removals[removals.push(defineModule({ name: 'mine', ...definition })) - 1];
const addMine = (sim, values, emitter) => sim.add('particle-behavior', { type: 'mine', ...values }, emitter);
const increment = (column) => (p) => p.set(column, p.get(column).add(1));

afterEach(() => removals.splice(0).forEach((remove) => remove()));

describeOnBackends("a user's module", (create) => {
  it('is a force with parameters in units, in a zone', async () => {
    define({
      params: { liftOff: { kind: 'number', unit: 'px/s²', axis: 'y', default: 10 } },
      force: (p, { liftOff }) => p.accelerate(vec2(0, liftOff.neg())),
    });
    const sim = await create();
    addForce(sim, 'mine', { 'lift-off': '10%', x: 0, y: 0, radius: 200, falloff: 'none' });
    sim.setParticles([{}, { x: 300 }]);
    expectNear(pluck(await after(sim, 1), 'y'), [-30, 0]);
  });

  it('gets each kind of parameter', async () => {
    let plain;
    define({
      params: {
        to: { kind: 'vector', unit: 'px', default: '0, 0' },
        tint: { kind: 'color', default: 'red' },
        flag: { kind: 'boolean' },
        mood: { kind: 'keyword', options: ['calm', 'wild'], default: 'calm' },
        label: { kind: 'text' },
        unset: { kind: 'number' },
      },
      correct(p, { to, tint, flag, mood, label, unset }) {
        [p.position, p.color, plain] = [to, tint, [flag, mood, label, unset]];
      },
    });
    const sim = await create();
    addMine(sim, { to: '25%, 50%', tint: 'gold', flag: true, mood: 'WILD', label: 'Hi' });
    sim.setParticles([{}]);
    expectNear((await after(sim, 1 / 60))[0], { x: 200, y: 300, color: '#ffd700' });
    expect(plain).to.deep.equal([true, 'wild', 'Hi', undefined]);
  });

  it('runs its phases in order, with constrain once for each iteration', async () => {
    const note = (digit) => (p) => p.set('log', p.get('log').mul(10).add(digit));
    const phases = Object.fromEntries(PHASES.map((phase, i) => [phase, note(i + 1)]));
    define({ ...phases, element: 'particle-behavior', columns: { log: () => 0 } });
    const sim = await create({ iterations: 2 });
    addEmitter(sim, { burst: 1 });
    addMine(sim);
    sim.step(1 / 60);
    await drawn(sim);
    expect((await sim.getParticles())[0].log).to.equal(1234556);
  });

  for (const [exact, passes] of [
    [false, 7],
    [true, 1],
  ]) {
    it(`constrains ${passes} times a step in 7 iterations where exact is ${exact}`, async () => {
      define({ exact, columns: { passes: () => 0 }, constrain: increment('passes') });
      const sim = await create({ iterations: 7 });
      addMine(sim);
      sim.setParticles([{}]);
      expect((await after(sim, 1))[0].passes).to.equal(60 * passes);
    });
  }

  it('changes in appearance what is drawn, and nothing that is kept', async () => {
    define({
      appearance(p) {
        p.size = p.size.mul(2);
        p.color = rgba(0, 1, 0);
      },
    });
    const sim = await create();
    addEmitter(sim, { burst: 1, size: 10, color: 'red' });
    addMine(sim);
    expectNear((await drawn(sim))[0][0], { size: 20, red: 0, green: 255 });
    expectNear((await after(sim, 1))[0], { size: 10, color: '#ff0000' });
  });

  it("takes over a trait from the emitter's curve for the particles that it writes to", async () => {
    define({ prepare: (p) => p.when(p.id.eq(1), () => (p.size = 3)) });
    const sim = await create();
    addEmitter(sim, { burst: 2, size: '20 -> 0', lifetime: 2 });
    addMine(sim);
    expectNear(pluck(await after(sim, 1), 'size'), [10, 3]);
  });

  it('gives its columns their first value at birth, for the living when it joins, and from a script', async () => {
    define({ columns: { heat: (p) => p.x.mul(2) }, prepare: increment('heat') });
    const sim = await create();
    const emitter = addEmitter(sim, { burst: 1, x: 5 });
    sim.step(1);
    addMine(sim);
    sim.emit(emitter, 1, { x: 50, y: 0 });
    expect(pluck(await after(sim, 1), 'heat')).to.deep.equal([70, 160]);
    sim.setParticles([{ x: 4 }, { x: 4, heat: -1 }]);
    expect(pluck(await sim.getParticles(), 'heat')).to.deep.equal([8, -1]);
  });

  it('kills, and the count follows', async () => {
    define({ correct: (p) => p.kill(p.id.has(1)) });
    const sim = await create();
    addEmitter(sim, { burst: 7 });
    addMine(sim);
    expect(pluck(await after(sim, 1), 'id')).to.deep.equal([0, 2, 4, 6]);
    expect(await countOf(sim)).to.equal(4);
  });

  it("sums its steps' dt to a particle's age, and keeps its random numbers for life", async () => {
    define({
      columns: { sum: () => 0, first: (p, params, { random }) => random('luck'), now: () => 0 },
      integrate(p, params, { dt, random }) {
        p.set('sum', p.get('sum').add(dt));
        p.set('now', random('luck'));
      },
    });
    const sim = await create();
    addEmitter(sim, { rate: 37 });
    addMine(sim);
    const particles = await after(sim, 1);
    expect(new Set(pluck(particles, 'first')).size).to.equal(37);
    for (const p of particles) expectNear(p, { sum: p.age, now: p.first }, 1e-5);
  });

  it('reads numbers from the host', async () => {
    define({ correct: (p, params, { data }) => (p.x = data('places').at(p.id)) });
    const sim = await create();
    const part = addMine(sim);
    sim.setParticles([{}, {}, {}]);
    for (const places of [
      [5, 6, 4],
      [7, 8, 9, 10, 11],
      [1, 2, 3],
    ]) {
      part.setData('places', places);
      expect(pluck(await after(sim, 1 / 60), 'x')).to.deep.equal(places.slice(0, 3));
    }
  });

  it("is an emitter's shape", async () => {
    define({
      element: 'particle-emitter',
      spawn: (p) => (p.position = p.position.add(direction(p.id.toFloat().mul(90)).mul(10))),
    });
    const sim = await create();
    addEmitter(sim, { shape: 'mine', burst: 3, x: 100, y: 100 });
    expectNear(
      (await sim.getParticles()).flatMap(({ x, y }) => [x, y]),
      [110, 100, 100, 110, 90, 100],
    );
  });

  it('stands in for a built-in one until it is taken away', async () => {
    const remove = define({ name: 'gravity', force: (p) => p.accelerate(vec2(0, -1)) });
    const sim = await create();
    const part = addForce(sim, 'gravity');
    sim.setParticles([{}]);
    expectNear((await after(sim, 1))[0], { vy: -1 });
    remove();
    part.resolve();
    expectNear((await after(sim, 1))[0], { vy: 979 }, 0.01);
  });

  for (const [definition, message] of [
    ...PHASES.map((phase) => [{ [phase]: () => JSON.parse('{') }, 'JSON']),
    [{ prepare: (p) => (p.x += 1) }, 'a.add(b)'],
    [{ prepare: (p) => (p.x = '1') }, 'got string'],
    [{ prepare: (p) => p.set('haet', 1), columns: { heat: () => 0 } }, 'no column "haet"'],
    [{ prepare() {}, columns: { heat() {} } }, 'got undefined'],
  ]) {
    it(`is reported once and left out when ${Object.keys(definition).at(-1)} fails with "${message}"`, async () => {
      define({ ...definition, element: 'particle-behavior' });
      const sim = await create();
      const failures = [];
      sim.onFailure = (...failure) => failures.push(failure);
      addEmitter(sim, { burst: 1 });
      const part = addMine(sim);
      sim.sync();
      addForce(sim, 'wind');
      expectNear((await after(sim, 1))[0], { vx: 60 });
      expect(failures.map(([failed]) => failed.serial)).to.deep.equal([part.serial]);
      expect(failures[0][1]).to.include('"mine"').and.include(message);
    });
  }
});

describe('defineModule', () => {
  const force = () => {};

  for (const [definition, message] of [
    [undefined, 'name must be'],
    [{ name: 'My Force', force }, 'name must be'],
    [{ name: 'a' }, 'needs a function for one of the phases'],
    [{ name: 'a', force: 3 }, 'force must be a function'],
    [{ name: 'a', forse: force }, 'Did you mean "force"?'],
    [{ name: 'a', force, element: 'div' }, 'element must be one of'],
    [{ name: 'a', force, params: null }, 'params must be an object'],
    [{ name: 'a', force, columns: ['heat'] }, 'columns must be an object'],
    ...['type', 'my-size', 'toString'].map((key) => [
      { name: 'a', force, params: { [key]: { kind: 'number' } } },
      `"${key}" can't name a parameter`,
    ]),
    [{ name: 'a', force, params: { b: 3 } }, '"b" needs a kind'],
    [{ name: 'a', force, params: { b: { kind: 'keyword' } } }, '"b" needs options'],
    [{ name: 'a', force, params: { c: { kind: 'texture' } } }, '"c" needs options'],
    [{ name: 'a', force, params: { b: { kind: 'number', unit: 'kg' } } }, 'the unit of "b"'],
    [{ name: 'a', force, params: { b: { kind: 'number', max: 1, default: 2 } } }, 'the default of "b" is bad'],
    [{ name: 'a', force, columns: { heat: 0 } }, '"heat" needs a function'],
    ...['vx', 'control', 'uniforms', 'records'].map((key) => [
      { name: 'a', force, columns: { [key]: () => 0 } },
      `"${key}" can't name a column`,
    ]),
  ]) {
    it(`refuses ${JSON.stringify(definition)}: ${message}`, () => {
      expect(() => removals.push(defineModule(definition))).to.throw(TypeError, message);
    });
  }
});
