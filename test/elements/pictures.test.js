import { expect } from '@open-wc/testing';
import { expectNear, expectUniform, pluck } from '../runtime/expectations.js';
import { expectErrors, mount } from './mount.js';

const STILL = 'burst="800" speed="0" lifetime="infinite"';
const span = (points, axis) => [Math.min, Math.max].map((f) => f(...pluck(points, axis)));

/** An image of one row, with 10 × 10 px for each colour. */
function stripes(...colors) {
  const canvas = Object.assign(document.createElement('canvas'), { width: colors.length * 10, height: 10 });
  colors.forEach((fillStyle, i) => Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(i * 10, 0, 10, 10));
  return canvas.toDataURL();
}

async function colorAt(system, x, y) {
  const pen = new OffscreenCanvas(100, 100).getContext('2d');
  pen.drawImage(await createImageBitmap(await system.snapshot()), 0, 0, 100, 100);
  return [...pen.getImageData(x, y, 1, 1).data];
}

describe('an image as a shape', () => {
  it('emits evenly from its opaque pixels, in their colours until a colour is given', async () => {
    const system = await mount(
      `<particle-emitter shape="image" src="${stripes('red', 'transparent', 'blue')}" width="90" ${STILL}></particle-emitter>`,
    );
    await system.step(0.02);
    const points = await system.getParticles();
    expectUniform(
      points.map(({ x }) => (x > 50 ? x - 30 : x)),
      5,
      65,
    );
    expectUniform(pluck(points, 'y'), 35, 65);
    expectNear(
      [...(await colorAt(system, 20, 50)), ...(await colorAt(system, 80, 50))],
      [255, 0, 0, 255, 0, 0, 255, 255],
      8,
    );
    system.firstElementChild.setAttribute('color', 'lime');
    await system.step(0.02);
    expectNear(await colorAt(system, 20, 50), [0, 255, 0, 255], 8);
  });

  it('reports one that fails, and keeps its burst for one that loads', async () => {
    const system = await mount(`<particle-emitter shape="image" src="data:image/png,x" ${STILL}></particle-emitter>`);
    await system.step(0.02);
    expectErrors(/the image didn't load/);
    expect(system.count).to.equal(0);
    system.firstElementChild.setAttribute('src', stripes('red'));
    await system.step(0.02);
    expect(system.count).to.equal(800);
  });
});

describe('text as a shape', () => {
  it('shrinks to fit the box, and morphs with the same particles', async () => {
    const system = await mount(
      `<particle-emitter shape="text" text="HHHH" ${STILL}></particle-emitter><force-field type="spring" strength="900"></force-field>`,
    );
    const before = await system.getParticles();
    expectNear(span(before, 'x'), [5, 95], 1.5);
    system.firstElementChild.setAttribute('text', 'I');
    await system.step(0.5);
    const points = await system.getParticles();
    expect(pluck(points, 'id')).to.deep.equal(pluck(before, 'id'));
    expectNear(span(points, 'y'), [5, 95], 1.5);
    expect(span(points, 'x')[0]).to.be.above(25);
  });

  it('aligns its lines', async () => {
    const system = await mount(
      `<particle-emitter shape="text" text="HHHH\nH" align="right" ${STILL}></particle-emitter>`,
    );
    expectNear(
      span(
        (await system.getParticles()).filter(({ y }) => y > 50),
        'x',
      ),
      [76, 95],
      3,
    );
  });

  it('reports a web font that fails, and uses its fallback', async () => {
    const face = new FontFace('Broken', 'url(data:font/woff2,x)');
    document.fonts.add(face);
    const system = await mount(`<particle-emitter shape="text" font="40px Broken, serif" ${STILL}></particle-emitter>`);
    document.fonts.delete(face);
    expectErrors(/the web font didn't load/);
    expect(await system.getParticles()).to.have.length(800);
  });
});

describe('the zone of a force', () => {
  it('is checked, and in force, by the time that the system is ready', async () => {
    const system =
      await mount(`<particle-emitter shape="line" burst="3" distribution="even" speed="0"></particle-emitter>
      <force-field strength="60" angle="90" zone="circle(radius: 10)"></force-field><force-field strength="0" zone="blob"></force-field>`);
    await system.step(1 / 60);
    expectErrors(/unknown shape/);
    expectNear(pluck(await system.getParticles(), 'vy'), [0, 1, 0]);
  });
});
