import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DOT } from './pages.js';

const system = (children = '', attributes = '') =>
  `<particle-system id="system" ${attributes}>${children}</particle-system>`;
const dot = (attributes = '') => `<particle-emitter ${attributes} ${DOT}></particle-emitter>`;
const three = dot('burst="3" shape="line" size="4"');
const square = (id) => `<shape-layer id="${id}" x="20" y="20" width="20" height="20" fill="red"></shape-layer>`;
const append = (markup) => `document.body.insertAdjacentHTML('afterbegin', '${markup}');`;

/** Words of blocks that are data or a tool's settings. */
export const NOT_FOR_PAGES = ["title: 'Wind'", 'isCustomElement', 'particle-elements/style.css'];

/**
 * The page that each `js` block assumes, by some of its words, and what must come of it. An element's id is a global.
 *
 * - `earlier`: words of a block that runs first. `afterwards`: code in the block's own scope. `bare`: no element is defined.
 * - `needsReady`: the manual says that the system must be ready.
 * - `act(page, until)`: real input. `gives`: an expression and its value. `prints`: the console's text. `draws`: pixels show.
 */
export const CASES = {
  'system.pageToWorld(event)': {
    markup: system(square('hero')),
    needsReady: true,
    async act(page, until) {
      await page.mouse.click(70, 60);
      await until('Math.round(hero.x) === 70 && Math.round(hero.y) === 60');
    },
    draws: true,
  },
  'A paper dart': { markup: system(`${dot()}<particle-meshes></particle-meshes>`), draws: true },
  'new PixelateFilter': { markup: system(`${dot()}<particle-filter type="custom"></particle-filter>`), draws: true },
  'JSON.stringify(system)': {
    markup: system(`${dot('shape="orbit" radius="9"')}<particle-trails decay="3"></particle-trails>`),
    afterwards: 'window.result = [format, unsupported, system.count, system.lastElementChild.decay];',
    gives: ['result', ['particle-elements', [], 1, 3]],
  },
  'readEffect(text)': {
    markup: `<script>window.text = '${system(dot())}'</script>`,
    bare: true,
    prints: /<particle-emitter[^>]+burst="1"/,
  },
  'system.snapshot()': {
    markup: system(),
    afterwards: 'window.result = [Math.round(x), png.type];',
    gives: ['result', [60, 'image/png']],
    draws: true,
  },
  "load('particles.json')": { markup: system(), draws: true },
  "defineElements({ prefix: 'fx' })": {
    markup: system(dot()).replace(/<\/?/g, '$&fx-'),
    bare: true,
    draws: true,
  },
  'joints.addJoint': {
    markup: system(`${three}<particle-joints></particle-joints>`),
    afterwards: 'window.result = await joints.getJoints();',
    gives: ['result', [{ a: 1, b: 2, length: 40, broken: false }]],
  },
  '.shader = ': { markup: system(`${dot()}<particle-layer></particle-layer>`), draws: true },
  'links.addPairs': {
    markup: system(
      `${dot('burst="3" shape="circle" radius="40" size="0"')}<particle-links color="red" distance="0"></particle-links>`,
      'seed="1"',
    ),
    draws: true,
  },
  'emitter.set({ rate: 10 })': {
    bare: true,
    gives: ['result > 50', true],
    afterwards: 'window.result = simulation.count;',
  },
  'follow: ship': {
    bare: true,
    afterwards: 'ship.visible = false; window.result = await effects.simulation.getParticles();',
    gives: ['result.length > 0 && result.every(({ x, y }) => x >= 40 && x <= 61 && Math.round(y) === 50)', true],
  },
  "ticker, preset: 'fire'": {
    markup: '<style>canvas { margin: -380px 0 0 -350px }</style>',
    bare: true,
    draws: true,
  },
  "firePreset('explosion cyber'": {
    markup: `${system()}<button id="button" style="position: fixed; left: 0; top: 100px">Fire</button>
      <i id="wizard" style="position: fixed; left: 10px; top: 50px">W</i>
      <i id="dragon" style="position: fixed; left: 190px; top: 50px">D</i>
      <script>addEventListener('particle-emitter-complete', () => (window.completed = true))</script>`,
    async act(page, until) {
      await until('window.completed && system.count === 0');
      await page.evaluate('wizard.remove()');
      await page.click('button');
    },
    draws: true,
  },
  "definePalette('brand'": {
    markup: '<style>:root { --brand: red } body { margin: 0 }</style>',
    afterwards: `addEventListener('particle-emitter-complete', () => (window.completed = true));`,
    act: (_, until) => until('window.completed'),
  },
  'layer.shake': { markup: system(square('layer')), gives: ['[layer.x, layer.y]', [0, 80]], draws: true },
  "defineLayer('gauge-layer'": { markup: system('<gauge-layer x="50%" y="50%"></gauge-layer>'), draws: true },
  getUserMedia: {
    markup: system(`${dot()}<particle-behavior type="sound"></particle-behavior>`),
    gives: ['document.querySelector("particle-behavior").source.active', true],
    draws: true,
  },
  "robot.play('hop')": {
    markup: system(
      '<sprite-layer id="robot" src="assets/robot.svg" columns="6" x="50%" y="50%" animations="idle: 0; hop: 1..2 20fps once"></sprite-layer>',
    ),
    gives: ['robot.animation', 'idle'],
    draws: true,
  },
  '.draw = (graphics': {
    markup: system('<shape-layer animated x="50" y="50" width="40" height="40"></shape-layer>'),
    draws: true,
  },
  'map.findPath': {
    markup: system(`<tilemap-layer src="room.tmj" x="0" y="0" anchor="0, 0">${square('hero')}</tilemap-layer>`),
    needsReady: true,
    gives: ['[hero.x, hero.y]', [56, 24]],
  },
  "name: 'buoyancy'": {
    markup: system(`${dot()}<force-field type="buoyancy"></force-field>`),
    gives: ['system.step(0.1).then(() => system.getParticles()).then(([{ vy }]) => vy < -10)', true],
  },
  "type: 'buoyancy', lift": { earlier: "name: 'buoyancy'", prints: /^-129\.7$/ },
  "name: 'sunflower'": {
    afterwards: append(system(dot('shape="sunflower" burst="50" radius="40" size="2"'))),
    gives: ['system.getParticles().then((all) => Math.round(Math.hypot(all[49].x - 50, all[49].y - 50)))', 40],
  },
  "name: 'gates'": { bare: true, prints: /^6$/ },
  "name: 'sociable'": {
    markup: system(`${dot('burst="9" speed="10"')}<force-field type="sociable"></force-field>`),
    gives: ['system.step(1).then(() => system.getParticles()).then(([{ vx, vy }]) => Math.hypot(vx, vy) < 5)', true],
  },
  "load('flame.json'": { markup: system(), draws: true },
};

/** The files that the blocks name. */
export async function writeFiles({ folder, write }) {
  const asset = (name) => readFile(join(folder, 'assets', name));
  const emitter = (behavior) => ({
    lifetime: { min: 1, max: 1 },
    frequency: 0.05,
    pos: { x: 0, y: 0 },
    behaviors: [{ type: 'moveSpeedStatic', config: { min: 20, max: 20 } }, behavior],
  });
  const frame = { frame: { x: 0, y: 0, w: 8, h: 8 } };
  const room = {
    type: 'map',
    orientation: 'orthogonal',
    width: 4,
    height: 3,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [],
    layers: [{ type: 'objectgroup', name: 'things', objects: [{ id: 1, name: 'door', point: true, x: 50, y: 20 }] }],
  };
  await write('particles.json', await asset('particles.json'));
  await write('spark.png', await asset('village-mushroom.png'));
  await write('flame.json', JSON.stringify(emitter({ type: 'textureSingle', config: { texture: 'spark.png' } })));
  await write('coins.json', JSON.stringify(emitter({ type: 'textureSingle', config: { texture: 'coin' } })));
  await write('gold.json', JSON.stringify({ frames: { coin: frame }, meta: { image: 'spark.png' } }));
  await write('room.tmj', JSON.stringify(room));
}
