import { expect } from '@open-wc/testing';
import { expectErrors, mount } from '../elements/mount.js';
import { expectNear, red, screenshot, snapshot } from './pixels.js';

const HERO = '<layer-group id="hero" x="300" y="200"></layer-group>';
const dot = (x, y) =>
  `<particle-emitter x="${x}" y="${y}" burst="1" speed="0" size="8" color="red" opacity="1" lifetime="infinite"></particle-emitter>`;

function seenAt(system, clientX, clientY) {
  const { x, y } = system.pageToWorld({ clientX, clientY });
  return [x, y];
}

describe('<particle-camera>', () => {
  it('keeps a moving layer in the centre, and the view within its bounds', async () => {
    const system = await mount(
      `<particle-camera follow="#hero" bounds="0 0 400 400"></particle-camera>${HERO}${dot(310, 220)}`,
    );
    expectNear((await snapshot(system)).centroid(), [60, 70], 0.3);
    void system.querySelector('#hero').moveTo({ x: 400, y: 200 }, { duration: 1 });
    await system.step(0);
    await system.step(0.2);
    expectNear((await snapshot(system)).centroid(), [40, 70], 0.3);
    await system.step(0.7);
    expectNear(seenAt(system, 100, 50), [400, 200], 1e-6);
  });

  it('takes its bounds from a layer, and centres one that is smaller than the view', async () => {
    const system = await mount(`<particle-camera follow="#hero" bounds="#map"></particle-camera>${HERO}
      <layer-group id="map" x="0" y="0" width="320" height="60"></layer-group>`);
    expectNear(seenAt(system, 100, 50), [320, 30], 1e-6);
  });

  it('makes up 1 − 1/e of the way in its smoothing time', async () => {
    const system = await mount(`<particle-camera follow="#hero" smoothing="0.5s"></particle-camera>${HERO}`);
    system.querySelector('#hero').x = 400;
    await system.step(0.5);
    expectNear(seenAt(system, 50, 50), [400 - 100 / Math.E, 200], 0.01);
  });

  it('turns the world against its rotation, in the picture and in conversions', async () => {
    const system = await mount(
      `<particle-system paused zoom="2"><particle-camera rotation="90"></particle-camera>${dot(65, 50)}</particle-system>`,
    );
    expectNear((await snapshot(system)).centroid(), [50, 20], 0.3);
    expectNear(Object.values(system.worldToPage({ x: 65, y: 50 })), [50, 20], 1e-6);
    expectNear(seenAt(system, 50, 20), [65, 50], 1e-6);
    system.querySelector('particle-camera').remove();
    await system.step(0);
    expectNear((await snapshot(system)).centroid(), [80, 50], 0.3);
  });

  it('fits a fixed resolution in the element, with the boxes of layers, and draws it at full detail', async () => {
    const system =
      await mount(`<particle-system paused background="black"><particle-camera resolution="50 x 25" align="bottom"></particle-camera>
      ${dot('50%', '40%')}<layer-group x="10" y="5" width="20" height="10"></layer-group></particle-system>`);
    const picture = await snapshot(system);
    expect([picture.width, picture.height]).to.deep.equal([100, 50]);
    expectNear(
      (await screenshot(system)).centroid((r, g, b, a) => (g < 9 ? red(r, g, b, a) : 0)),
      [50, 70],
      0.3,
    );
    const { x, y, width, height } = system.querySelector('layer-group').getBoundingClientRect();
    expectNear([x, y, width, height], [20, 60, 40, 20], 0.01);
    const camera = system.querySelector('particle-camera');
    Object.assign(camera, { fit: 'cover', align: 'center' });
    expectNear(seenAt(system, 0, 0), [12.5, 0], 1e-6);
    Object.assign(camera, { fit: 'integer', resolution: '30x30' });
    expectNear(seenAt(system, 5, 95), [0, 30], 1e-6);
    camera.disabled = true;
    expectNear(seenAt(system, 5, 95), [5, 95], 1e-6);
  });

  it('moves a layer with parallax by that share of its way', async () => {
    const system = await mount(`<particle-camera follow="#hero"></particle-camera>${HERO}
      <layer-group id="far" x="80" y="40" parallax="0.2">${dot(0, 0)}</layer-group>`);
    await system.step(0);
    const { x, y } = system.querySelector('#far').getBoundingClientRect();
    expectNear([x, y], [80 - 250 * 0.2, 40 - 150 * 0.2], 0.01);
  });

  it('refuses a bad resolution, and to follow what it moves itself', async () => {
    const system = await mount('<particle-camera resolution="wide" follow="pointer"></particle-camera>');
    expectErrors(/not a size/, /not a scene layer/);
    expectNear(seenAt(system, 10, 20), [10, 20], 1e-6);
  });
});
