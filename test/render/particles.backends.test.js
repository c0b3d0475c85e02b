import { expect } from '@open-wc/testing';
import { defineModule } from '../../elements/classes.ts';
import { afterTest, expectErrors, mount, rendered } from '../elements/mount.js';
import { blue, expectNear, green, red, screenshot, snapshot, stripes } from './pixels.js';

const dot = (attributes = '', inside = '') =>
  `<particle-emitter burst="1" ${attributes} speed="0" size="40" lifetime="9">${inside}</particle-emitter>`;
const layer = (attributes) => `<particle-layer ${attributes}></particle-layer>`;
const SQUARES = layer('shape="square"');
const [RED, LIME, BLUE, NOTHING] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const draw = async (markup, size) => snapshot(await mount(markup, size));

describe('a particle', () => {
  it('is drawn at its place, size and colour, in a snapshot and on screen', async () => {
    const system = await mount(dot('x="30" y="20" size="10" color="#3399cc"') + SQUARES, { width: 120, height: 60 });
    const pixels = await snapshot(system);
    expect(pixels).to.include({ width: 120, height: 60 });
    expectNear([...pixels.centroid(), pixels.coverage()], [30, 20, 100], 0.05);
    expect([pixels.at(25, 15), pixels.at(24, 15)]).to.eql([[51, 153, 204, 255], NOTHING]);
    const shown = await screenshot(system);
    expect([shown.at(25, 15), shown.at(24, 15)]).to.eql([
      [51, 153, 204, 255],
      [255, 255, 255, 255],
    ]);
  });

  it("has the product of its colour's alpha, its opacity and its layer's, and its layer's scale", async () => {
    const pixels = await draw(
      dot('color="rgb(255 0 0 / 0.8)" opacity="0.5"') + layer('shape="square" opacity="0.5" scale="0.5"'),
    );
    expectNear(pixels.at(50, 50), [255, 0, 0, 51]);
    expect(pixels.coverage()).to.be.closeTo(400 * 0.2, 2);
  });

  it('follows its curves', async () => {
    const system = await mount(dot('lifetime="1" size="0 -> 40" color="red -> blue @50% -> lime"') + SQUARES);
    await system.step(0.5);
    const pixels = await snapshot(system);
    expectNear(pixels.at(50, 50), BLUE, 8);
    expect(pixels.coverage()).to.be.closeTo(400, 4);
  });

  // A soft disc is (1 − r²)², whose mean over the disc is a third.
  for (const [shape, area] of [
    ['disc', 400 * Math.PI],
    ['square', 1600],
    ['soft', (400 * Math.PI) / 3],
  ]) {
    it(`covers the area of a ${shape}`, async () => {
      const pixels = await draw(dot() + layer(`shape="${shape}"`));
      expect(pixels.coverage()).to.be.closeTo(area, area / 100);
      expectNear(pixels.centroid(), [50, 50], 0.05);
    });
  }

  it('is a soft disc with no layer, and unseen with only a disabled one', async () => {
    expect((await draw(dot())).coverage()).to.be.closeTo((400 * Math.PI) / 3, 4);
    expect((await draw(dot() + layer('disabled'))).coverage()).to.equal(0);
  });

  it('as a spark has a tail that is as long as it flies in `streak`', async () => {
    const system = await mount(dot('y="20" speed="100" angle="90" size="8"') + layer('shape="spark" streak="0.4"'));
    await system.step(0.6);
    const pixels = await snapshot(system);
    const alphas = [86, 79, 60, 45, 34].map((y) => pixels.at(50, y)[3]);
    expect([alphas[0], alphas[4], pixels.at(56, 60)[3]]).to.eql([0, 0, 0]);
    expect(alphas[1]).to.be.above(240);
    expect(alphas[2]).to.be.within(alphas[3] + 1, alphas[1] - 1);
    expect(alphas[3]).to.be.above(0);
  });

  it('smaller than a pixel keeps its area, and of size 0 is unseen', async () => {
    expect((await draw(dot('size="0.8" x="50.3"') + SQUARES)).coverage()).to.be.closeTo(0.64, 0.03);
    expect((await draw(dot('size="0"') + SQUARES)).coverage()).to.equal(0);
  });

  it('is drawn over older ones, also after some have died', async () => {
    const system = await mount(SQUARES);
    await system.setParticles(
      ['white', 'red', 'lime', 'blue'].map((color, i) => ({
        x: 20 + 10 * i,
        y: 50,
        size: 30,
        color,
        lifetime: i ? 9 : 0.1,
      })),
    );
    await system.step(0.5);
    const pixels = await snapshot(system);
    expect([10, 20, 30, 40].map((x) => pixels.at(x, 50))).to.eql([NOTHING, RED, LIME, BLUE]);
  });

  for (const name of ['x', 'size', 'rotation', 'opacity']) {
    it(`whose ${name} is NaN is never drawn, and harms no other`, async () => {
      afterTest(defineModule({ name: 'spoil', appearance: (p) => (p[name] = p.age.sub(1).sqrt()) }));
      const spoilt = dot('color="red"', '<particle-behavior type="spoil"></particle-behavior>');
      const pixels = await draw(spoilt + dot('color="lime" size="10" x="90"') + SQUARES);
      expectNear([pixels.coverage(red), pixels.coverage(green)], [0, 100], 0.5);
    });
  }

  it('stays where it is under an expression that gives NaN', async () => {
    const field = '<force-field type="expression" ax="= 0 * sqrt(x - 50)"></force-field>';
    const system = await mount(dot('color="red" x="30"') + dot('color="lime" size="10" x="90"') + field + SQUARES);
    await system.step(0.1);
    const pixels = await snapshot(system);
    expect(pixels.coverage(green)).to.be.closeTo(100, 0.5);
    expectNear([pixels.coverage(red), ...pixels.centroid(red)], [1600, 30, 50], 0.5);
  });

  for (const [name, look] of [
    ['alike', SQUARES],
    ['of mixed looks', layer('texture="square | square"')],
  ]) {
    it(`is drawn among thousands ${name}, as they grow and shrink in number`, async () => {
      const system = await mount(look, { width: 200, height: 200 });
      for (const count of [3, 2049, 9999, 700]) {
        const cell = (i) => ({ x: (i % 100) * 2 + 1, y: Math.floor(i / 100) * 2 + 1, size: 2 });
        await system.setParticles(
          Array.from({ length: count }, (_, i) => ({ ...cell(i), color: i < count - 1 ? 'red' : 'blue' })),
        );
        const pixels = await snapshot(system);
        expectNear(
          [pixels.coverage(), ...pixels.centroid(blue)],
          [count * 4, cell(count - 1).x, cell(count - 1).y],
          0.5,
        );
      }
    });
  }
});

describe('an image', () => {
  const WIDE = stripes(32, 16, 'red', 'blue');

  it('keeps its aspect, with its longer side as the size', async () => {
    const wide = await draw(dot() + layer(`texture="${WIDE}"`));
    expect([wide.at(35, 50), wide.at(65, 50), wide.at(35, 38)]).to.eql([RED, BLUE, NOTHING]);
    const tall = await draw(dot(`texture="${stripes(8, 32, 'lime')}"`));
    expect([tall.at(50, 31), tall.at(43, 50)]).to.eql([LIME, NOTHING]);
    expectNear([wide.coverage(), tall.coverage()], [800, 400], 1);
  });

  it('is upright, and turns clockwise by rotation and by spin', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h1v1H0z" fill="red"/></svg>';
    const texture = `texture="data:image/svg+xml;base64,${btoa(svg)}"`;
    expectNear((await draw(dot(texture))).centroid(), [40, 40], 0.3);
    const system = await mount(dot(`${texture} rotation="90" spin="90"`));
    expectNear((await snapshot(system)).centroid(), [60, 40], 0.3);
    await system.step(1);
    expectNear((await snapshot(system)).centroid(), [60, 60], 0.3);
  });

  it('is multiplied by the colour, and keeps its own alpha', async () => {
    const pixels = await draw(dot(`color="#ff8000" texture="${stripes(16, 16, '#80ffff', '#ffffff80')}"`));
    expectNear([...pixels.at(40, 50), ...pixels.at(60, 50)], [128, 128, 0, 255, 255, 128, 0, 128]);
  });

  it('is drawn beside other images and shapes, and can be changed live', async () => {
    const system = await mount(
      dot(`x="20" size="20" texture="${WIDE}"`) +
        dot(`size="20" texture="${stripes(8, 8, 'lime')}"`) +
        dot('x="80" size="20" texture="disc" color="blue"'),
    );
    const row = async () => snapshot(system).then((pixels) => [12, 28, 41, 58, 80].map((x) => pixels.at(x, 50)));
    expect(await row()).to.eql([RED, BLUE, LIME, LIME, BLUE]);
    system.children[1].texture = stripes(64, 64, 'blue', 'red');
    expect(await row()).to.eql([RED, BLUE, BLUE, RED, BLUE]);
    system.children[0].texture = system.children[1].texture = null;
    expect((await row())[4]).to.eql(BLUE);
  });

  it('that fails to load is reported, and drawn as a soft disc', async () => {
    const system = await mount(dot('texture="data:image/png;base64,AAAA"'));
    expect(expectErrors(/didn't load/)[0]).to.include({ element: system.firstChild, attribute: 'texture' });
    expect((await snapshot(system)).coverage()).to.be.closeTo((400 * Math.PI) / 3, 4);
  });
});

describe('the view', () => {
  it('is shifted by the camera, and zoomed about its centre', async () => {
    const system = await mount(
      `<particle-system paused camera-x="10" camera-y="-20%">${dot('x="70" y="40" size="10"')}${SQUARES}</particle-system>`,
    );
    const measure = async () => snapshot(system).then((pixels) => [...pixels.centroid(), pixels.coverage()]);
    expectNear(await measure(), [60, 60, 100], 0.1);
    system.zoom = 2;
    expectNear(await measure(), [70, 70, 400], 0.1);
  });

  for (const ratio of [2, 1.5]) {
    it(`has ${ratio} pixels to a CSS pixel where the device has`, async () => {
      const real = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
      afterTest(() => Object.defineProperty(window, 'devicePixelRatio', real));
      window.devicePixelRatio = ratio;
      const system = await mount(dot('x="30" y="20" size="20" color="black"') + SQUARES, { width: 100, height: 60 });
      const pixels = await snapshot(system);
      expect(pixels).to.include({ width: 100 * ratio, height: 60 * ratio });
      expectNear([...pixels.centroid(), pixels.coverage()], [30 * ratio, 20 * ratio, 400 * ratio ** 2], 0.1);
      expectNear(
        (await screenshot(system)).centroid((r) => 255 - r),
        [30, 20],
        0.1,
      );
    });
  }

  it('is drawn again at its new size when its box changes', async () => {
    const system = await mount(dot('x="30" y="20" color="black"') + SQUARES);
    system.style.cssText = 'width: 160px; height: 50px';
    await rendered();
    expectNear(
      (await screenshot(system)).centroid((r) => 255 - r),
      [30, 20],
      0.1,
    );
  });
});
