import { expect } from '@open-wc/testing';
import { backend, mount } from '../elements/mount.js';
import { expectNear, snapshot } from './pixels.js';

for (const runtime of backend === 'webgpu' ? ['cpu', 'gpu'] : ['cpu']) {
  describe(`links, on the ${runtime} runtime`, () => {
    async function scene(attributes, particles, more = '') {
      const system = await mount(
        `<particle-system paused runtime="${runtime}">${more}<particle-links ${attributes}></particle-links></particle-system>`,
        { width: 60, height: 60 },
      );
      await system.setParticles(particles.map(([x, y, color = 'red']) => ({ x, y, color, size: 0 })));
      expect(system.activeRuntime).to.equal(runtime);
      return system;
    }

    it("run from one particle's colour to the other's, and fade by their length", async () => {
      const system = await scene('distance="80" width="4" opacity="1"', [
        [10.5, 30],
        [50.5, 30, 'blue'],
      ]);
      const pixels = await snapshot(system);
      expectNear(pixels.at(30, 30), [128, 0, 128, 128], 3);
      expect(pixels.at(11, 30)[0]).to.be.above(225);
      expect(pixels.at(49, 30)[2]).to.be.above(225);
      expect(pixels.at(20, 32)[3]).to.equal(0);
    });

    it('cover their area when slanted or thin, with soft edges', async () => {
      const system = await scene('color="lime" width="3" fade="0" opacity="1"', [
        [10, 10],
        [50, 40],
      ]);
      const pixels = await snapshot(system);
      expect(pixels.coverage()).to.be.closeTo(50 * 3 + Math.PI * 1.5 ** 2, 2);
      expect(pixels.coverage((r, g, b, a) => +(a > 20 && a < 235))).to.be.above(60);
      expectNear(pixels.at(30, 25), [0, 255, 0, 255]);
      system.querySelector('particle-links').width = 0.5;
      expect((await snapshot(system)).coverage()).to.be.closeTo(25, 1);
    });

    it('fill a triangle, faded by its longest side', async () => {
      const corners = [
        [10, 10],
        [50, 10],
        [10, 40],
      ];
      const system = await scene('distance="100" width="0" triangles triangle-opacity="1"', corners);
      expect((await snapshot(system)).coverage()).to.be.closeTo(600 * 0.5, 8);
    });

    it('reach the pointer from particles near it', async () => {
      const system = await scene('distance="0" pointer-distance="30" width="2" opacity="1"', [
        [10, 10],
        [10, 55],
      ]);
      const send = (type) =>
        document.body.dispatchEvent(
          new PointerEvent(type, { clientX: 30, clientY: 10, pointerType: 'mouse', bubbles: true }),
        );
      send('pointermove');
      await system.step(1 / 60);
      const pixels = await snapshot(system);
      send('pointercancel');
      expectNear(pixels.at(20, 10), [255, 0, 0, 85]);
      expectNear(pixels.centroid(), [20, 10], 0.2);
    });

    it('run along joints, and then between no other neighbours', async () => {
      const system = await mount(
        `<particle-system paused runtime="${runtime}">
          <particle-emitter x="10" y="30" size="0" color="red" speed="0" lifetime="infinite">
            <particle-joints type="rope" length="40" angle="0" segments="4"></particle-joints>
          </particle-emitter>
          <particle-links color="lime" width="2" opacity="0.5"></particle-links>
        </particle-system>`,
        { width: 60, height: 60 },
      );
      await system.step(1 / 60);
      // Links between the rope's other pairs would lie over this one, and darken it.
      expectNear((await snapshot(system)).at(25, 30), [0, 255, 0, 128]);
    });

    it('follow pairs that a script adds and removes', async () => {
      const system = await scene('', [
        [10, 10],
        [50, 10],
        [10, 50],
      ]);
      const [a, b, c] = (await system.getParticles()).map(({ id }) => id);
      const links = system.querySelector('particle-links');
      links.addPairs([
        [a, b],
        [a, c],
      ]);
      links.removePairs([[b, a]]);
      expectNear((await snapshot(system)).centroid(), [10, 30], 0.2);
      links.removePairs([[a, c]]);
      expect((await snapshot(system)).coverage()).to.equal(0);
      expect(() => links.addPairs([1, 2])).to.throw(/addPairs: expected an array of pairs/);
    });
  });
}
