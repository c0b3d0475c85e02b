import { expect } from '@open-wc/testing';
import { defineLayer } from '../../elements/index.ts';
import { expectErrors, mount, place } from '../elements/mount.js';
import { blue, expectNear, red, screenshot, snapshot, stripes } from './pixels.js';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const block = (color, attributes = '', inside = '') =>
  `<layer-group width="40" height="20" style="background: ${color}" ${attributes}>${inside}</layer-group>`;
const drawn = async (system) => (await system.step(0), snapshot(system));
const DOT =
  '<particle-emitter x="20" y="10" burst="1" speed="0" size="10" color="blue" lifetime="9"></particle-emitter>';

describe('a scene layer', () => {
  it('paints flexbox, grid, borders and radii as the browser does', async () => {
    const markup = (tag) => `<${tag} style="display: flex; gap: 6px; padding: 4px; height: 100%; background: #024">
      <${tag} style="flex: 1; background: red; border: 4px solid; border-color: lime #00f8; border-radius: 12px"></${tag}>
      <${tag} style="display: grid; width: 50%; grid-template-rows: 1fr 3fr">
        <${tag} style="background: gold; border-radius: 50%"></${tag}><${tag} style="background: #fff8; margin: 3px"></${tag}>
      </${tag}></${tag}>`;
    const system = await mount(markup('layer-group'));
    const ours = await drawn(system);
    const page = place(
      `<section style="position: fixed; inset: 0; width: 100px; height: 100px">${markup('div')}</section>`,
    );
    for (const div of page.querySelectorAll('div')) div.style.boxSizing = 'border-box';
    const theirs = await screenshot(page.querySelector('section'));
    expect(ours.data.filter((value, i) => Math.abs(value - theirs.data[i]) > 48).length).to.be.below(40);
  });

  it('clips to its padding box, keeps its border, and follows its scroll', async () => {
    const system =
      await mount(`<layer-group style="width: 30px; height: 30px; overflow: scroll; border: 5px solid lime">
      ${block('red')}${block('blue')}</layer-group>`);
    expect((await drawn(system)).coverage(red)).to.be.closeTo(400, 1);
    system.firstElementChild.scrollTop = 15;
    const pixels = await drawn(system);
    expectNear([pixels.coverage(red), pixels.coverage(blue), pixels.coverage()], [100, 300, 900], 1);
  });

  it('is ordered by z-index among particles, and else by the document', async () => {
    const system = await mount(
      `${block('red', 'x="0" y="0" z-index="1"')}${DOT}<particle-layer shape="disc"></particle-layer>`,
    );
    const [group, , particles] = system.children;
    await system.step(0.1);
    expectNear((await drawn(system)).at(20, 10), RED);
    group.zIndex = 0;
    expectNear((await drawn(system)).at(20, 10), BLUE);
    particles.zIndex = -1;
    expectNear((await drawn(system)).at(20, 10), RED);
    group.hidden = true;
    expectNear((await drawn(system)).at(2, 2), CLEAR);
  });

  it('leaves the particles that it holds where they are in the world', async () => {
    const system = await mount(`${DOT}<layer-group x="50" y="30" rotation="30" scale="2">
      <particle-layer shape="disc"></particle-layer></layer-group>`);
    await system.step(0.1);
    expectNear((await drawn(system)).centroid(), [20, 10], 0.1);
  });

  it('is masked by an image, which turns with it', async () => {
    const system = await mount(block('red', `x="50" y="10" rotation="90" mask="${stripes(40, 2, 'black', '#0000')}"`));
    const pixels = await drawn(system);
    expectNear([pixels.coverage(), ...pixels.centroid()], [400, 40, 20], 1);
  });

  it('is masked by another layer, which is then not drawn', async () => {
    const system = await mount(`${block('red', 'x="10" y="10" mask="#hole"')}
      <layer-group x="20" y="0">${block('blue', 'id="hole" x="10" y="20"')}</layer-group>`);
    let pixels = await drawn(system);
    expectNear([pixels.coverage(), pixels.coverage(red), ...pixels.centroid()], [200, 200, 40, 25], 0.5);
    system.firstElementChild.mask = null;
    pixels = await drawn(system);
    expectNear([pixels.coverage(red), pixels.coverage(blue)], [600, 800], 0.5);
  });

  it('names a mask that is neither a layer nor an image, and draws without it', async () => {
    const system = await mount(block('red', 'mask="#nothing"'));
    expect((await drawn(system)).coverage()).to.be.closeTo(800, 1);
    expectErrors(/selects no scene layer/);
  });

  it('keeps its mask and its clip under a zoomed camera, and leaves nothing when it is removed', async () => {
    const system = await mount(`<layer-group x="40" y="40" width="20" height="20" mask="#hole" style="overflow: hidden">
      ${block('red', 'x="-9" y="0"')}</layer-group>${block('blue', 'id="hole" x="30" y="50"')}`);
    system.zoom = 2;
    const pixels = await drawn(system);
    expectNear([pixels.coverage(), ...pixels.centroid()], [800, 50, 60], 0.5);
    system.firstElementChild.hidden = true;
    expect((await drawn(system)).coverage()).to.equal(0);
    system.replaceChildren();
    expect((await drawn(system)).coverage()).to.equal(0);
  });

  it('refuses to be its own mask', async () => {
    const system = await mount(block('red', 'id="self" mask="#self"'));
    expect((await drawn(system)).coverage()).to.be.closeTo(800, 1);
    expectErrors(/the layer itself/);
  });

  it('is blurred by a filter inside it, wherever it stands, and after its clip', async () => {
    const filter = '<particle-filter type="blur" radius="3"></particle-filter>';
    const system = await mount(`<layer-group x="30" y="40" rotation="180" anchor="1, 1" width="40" height="20"
      style="overflow: hidden">${block('red', 'x="0" y="0" scale="3"')}${filter}</layer-group>`);
    const pixels = await drawn(system);
    expectNear(pixels.centroid(), [50, 50], 0.5);
    expect(pixels.coverage()).to.be.closeTo(800, 30);
    expect(pixels.at(28, 50)[3]).to.be.within(10, 127);
  });
});

describe('defineLayer', () => {
  it('makes an element that is drawn by a script from its parameters', async () => {
    await defineLayer('gauge-layer', {
      params: { level: { kind: 'number', default: 0.5 }, ink: { kind: 'color', default: 'red' } },
      width: 40,
      height: 10,
      create({ pixi, container }) {
        const bar = container.addChild(new pixi.Graphics());
        return {
          draw: ({ width, height, values }) =>
            bar
              .clear()
              .rect(0, 0, width * values.level, height)
              .fill(values.ink),
        };
      },
    });
    const system = await mount('<gauge-layer x="50" y="50"></gauge-layer>');
    expectNear((await drawn(system)).centroid(red), [40, 50], 0.1);
    Object.assign(system.firstElementChild, { level: 1, ink: 'blue' });
    expect((await drawn(system)).coverage(blue)).to.be.closeTo(400, 1);
  });

  it('names what is wrong with a definition', async () => {
    const error = await defineLayer('bad-layer', { params: { x: { kind: 'number' } }, create() {} }).catch((e) => e);
    expect(error.message).to.contain(`"x" can't name a parameter`);
  });
});
