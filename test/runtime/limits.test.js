import { expect } from '@open-wc/testing';
import { Heap } from '../../src/runtime/cpu/heap.ts';
import { OVERRUN, seeded } from '../kernel/run.js';
import { expectNear, pluck, sequence } from './expectations.js';
import { BACKENDS, addEmitter, after, countOf, describeOnBackends, simulate } from './simulate.js';

describeOnBackends('a limit', (create) => {
  it('fills the capacity at a rate of 1e12, spread through the step, and refills it', async () => {
    const sim = await create({ capacity: 1000 });
    addEmitter(sim, { rate: 1e12, lifetime: 0.5 });
    expectNear(
      pluck(await after(sim, 1 / 60), 'age'),
      sequence(1000, (i) => (1 - i / 1000) / 60),
      1e-6,
    );
    expect((await after(sim, 1))[0].id).to.be.at.least(1000);
    expect([await countOf(sim), sim.overflow > 0]).to.deep.equal([1000, true]);
  });

  for (const capacity of [0, 1, 301]) {
    it(`counts the births that a capacity of ${capacity} refuses`, async () => {
      const sim = await create({ capacity });
      addEmitter(sim, { burst: 400, rate: 100 });
      expect(await after(sim, 1)).to.have.length(capacity);
      expect([await countOf(sim), sim.overflow]).to.deep.equal([capacity, 500 - capacity]);
    });
  }

  it('keeps the living when the capacity falls, and fills it when it rises', async () => {
    const sim = await create({ capacity: 300 });
    addEmitter(sim, { rate: 1e5 });
    sim.step(0.1);
    for (const [capacity, count] of [
      [10, 300],
      [700, 700],
    ]) {
      sim.settings.write('capacity', capacity);
      expect(pluck(await after(sim, 0.1), 'id')).to.deep.equal(sequence(count));
    }
  });

  it('refuses options past their bounds', async () => {
    for (const [options, message] of [
      [{ capacity: 2 ** 22 + 1 }, /capacity: .*4,?194,?304/],
      [{ capacity: 1.5 }, /capacity/],
      [{ prewarm: 61 }, /prewarm: .*60/],
      [{ stepRate: 0 }, /step-rate/],
      [{ iterations: 101 }, /iterations: .*100/],
      [{ width: NaN }, /width/],
      [{ height: '600' }, /height/],
      [{ capacty: 1 }, /Did you mean "capacity"/],
    ]) {
      expect(
        await create(options).then(
          () => 'no error',
          (error) => error.message,
        ),
        JSON.stringify(options),
      ).to.match(message);
    }
  });

  it('refuses a step, a count or a place that is not a number within bounds', async () => {
    const sim = await create();
    const emitter = addEmitter(sim);
    for (const bad of [-1, NaN, Infinity, '1', undefined, 1e9]) {
      expect(() => sim.step(bad)).to.throw(RangeError, 'seconds from 0 to');
      expect(() => sim.emit(emitter, bad)).to.throw(RangeError, 'count from 0 to');
    }
    for (const at of [{ x: NaN, y: 0 }, { x: 1 }, [1, 2]])
      expect(() => sim.emit(emitter, 1, at)).to.throw(TypeError, 'at ');
  });

  it('refuses the 256th emitter', async () => {
    const sim = await create();
    for (let i = 0; i < 255; i++) addEmitter(sim);
    expect(() => addEmitter(sim)).to.throw('255 emitters');
    expect(sim.parts.length).to.equal(255);
  });

  it('refuses to run once destroyed, and leaves alone the simulation that takes its memory', async () => {
    const [, ended] = [await create(), await create()];
    addEmitter(ended);
    ended.step(0.1);
    ended.destroy();
    const sim = await create();
    sim.setParticles([{}, {}]);
    expect(await countOf(ended)).to.equal(0);
    ended.clear();
    expect(() => ended.step(1)).to.throw('destroyed');
    expect(await after(sim, 0.1)).to.have.length(2);
  });
});

describe('a capacity of four million', () => {
  it('is filled, stepped and emptied', async () => {
    const sim = await simulate(BACKENDS[0], { capacity: 4e6 });
    addEmitter(sim, { burst: 4e6, lifetime: '= id < 3999998 ? 0.03 : 1', x: 0, speed: 60, angle: 0 });
    sim.step(1 / 60);
    expect(await countOf(sim)).to.equal(4e6);
    const last = await after(sim, 1 / 60);
    expect(pluck(last, 'id')).to.deep.equal([3_999_998, 3_999_999]);
    expectNear(pluck(last, 'x'), [2, 2]);
  });
});

describe('the heap', () => {
  it('gives aligned, zeroed blocks that never overlap, through frees and growth', () => {
    const [heap, next, marks] = [new Heap(), seeded(1), new Map()];
    for (let mark = 1; mark <= 400; mark++) {
      const block = heap.allocate(Math.floor(next() ** 3 * 20_000));
      expect([block.at % 4, block.i32.length, block.i32.some(Boolean)]).to.deep.equal([0, block.length, false]);
      // A kernel may write records of eight words past the end.
      heap.i32.fill(mark, block.at, block.at + block.length + OVERRUN * 8);
      marks.set(block, mark);
      const victim = [...marks.keys()][Math.floor(next() * marks.size * 2)];
      if (marks.delete(victim)) heap.free(victim);
    }
    expect(marks.size).to.be.above(100);
    for (const [block, mark] of marks) expect(block.i32.every((word) => word === mark)).to.equal(true);
  });

  it('joins neighbouring gaps and uses them again', () => {
    const heap = new Heap();
    const [first, second] = sequence(3, () => heap.allocate(1000));
    heap.free(first);
    heap.free(second);
    expect(heap.allocate(2000).at).to.equal(first.at);
  });

  it('frees nothing else when a block is freed twice', () => {
    const heap = new Heap();
    const [first, second] = sequence(2, () => heap.allocate(1000));
    heap.free(first);
    heap.free(first);
    expect(heap.allocate(2000).at).to.be.above(second.at);
  });

  it('says how much memory was not to be had, and goes on', () => {
    const heap = new Heap();
    expect(() => heap.allocate(2 ** 31)).to.throw(RangeError, /need 819\d MB/);
    expect(heap.allocate(10).at).to.equal(0);
  });

  it('is let go with its last block', () => {
    const heap = Heap.shared;
    const block = heap.allocate(1);
    expect(Heap.shared === heap).to.equal(true);
    heap.free(block);
    expect(Heap.shared === heap).to.equal(false);
  });
});
