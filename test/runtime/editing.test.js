import { expect } from '@open-wc/testing';
import { expectNear, pluck, sequence } from './expectations.js';
import { addEmitter, addForce, after, countOf, describeOnBackends, simulate } from './simulate.js';

const LOOKS = { size: '10..30 -> 0', color: 'red | blue', spin: '10..90', speed: '20..80', lifetime: 2, burst: 9 };

describeOnBackends('a live edit', (create) => {
  it('adds, changes, disables and removes a force, and keeps the living', async () => {
    const sim = await create();
    addEmitter(sim, { burst: 1 });
    sim.step(1);
    const wind = addForce(sim, 'wind', { strength: 10 });
    for (const [edit, expected] of [
      [() => {}, { vx: 10, vy: 0 }],
      [() => wind.set({ strength: 5 }), { vx: 15 }],
      [() => wind.set({ strength: '= 1 + 1' }), { vx: 17 }],
      [() => wind.set({ disabled: true }), { vx: 17 }],
      [() => wind.set({ disabled: false, type: 'gravity' }), { vx: 17, vy: 2 }],
      [() => sim.remove(wind), { vx: 17, vy: 2, age: 7 }],
    ]) {
      edit();
      expectNear((await after(sim, 1))[0], { id: 0, ...expected });
    }
  });

  it("gives the living their emitter's new looks, and fires no second burst", async () => {
    const sim = await create();
    const emitter = addEmitter(sim, { burst: 2, size: 4, lifetime: 2 });
    sim.step(1);
    emitter.set({ size: '20 -> 0', color: 'gold', shape: 'ring', lifetime: 9 });
    const particles = await sim.getParticles();
    expect(particles).to.have.length(2);
    expectNear(particles[1], { size: 10, color: '#ffd700', lifetime: 2, x: 400 });
  });

  it('of the order changes nothing but the indices of the emitters', async () => {
    const sim = await create();
    addForce(sim, 'noise', {}, addEmitter(sim, LOOKS));
    addEmitter(sim, { ...LOOKS, color: 'lime' });
    const before = await after(sim, 0.5);
    sim.setParts([sim.parts[2], sim.parts[0], sim.parts[1]]);
    expect(await sim.getParticles()).to.deep.equal(before.map((p) => ({ ...p, emitter: 1 - p.emitter })));
  });

  it("leaves a removed emitter's particles their looks and their forces", async () => {
    const [kept, edited] = [await create(), await create()];
    for (const sim of [kept, edited]) {
      addForce(sim, 'noise', {}, addEmitter(sim, LOOKS));
      sim.step(0.5);
    }
    const [emitter] = edited.parts;
    edited.remove(emitter);
    emitter.set({ size: 99 });
    addEmitter(edited, { rate: 0, size: 77 });
    const expected = (await after(kept, 1)).map((p) => ({ ...p, emitter: -1 }));
    expect(await after(edited, 1))
      .to.deep.equal(expected)
      .and.have.length(9);
  });

  it('ends the emission of an emitter that is removed or disabled', async () => {
    const sim = await create();
    const [first, second] = [addEmitter(sim, { rate: 10 }), addEmitter(sim, { rate: 10 })];
    sim.step(1);
    sim.remove(first);
    second.set({ disabled: true });
    expect(await after(sim, 1)).to.have.length(20);
    second.set({ disabled: false });
    expect(await after(sim, 1)).to.have.length(30);
  });

  it('keeps the last good value, and names the cause', async () => {
    const sim = await create();
    const wind = addForce(sim, 'wind', { strength: 10 });
    expect(() => wind.set({ strength: '3kg' })).to.throw(TypeError, /force-field strength: "3kg"/);
    expect(() => wind.set({ strenght: 3 })).to.throw(TypeError, 'Did you mean "strength"?');
    expect(() => wind.set({ type: 'vortx' })).to.throw(TypeError, 'Did you mean "vortex"?');
    expect(() => sim.add('force-feld')).to.throw(TypeError, 'Did you mean "force-field"?');
    expect(() => addForce(sim, 'drag', {}, wind)).to.throw(TypeError, 'emitter');
    sim.setParticles([{}]);
    expectNear((await after(sim, 1))[0], { vx: 10 });
  });
});

describeOnBackends('storage', (create) => {
  it('keeps ids, order and state through growth and sweeps', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 3000, lifetime: '0.05..0.6', x: '= id', y: 0, speed: 100, angle: 90, size: '1..9' });
    let known = new Map();
    for (let i = 0; i < 8; i++) {
      const particles = await after(sim, 0.2);
      expect(await countOf(sim)).to.equal(particles.length);
      expect(
        particles.findIndex((p, k) => p.id <= particles[k - 1]?.id),
        'the first out of order',
      ).to.equal(-1);
      for (const p of particles) expectNear(p, { x: p.id, y: 100 * p.age, size: known.get(p.id)?.size ?? p.size });
      const now = new Map(particles.map((p) => [p.id, p]));
      expect([...known.values()].filter((p) => p.age + 0.201 < p.lifetime && !now.has(p.id))).to.deep.equal([]);
      known = now;
    }
  });

  it("doesn't grow while the count is steady", async () => {
    const sim = await create();
    addEmitter(sim, { rate: 600, lifetime: 0.5 });
    // A GPU's host hears of deaths between calls, as it does between frames.
    const play = async (seconds) => {
      for (let i = 0; i < seconds * 10; i++) await (sim.step(0.1), sim.settle());
    };
    await play(2);
    const before = sim.allocatedBytes;
    await play(6);
    expect(sim.allocatedBytes).to.equal(before).and.be.below(100_000);
  });

  it('has a column only while a module needs it', async () => {
    const sim = await create();
    const emitter = addEmitter(sim, { burst: 1 });
    const columns = () => sim.sync().columns.length;
    const bare = columns();
    emitter.set({ size: '1..5 -> 0', color: 'red -> blue', opacity: '1 -> 0', mass: '1..2' });
    addForce(sim, 'drag');
    expect(columns()).to.equal(bare);
    const spring = addForce(sim, 'spring');
    expect(columns()).to.equal(bare + 2);
    expectNear((await sim.getParticles())[0], { originX: 400, originY: 300 });
    sim.remove(spring);
    expect([columns(), sim.bytesPerParticle]).to.deep.equal([bare, bare * 4]);
  });
});

describeOnBackends('setParticles', (create) => {
  it('fills in what is left out, and sorts by id', async () => {
    const sim = await create();
    sim.setParticles([{ x: 1 }, { id: 7, color: 'rgb(0 0 255 / 20%)' }, { id: 2, size: 3 }]);
    const particles = await sim.getParticles();
    expect(pluck(particles, 'id')).to.deep.equal([2, 7, 8]);
    expect([particles[0].size, particles[1].color]).to.deep.equal([3, '#0000ff33']);
    expect(particles[2]).to.include({ x: 1, y: 0, vx: 0, age: 0, lifetime: Infinity, size: 8, mass: 1, emitter: -1 });
  });

  it('takes back what getParticles gave, through JSON too', async () => {
    const sim = await create();
    addEmitter(sim, { ...LOOKS, lifetime: '2 | infinite' });
    addForce(sim, 'spring');
    const before = await after(sim, 0.5);
    sim.setParticles(JSON.parse(JSON.stringify(before)));
    expect(await sim.getParticles())
      .to.deep.equal(before)
      .and.have.length(9);
  });

  it('gives later births later ids', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 2 });
    sim.setParticles([{ id: 40 }]);
    expect(pluck(await after(sim, 1), 'id')).to.deep.equal([40, 41, 42]);
  });

  it('holds a pinned particle still', async () => {
    const sim = await create();
    addForce(sim, 'gravity');
    sim.setParticles([{ y: 5, vx: 9, pinned: true }, { y: 5 }]);
    const [pinned, free] = await after(sim, 1);
    expect(pinned).to.include({ x: 0, y: 5, vx: 0, vy: 0, pinned: true });
    expectNear(free, { y: 495 }, 0.01);
  });

  it('refuses a bad list, names the cause, and changes nothing', async () => {
    const sim = await create({ capacity: 3 });
    addEmitter(sim, { rate: 0 });
    sim.setParticles([{ x: 42 }]);
    for (const [list, message] of [
      ...[undefined, null, 'abc', { x: 1 }].map((list) => [list, 'expected a list']),
      [[{}, null], 'particle 1: expected an object'],
      ...[NaN, Infinity, '3', null].map((x) => [[{ x }], /x is .*; expected a finite number/]),
      [[{ size: -1 }], 'size is -1; expected 0 or more'],
      [[{ color: 'blurple' }], 'expected a CSS colour'],
      [[{ lifetim: 1 }], 'Did you mean "lifetime"?'],
      ...[1, 0.5, 'length'].map((emitter) => [[{ emitter }], "one of the system's emitters"]),
      [[{ pinned: 'false' }], 'true or false'],
      ...[-1, 1.5, 2 ** 31].map((id) => [[{ id }], 'not a whole number']),
      [[{ id: 1 }, { id: 1 }], 'two particles have the id 1'],
      [sequence(4, () => ({})), 'more than the capacity, 3'],
    ]) {
      expect(() => sim.setParticles(list), JSON.stringify(list)).to.throw(message);
    }
    expect(pluck(await sim.getParticles(), 'x')).to.deep.equal([42]);
  });
});

describe('compiling to wasm', () => {
  const { Module } = WebAssembly;
  let compiled;

  beforeEach(() => {
    compiled = 0;
    WebAssembly.Module = class extends Module {
      constructor(bytes) {
        super(bytes);
        compiled++;
      }
    };
  });

  afterEach(() => (WebAssembly.Module = Module));

  async function running(ax, options) {
    const sim = await simulate('wasm', options);
    addEmitter(sim, { size: '1..2 -> 3 @50% ease -> 0', color: 'red -> blue', speed: '1 -> 2 steps(2)' });
    addForce(sim, 'expression', { ax });
    sim.step(0.1);
    return sim;
  }

  it('is not repeated when numbers, colours, easings or the box change', async () => {
    const sim = await running('= 2 * atan(y)');
    const [before, { program }] = [compiled, sim];
    sim.parts[0].set({
      size: '5..6% -> 9 @20% ease-in -> 1',
      color: 'gold -> #123',
      speed: '4 -> 0 steps(5)',
      rate: 7,
    });
    sim.parts[1].set({ ax: '= 0 * atan(y)' });
    sim.resize(100, 100);
    sim.step(0.5);
    expect(sim.program === program, 'the same program').to.equal(true);
    expect(compiled).to.equal(before).and.be.above(0);
  });

  it('is shared by systems of equal structure, and by no others', async () => {
    await running('= 2 * tan(x)');
    const before = compiled;
    await running('= 5 * tan(x)', { seed: 9, width: 50 });
    expect(compiled).to.equal(before);
    await running('= 5 * tan(y)');
    expect(compiled).to.be.above(before);
  });
});
