import { expect } from '@open-wc/testing';
import { defineModule } from '../../src/engine.ts';
import { expectNear, pluck, sequence } from './expectations.js';
import { gpuDevice } from './gpu-device.js';
import { addEmitter, after as later, simulate } from './simulate.js';

const NAMES = sequence(40, (i) => `clock${i}`);

defineModule({
  name: 'clocks',
  columns: Object.fromEntries(NAMES.map((name, i) => [name, () => i])),
  force: (p, _, { dt }) => NAMES.forEach((name, i) => p.set(name, p.get(name).add(dt.mul(i)))),
});

describe('many columns, on a device whose bindings hold 14 columns of 1,024', () => {
  const BYTES = 14 * 1024 * 4;
  // At the default limit, a second bank is needed only past 128 MiB.
  before(async () => {
    const device = await gpuDevice();
    const limits = {};
    for (const name in device.limits) limits[name] = device.limits[name];
    Object.assign(limits, { maxStorageBufferBindingSize: BYTES, maxBufferSize: BYTES });
    Object.defineProperty(device, 'limits', { value: limits, configurable: true });
  });
  after(async () => delete (await gpuDevice()).limits);

  it('keep their values as they spread from one bank to four, and are swept', async () => {
    const [gpu, cpu] = [await simulate('wgsl', { capacity: 1024 }), await simulate('wasm', { capacity: 1024 })];
    for (const sim of [gpu, cpu]) {
      addEmitter(sim, { rate: 3000, lifetime: '0.05..0.4' });
      sim.add('force-field', { type: 'clocks' });
    }
    for (let i = 0; i < 8; i++) {
      const [actual, expected] = [await later(gpu, 0.05), await later(cpu, 0.05)];
      expect(pluck(actual, 'id')).to.eql(pluck(expected, 'id'));
      for (let k = 0; k < expected.length; k += 50) expectNear(actual[k], expected[k]);
      expect(actual[0].clock39).to.be.above(39);
    }
    expect(gpu.bytesPerParticle * 1024).to.be.above(3 * BYTES);
    expect(gpu.count).to.be.above(512);
  });

  it('refuse more particles than four banks hold', async () => {
    const sim = await simulate('wgsl');
    addEmitter(sim, { burst: 2000 });
    sim.add('force-field', { type: 'clocks' });
    expect(() => sim.step(0)).to.throw(RangeError, /can't hold \d+ particles of \d+ columns/);
  });
});
