import { expect } from '@open-wc/testing';
import { driveFrames } from '../elements/frames.js';
import { mount } from '../elements/mount.js';
import { blue, expectNear, red, screenshot, snapshot } from './pixels.js';

const SIZE = { width: 60, height: 60 };
const trails = (attributes) => `<particle-trails ${attributes}></particle-trails>`;
const still = (attributes = '', inside = '') =>
  `<particle-emitter burst="1" ${attributes} speed="0" size="10" lifetime="0.11" color="red" texture="square">${inside}</particle-emitter>`;

/** A system whose one particle has just died, and left a red square of 10 px in the middle. */
async function stamped(markup) {
  const system = await mount(markup, SIZE);
  await system.step(0.1);
  await system.step(1 / 60);
  expect(system.count).to.equal(0);
  return system;
}

const alphaOf = async (system) => (await snapshot(system)).at(30, 30)[3];

describe('trails', () => {
  it('fade as exp(−decay·t), in their own colour, to nothing', async () => {
    const system = await stamped(still() + trails('decay="8"'));
    const start = await alphaOf(system);
    expect(start).to.be.closeTo(255 * Math.exp(-8 / 60), 2);
    await system.step(0.1);
    expectNear((await snapshot(system)).at(30, 30), [255, 0, 0, start * Math.exp(-0.8)]);
    await system.step(0.7);
    expect((await snapshot(system)).coverage()).to.equal(0);
  });

  for (const hertz of [30, 144]) {
    it(`fade as fast at ${hertz} Hz, and then let the system rest`, async () => {
      const frames = await driveFrames();
      const system = await stamped(still() + trails('decay="6"'));
      const start = await alphaOf(system);
      system.play();
      await frames.start();
      frames.run(hertz / 6, hertz);
      expect(await alphaOf(system)).to.be.closeTo(start / Math.E, 2);
      frames.run(10, 10);
      expect([await alphaOf(system), frames.waiting]).to.eql([0, 0]);
    });
  }

  it('stay with decay="0", and are not changed by being looked at', async () => {
    const system = await stamped(still() + trails('decay="0" opacity="0.6"'));
    await system.step(0.3);
    expect([await alphaOf(system), await alphaOf(system)]).to.eql([153, 153]);
  });

  it('spread by `diffuse` in a second, and keep their sum', async () => {
    const system = await stamped(still() + trails('decay="0" diffuse="8"'));
    const before = await snapshot(system);
    await system.step(0.25);
    const after = await snapshot(system);
    expectNear(
      after.variance(),
      before.variance().map((variance) => variance + 8 ** 2 * 0.25),
      1,
    );
    expectNear(after.centroid(), [30, 30], 0.1);
    expect(after.coverage()).to.be.closeTo(before.coverage(), before.coverage() * 0.03);
  });

  it('lie unbroken along the path of a fast particle, and nowhere else', async () => {
    const system = await mount(
      still('x="5" y="10" speed="600" angle="0" lifetime="9" size="6" texture="disc"') + trails('decay="0"'),
      SIZE,
    );
    await system.step(4 / 60);
    const pixels = await snapshot(system);
    for (let x = 5; x < 45; x++) expect(pixels.at(x, 10)[3], `at x = ${x}`).to.be.above(240);
    expect([pixels.at(52, 10)[3], pixels.at(20, 15)[3], pixels.at(20, 50)[3]]).to.eql([0, 0, 0]);
  });

  for (const blend of ['normal', 'add', 'multiply', 'screen']) {
    it(`of a ${blend} layer leave no veil on a transparent canvas`, async () => {
      const system = await stamped(
        `${still()}${trails('decay="6"')}<particle-layer blend="${blend}"></particle-layer>`,
      );
      system.parentNode.style.background = 'blue';
      const alpha = 255 * Math.exp(-6 / 60);
      const shown = await screenshot(system);
      expectNear([...shown.at(30, 30), ...shown.at(5, 5)], [alpha, 0, 255 - alpha, 255, 0, 0, 255, 255]);
    });
  }

  it("inside an emitter are that emitter's alone", async () => {
    const pixels = await snapshot(await stamped(still('', trails('decay="0"')) + still('x="10" color="blue"')));
    expectNear([pixels.coverage(red), pixels.coverage(blue)], [100, 0], 0.5);
  });

  it('stay in the world as the camera moves, and through a resize', async () => {
    const system = await stamped(still() + trails('decay="0"'));
    system.cameraX = 10;
    system.style.height = '80px';
    expectNear((await snapshot(system)).centroid(), [20, 30], 0.1);
    await system.step(0.05);
    const pixels = await snapshot(system);
    expectNear([...pixels.centroid(), pixels.coverage()], [20, 30, 100], 0.5);
  });

  it('go with clear(), and do not come back with the next particle', async () => {
    const system = await stamped(still() + trails('decay="0"'));
    system.clear();
    expect((await snapshot(system)).coverage()).to.equal(0);
    system.firstChild.emit(1, { at: [10, 10] });
    await system.step(0.05);
    expectNear((await snapshot(system)).centroid(), [10, 10], 0.1);
  });
});

describe('a fountain with every kind of child', () => {
  it('rises from its emitter, in gold and the colour of the theme', async () => {
    const system = await mount(
      `<particle-system paused seed="1" background="#0b0b14" style="height: 400px; --brand: blue">
        <particle-emitter x="50%" y="90%" rate="800" lifetime="1..2s" speed="150..260" angle="-110..-70"
          size="4 -> 18 @20% -> 0" color="gold -> var(--brand) -> transparent"></particle-emitter>
        <force-field type="directional" angle="90" strength="120"></force-field>
        <force-field type="point" follow="pointer" strength="-2000" radius="120"></force-field>
        <particle-trails decay="6"></particle-trails>
        <particle-layer blend="add"></particle-layer>
      </particle-system>`,
      { width: 300 },
    );
    await system.step(0.9);
    expect(system.count).to.equal(720);
    const pixels = await screenshot(system);
    expect([pixels.at(5, 5), pixels.at(150, 390)]).to.eql([
      [11, 11, 20, 255],
      [11, 11, 20, 255],
    ]);
    const [gold, brand] = [
      pixels.centroid((r, g, b) => Math.max(0, r - b)),
      pixels.centroid((r, g, b) => Math.max(0, b - r - 9)),
    ];
    expectNear([gold[0], brand[0]], [150, 150], 10);
    expect(gold[1]).to.be.within(brand[1] + 40, 360);
  });
});
