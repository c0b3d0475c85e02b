import { expect } from '@open-wc/testing';
import { expectNear, pluck, sequence } from './expectations.js';
import { addEmitter, addForce, after, countOf, describeOnBackends, drawn } from './simulate.js';

describeOnBackends('emission', (create) => {
  for (const hertz of [30, 60, 144]) {
    it(`gives exactly rate × time at ${hertz} frames, or steps, a second`, async () => {
      for (const stepRate of [60, hertz]) {
        const sim = await create({ stepRate });
        const rates = [0.5, 7, 100, 333.3];
        for (const rate of rates) addEmitter(sim, { rate });
        for (let frame = 0; frame < hertz * 10; frame++) sim.step(1 / hertz);
        const emitters = pluck(await sim.getParticles(), 'emitter');
        expect(rates.map((_, i) => emitters.filter((emitter) => emitter === i).length)).to.deep.equal([
          5, 70, 1000, 3333,
        ]);
        expect(await countOf(sim)).to.equal(4408);
      }
    });
  }

  it('gives the same particles whatever the frame rate', async () => {
    const runs = [];
    for (const hertz of [1, 30, 144]) {
      const sim = await create();
      sim.add('particle-emitter', { lifetime: '0.2..1' });
      addForce(sim, 'noise');
      for (let frame = 0; frame < hertz; frame++) sim.step(1 / hertz);
      runs.push(await sim.getParticles());
    }
    expect(runs[0]).to.have.length.above(40);
    expect(runs).to.deep.equal([runs[0], runs[0], runs[0]]);
  });

  it('holds rate × lifetime particles', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 600, lifetime: 0.5 });
    sim.step(5);
    expect(await countOf(sim)).to.equal(300);
  });

  it('ends a life on the step that reaches its lifetime', async () => {
    const sim = await create();
    addEmitter(sim, { burst: 5, lifetime: 2 });
    expect(await after(sim, 2 - 1 / 60)).to.have.length(5);
    expect(await after(sim, 1 / 60)).to.have.length(0);
  });

  it('ends with its duration, within a step', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 1000, duration: '255ms' });
    expectNear(
      pluck(await after(sim, 1), 'age'),
      sequence(255, (i) => 0.999 - i / 1000),
      1e-5,
    );
  });

  it('bursts once, at the start, and adds a rate only where one is given', async () => {
    const sim = await create();
    addEmitter(sim, { burst: 30 });
    addEmitter(sim, { burst: 5, rate: 10 });
    expect(await sim.getParticles()).to.have.length(35);
    expect(await after(sim, 2)).to.have.length(55);
  });

  it('spreads births through the step, each in the state of its own age', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 1000, x: 0, y: 0, speed: 600, angle: 0 });
    addForce(sim, 'gravity');
    addForce(sim, 'drag', { strength: 2 });
    const particles = await after(sim, 0.1);
    expect(particles).to.have.length(100);
    particles.forEach((p, i) => {
      const age = 0.1 - (i + 1) / 1000;
      const gone = 1 - Math.exp(-2 * age);
      expectNear(p, { age }, 1e-6);
      expectNear(p, { x: 300 * gone, y: 490 * (age - gone / 2), vx: 600 * (1 - gone), vy: 490 * gone });
    });
  });

  for (const steps of [1, 3]) {
    it(`spreads births evenly along the path of an emitter that moves every ${steps} steps`, async () => {
      const sim = await create();
      const emitter = addEmitter(sim, { rate: 600, x: 0, y: 0 });
      sim.step(1 / 60);
      sim.clear();
      for (const frame of [1, 2]) {
        emitter.set({ x: frame * steps * 100, y: frame * steps * -50 });
        sim.step(steps / 60);
      }
      const particles = await sim.getParticles();
      expect(particles).to.have.length(20 * steps);
      particles.forEach((p, i) => expectNear(p, { x: 10 * (i + 1), y: -5 * (i + 1) }));
    });
  }

  it('places each birth where an expression has the emitter at that moment', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 500, x: '= 5000 * time' });
    expectNear(
      pluck(await after(sim, 0.1), 'x'),
      sequence(50, (i) => 10 * (i + 1)),
    );
  });

  it('rests while what it follows is away, and leaves no trail on its return', async () => {
    const sim = await create();
    const emitter = addEmitter(sim, { rate: 120, burst: 1, follow: 'pointer' });
    for (const at of [undefined, { x: 10, y: 0 }, { x: 30, y: 0 }, undefined, { x: 700, y: 0 }]) {
      sim.place(emitter, at);
      sim.step(1 / 60);
    }
    expectNear(pluck(await sim.getParticles(), 'x'), [10, 10, 10, 20, 30, 700, 700]);
    expect(await countOf(sim)).to.equal(7);
  });

  it('leaves no trail when the box is resized', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 120 });
    sim.step(1 / 60);
    sim.resize(200, 600);
    expect(pluck(await after(sim, 1 / 60), 'x')).to.deep.equal([400, 400, 100, 100]);
  });

  it('is drawn at the time between steps that the frame shows', async () => {
    const sim = await create();
    addEmitter(sim, { rate: 1000, x: 0, speed: 1000, angle: 0 });
    sim.step(0.0255);
    const [shown] = await drawn(sim);
    expect(shown).to.have.length(25);
    expectNear(
      pluck(shown, 'x'),
      sequence(25, (i) => 24.5 - i),
    );
  });
});

describeOnBackends('a run', (create) => {
  /** Steps, and lets the counters and the promises catch up. */
  async function advance(sim, seconds) {
    sim.step(seconds);
    await sim.runtime.settle();
    sim.review();
    await null;
  }

  async function watched(values) {
    const sim = await create();
    const events = [];
    sim.onComplete = () => events.push('complete');
    return { sim, events, emitter: addEmitter(sim, values) };
  }

  it('emits on demand, at the emitter or at a given place', async () => {
    const { sim, emitter } = await watched({ rate: 0 });
    sim.emit(emitter, 2, { x: 5, y: 6 });
    sim.emit(emitter, 1);
    expect((await sim.getParticles()).map(({ x, y }) => [x, y])).to.deep.equal([
      [5, 6],
      [5, 6],
      [400, 300],
    ]);
  });

  it('resolves each emit() when the last of its own particles has died', async () => {
    const { sim, emitter, events } = await watched({ rate: 0, lifetime: 1 });
    sim.emit(emitter, 5).then(() => events.push('first'));
    sim.emit(emitter, 0).then(() => events.push('empty'));
    await advance(sim, 0.5);
    sim.emit(emitter, 5).then(() => events.push('second'));
    await advance(sim, 0.45);
    expect(events).to.deep.equal(['empty']);
    await advance(sim, 0.1);
    expect(events).to.deep.equal(['empty', 'first']);
    await advance(sim, 0.5);
    expect(events).to.have.members(['empty', 'first', 'second', 'complete']);
  });

  it('resolves hundreds of emit() calls, and none early', async () => {
    const { sim, emitter } = await watched({ rate: 0, lifetime: 1 });
    let resolved = 0;
    for (let i = 0; i < 300; i++) sim.emit(emitter, 1).then(() => resolved++);
    await advance(sim, 0.9);
    expect([resolved, await countOf(sim)]).to.deep.equal([0, 300]);
    await advance(sim, 0.2);
    expect(resolved).to.equal(300);
  });

  for (const end of ['clear', 'restart', 'destroy']) {
    it(`resolves emit() on ${end}()`, async () => {
      const { sim, emitter, events } = await watched({ rate: 0 });
      sim.emit(emitter, 3).then(() => events.push('done'));
      sim[end]();
      await sim.runtime.settle();
      expect(events).to.include('done');
    });
  }

  it('completes once, when the emitters have ended and the last particle has died', async () => {
    const { sim, events } = await watched({ rate: 2, duration: 1, lifetime: 0.25 });
    for (let i = 0; i < 12; i++) await advance(sim, 0.1);
    expect([events, sim.busy]).to.deep.equal([[], true]);
    for (let i = 0; i < 3; i++) await advance(sim, 0.1);
    expect([events, sim.busy]).to.deep.equal([['complete'], false]);
  });

  it('completes a burst that lives and dies within one call', async () => {
    const { sim, events } = await watched({ burst: 3, lifetime: 0.1 });
    await advance(sim, 1);
    expect(events).to.deep.equal(['complete']);
  });

  it('lets the living finish when it is stopped', async () => {
    const { sim, events } = await watched({ rate: 60, lifetime: 1 });
    sim.step(1);
    sim.emission.stopped = true;
    await advance(sim, 0.5);
    expect([await countOf(sim), events]).to.deep.equal([30, []]);
    await advance(sim, 0.5);
    expect([await countOf(sim), events]).to.deep.equal([0, ['complete']]);
  });

  it('goes on emitting after clear(), with new ids', async () => {
    const { sim } = await watched({ rate: 2 });
    sim.step(1);
    sim.clear();
    expect(await countOf(sim)).to.equal(0);
    expect(pluck(await after(sim, 1), 'id')).to.deep.equal([2, 3]);
  });

  it('repeats itself after restart()', async () => {
    const { sim } = await watched({ rate: 33, burst: 4, speed: '10..90', lifetime: '0.2..2' });
    addForce(sim, 'noise');
    const first = await after(sim, 0.71);
    sim.emission.stopped = true;
    sim.restart();
    expect(await after(sim, 0.71))
      .to.deep.equal(first)
      .and.have.length.above(10);
  });

  it('is after restart() as if the parts that have left had never been there', async () => {
    const [edited, fresh] = [await create(), await create()];
    const first = edited.add('particle-emitter');
    for (const sim of [edited, fresh]) sim.add('particle-emitter', { burst: 4, speed: '10..90' });
    edited.step(0.1);
    edited.restart();
    edited.remove(first);
    expect(await after(edited, 0.1)).to.deep.equal(await after(fresh, 0.1));
  });

  it('is the same for one seed, and differs for another or for none', async () => {
    const runs = [];
    for (const seed of [7, 7, 8, 7 + 2 ** 32, undefined, undefined]) {
      const sim = await create({ seed });
      sim.add('particle-emitter', { burst: 3 });
      runs.push(JSON.stringify(await sim.getParticles()));
    }
    expect(runs.map((run) => runs.indexOf(run))).to.deep.equal([0, 0, 2, 3, 4, 5]);
  });

  it('starts from where its prewarm would have brought it', async () => {
    const [warm, cold] = [await create({ prewarm: '1500ms' }), await create()];
    for (const sim of [warm, cold]) sim.add('particle-emitter', { rate: 20, burst: 2 });
    expect(await warm.getParticles())
      .to.deep.equal(await after(cold, 1.5))
      .and.have.length(32);
  });
});
