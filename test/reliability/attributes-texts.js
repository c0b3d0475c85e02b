import { presets } from '../../elements/catalog.ts';

const ASSETS = '/stories/assets';
export const PICTURE = `${ASSETS}/leaf.svg`;
const SELECTORS = ['#e0', '#e1', '#e3', '#e4', '#card', 'particle-emitter', 'sprite-layer', 'shape-layer', '#none'];
const BOX = ['0 0 20 20'];

/** By attribute, or by element and attribute. */
const TEXTS = {
  'particle-system preset': presets.map(({ name }) => name),
  'particle-system src': ['/test/formats/fixtures/version-1/fountain.json'],
  'tilemap-layer src': [`${ASSETS}/blocks.tmj`],
  preset: presets.filter(({ isMotion }) => isMotion).map(({ name }) => name),
  src: [PICTURE, `${ASSETS}/coin.svg`],
  texture: ['square', PICTURE, `star | ${ASSETS}/coin.svg`],
  bitmapFont: [`${ASSETS}/digits.fnt`],
  follow: ['pointer', ...SELECTORS],
  target: ['pointer', ...SELECTORS],
  for: SELECTORS,
  mask: [PICTURE, ...SELECTORS],
  bounds: [...BOX, ...SELECTORS],
  media: ['all', 'print'],
  trigger: ['click', 'visible'],
  points: ['0,0 40,0 50%,100%'],
  d: ['M0 0 Q40 0 30 30 Z'],
  shapes: ['circle(radius: 20)'],
  zone: ['star(radius: 30)'],
  text: ['12', 'two\nlines'],
  attribute: ['x', 'strength', 'size', 'zoom', 'opacity'],
  min: ['0.5'],
  max: ['1'],
  pairs: ['0 1, 1 2'],
  rect: BOX,
  hitbox: BOX,
  slice: ['2'],
  resolution: ['32 x 18'],
};

/** Values that make sense for an attribute whose grammar is its own. */
export const textsFor = ({ tag, name, parameter }) =>
  /^text/.test(parameter.kind) ? (TEXTS[`${tag} ${name}`] ?? TEXTS[name]) : undefined;
