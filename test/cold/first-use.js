import assert from 'node:assert/strict';
import { picture, until } from './pages.js';

const LOOKS = 'size="8" color="red" texture="square" lifetime="infinite"';
const emitter = (attributes = '', children = '') =>
  `<particle-emitter ${attributes} burst="12" speed="20..60" ${LOOKS}>${children}</particle-emitter>`;
const element = (tag, attributes = '', children = '') => `<${tag} ${attributes}>${children}</${tag}>`;
const beside = (...parts) => ({ markup: emitter() + element(...parts) });
const inside = (...parts) => ({ markup: emitter('', element(...parts)) });

const SPRITE = element('sprite-layer', 'src="assets/plate.svg" x="25" y="25" width="30"');
const IMAGE = '<img src="assets/balloon.svg" width="60" height="60" alt="">';

/** A use of each child element that needs lazy code, and changes what a plain emitter shows. */
export const USES = {
  'particle-emitter': { markup: emitter('shape="orbit" size="4 -> 12 ease-out-bounce" lifetime="2"') },
  'force-field': beside('force-field', 'type="turbulence"'),
  'particle-behavior': inside('particle-behavior', 'type="vibrate"'),
  'particle-boundary': { markup: emitter('speed="200"') + element('particle-boundary'), plain: emitter('speed="200"') },
  'particle-obstacle': beside('particle-obstacle', 'shape="star" x="65" y="50"'),
  'particle-pointer': beside('particle-pointer', 'mode="repel"'),
  'particle-collisions': beside('particle-collisions'),
  'particle-flock': beside('particle-flock'),
  'particle-fluid': beside('particle-fluid'),
  'particle-oscillator': {
    markup:
      emitter() +
      element('force-field', 'type="wind"', element('particle-oscillator', 'attribute="strength" min="100" max="300"')),
    plain: emitter() + element('force-field', 'type="wind"'),
  },
  'particle-links': beside('particle-links', 'color="blue"'),
  'particle-sensors': beside('particle-sensors'),
  'particle-joints': inside('particle-joints', 'type="rope"'),
  'particle-ribbons': beside('particle-ribbons'),
  'particle-assets': { markup: element('particle-assets', 'src="assets/coin.json"') + emitter('texture="coin"') },
  'particle-meshes': beside('particle-meshes'),
  'particle-effect': {
    markup: emitter() + element('particle-effect', 'type="dissolve"', IMAGE),
    plain: emitter() + IMAGE,
  },
  'particle-wireframe': beside('particle-wireframe'),
  'particle-filter': beside('particle-filter', 'type="blur"'),
  'particle-layer': beside('particle-layer', 'mask="star"'),
  'particle-trails': beside('particle-trails'),
  'layer-group': { markup: emitter() + element('layer-group', 'x="40" y="0"', SPRITE), plain: emitter() + SPRITE },
  'shape-layer': beside('shape-layer', 'x="25" y="25" width="30" height="30" fill="blue"'),
  'text-layer': beside('text-layer', 'x="25" y="25" text="Hi"'),
  'sprite-layer': { markup: emitter() + SPRITE },
  'tilemap-layer': beside('tilemap-layer', 'src="assets/ledges.tmj" x="0" y="0" width="100"'),
  'particle-camera': beside('particle-camera', 'resolution="200 x 200"'),
};

const system = (children) => `<particle-system seed="1" paused>${children}</particle-system>`;

/** Its particles and its pixels half a second on. A paused system still draws frames, and bursts in them. */
async function outcome(visit, late) {
  const { page, logged } = visit;
  await page.evaluate(() => void (window.system = document.querySelector('particle-system')));
  if (late) {
    await page.evaluate('system.ready');
    await page.evaluate((markup) => window.system.insertAdjacentHTML('beforeend', markup), late);
  }
  await until(visit, async () => logged.length || (await page.evaluate('system.count > 0')));
  await page.mouse.move(44, 44);
  await page.mouse.move(45, 45);
  const particles = await page.evaluate(async () => {
    await window.system.step(0.5);
    await document.querySelector('particle-effect')?.seek(0.5);
    return window.system.getParticles();
  });
  assert.deepEqual(logged, []);
  return { particles, picture: await picture(page) };
}

/** The first use on a page gives what a second one does, and not what the page would show without the element. */
export async function actsAsWarm(cold, t, tag, { late }) {
  const { markup, plain = emitter() } = USES[tag];
  const visit = await cold.open(t, system(late ? '' : markup));
  const again = async (children) => {
    await visit.page.$eval('particle-system', (old, html) => (old.outerHTML = html), system(late ? '' : children));
    return outcome(visit, late && children);
  };
  const first = await outcome(visit, late && markup);
  const second = await again(markup);
  assert.deepEqual(first.particles, second.particles);
  assert.ok(first.picture === second.picture, 'The first use shows other pixels than the second.');
  assert.ok(first.picture !== (await again(plain)).picture, 'The element changes nothing.');
}
