import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { HUGE, type Point } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { num, range, type Values } from '../write.ts';
import { option, readColor, readInputs, WHITE, type Channels } from './inputs.ts';

const SHAPES = ['grid', 'random', 'circle', 'donut', 'square', 'text', 'image'] as const;
const DIRECTIONS = ['random', 'custom', 'in', 'out', 'clockwise', 'counter-clockwise'] as const;
/** From the way to the centre. On screen, what Party calls clockwise goes the other way. */
export const TURNS: Readonly<Record<string, number>> = { in: 0, out: 180, clockwise: 90, 'counter-clockwise': -90 };
const MOST_COLORS = 64;
const MOST_LETTERS = 1000;

/** A session's `init`, in Party's units. */
export interface Spawner {
  readonly count: number;
  readonly radius: number;
  readonly mass: number;
  /** None for an image, which gives its own. */
  readonly colors: readonly Channels[];
  readonly speed: number;
  readonly direction: string;
  readonly angle: number;
  /** Half the width and height of its figure: 0 for one that fits itself to the box. */
  readonly reach: Point;
  readonly grid?: { readonly columns: number; readonly rows: number; readonly spacing: number };
  /** The attributes of its shape, at a scale. */
  figure(scale: number): Values;
}

type Figure = Pick<Spawner, 'reach' | 'grid' | 'figure'>;

const square = (half: number): Point => ({ x: half, y: half });
const EVERYWHERE: Figure = { reach: square(0), figure: () => ({ shape: 'rectangle' }) };

function roundedSquare(half: number, corner: number): Values {
  if (!corner) return { shape: 'rectangle', width: 2 * half, height: 2 * half, edge: true };
  const [h, s] = [half, half - corner].map(num);
  const arc = `A${num(corner)} ${num(corner)} 0 0 1`;
  const d = `M-${s} -${h} H${s} ${arc} ${h} -${s} V${s} ${arc} ${s} ${h} H-${s} ${arc} -${h} ${s} V-${s} ${arc} -${s} -${h} Z`;
  return { shape: 'path', x: '50%', y: '50%', d, edge: true };
}

/** A text or an image is placed by a point, from the centre, and by which part of it is there. */
function anchoring(init: Config, kind: string): (scale: number) => Values {
  const at = readInputs(init.at(`${kind}Position`), { x: [0, -HUGE, HUGE], y: [0, -HUGE, HUGE] });
  const share = (axis: string, names: string[]): number | false => {
    const name = option(init.at(`${kind}Align.${axis}`), names, 'center');
    return name !== 'center' && names.indexOf(name) / 2;
  };
  const anchors = {
    'anchor-x': share('horizontal', ['left', 'center', 'right']),
    'anchor-y': share('vertical', ['top', 'center', 'bottom']),
  };
  return (scale) => ({ x: fromCentre(at.x * scale), y: fromCentre(at.y * scale), ...anchors });
}

const fromCentre = (offset: number): string | false =>
  offset !== 0 && `= 50% ${offset < 0 ? '-' : '+'} ${num(Math.abs(offset))}`;

function lettering(init: Config): Figure {
  const text = init.at('text').string('Party');
  if (text.length > MOST_LETTERS) init.at('text').refuse(`Only its first ${MOST_LETTERS} characters are used.`);
  const font = option(init.at('textFont'), ['sans-serif', 'serif', 'monospace']);
  const size = bounded(init.at('textSize'), 64, 1, 2000);
  const anchor = anchoring(init, 'text');
  return {
    reach: square(0),
    figure: (scale) => ({
      shape: 'text',
      text: text.slice(0, MOST_LETTERS),
      font: `${num(Math.max(1, size * scale))}px ${font}`,
      distribution: 'even',
      ...anchor(scale),
    }),
  };
}

async function picture(init: Config, context: ImportContext): Promise<Figure> {
  const [address, source] = [init.at('imageUrl'), init.at('imageSource')];
  const uploaded = source.string() === 'upload';
  if (uploaded) source.refuse("An uploaded image isn't in the file, so the particles fill a disc.");
  const image = uploaded ? undefined : await context.image(address, typeof address.raw === 'string' ? address.raw : '');
  const size = bounded(init.at('imageSize'), 400, 1, HUGE);
  const anchor = anchoring(init, 'image');
  return {
    reach: square(size / 2),
    figure: (scale) =>
      image
        ? {
            shape: 'image',
            src: image.url,
            width: size * scale,
            height: size * scale,
            distribution: 'even',
            ...anchor(scale),
          }
        : { shape: 'circle', radius: (size * scale) / 2 },
  };
}

async function readFigure(init: Config, count: number, context: ImportContext): Promise<Figure> {
  const shape = option(init.at('shape'), SHAPES);
  const length = (name: string, fallback: number): number => bounded(init.at(name), fallback, 0, 1e4);
  if (shape === 'random') return EVERYWHERE;
  if (shape === 'text') return lettering(init);
  if (shape === 'image') return picture(init, context);
  if (shape === 'square') {
    const half = length('squareSize', 200) / 2;
    const corner = Math.min(half, length('cornerRadius', 0));
    return { reach: square(half), figure: (scale) => roundedSquare(half * scale, corner * scale) };
  }
  if (shape === 'grid') {
    const columns = Math.ceil(Math.sqrt(count)) || 1;
    const [rows, spacing] = [Math.ceil(count / columns) || 1, length('spacing', 12)];
    const [width, height] = [(columns - 1) * spacing, (rows - 1) * spacing];
    return {
      reach: { x: width / 2, y: height / 2 },
      grid: { columns, rows, spacing },
      figure: () => ({ shape, distribution: 'even' }),
    };
  }
  const outer = length('radius', 100);
  const inner = shape === 'donut' ? length('innerRadius', 50) : outer;
  return {
    reach: square(Math.max(inner, outer)),
    // A donut is even in radius, and not by area.
    figure: (scale) => ({
      shape: 'ring',
      radius: range(inner * scale, outer * scale),
      distribution: shape === 'circle' && 'even',
    }),
  };
}

export async function readSpawner(init: Config, context: ImportContext): Promise<Spawner> {
  const count = Math.round(bounded(init.at('numParticles'), 900, 0, HUGE));
  const figure = await readFigure(init, count, context);
  // Those of the other shapes, and the state of the playground's panel.
  for (const [name, setting] of init.entries())
    if (
      /^(text|image)|^(spacing|radius|innerRadius|squareSize|cornerRadius|hasInitialSpawned|isSpawnLocked)$/.test(name)
    )
      setting.ignore();
  const colors = firstItems(init.at('colors'), MOST_COLORS).map((color) => readColor(color) ?? WHITE);
  const velocity = init.at('velocityConfig');
  return {
    ...figure,
    count,
    radius: bounded(init.at('particleSize'), 5, 0, 1e4),
    mass: bounded(init.at('particleMass'), 1, 0, HUGE),
    colors: figure.figure(1).shape === 'image' ? [] : colors.length ? colors : [WHITE],
    direction: option(velocity.at('direction'), DIRECTIONS),
    ...readInputs(velocity, { speed: [0, -HUGE, HUGE], angle: [0, -HUGE, HUGE] }),
  };
}

/** For a file with no particles, such as an `export()`. Sensors need a finer crowd to make a pattern. */
export const scattered = (fine: boolean): Spawner => ({
  ...EVERYWHERE,
  count: fine ? 8000 : 1000,
  radius: fine ? 1 : 3,
  mass: 1,
  colors: [WHITE],
  speed: 100,
  direction: 'random',
  angle: 0,
});

/** A grid's full rows, and its short last one. */
function blocks({ count, grid, reach }: Spawner, scale: number): Values[] {
  const { columns, spacing } = grid!;
  const full = Math.floor(count / columns);
  const block = (across: number, rows: number, first: number): Values => {
    const [width, height] = [(across - 1) * spacing, (rows - 1) * spacing];
    const [x, y] = [width / 2 - reach.x, first * spacing + height / 2 - reach.y].map((at) => fromCentre(at * scale));
    return { burst: across * rows, x, y, columns: across, rows, width: width * scale, height: height * scale };
  };
  return [block(columns, full, 0), block(count % columns, 1, full)].filter(({ burst }) => burst);
}

function launch({ speed, direction, angle, grid }: Spawner, scale: number): Values {
  if (!speed || direction === 'random') return { speed: speed * scale };
  if (direction === 'custom') return { speed: speed * scale, angle };
  const aim = grid ? { 'target-x': '50%', 'target-y': '50%' } : { aim: 'inwards' };
  return { speed: speed * scale, ...aim, angle: TURNS[direction] || false };
}

/** For each of its emitters, the attributes that place and launch the particles. */
export const births = (spawner: Spawner, scale: number): Values[] =>
  (spawner.grid ? blocks(spawner, scale) : [{ burst: spawner.count }]).map((part) => ({
    ...spawner.figure(scale),
    ...part,
    ...launch(spawner, scale),
  }));
