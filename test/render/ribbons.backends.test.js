import { expect } from '@open-wc/testing';
import { backend, mount } from '../elements/mount.js';
import { expectNear, snapshot } from './pixels.js';

for (const runtime of backend === 'webgpu' ? ['gpu'] : ['cpu']) {
  describe(`ribbons, on the ${runtime} runtime`, () => {
    async function scene(attributes, particles, more = '') {
      const system = await mount(
        `<particle-system paused runtime="${runtime}">${more}<particle-ribbons ${attributes}></particle-ribbons></particle-system>`,
      );
      await system.setParticles(particles.map((particle) => ({ size: 0, color: 'red', ...particle })));
      expect(system.activeRuntime).to.equal(runtime);
      return system;
    }

    it('taper over their length by their curves, whatever the frame rate', async () => {
      const system = await scene('duration="0.6" width="12 -> 0" color="red -> blue" opacity="1"', []);
      for (const frames of [1, 7]) {
        system.restart();
        await system.setParticles([{ x: 0, y: 50, vx: 100, size: 0 }]);
        for (let i = 0; i < frames; i++) await system.step(0.91 / frames);
        const pixels = await snapshot(system);
        // A triangle, 60 px long and 12 wide at its head.
        expect(pixels.coverage()).to.be.closeTo(360, 3);
        expectNear(pixels.centroid(), [91 - 20, 50], 0.4);
        expectNear(pixels.at(60, 50), [125, 0, 130, 255], 3);
      }
    });

    it('show the wave of a behaviour that moves only what is drawn', async () => {
      const wave =
        '<particle-behavior type="vibrate" direction="across" amplitude="20" frequency="2"></particle-behavior>';
      const system = await scene('duration="0.8" width="4" opacity="1"', [{ x: 0, y: 50, vx: 100 }], wave);
      await system.step(0.9);
      const pixels = await snapshot(system);
      for (let x = 12; x < 88; x++) {
        const y = 50 + 20 * Math.sin(((x + 0.5) / 50) * 2 * Math.PI);
        expect(pixels.at(x, Math.floor(y))[3], `at ${x}`).to.be.above(200);
      }
      expect(pixels.at(37, 50)[3]).to.equal(0);
    });

    it('run up to both edges of a wrap, with no streak between', async () => {
      const wrap = '<particle-boundary mode="wrap"></particle-boundary>';
      const system = await scene('duration="0.5" width="4" opacity="1"', [{ x: 41, y: 50, vx: 100 }], wrap);
      await system.step(0.79);
      const pixels = await snapshot(system);
      expect([0, 18, 22, 50, 68, 72, 98].map((x) => pixels.at(x, 50)[3])).to.deep.equal([255, 255, 0, 0, 0, 255, 255]);
    });

    it('follow an orbit with no gap, overlap or corner at their joints', async () => {
      const spring = '<force-field type="expression" ax="= (50 - x) * 9" ay="= (50 - y) * 9"></force-field>';
      const system = await scene('duration="1.9" width="8" opacity="0.5"', [{ x: 90, y: 50, vy: 120 }], spring);
      await system.step(2.2);
      const pixels = await snapshot(system);
      expect(pixels.coverage()).to.be.closeTo(1.9 * 120 * 8 * 0.5, 10);
      for (let angle = 1; angle < 6.5; angle += 0.02) {
        for (const [radius, alpha] of [
          [37.5, 128],
          [42.5, 128],
          [34.5, 0],
        ])
          expect(pixels.at(50 + radius * Math.cos(angle), 50 + radius * Math.sin(angle))[3]).to.be.closeTo(alpha, 2);
      }
    });

    it('stay with their particle when the dead are swept, and start at its birth', async () => {
      const doomed = [10, 20, 30].map((y) => ({ x: 0, y, vx: 50, lifetime: 0.2 }));
      const system = await scene(
        'duration="1" width="4" opacity="1"',
        [...doomed, { x: 10, y: 80, vx: 100 }],
        '<particle-emitter rate="20" speed="0" size="0"></particle-emitter>',
      );
      await system.step(0.6);
      const pixels = await snapshot(system);
      expect(pixels.coverage()).to.be.closeTo(240, 4);
      expectNear(pixels.centroid(), [40, 80], 0.5);
    });
  });
}
