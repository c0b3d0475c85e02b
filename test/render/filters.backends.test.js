import { expect } from '@open-wc/testing';
import { AlphaFilter, Filter, TexturePool } from 'pixi.js';
import { afterTest, expectErrors, mount, mountAll } from '../elements/mount.js';
import { blue, expectNear, red, snapshot, stripes } from './pixels.js';

const filter = (type, attributes = '') => `<particle-filter type="${type}" ${attributes}></particle-filter>`;
/** A square of 20 px in the middle, unless `attributes` say otherwise. */
const square = (attributes = 'color="red"', children = '') =>
  `<particle-emitter ${attributes} burst="1" speed="0" size="20" opacity="1" lifetime="infinite" texture="square">${children}</particle-emitter>`;
const layer = (children, attributes = '') => `<particle-layer ${attributes}>${children}</particle-layer>`;
const SQUARE_VARIANCE = 20 ** 2 / 12;

async function look(system, seconds = 0) {
  await system.step(seconds);
  return snapshot(system);
}

describe('<particle-filter>', () => {
  it('blur keeps the ink and its place, and adds radius² to its variance as the radius changes', async () => {
    const system = await mount(square() + filter('blur'));
    for (const radius of [0, 4, 9]) {
      system.querySelector('particle-filter').radius = radius;
      const pixels = await look(system);
      expect(pixels.coverage()).to.be.closeTo(400, 12);
      expectNear(pixels.centroid(), [50, 50], 0.2);
      expectNear(pixels.variance(), Array(2).fill(SQUARE_VARIANCE + radius ** 2), 0.5 + 0.08 * radius ** 2);
      expectNear(pixels.at(41, 50).slice(0, 3), [255, 0, 0]);
    }
  });

  it('measures in CSS pixels at any pixel ratio and zoom', async () => {
    const ratio = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    Object.defineProperty(window, 'devicePixelRatio', { value: 2, configurable: true });
    afterTest(() => Object.defineProperty(window, 'devicePixelRatio', ratio));
    const system = await mount(
      `<particle-system paused zoom="2">${square()}${filter('blur', 'radius="6"')}</particle-system>`,
    );
    const pixels = await look(system);
    expectNear(pixels.centroid(), [100, 100], 0.3);
    expect(pixels.variance()[0] / 4 - 4 * SQUARE_VARIANCE).to.be.closeTo(36, 4);
  });

  it('bloom spreads what is bright, with alpha, and leaves what is dark', async () => {
    const squares = square('x="25" color="red"') + square('x="75" color="#000060"');
    const pixels = await look(await mount(squares + filter('bloom', 'radius="4" threshold="0.5"')));
    // Half a pixel outside a blurred edge, Φ(−0.5 / 4) = 0.45 is left.
    expectNear(pixels.at(35, 50), [255, 0, 0, 0.45 * 255], 6);
    expectNear([...pixels.at(75, 50), pixels.at(86, 50)[3]], [0, 0, 0x60, 255, 0]);
  });

  it('glow lays its colour behind the picture', async () => {
    const pixels = await look(await mount(square() + filter('glow', 'radius="4" intensity="1.5" color="blue"')));
    expectNear(pixels.at(59, 50), [255, 0, 0, 255]);
    expectNear(pixels.at(60, 50), [0, 0, 255, 1.5 * 0.45 * 255], 8);
  });

  it('drop-shadow falls by its offset, from outside the box too', async () => {
    const shadow = filter('drop-shadow', 'offset-x="30" offset-y="-8" radius="2" color="#0000ff80"');
    const pixels = await look(
      await mount(square('x="-12" color="red"') + square('x="40" y="80" color="red"') + shadow),
    );
    expect(pixels.coverage(blue)).to.be.closeTo(400, 12);
    expectNear(pixels.centroid(blue), [(18 + 70) / 2, (42 + 72) / 2], 0.3);
    expect(pixels.coverage(red)).to.be.closeTo(400, 2);
  });

  it("color-matrix agrees with the browser's filter functions", async () => {
    const values = 'matrix="sepia" hue="120" saturation="1.5" brightness="0.8" contrast="1.2"';
    const pixels = await look(await mount(square('color="#a05028"') + filter('color-matrix', values)));
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.filter = 'sepia(1) hue-rotate(120deg) saturate(1.5) brightness(0.8) contrast(1.2)';
    context.fillStyle = '#a05028';
    context.fillRect(0, 0, 1, 1);
    expectNear(pixels.at(50, 50), [...context.getImageData(0, 0, 1, 1).data], 3);
    expect(pixels.at(5, 5)[3]).to.equal(0);
  });

  it('displacement moves pixels by its map, which drifts', async () => {
    const map = `src="${stripes(64, 4, '#ff8000', '#008000')}" size="200" amplitude="10" vx="1000"`;
    const system = await mount(square() + filter('displacement', map));
    expectNear((await look(system)).centroid(), [40, 50], 0.2);
    expectNear((await look(system, 0.1)).centroid(), [60, 50], 0.2);
  });

  it('noise is uniform over its strength, changes with time, and leaves alpha alone', async () => {
    const system = await mount(square('color="#808080"') + filter('noise', 'intensity="0.4"'));
    const grain = (pixels) => Array.from({ length: 324 }, (_, i) => pixels.at(41 + (i % 18), 41 + i / 18)[0] - 128);
    const pixels = await look(system);
    expect(Math.hypot(...grain(pixels)) / 18).to.be.closeTo((0.4 * 255) / Math.sqrt(12), 4);
    expect(pixels.coverage()).to.be.closeTo(400, 2);
    expect(grain(await look(system, 0.1))).not.to.deep.equal(grain(pixels));
  });

  it('threshold bridges a gap after a blur, and not before it', async () => {
    const squares = square('x="39" color="red"') + square('x="61" color="red"');
    const system = await mount(squares + filter('blur') + filter('threshold'));
    const pixels = await look(system);
    expectNear([...pixels.at(50, 50), pixels.at(40, 62)[3]], [255, 0, 0, 255, 0]);
    system.append(system.querySelector('[type=blur]'));
    expect((await look(system)).at(50, 50)[3]).to.be.closeTo(0.8 * 255, 10);
  });

  it('filters its own layer alone, on a canvas that is shared with a larger system', async () => {
    const markup =
      square('x="25" color="red"', layer(filter('blur'))) + square('x="75" y="30" color="blue"', layer(''));
    const [large, small] = await mountAll(
      `<particle-system paused style="width: 200px; height: 160px"></particle-system><particle-system paused>${markup}</particle-system>`,
    );
    await look(large);
    const pixels = await look(small);
    expectNear([...pixels.centroid(red), ...pixels.centroid(blue)], [25, 50, 75, 30], 0.2);
    expectNear([pixels.variance(red)[0], pixels.variance(blue)[0]], [SQUARE_VARIANCE + 16, SQUARE_VARIANCE], 2);
  });

  it("keeps its layer's blend", async () => {
    const top = square('x="60" color="cyan"', layer(filter('blur', 'radius="1"'), 'blend="multiply"'));
    const system = await mount(square('color="yellow"', layer('')) + top);
    const pixels = await look(system);
    expectNear([...pixels.at(55, 50), ...pixels.at(65, 50)], [0, 255, 0, 255, 0, 255, 255, 255]);
    system.querySelector('[blend]').blend = 'add';
    expectNear((await look(system)).at(55, 50), [255, 255, 255, 255]);
  });

  it("runs a script's filter, and leaves it whole", async () => {
    const system = await mount(`${square()}<particle-filter></particle-filter>`);
    const element = system.querySelector('particle-filter');
    const own = (element.filter = new AlphaFilter({ alpha: 0.5 }));
    expectNear((await look(system)).at(50, 50), [255, 0, 0, 128]);
    element.remove();
    expectNear((await look(system)).at(50, 50), [255, 0, 0, 255]);
    own.alpha = 0.25;
    system.append(element);
    expectNear((await look(system)).at(50, 50), [255, 0, 0, 64]);
  });

  it('frees its textures when the last filter goes', async () => {
    // Earlier systems keep their filters for 200 ms after they leave. Timers run in order, so this one follows theirs.
    await new Promise((resolve) => setTimeout(resolve, 200));
    const system = await mount(square() + filter('bloom') + filter('displacement'));
    await look(system);
    const texture = TexturePool.getOptimalTexture({ width: 8, height: 8 });
    TexturePool.returnTexture(texture);
    for (const element of system.querySelectorAll('particle-filter')) element.disabled = true;
    expect((await look(system)).variance()[0]).to.be.closeTo(SQUARE_VARIANCE, 0.5);
    expect(texture.destroyed).to.equal(true);
  });

  it('names each filter that is bad, and draws with the others', async () => {
    const bad = `${filter('displacement', 'src="data:,"')}${filter('custom', 'id="a"')}${filter('custom', 'id="b"')}`;
    const system = await mount(square('color="red"', filter('blur')) + bad + filter('color-matrix', 'matrix="invert"'));
    system.querySelector('#a').filter = 'blur';
    system.querySelector('#b').filter = new Filter({ resources: {} });
    system.querySelector('[matrix]').matrix = '1 0 0';
    expectNear((await look(system)).at(41, 41), [0, 255, 255, 255]);
    expectErrors(/didn't load/, /expected a Pixi Filter/, /has no g\w+Program/, /20 numbers/, /draws nothing/);
  });
});
