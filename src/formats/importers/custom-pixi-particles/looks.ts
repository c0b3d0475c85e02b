import type { Config } from '../config.ts';
import { clamp, DEGREES, HUGE, times, type Span } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { sideFor, type Art } from '../sprites/art.ts';
import { readPoint } from '../sprites/place.ts';
import { isFixed } from '../sprites/spans.ts';
import { peak, through, writeColor, writeOpacity, writeTrack, type Track } from '../sprites/track.ts';
import type { Stop } from '../stops.ts';
import { node, num, type Values, type Written } from '../write.ts';
import type { Behaviours } from './behaviours.ts';
import { EVEN, vary, writeEnds, type Progress } from './variance.ts';

interface Looks {
  readonly values: Values;
  readonly parts: readonly Written[];
}

const MAX_STEPS = 256;
const CHANNELS = ['r', 'g', 'b'];
const MIRRORED: Progress = {
  term: '1 - abs(2 * life - 1)',
  stops: [
    [0, 0],
    [0.5, 1],
    [1, 0],
  ],
};
const EASINGS: Readonly<Record<string, Progress>> = {
  linear: EVEN,
  easeIn: { ...EVEN, term: 'life^2', easing: 'ease-in-quad' },
  easeOut: { ...EVEN, term: 'life * (2 - life)', easing: 'ease-out-quad' },
  easeInOut: { ...EVEN, term: 'life < 0.5 ? 2 * life^2 : 1 - 2 * (1 - life)^2', easing: 'ease-in-out-quad' },
};

/** Colours are saved with `_r` in some places, and with `r` in others. */
const channel = (color: Config, key: string, fallback: number): number => bounded(color.at(`_${key}`, key), fallback);
export const readRgb = (color: Config): number[] => CHANNELS.map((key) => channel(color, key, 255) / 255);

/** Evenly spaced over a life. */
const spaced = (items: Config[], read: (item: Config) => number[]): Track =>
  through(items.map((item, i): Stop => [i / Math.max(1, items.length - 1), read(item)]));

function readProgress(block: Config, axis: string): Progress {
  const setting = block.at(`${axis}ScalingFunction`);
  const name = setting.string('linear');
  if (!Object.hasOwn(EASINGS, name)) setting.refuse('The size changes evenly.');
  const progress = Object.hasOwn(EASINGS, name) ? EASINGS[name] : EVEN;
  const wait = bounded(block.at('timeOffset'), 0);
  const late = wait ? `max(0, life - ${num(wait)})` : 'life';
  const time = block.at('invertAtMidpoint').boolean() ? `min(${late}, 1 - ${late})` : late;
  return time === 'life' ? progress : { term: progress.term.replaceAll('life', time) };
}

/** Sizes are scales of the texture. */
function readSize(block: Config, art: Art): Looks {
  block.ignore('allowNegativeValues', 'noiseScale');
  const [start, end] = [readPoint(block.at('sizeStart'), 1), readPoint(block.at('sizeEnd'), 1)];
  const [first, last] = ['startVariance', 'endVariance'].map((key) => bounded(block.at(key), 0));
  const cap = readPoint(block.at('maxSize'), 2);
  const steps = firstItems(block.at('sizeSteps'), MAX_STEPS);
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const most = Math.max(0, cap[axis]);
    const progress = readProgress(block, axis);
    if (steps.length) {
      const track = spaced(steps, (step) => [clamp(bounded(step.at(axis), 1), 0, most)]);
      return { peak: peak(track), write: (side: number) => writeTrack(track, 'size', (value) => value * side) };
    }
    const ends = [vary(start[axis], first), vary(end[axis], last)];
    const top = Math.max(...ends.flat());
    const write = (side: number): string => {
      const scaled = [times(ends[0], side), times(ends[1], side)] as const;
      if (top <= most || Math.min(...ends.flat()) >= most) return writeEnds(scaled, most * side, progress);
      // The cap is on the size of the moment, and not on the ends.
      return `= min(${writeEnds(scaled, HUGE, { term: progress.term }).replace('= ', '')}, ${num(most * side)})`;
    };
    return { peak: Math.min(top, most), write };
  });
  const side = sideFor(art, x.peak);
  const isUniform = block.at('uniformScaling').boolean(true) || x.write(1) === y.write(1);
  const pulse = {
    type: 'pulse',
    amount: bounded(block.at('pulsationAmplitude'), 0.2, 0, 1),
    frequency: bounded(block.at('pulsationSpeed'), 1, 0),
  };
  return {
    values: isUniform ? { size: x.write(side) } : { size: side, 'scale-x': x.write(1), 'scale-y': y.write(1) },
    parts: block.at('pulsate').boolean() ? [node('particle-behavior', pulse)] : [],
  };
}

function readColor(block: Config): Looks {
  const read = (end: string, key: string, unit: number): Span => {
    // A variance that is left out has an alpha of 1, as any colour does.
    const fallback = key === 'alpha' ? 1 : 0;
    const variance = channel(block.at(`${end}Variance`), key, fallback);
    return times(vary(channel(block.at(end), key, fallback), variance), 1 / unit);
  };
  const ends = (key: string, unit = 255): [Span, Span] => [read('start', key, unit), read('end', key, unit)];
  const progress = block.at('mirrorTransition').boolean() ? MIRRORED : EVEN;
  const isGray = block.at('fadeToGray').boolean();
  const given = CHANNELS.map((key) => ends(key));
  const mean = (end: number, side: number): number => given.reduce((total, it) => total + it[end][side] / 3, 0);
  const gray = [0, 1].map((end): Span => [mean(end, 0), mean(end, 1)]) as [Span, Span];
  const channels = isGray ? [gray, gray, gray] : given;
  const stops = firstItems(block.at('colorStops'), MAX_STEPS);
  const [alpha, isSine] = [ends('alpha', 1), block.at('sinus').boolean()];
  if (block.at('fadeToTransparent').boolean()) alpha[1] = [0, 0];
  if (!bounded(block.at('pulseSpeed'), 0) || !block.at('pulseIntensity').raw) block.ignore('pulseIntensity');

  const faded = stops.length
    ? writeOpacity(spaced(stops, (stop) => [channel(stop, 'alpha', 1)]))
    : writeEnds(alpha, 1, progress);
  const opacity = isSine ? '= sin(3.1 * life)' : faded !== '1' && faded;
  if (stops.length) return { values: { color: writeColor(spaced(stops, readRgb)), opacity }, parts: [] };
  if (channels.flat().every(isFixed)) {
    const track = { stops: progress.stops!.map(([time, end]): Stop => [time, channels.map((it) => it[end][0])]) };
    return { values: { color: writeColor(track), opacity }, parts: [] };
  }
  const [red, green, blue] = channels.map((it) => writeEnds(it, 1, progress));
  return { values: { opacity }, parts: [node('particle-behavior', { type: 'channels', red, green, blue })] };
}

/** Keys are `{ time, properties }` as the editor saves them, or `{ time, property, value }` as the manual has them. */
function readTimeline(block: Config, art: Art): Values {
  const keys = firstItems(block.at('timeline', 'keyframes'), MAX_STEPS);
  const trackOf = (path: string, read: (value: Config) => number[]): Track | undefined => {
    const stops = keys.flatMap((key): Stop[] => {
      const isNamed = key.at('property').raw === path.replace('color.', '') && !!key.at('property').string();
      const value = key.at(isNamed ? 'value' : `properties.${path}`);
      return value.present ? [[bounded(key.at('time'), 0, 0, 1), read(value)]] : [];
    });
    return stops.length ? through(stops) : undefined;
  };
  const [size, rotation, alpha] = ['size', 'rotation', 'color.alpha'].map((path) =>
    trackOf(path, (it) => [bounded(it, 1)]),
  );
  const color = trackOf('color', readRgb);
  return {
    ...(size && { size: writeTrack(size, 'size', (value) => Math.abs(value) * sideFor(art, peak(size))) }),
    ...(rotation && { rotation: writeTrack(rotation, 'rotation', (value) => value * DEGREES) }),
    ...(alpha && { opacity: writeOpacity(alpha) }),
    ...(color && { color: writeColor(color) }),
  };
}

/** It turns particles the way that they fly. It also sets their scale, unless SizeBehaviour then does. */
function readStretch(block: Config, isSized: boolean): Looks {
  const [base, gain] = [bounded(block.at('baseScale'), 1, 0), bounded(block.at('stretchFactor'), 0.1)];
  const [least, most] = [bounded(block.at('minStretch'), 1, 0), bounded(block.at('maxStretch'), 10, 0)];
  const length = `= clamp(${num(base)} + ${num(gain)} * speed, ${num(least)}, ${num(most)})`;
  return {
    values: isSized ? {} : { 'scale-x': length, 'scale-y': base },
    parts: [node('particle-behavior', { type: 'face' })],
  };
}

/** The size half way through a life, in px. */
export function usualSize({ Size }: Behaviours, art: Art): number {
  const scale = Size ? (readPoint(Size.at('sizeStart'), 1).x + readPoint(Size.at('sizeEnd'), 1).x) / 2 : 1;
  return clamp(scale, 0, 2) * sideFor(art, 1);
}

export function readLooks({ Size, Color, Timeline, Stretch }: Behaviours, art: Art): Looks {
  const all = [Size && readSize(Size, art), Color && readColor(Color), Stretch && readStretch(Stretch, !!Size)];
  return {
    values: Object.assign(
      { size: sideFor(art, 1) },
      ...all.map((it) => it?.values),
      Timeline && readTimeline(Timeline, art),
    ),
    parts: all.flatMap((it) => it?.parts ?? []),
  };
}
