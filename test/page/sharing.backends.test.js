import { expect } from '@open-wc/testing';
import { liveGpus } from '../elements/complaints.js';
import { driveFrames } from '../elements/frames.js';
import { backend, mount, mountAll, next, rendered, renderer } from '../elements/mount.js';
import { screenshot } from '../render/pixels.js';

const DOT =
  '<particle-emitter burst="1" x="4" y="4" speed="0" size="4" color="white" texture="square" lifetime="999"></particle-emitter>';
const canvasOf = (system) => system.shadowRoot.querySelector('canvas');

describe('a canvas', () => {
  if (backend === 'webgl') {
    it("is the context's own, with no copy, while its system is the only one on screen", async () => {
      const [first, second] = await mountAll(`<particle-system paused>${DOT}</particle-system>`.repeat(2));
      const [gl] = liveGpus();
      await rendered();
      await first.step();
      expect(canvasOf(first)).not.to.equal(gl.canvas);
      second.style.translate = '0 -5000px';
      await rendered();
      await first.step();
      expect(canvasOf(first)).to.equal(gl.canvas);
      expect([gl.drawingBufferWidth, gl.drawingBufferHeight]).to.eql([100, 100]);
    });
  }

  it('is drawn again, unasked, after each of three losses of the GPU', async () => {
    const system = await mount(`<particle-system paused background="blue">${DOT}</particle-system>`);
    await system.step(0.5);
    for (let i = 0; i < 3; i++) {
      const [gpu] = liveGpus();
      const canvas = canvasOf(system);
      const lost = gpu.lost ?? next(gpu.canvas, 'webglcontextlost');
      if (backend === 'webgpu') gpu.destroy();
      else gpu.getExtension('WEBGL_lose_context').loseContext();
      await lost;
      while (!canvasOf(system) || canvasOf(system) === canvas) await rendered();
      const pixels = await screenshot(system);
      expect([pixels.at(4, 4), pixels.at(50, 50)].join(' ')).to.equal('255,255,255,255 0,0,255,255');
      expect(renderer.activeBackend).to.equal(backend);
    }
    expect((await system.getParticles())[0].age).to.be.closeTo(0.5, 1e-4);
  });
});

describe('systems that are drawn in one frame', () => {
  it('each show their own picture, with a filtered one among them', async () => {
    const frames = await driveFrames();
    const black = '<particle-filter type="color-matrix" brightness="0"></particle-filter>';
    const colors = ['red', 'lime', 'blue', 'yellow', 'cyan', 'magenta'];
    const markup = colors.map(
      (color, i) => `<particle-system background="${color}">${DOT}${i === 3 ? black : ''}</particle-system>`,
    );
    const systems = await mountAll(markup.join(''), { width: 20, height: 12 });
    await frames.start();
    // The canvas that they share grows over the first frames.
    frames.run(5);
    const seen = [];
    for (const system of systems) {
      const pixels = await screenshot(system);
      seen.push(
        [pixels.at(4, 4), pixels.at(19, 11)]
          .map((pixel) =>
            pixel
              .slice(0, 3)
              .map((value) => value / 255)
              .join(''),
          )
          .join(' '),
      );
    }
    expect(seen).to.eql(['111 100', '111 010', '111 001', '000 110', '111 011', '111 101']);
  });
});

describe('fifty systems of unequal sizes', () => {
  const CELL = 24;
  const color = (i) => [5 * i, 250 - 5 * i, 90, 255];
  const corner = (i) => [(i % 10) * CELL, Math.floor(i / 10) * CELL];

  it('share one context, and each fills its own box and no more, as they are resized and removed', async () => {
    const markup = Array.from({ length: 50 }, (_, i) => {
      const [left, top] = corner(i);
      return `<particle-system paused background="rgb(${color(i).slice(0, 3)})" style="position: absolute; left: ${left}px; top: ${top}px">${DOT}</particle-system>`;
    });
    const systems = await mountAll(`<div style="width: 240px; height: 120px">${markup.join('')}</div>`, {
      width: 8,
      height: 8,
    });
    const sheet = systems[0].parentNode;
    const white = [255, 255, 255, 255];

    for (const stride of [3, 7]) {
      const size = (i) => [8 + ((i * stride) % 16), 8 + ((i * (stride + 2)) % 13)];
      systems.forEach(({ style }, i) => ([style.width, style.height] = size(i).map((length) => `${length}px`)));
      await rendered();
      const pixels = await screenshot(sheet);
      for (const [i, system] of systems.entries()) {
        const [[left, top], [width, height]] = [corner(i), size(i)];
        const wrong = [];
        for (let x = 0; x < CELL; x++) {
          for (let y = 0; y < CELL; y++) {
            const inDot = x >= 2 && x < 6 && y >= 2 && y < 6;
            const expected = system.isConnected && x < width && y < height && !inDot ? color(i) : white;
            if (pixels.at(left + x, top + y).some((byte, k) => Math.abs(byte - expected[k]) > 2)) wrong.push([x, y]);
          }
        }
        expect(wrong.slice(0, 3), `wrong pixels of system ${i}`).to.eql([]);
      }
      expect(liveGpus()).to.have.length(1);
      systems[stride].remove();
      while (systems[stride].simulation) await rendered();
    }
  });
});
