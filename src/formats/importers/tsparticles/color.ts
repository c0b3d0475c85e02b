import { parseCssColor } from '../../../values/css-color.ts';
import { isRecord } from '../../read-text.ts';
import { FPS, mean } from '../numbers.ts';
import { entry } from '../read.ts';
import { choice, hex, node, num, type Written } from '../write.ts';
import { plain } from './amounts.ts';
import type { Options } from './options.ts';

type Rgba = readonly number[];

/** Each model's channels with their greatest values, and how CSS writes it. */
const MODELS: readonly (readonly [string, readonly number[], (...channels: number[]) => string])[] = [
  ['rgb', [255, 255, 255], (r, g, b) => `rgb(${r} ${g} ${b})`],
  ['hsl', [360, 100, 100], (h, s, l) => `hsl(${h} ${s}% ${l}%)`],
  ['hsv', [360, 100, 100], (h, s, v) => `hwb(${h} ${num(((100 - s) * v) / 100)}% ${num(100 - v)}%)`],
];
/** The steps of the R3 sequence, which spreads a few samples evenly through a cube. */
const STEPS = [0.8192, 0.671, 0.5497];
const SAMPLES = 12;

export const PALETTES: Readonly<Record<string, readonly string[]>> = {
  confetti: ['#26ccff', '#a25afd', '#ff5e7e', '#88ff5a', '#fcff42', '#ffa62d', '#ff36ff'],
};

const samples = (count: number): number[][] =>
  Array.from({ length: count }, (_, i) => STEPS.map((step) => (0.5 + i * step) % 1));

const valueOf = (color: Options): Options => color.main('value', 'r', 'h', 'rgb', 'hsl', 'hsv');

function readOne(item: Options): Rgba[] {
  if (!isRecord(item.raw)) {
    const text = item.string().trim().slice(0, 100);
    if (text === 'random') return samples(SAMPLES);
    const color = parseCssColor(text) ?? parseCssColor(`#${text}`);
    if (!color && text && text !== 'none') item.refuse("It isn't a colour, so the default is used.");
    return color ? [color] : [];
  }
  for (const [name, greatest, write] of MODELS) {
    const holder = item.at(name).present ? item.at(name) : item;
    if (![...name].every((channel) => holder.at(channel).present)) continue;
    const spans = [...name].map((channel, i) => holder.at(channel).span(0, 0, greatest[i]));
    holder.ignore();
    return samples(spans.some(([low, high]) => low < high) ? SAMPLES : 1).flatMap((shares) => {
      const color = parseCssColor(write(...spans.map(([low, high], i) => +num(low + (high - low) * shares[i]))));
      return color ? [color] : [];
    });
  }
  return [];
}

function readAll(color: Options): Rgba[] {
  const items = valueOf(color).items(64);
  return items.flatMap((item) => readOne(isRecord(item.raw) ? valueOf(item) : item)).slice(0, 64);
}

const written = ([r, g, b, a]: Rgba, opacity = 1): string => hex(r, g, b, (a ?? 1) * opacity);

/** Any of a setting's colours, at random. */
export function anyColor(color: Options): string | undefined {
  const colors = readAll(color);
  return colors.length ? choice(colors.map((it) => written(it))) : undefined;
}

/** For an attribute that takes one colour. */
export function oneColor(color: Options, opacity = 1): string | undefined {
  const colors = readAll(color);
  if (colors.length > 1) color.refuse('One of its colours is used for all.');
  return colors[0] && written(colors[0], opacity);
}

/** The mean of the colours in a CSS gradient. */
export function meanColor(gradient: string): string | undefined {
  const words = gradient.slice(0, 1000).match(/#\w+|(rgb|hsl)a?\([^()]*\)|[a-z]+/gi) ?? [];
  const colors = words.map(parseCssColor).filter((color) => !!color);
  if (!colors.length) return undefined;
  return written([0, 1, 2, 3].map((i) => colors.reduce((sum, color) => sum + color[i], 0) / colors.length));
}

export function paletteColors(palette: Options): readonly string[] | undefined {
  const name = palette.word();
  if (name && !entry(PALETTES, name)) palette.refuse('Of the palettes, only confetti is known. List its colours.');
  return entry(PALETTES, name);
}

function toHsl([r, g, b]: Rgba): [number, number, number] {
  const [low, high] = [Math.min(r, g, b), Math.max(r, g, b)];
  const [chroma, lightness] = [high - low, (low + high) / 2];
  if (!chroma) return [0, 0, lightness];
  const sixths = high === r ? (g - b) / chroma : high === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
  return [(sixths * 60 + 360) % 360, Math.min(1, chroma / (1 - Math.abs(2 * lightness - 1))), lightness];
}

/** An emitter whose colour moves on with each particle that it emits. */
export interface Spawning {
  readonly color: Options;
  /** Particles a second, and the hue's step in degrees for each unit of the animation's speed. */
  readonly rate: number;
  readonly step: number;
}

/** A particle's colour, and the behaviour that varies it. */
export function readTint(color: Options, spawning?: Spawning): { color: string; behavior?: Written } {
  const animation = color.at('animation');
  const hue = animation.at('enable').present ? animation : animation.at('h');
  const cycles = hue.enabled();
  if (!cycles && valueOf(color).raw === 'random') {
    valueOf(color).ignore();
    const any = '0..1';
    return {
      color: 'white',
      behavior: node('particle-behavior', { type: 'channels', red: any, green: any, blue: any }),
    };
  }
  const own = anyColor(color) ?? 'white';
  const colors = readAll(color).map(toHsl);
  if (!cycles || !colors.length) {
    hue.ignore();
    return { color: own };
  }
  const [[start, saturation, lightness]] = colors;
  const speed = hue.at('speed').signedSpan(1);
  const inStep = hue.at('sync').boolean(true);
  // The speed is in hundredths of a degree a frame.
  const frequency = Math.abs((mean(speed) * FPS) / 100 / 360);
  if (spawning) hue.ignore('offset');
  const timing = spawning
    ? { frequency: 0, phase: `= ${num(start)} + ${num(mean(speed) * spawning.step * spawning.rate)} * (time - age)` }
    : { frequency: plain([inStep ? frequency : 0, frequency]), phase: choice(colors.map(([h]) => num(h))) };
  return { color: own, behavior: node('particle-behavior', { type: 'color-cycle', ...timing, saturation, lightness }) };
}
