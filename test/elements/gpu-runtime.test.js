import './on-webgpu.js';
import { expect } from '@open-wc/testing';
import { defineModule } from '../../src/authoring.ts';
import { snapshot, stripes } from '../render/pixels.js';
import { trafficOf } from '../runtime/traffic.js';
import { driveFrames } from './frames.js';
import { afterTest, expectErrors, mount, mountAll, next, rendered } from './mount.js';

const system = (attributes, children) => `<particle-system seed="1" ${attributes}>${children}</particle-system>`;
const emitter = (attributes) => `<particle-emitter ${attributes}></particle-emitter>`;

const SCENES = {
  'curves and forces': `${emitter('rate="60" speed="30..60" size="12 -> 4" color="red -> blue"')}
    <force-field type="gravity" strength="50"></force-field>`,
  trails: `${emitter('burst="6" speed="60" size="6" color="lime"')}<particle-trails decay="4"></particle-trails>`,
  textures: emitter(`burst="5" speed="50" size="20" spin="90" texture="${stripes(8, 8, 'red', 'blue')}"`),
  'storage that grows and is swept': emitter(
    'rate="3000" lifetime="0.1..0.4" speed="0..120" size="3" color="red | blue"',
  ),
};

describe('a GPU system beside a CPU system on one renderer', () => {
  for (const [name, scene] of Object.entries(SCENES)) {
    it(`draws the same pixels, with ${name}`, async () => {
      const systems = await mountAll(['gpu', 'cpu'].map((kind) => system(`paused runtime="${kind}"`, scene)).join(''));
      for (const seconds of [0.05, 0.45]) for (const each of systems) await each.step(seconds);
      expect(systems.map((each) => each.activeRuntime)).to.eql(['gpu', 'cpu']);
      expect(systems[0].count).to.equal(systems[1].count);
      const [gpu, cpu] = await Promise.all(systems.map(snapshot));
      expect(cpu.coverage()).to.be.above(100);
      const difference = cpu.data.reduce((sum, value, i) => sum + Math.abs(value - gpu.data[i]), 0) / 255;
      expect(difference, 'the difference, in whole channels').to.be.below(cpu.coverage() / 100);
    });
  }
});

describe('a GPU system', () => {
  const BRIEF = emitter('burst="7" lifetime="0.2"');

  it('plays on with its old kernel until that of a new force has compiled, but not for a script', async () => {
    const frames = await driveFrames();
    const playing = await mount(system('runtime="gpu"', emitter('burst="1" speed="0" lifetime="infinite"')));
    await frames.start();
    const { createComputePipelineAsync } = GPUDevice.prototype;
    const compiling = [];
    GPUDevice.prototype.createComputePipelineAsync = function (...args) {
      return compiling[compiling.push(createComputePipelineAsync.apply(this, args)) - 1];
    };
    afterTest(() => Object.assign(GPUDevice.prototype, { createComputePipelineAsync }));
    const push = (values) =>
      playing.append(Object.assign(document.createElement('force-field'), { type: 'expression', ...values }));

    push({ ax: '= 60 + 0.001 * sin(sin(y))' });
    // No promise can settle between these frames.
    frames.run(6);
    await Promise.all(compiling);
    await rendered();
    frames.run(6);
    const [{ age, vx }] = await playing.getParticles();
    expect(age).to.be.closeTo(0.2, 1e-4);
    expect(vx).to.be.closeTo(6, 0.01);

    push({ ay: '= 60 + 0.001 * cos(cos(x))' });
    await playing.step(0.1);
    expect((await playing.getParticles())[0].vy).to.be.closeTo(6, 0.01);
  });

  it('has its exact count, and has completed, once a step resolves', async () => {
    const gpu = await mount(system('paused runtime="gpu"', BRIEF));
    let completions = 0;
    gpu.addEventListener('particle-complete', () => completions++);
    await gpu.step(0.15);
    expect([gpu.activeRuntime, gpu.count, completions]).to.eql(['gpu', 7, 0]);
    await gpu.step(0.1);
    expect([gpu.count, completions]).to.eql([0, 1]);
  });

  it('plays frames without waiting for its counters, which arrive later', async () => {
    const frames = await driveFrames();
    const gpu = await mount(system('runtime="gpu"', BRIEF));
    await frames.start();
    const completed = next(gpu, 'particle-complete');
    frames.run(18);
    expect(gpu.simulation.time).to.be.closeTo(0.3, 0.02);
    expect(gpu.count).to.equal(7);
    await completed;
    expect(gpu.count).to.equal(0);
  });

  it('moves no more bytes in a frame for 5,000 particles than for 5', async () => {
    const frames = await driveFrames();
    const traffic = [];
    for (const burst of [5, 5000]) {
      const gpu = await mount(system('runtime="gpu"', emitter(`burst="${burst}" lifetime="infinite" size="1"`)));
      await frames.start();
      frames.run(2);
      await gpu.simulation.settle();
      const before = gpu.simulation.time;
      traffic.push(await trafficOf(async () => frames.run(1)));
      expect(gpu.simulation.time).to.be.above(before);
      gpu.remove();
      gpu.pause();
      frames.run(1);
    }
    expect(traffic[0].written).to.be.above(0);
    expect(traffic[1].written).to.be.at.most(traffic[0].written);
    expect(traffic[1].read).to.be.below(5000);
  });

  it('carries its particles to the CPU and back, and ids go on', async () => {
    const scene = emitter('rate="60" speed="10..40" lifetime="0.2..2" size="2..9"');
    const [moved, still] = await mountAll(
      system('paused runtime="gpu"', scene) + system('paused runtime="cpu"', scene),
    );
    for (const runtime of ['cpu', 'gpu', 'cpu']) {
      await Promise.all([moved.step(0.3), still.step(0.3)]);
      const before = await moved.getParticles();
      expect(before.map(({ id }) => id)).to.eql((await still.getParticles()).map(({ id }) => id));
      moved.runtime = runtime;
      expect(await moved.getParticles()).to.eql(before);
      expect([moved.activeRuntime, moved.count]).to.eql([runtime, before.length]);
    }
  });

  it('says how many particles the device holds when the capacity is more, and uses the CPU', async () => {
    const names = Array.from({ length: 40 }, (_, i) => `held${i}`);
    defineModule({
      name: 'hoard',
      columns: Object.fromEntries(names.map((name) => [name, () => 1])),
      force: (p) => names.forEach((name) => p.set(name, p.get(name).add(1))),
    });
    const children = `${BRIEF}<force-field type="hoard"></force-field>`;
    const large = await mount(system('paused runtime="gpu" capacity="4194304"', children));
    await large.step();
    expect([large.activeRuntime, large.count]).to.eql(['cpu', 7]);
    expectErrors(/capacity.*this GPU holds \d+ particles of \d+ columns/);
    large.capacity = 1000;
    await large.step();
    expect([large.activeRuntime, large.count]).to.eql(['gpu', 7]);
  });
});

for (const runtime of ['cpu', 'gpu']) {
  describe(`a script, on the ${runtime}`, () => {
    const places = async (system) => (await system.getParticles()).map(({ id, x }) => [id, Math.round(x)]);
    const ids = ({ particles, truncated }) => [particles.map(({ id }) => id), truncated];

    async function withParticles(list, attributes = '') {
      const made = await mount(system(`paused runtime="${runtime}" ${attributes}`, ''));
      await made.setParticles(list);
      expect(made.activeRuntime).to.equal(runtime);
      return made;
    }

    it('adds until the system is full, updates and removes', async () => {
      const made = await withParticles([{ x: 1 }], 'capacity="3"');
      expect(await Promise.all([2, 3, 4].map((x) => made.addParticle({ x })))).to.eql([1, 2, -1]);
      await made.updateParticle(1, { vx: 60 });
      await made.removeParticle(0);
      expect(made.count).to.equal(2);
      expect(await made.addParticle({ x: 5 })).to.equal(3);
      await made.step(0.5);
      expect(await places(made)).to.eql([
        [1, 32],
        [2, 3],
        [3, 5],
      ]);
    });

    it('holds the pinned, and lets them go from rest', async () => {
      const made = await withParticles([{ x: 0 }, { x: 0 }, { x: 0 }]);
      made.innerHTML = '<force-field type="directional" angle="0" strength="80"></force-field>';
      await made.pinParticles([0, 1]);
      await made.step(0.5);
      await made.unpinParticles(1);
      await made.step(0.5);
      await made.unpinAll();
      await made.step(0.5);
      // x = 40 t², for the time that each was free.
      expect(await places(made)).to.eql([
        [0, 10],
        [1, 40],
        [2, 90],
      ]);
    });

    it('finds the living in a circle, and reads back no others', async () => {
      const made = await withParticles(Array.from({ length: 2000 }, (_, x) => ({ x, y: 0 })));
      await made.removeParticle(1000);
      const find = (radius, options) => made.getParticlesInRadius({ x: 1000, y: 3 }, radius, options);
      expect(ids(await find(4))).to.eql([[998, 999, 1001, 1002], false]);
      expect(ids(await find(4, { maxResults: 4 }))[1]).to.equal(false);
      expect(ids(await find(2))).to.eql([[], false]);
      // The frame that shows the removal reads the counters.
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      await made.simulation.settle();
      const { read } = await trafficOf(async () =>
        expect(ids(await find(5000, { maxResults: 2 }))).to.eql([[0, 1], true]),
      );
      expect(read).to.equal(runtime === 'gpu' ? 4 + 2 * made.simulation.bytesPerParticle : 0);
    });
  });
}
