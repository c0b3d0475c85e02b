// The page that scripts/contact-sheet.js takes pictures of.
/* global document, Image, OffscreenCanvas */
import '../../elements/index.ts';
import { PRESETS } from '../../src/formats/presets/index.ts';

const BARE = 'default';
const THEMES = { light: { background: '#fff', color: '#57606a' }, dark: { background: '#0d1117', color: '#9198a1' } };
const LABEL_HEIGHT = 24;

/** Seconds from the start to a preset's best moment. The others are shown as they first appear. */
const MOMENTS = {
  [BARE]: 2,
  confetti: 0.7,
  balls: 0.5,
  water: 0.6,
  slime: 1,
  fireworks: 1.5,
  smoke: 3,
  explosion: 0.3,
  breath: 1,
  ray: 1,
  sonar: 1.6,
  trail: 0.95,
  wave: 1.25,
  grow: 1.2,
  vortex: 2,
  aura: 2,
  satellite: 1.6,
  slash: 0.27,
};

/** Each is a preset, a moment, and its box's left, top, width and height. */
const STRIP = [
  ['fire', 0, -50, 25, 300, 265],
  ['fireworks', 1.5, 150, -20, 480, 350],
  ['galaxy', 0, 500, -20, 480, 340],
  ['pulse', 0, 930, 15, 270, 270],
];

function create(tag, style, ...children) {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/** Adds a paused, seeded system to `parent`, and takes it to its moment. */
async function play(parent, preset, seconds, style) {
  const system = create('particle-system', style);
  Object.assign(system, { paused: true, seed: 1, motion: 'always', runtime: 'cpu' });
  if (preset === BARE) system.append(document.createElement('particle-emitter'));
  else system.preset = preset;
  const faults = [];
  system.addEventListener('particle-error', ({ detail }) => faults.push(detail.message));
  parent.append(system);
  await system.ready;
  await system.step(seconds);
  if (faults.length) throw new Error(`${preset}: ${faults.join('\n')}`);
}

async function decode(png) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  return image;
}

const orAll = (names) => (names.length ? names : [...Object.keys(PRESETS), BARE]);

globalThis.sheet = {
  measure: ({ names, width, height, columns }) => ({
    width: width * columns,
    height: (height + LABEL_HEIGHT) * Math.ceil(orAll(names).length / columns),
  }),

  async showPresets({ names, width, height, columns }) {
    const grid = create('div', `display: grid; grid-template-columns: repeat(${columns}, ${width}px)`);
    document.body.replaceChildren(grid);
    for (const name of orAll(names)) {
      const [preset, seconds = MOMENTS[preset] ?? 0] = name.split('@');
      const label = create('div', `font: 13px/${LABEL_HEIGHT}px sans-serif; padding-left: 8px`, name);
      const tile = grid.appendChild(create('div', 'box-shadow: 0 0 0 0.5px #8884', label));
      await play(tile, preset, Number(seconds), `height: ${height}px`);
    }
  },

  setTheme(name) {
    Object.assign(document.body.style, THEMES[name]);
  },

  /** Sets PNGs, given in base64, side by side. */
  async showPictures(pictures) {
    const images = await Promise.all(pictures.map(decode));
    for (const image of images) image.style.width = `${document.body.offsetWidth}px`;
    document.body.replaceChildren(create('div', 'display: flex', ...images));
  },

  /** A PNG's RGBA bytes, both in base64. */
  async readPixels(png) {
    const image = await decode(png);
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  },

  async showStrip() {
    const strip = create(
      'div',
      'position: relative; width: 1200px; height: 300px; overflow: hidden; background: #090b16',
    );
    document.body.replaceChildren(strip);
    for (const [preset, seconds, left, top, width, height] of STRIP)
      await play(
        strip,
        preset,
        seconds,
        `position: absolute; inset: ${top}px auto auto ${left}px; width: ${width}px; height: ${height}px`,
      );
  },
};
