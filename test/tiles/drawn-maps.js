import { stripes } from '../render/pixels.js';

export const [RED, GREEN, BLUE, WHITE, NONE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];

/** Tiles 1 to 3 are red, green and blue. */
export const colors = (tilewidth = 10, tileheight = 10, more = {}) => ({
  firstgid: 1,
  name: 'colors',
  image: stripes(tilewidth * 3, tileheight, '#f00', '#0f0', '#00f'),
  imagewidth: tilewidth * 3,
  imageheight: tileheight,
  tilewidth,
  tileheight,
  columns: 3,
  tilecount: 3,
  ...more,
});

export const tiles = (name, rows, more = {}) => ({
  type: 'tilelayer',
  name,
  width: rows[0].length,
  height: rows.length,
  data: rows.flat(),
  ...more,
});

/** The URL of a map with 10 px cells, which is as large as its first layer. */
export function mapUrl(layers, more = {}) {
  const { width = 1, height = 1 } = layers[0];
  const map = { orientation: 'orthogonal', width, height, tilewidth: 10, tileheight: 10, tilesets: [colors()], layers };
  return URL.createObjectURL(new Blob([JSON.stringify({ type: 'map', ...map, ...more })]));
}
