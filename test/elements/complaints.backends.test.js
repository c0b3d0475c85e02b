import { expect } from '@open-wc/testing';
import { liveGpus, takeComplaints } from './complaints.js';
import { backend, mount } from './mount.js';

describe('a mounted test', () => {
  it('hears of a misuse of the GPU', async () => {
    await mount();
    const [gpu] = liveGpus();
    if (backend === 'webgl') gpu.enable(0);
    else gpu.createBuffer({ size: 4, usage: 0 });
    expect((await takeComplaints()).join()).to.match(backend === 'webgl' ? /^WebGL: 0x500$/ : /^WebGPU: /);
  });

  it('hears of errors and warnings', async () => {
    await mount('<particle-emitter rate="fast"></particle-emitter>');
    console.error('oops');
    const kinds = (await takeComplaints()).map((line) => line.split(':')[0]);
    expect(kinds).to.eql(['particle-error', 'console.warn', 'console.error']);
  });
});
