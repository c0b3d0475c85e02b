import { expect } from '@open-wc/testing';
import { rgba } from '../../src/authoring.ts';
import { expectErrors, mount } from '../elements/mount.js';
import { expectNear, snapshot, stripes } from './pixels.js';

/** One white particle of radius 20, at rest in the middle of 100 × 100 px. */
async function one(layer, emitter = '') {
  const system = await mount(
    `<particle-emitter ${emitter} burst="1" speed="0" size="40" lifetime="2" color="white"></particle-emitter>
    <particle-layer ${layer}></particle-layer>`,
  );
  return [system, system.querySelector('particle-layer'), system.querySelector('particle-emitter')];
}

const starArea = (points, inner) => points * inner * Math.sin(Math.PI / points);
const polygonArea = (sides) => starArea(sides, Math.cos(Math.PI / sides));

/** With a radius of 1. */
const AREAS = {
  soft: Math.PI / 3,
  disc: Math.PI,
  square: 4,
  ring: Math.PI * (1 - 0.6 ** 2),
  line: 0.4,
  star: starArea(5, 0.45),
  triangle: polygonArea(3),
  polygon: polygonArea(6),
  heart: (4 + Math.PI) * (2 - Math.SQRT2) ** 2,
};

describe('looks', () => {
  it('cover the area of their formula, times scale-x and scale-y', async () => {
    const names = [...Object.keys(AREAS), 'spark', stripes(8, 8, 'white')];
    const system = await mount(
      `<particle-emitter burst="1" speed="0" size="40" lifetime="11" color="white" scale-x="1" scale-y="1"
        texture='${names.map((name) => `"${name}"`).join(' -> ')}'></particle-emitter>`,
    );
    const emitter = system.querySelector('particle-emitter');
    for (const name of names) {
      Object.assign(emitter, { scaleX: 1, scaleY: 1 });
      const plain = await snapshot(system);
      Object.assign(emitter, { scaleX: 2, scaleY: 0.75 });
      const scaled = await snapshot(system);
      if (name !== 'spark') expect(plain.coverage() / 400 / (AREAS[name] ?? 4), name).to.be.closeTo(1, 0.02);
      expect(scaled.coverage() / plain.coverage(), name).to.be.closeTo(1.5, 0.03);
      const [across, down] = plain.variance().map(Math.sqrt);
      expectNear(scaled.variance().map(Math.sqrt), [across * 2, down * 0.75], 0.25, name);
      await system.step(1.09);
    }
  });

  it('keep an edge one pixel wide on a flattened disc', async () => {
    const [system] = await one('shape="disc"', 'scale-x="2" scale-y="0.25" y="50.25"');
    const pixels = await snapshot(system);
    expectNear(
      [44, 45, 46, 55, 56].map((y) => pixels.at(50, y)[3]),
      [0, 191, 255, 64, 0],
      4,
    );
  });

  it('give a star its sides and thickness, with a point at the top', async () => {
    const [system] = await one('shape="star" sides="7" thickness="0.6"');
    const pixels = await snapshot(system);
    expect(pixels.coverage()).to.be.closeTo(400 * starArea(7, 0.6), 6);
    expect([pixels.at(50, 34)[3], pixels.at(50, 65)[3]]).to.deep.equal([255, 0]);
  });

  it('turn about their anchor', async () => {
    const [system, , emitter] = await one('shape="square" anchor-x="0" anchor-y="0.25"', 'rotation="0"');
    expectNear((await snapshot(system)).centroid(), [70, 60], 0.1);
    emitter.rotation = 90;
    expectNear((await snapshot(system)).centroid(), [40, 70], 0.1);
  });

  it('lie on whole pixels with round-pixels', async () => {
    const [system] = await one('shape="square" round-pixels', 'size="5" x="20.2" y="30.9"');
    const pixels = await snapshot(system);
    expect(pixels.coverage((r, g, b, a) => +(a === 255))).to.equal(25);
    expectNear(pixels.centroid(), [20.5, 30.5], 0.01);
  });

  it("are cut out by a mask's shape or alpha", async () => {
    const [system, layer] = await one(`texture="${stripes(8, 8, 'red', 'blue')}" mask="triangle"`);
    const pixels = await snapshot(system);
    expect(pixels.coverage()).to.be.closeTo(400 * AREAS.triangle, 6);
    expectNear(pixels.at(42, 56), [255, 0, 0, 255]);
    layer.mask = stripes(40, 40, 'transparent', 'black');
    await system.step(0);
    const halved = await snapshot(system);
    expect(halved.coverage()).to.be.closeTo(800, 10);
    expectNear(halved.at(62, 35), [0, 0, 255, 255]);
  });

  it('take their pixels from a shader, which sees the place, life, time, colour and texel', async () => {
    const [system, layer] = await one('shape="disc"', 'opacity="0.8"');
    layer.shader = ({ at, life, time, color, texel }) => rgba(at.x, life, time, color[3].mul(texel[3]));
    await system.step(0.5);
    const pixels = await snapshot(system);
    expectNear(pixels.at(60, 50), [(255 * 10.5) / 20, 64, 128, 204]);
    expect(pixels.at(68, 68)[3]).to.equal(0);
  });

  it('are drawn plain when a shader fails, which is reported', async () => {
    const [system, layer] = await one('shape="disc"');
    for (const shader of [({ at }) => at.x + 1, () => 'red', 'void main() {}']) {
      layer.shader = shader;
      await system.step(0);
      expect((await snapshot(system)).coverage()).to.be.closeTo(400 * Math.PI, 4);
    }
    expectErrors(/shader>: the function failed: .*a\.add\(b\)/, /must return red/, /expected a function/);
  });
});
