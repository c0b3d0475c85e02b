import assert from 'node:assert/strict';
import { PRESETS } from '../../src/formats/presets/index.ts';
import { assertNear, eventually } from './tab.js';

const [RED, LIME, BLUE, YELLOW, BLACK] = ['255,0,0', '0,255,0', '0,0,255', '255,255,0', '0,0,0'];

const STILL = 'burst="1" speed="0" lifetime="999"';

const thrown = (color) => `<particle-system paused background="blue">
  <particle-emitter burst="1" x="20" y="20" angle="0" speed="30" size="10" lifetime="9" color="${color}" texture="square"></particle-emitter>
  <force-field type="directional" angle="90" strength="100"></force-field></particle-system>`;

const positions = (tab, selector = 'particle-system') =>
  tab.run(async (selector) => (await window.$(selector).getParticles()).flatMap(({ x, y }) => [x, y]), selector);

/** Tests by name. Each is given a `Tab`. */
export const DRAWING_CASES = {
  async 'a thrown particle is drawn at x₀ + vt + at²/2, and a second system shares the context'(tab) {
    await tab.open(`<style>body { --brand: lime }</style>${thrown('red')}`);
    await tab.step(1);
    assertNear(await positions(tab), [50, 70], 0.007);
    const edges = await tab.colorsAt([44, 70], [45, 70], [54, 70], [55, 70], [20, 20]);
    assert.deepEqual(edges, [BLUE, RED, RED, BLUE, BLUE]);

    await tab.run((markup) => document.body.insertAdjacentHTML('beforeend', markup), thrown('var(--brand)'));
    await tab.run(() => window.$('particle-system:last-child').step(1).then(window.painted));
    assert.deepEqual(await tab.colorsAt([50, 70], [50, 170], [20, 120]), [RED, LIME, BLUE]);

    await tab.run(() => document.body.style.setProperty('--brand', 'yellow'));
    await eventually(async () => assert.deepEqual(await tab.colorsAt([50, 170]), [YELLOW]));
  },

  async 'the 2D painter draws a shape and an image, in place and in their colours'(tab) {
    const image = `<particle-emitter ${STILL} x="50" y="50" size="64" color="white" texture="quarters.png"></particle-emitter>`;
    await tab.open(`<particle-renderer backend="canvas">${thrown('red')}
      <particle-system paused>${image}</particle-system></particle-renderer>`);
    await tab.step(1);
    assert.equal(await tab.run(() => window.$('particle-system').activeBackend), 'canvas');
    assert.deepEqual(await tab.colorsAt([43, 70], [46, 70], [53, 70], [56, 70]), [BLUE, RED, RED, BLUE]);
    assert.deepEqual(await tab.colorsAt([34, 134], [66, 134], [34, 166], [66, 166]), [RED, LIME, BLUE, YELLOW]);
  },

  async 'every preset draws'(tab) {
    const names = Object.keys(PRESETS);
    const systems = names.map((name) => `<particle-system paused seed="1" preset="${name}"></particle-system>`);
    await tab.open(`<style>particle-system { float: left }</style>${systems.join('')}`);
    // Some are over in a moment, and some take a while to begin.
    let blank = names;
    for (const seconds of [0.15, 0.5, 1.5]) {
      await tab.step(seconds);
      const inks = await tab.inks('particle-system');
      blank = blank.filter((name) => inks[names.indexOf(name)].count < 3);
      if (blank.length === 0) break;
    }
    assert.deepEqual(blank, []);
  },

  async 'an image, an SVG, a cell of a grid, a glyph and a sprite are upright and in place'(tab) {
    const textures = ['quarters.png', 'quarters.svg', 'grid(quarters.png, 2, 1)', 'glyph(█)'];
    const emitters = textures.map(
      (texture, i) =>
        `<particle-emitter ${STILL} x="${50 + 100 * i}" y="50" size="64" color="white" texture="${texture}"></particle-emitter>`,
    );
    await tab.open(`<particle-system paused style="width: 500px">${emitters.join('')}
      <sprite-layer src="quarters.png" x="450" y="50"></sprite-layer></particle-system>`);
    await tab.step(0.1);
    for (const x of [50, 150, 450]) {
      const quarters = await tab.colorsAt([x - 16, 34], [x + 16, 34], [x - 16, 66], [x + 16, 66], [x + 35, 66]);
      assert.deepEqual(quarters, [RED, LIME, BLUE, YELLOW, BLACK], `At x = ${x}`);
    }
    assert.deepEqual(await tab.colorsAt([250, 34], [250, 66], [350, 50]), [RED, BLUE, '255,255,255']);
  },

  async 'an emitter follows the mouse, and a click emits where it is'(tab) {
    await tab.open(`<style>particle-system { margin: 20px 30px; width: 200px }</style>
      <particle-system><particle-emitter follow="pointer" rate="30" speed="0" lifetime="0.5" size="20" color="red" texture="square"></particle-emitter></particle-system>
      <particle-system id="clicked"><particle-emitter rate="0" speed="0" lifetime="999" size="20" color="lime" texture="square"></particle-emitter>
      <particle-pointer mode="emit" burst="1"></particle-pointer></particle-system>`);
    await tab.step(0);
    await tab.page.mouse.move(70, 60);
    await eventually(async () => assert.deepEqual(await tab.colorsAt([70, 60], [190, 90]), [RED, BLACK]));
    await tab.page.mouse.move(190, 90);
    await eventually(async () => assert.deepEqual(await tab.colorsAt([70, 60], [190, 90]), [BLACK, RED]));

    await tab.page.mouse.click(100, 180);
    await eventually(async () => assertNear(await positions(tab, '#clicked'), [70, 40], 1));
    await eventually(async () => assert.deepEqual(await tab.colorsAt([100, 180], [190, 90]), [LIME, BLACK]));
  },

  async 'a system that is resized fills its box, and is not stretched'(tab) {
    await tab.open(`<particle-system paused background="blue">
      <particle-emitter ${STILL} x="20" y="20" size="10" color="red" texture="square"></particle-emitter>
      <shape-layer x="50%" y="50%" width="10" height="10" fill="lime"></shape-layer></particle-system>`);
    await tab.step(0.1);
    await tab.run(() => void (window.$('particle-system').style.cssText = 'width: 300px; height: 200px'));
    const points = [[24, 24], [25, 25], [150, 100], [50, 50], [299, 199], [300, 200]]; // prettier-ignore
    await eventually(async () => assert.deepEqual(await tab.colorsAt(...points), [RED, BLUE, LIME, BLUE, BLUE, BLACK]));
  },

  async 'an empty system has a size of its own, which CSS overrides'(tab) {
    const styles = ['height: auto', 'width: auto; height: 20px; float: left', 'height: 400px'];
    await tab.open(styles.map((style) => `<particle-system paused style="${style}"></particle-system>`).join(''));
    await tab.step(0);
    const sizes = await tab.run(() =>
      [...document.body.children].map((box) => [box.offsetWidth, box.scrollHeight].join()),
    );
    assert.deepEqual(sizes, ['100,300', '300,20', '100,400']);
  },

  async 'a saved effect goes on from where it was, and a config of tsParticles loads'(tab) {
    await tab.open(`${thrown('red')}<particle-system id="copy" paused></particle-system>
      <particle-system id="imported" paused src="ts-particles.json"></particle-system>`);
    await tab.step(0.5);
    await tab.run(async () => {
      await window.$('#copy').load(await window.$('particle-system').save({ particles: true }));
    });
    await tab.step(0.5);
    assertNear(await positions(tab, '#copy'), [50, 70], 0.01);
    assert.deepEqual(await tab.colorsAt([50, 170], [20, 120]), [RED, BLUE]);
    assert.equal((await positions(tab, '#imported')).length, 2 * 12);
    assert.ok((await tab.inks('#imported'))[0].count > 200);
  },

  async 'a tile map is drawn with its text, and is solid'(tab) {
    await tab.open(`<particle-system paused><tilemap-layer id="map" src="map.tmj"></tilemap-layer>
      <particle-emitter ${STILL} x="48" y="10" size="10" color="white"></particle-emitter>
      <force-field type="directional" angle="90" strength="200"></force-field>
      <particle-obstacle shape="tiles" for="#map" layers="ground" restitution="0"></particle-obstacle></particle-system>`);
    await tab.step(2);
    const tiles = await tab.colorsAt([16, 16], [16, 80], [48, 80], [80, 80], [80, 48], [7, 46]);
    assert.deepEqual(tiles, [BLACK, RED, LIME, BLUE, YELLOW, '255,255,255']);
    assertNear(await positions(tab), [48, 64 - 5], 1);
  },

  async 'firePreset() bursts at a click, over the page, and finishes'(tab) {
    await tab.open(`<div id="around" style="position: absolute; z-index: 9; background: black; inset: 100px auto auto 200px; width: 300px; height: 300px"></div>
      <script type="module">
        import { definePreset, firePreset } from './dist/particle-elements.js';
        definePreset('mark', '<particle-emitter ${STILL} size="20" color="red" texture="square"></particle-emitter>');
        addEventListener('click', (event) => (window.fired = firePreset(window.preset, { at: event })));
      </script>`);
    await tab.run(() => void (window.preset = 'mark'));
    await tab.page.mouse.click(350, 250);
    const points = [[338, 250], [342, 242], [358, 258], [362, 250]]; // prettier-ignore
    await eventually(async () => assert.deepEqual(await tab.colorsAt(...points), [BLACK, RED, RED, BLACK]));
    await tab.run(() => window.fired.stop({ immediately: true }));

    await tab.run(() => void (window.preset = 'explosion'));
    await tab.page.mouse.click(350, 250);
    await tab.run(() => window.fired.finished.then(() => {}));
    await eventually(async () => assert.equal((await tab.inks('#around'))[0].count, 0));
  },
};
