import { expect } from '@open-wc/testing';
import { expectErrors, mount } from '../elements/mount.js';
import { expectNear, snapshot } from './pixels.js';

async function show(layer, particles, view = '') {
  const system = await mount(`<particle-system paused seed="1" ${view}>${layer}</particle-system>`, {
    width: 80,
    height: 60,
  });
  await system.setParticles(particles.map((particle) => ({ x: 40, y: 30, size: 30, color: '#c80000', ...particle })));
  await system.step(0);
  return system;
}

const meshes = (attributes = '') => `<particle-meshes ${attributes}></particle-meshes>`;

async function change(system, values) {
  Object.assign(system.firstElementChild, values);
  await system.step(0);
  return snapshot(system);
}

describe('perspective', () => {
  it('draws a disc that is as far behind the page as the viewer is before it at half its size and offset', async () => {
    const disc = '<particle-layer shape="disc"></particle-layer>';
    const pixels = await snapshot(await show(disc, [{ x: 70, y: 10, z: 200 }], 'perspective="200"'));
    expectNear(pixels.centroid(), [55, 20], 0.1);
    expect(pixels.coverage()).to.be.closeTo(Math.PI * 7.5 ** 2, 2);
  });
});

describe('<particle-meshes>', () => {
  it('spins a cube about its axis in a flat system, and lights each face by the cosine', async () => {
    const system = await show(meshes('axis-y="1" light-angle="0" light-elevation="45" ambient="0.25"'), [
      { y: 20, spin: 90 },
    ]);
    const square = await snapshot(system);
    expectNear([square.coverage(), ...square.centroid()], [900, 40, 20], 0.5);
    expectNear(square.at(40, 20), [200 * (0.25 + 0.75 * Math.SQRT1_2), 0, 0, 255]);
    await system.step(0.5);
    const turned = await snapshot(system);
    expect(turned.coverage()).to.be.closeTo(900 * Math.SQRT2, 10);
    expectNear([turned.at(30, 20)[0], turned.at(50, 20)[0]], [200, 50]);
    // Each solid's outline from the front, as a share of the square.
    await system.setParticles([{ x: 40, y: 30, size: 40 }]);
    for (const [shape, share] of Object.entries({
      tetrahedron: 1,
      octahedron: 0.5,
      cone: 0.5,
      coin: 0.12,
      sphere: 2 * Math.sin(Math.PI / 8),
    }))
      expect((await change(system, { shape })).coverage(), shape).to.be.closeTo(1600 * share, 20);
  });

  it('shows the nearer of two, whichever is older, and in perspective', async () => {
    const [near, far] = [{ z: 15 }, { z: 130, size: 60, x: 60, color: '#0000c8' }];
    const system = await show(meshes('ambient="1"'), [], 'perspective="100"');
    for (const order of [
      [near, far],
      [far, near],
    ]) {
      await system.setParticles(order.map((particle) => ({ x: 40, y: 30, size: 30, color: '#c80000', ...particle })));
      await system.step(0);
      const pixels = await snapshot(system);
      expectNear([...pixels.at(50, 30), ...pixels.at(60, 30)], [200, 0, 0, 255, 0, 0, 200, 255]);
      expect(pixels.coverage()).to.be.closeTo(900 + 10 * 30, 2);
    }
  });

  it("hides faces within a user's geometry, keeps it when the next is bad, and gives it up", async () => {
    const system = await show(meshes('light-elevation="90" ambient="0"'), [{ size: 40 }]);
    // An upright square, and a slanted one that passes through it and is in front on the right.
    const positions = [0, 1].flatMap((slope) => [-1, 1].flatMap((x) => [-0.5, 0.5].flatMap((y) => [x, y, -x * slope])));
    const indices = [0, 1, 2, 1, 2, 3, 4, 5, 6, 5, 6, 7];
    const reds = (pixels) => [pixels.at(30, 30)[0], pixels.at(50, 30)[0], pixels.coverage()];
    expectNear(reds(await change(system, { geometry: { positions, indices } })), [200, 141, 800]);
    for (const [geometry, message] of [
      [{}, /no list of positions/],
      [{ positions, indices: [0, 1, 8] }, /indices\[2] is 8/],
      [{ positions: [0, 0, NaN] }, /positions\[2] is not a finite number/],
      [{ positions: new Float32Array(3e5) }, /at most 4096 triangles/],
    ]) {
      expectNear(reds(await change(system, { geometry })), [200, 141, 800]);
      expectErrors(message);
    }
    expectNear(reds(await change(system, { geometry: null })), [200, 200, 1600]);
  });
});
