import { expect } from '@open-wc/testing';
import { expectErrors, mount } from '../elements/mount.js';
import { blue, expectNear, red, snapshot } from './pixels.js';

const shape = (attributes) => `<shape-layer x="50" y="50" ${attributes}></shape-layer>`;

const FIGURES = [
  ['a rectangle', 'width="40" height="20"', 800, [50, 50]],
  ['a rounded rectangle', 'width="60" height="40" radius="15"', 2400 - (4 - Math.PI) * 225, [50, 50]],
  ['a circle', 'shape="circle" radius="30"', Math.PI * 900, [50, 50]],
  ['a ring', 'shape="circle" radius="30" stroke="red" stroke-width="4"', Math.PI * 60 * 4, [50, 50]],
  ['a line', 'shape="line" points="0,0 30,40" stroke-width="4" cap="round"', 200 + Math.PI * 4, [50, 50]],
  ['a polygon', 'points="0,0 100%,0 0,100%" width="60" height="60"', 1800, [40, 40]],
  ['a path with a hole', 'd="M0 0H60V60H0Z M10 10h40v40h-40z"', 2000, [50, 50]],
];

describe('<shape-layer>', () => {
  for (const [name, attributes, area, center] of FIGURES) {
    it(`covers the area of ${name}`, async () => {
      const picture = await snapshot(await mount(shape(attributes)));
      expectNear([picture.coverage()], [area], area * 0.025);
      expectNear(picture.centroid(), center, 0.3);
    });
  }

  it('half covers the pixels that its edge halves, at any scale', async () => {
    const picture = await snapshot(await mount(shape('width="4.1" height="4" scale="10" fill="red"')));
    expectNear(
      [28, 29, 30].map((x) => picture.at(x, 50)[3]),
      [0, 128, 255],
      12,
    );
  });

  it('antialiases the edge of a hole', async () => {
    const picture = await snapshot(await mount(shape('d="M0 0H60V60H0Z M10.5 10h40v40h-40z"')));
    expectNear([picture.at(30, 50)[3]], [128], 12);
  });

  it('strokes over its fill', async () => {
    const picture = await snapshot(
      await mount(shape('width="40" height="40" fill="red" stroke="blue" stroke-width="4"')),
    );
    expectNear([picture.coverage(red), picture.coverage(blue)], [36 ** 2, 44 ** 2 - 36 ** 2], 10);
  });

  it('shows what its draw function draws, with its size and its time', async () => {
    const system = await mount(shape('width="80" height="20" animated'));
    const layer = system.querySelector('shape-layer');
    layer.draw = (graphics, { width, height, time }) => graphics.rect(0, 0, width * time, height).fill('blue');
    await system.step(0.5);
    const picture = await snapshot(system);
    expectNear([picture.coverage(blue), ...picture.centroid()], [800, 30, 50], 2);
  });

  it('reports a draw function that throws once, and a bad path', async () => {
    const system = await mount(shape('animated') + shape('d="M0 0 X"'));
    let calls = 0;
    system.querySelector('shape-layer').draw = () => {
      throw new Error(`no ink ${++calls}`);
    };
    await system.step(0.1);
    await system.step(0.1);
    expectErrors(/draw.*failed: no ink 1/, /unexpected "X"/);
    expect(calls).to.equal(1);
  });
});
