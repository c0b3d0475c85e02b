import { node, type Values, type Written } from '../write.ts';
import { anyColor } from './color.ts';
import { readPoint } from './dialect.ts';
import { Options } from './options.ts';
import type { Scene } from './scene.ts';

/** A picture that the scattered particles are born in. */
export interface Mask {
  readonly place: Values;
  /** Settings that it lays over the particles' own. */
  readonly overrides: Options;
  readonly walls: Written[];
}

const PATH_DATA = /^[\d\s.,+\-emlhvcsqtaz]+$/i;

async function open(src: Options, scene: Scene): Promise<{ url: string; width?: number } | undefined> {
  const name = src.string();
  const image = name ? await scene.image(Options.of(name).layers[0], name) : undefined;
  if (name && !image) src.refuse("The image didn't load, so particles fill the box.");
  return image;
}

function fromPath(data: Options): { url: string; width: number } | undefined {
  const path = data.at('path').string();
  const [width, height] = ['width', 'height'].map((side) => data.at('size').at(side).number(100, 1, 4096));
  if (path.length > 100_000 || !PATH_DATA.test(path)) return void data.refuse('It should have a path and a size.');
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'><path d='${path}'/></svg>`;
  return { url: `data:image/svg+xml,${svg.replace(/\s+/g, ' ').replace(/[<>]/g, encodeURIComponent)}`, width };
}

async function readPolygon(polygon: Options, scene: Scene): Promise<Mask | undefined> {
  const type = polygon.at('type').word('none');
  if (type === 'none' || !polygon.at('enable').boolean(true)) return void polygon.ignore();
  const scale = polygon.at('scale').number(1, 0.001, 100);
  const image = polygon.at('data').present ? fromPath(polygon.at('data')) : await open(polygon.at('url'), scene);
  if (!image) return void polygon.ignore('draw', 'move', 'inline', 'inlineArrangement', 'position');
  const [x, y] = readPoint(polygon.at('position'));
  const shape = { shape: 'image', src: image.url, x, y, width: image.width && image.width * scale };
  const distance = polygon.at('move').at('radius').number(10);
  polygon.ignore('inline', 'inlineArrangement', 'move');
  if (type === 'inline')
    return {
      place: { ...shape, edge: true, distribution: 'even' },
      overrides: Options.of({ move: { distance } }),
      walls: [],
    };
  const isInside = type === 'inside';
  const wall = node('particle-obstacle', { ...shape, keep: isInside && 'in', restitution: 1 });
  return { place: isInside ? shape : {}, overrides: new Options(), walls: [wall] };
}

async function readCanvasMask(mask: Options, scene: Scene): Promise<Mask | undefined> {
  if (!mask.enabled()) return undefined;
  const [x, y] = readPoint(mask.at('position'));
  const scale = mask.at('scale').number(1, 0.001, 100);
  const recolors = mask.at('override').at('color').boolean(true);
  const text = mask.at('text');
  const words = text.at('text').string().slice(0, 1000).trim();
  const rest = { overrides: new Options(), walls: [] };
  mask.ignore('pixels.offset');
  if (words) {
    const font = `${Math.ceil(text.at('font').at('size').number(10, 1, 1000) * Math.min(scale, 1))}px sans-serif`;
    const color = anyColor(text.at('color')) ?? 'black';
    const lines = words.replaceAll(text.at('lines').at('separator').string() || '\n', '\n');
    return { place: { shape: 'text', text: lines, font, x, y, ...(recolors && { color }) }, ...rest };
  }
  const image = await open(mask.at('image').at('src'), scene);
  if (!image) return undefined;
  const place = { shape: 'image', src: image.url, x, y, width: image.width && image.width * scale };
  return { place: { ...place, ...(recolors && { color: false }) }, ...rest };
}

export const readMask = async (scene: Scene): Promise<Mask | undefined> =>
  (await readPolygon(scene.root.at('polygon'), scene)) ?? readCanvasMask(scene.root.at('canvasMask'), scene);
