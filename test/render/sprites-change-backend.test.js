import { expect } from '@open-wc/testing';
import { mount, renderer } from '../elements/mount.js';
import { snapshot, stripes } from './pixels.js';

describe('a sprite whose renderer changes kind', () => {
  it('is drawn on WebGL, WebGPU and WebGL again, and goes on with its animation', async () => {
    const src = stripes(12, 4, 'red', 'lime', 'blue');
    const system = await mount(`<sprite-layer src="${src}" columns="3" fps="10" x="4" y="4"></sprite-layer>`, {
      width: 8,
      height: 8,
    });
    expect((await snapshot(system)).at(4, 4)).to.deep.equal([255, 0, 0, 255]);
    for (const [backend, color] of [
      ['webgpu', [0, 255, 0, 255]],
      ['webgl', [0, 0, 255, 255]],
    ]) {
      renderer.backend = backend;
      await renderer.updateComplete;
      await system.step(0.1);
      expect(renderer.activeBackend).to.equal(backend);
      expect((await snapshot(system)).at(4, 4)).to.deep.equal(color);
    }
  });
});
