import type { Config } from '../config.ts';
import { clamp, type Span } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { readColor } from '../sprites/color.ts';
import { fit, STEPPED, through, valueAt, type Track } from '../sprites/track.ts';
import type { Stop } from '../stops.ts';
import { num } from '../write.ts';

export type Ease = (life: number) => number;

const MAX_ITEMS = 256;

/** An ease is a row of quadratic Béziers, each with an equal share of the time. */
export function readEase(setting: Config): Ease | undefined {
  if (!Array.isArray(setting.raw) || !setting.raw.length) return undefined;
  const segments = firstItems(setting, MAX_ITEMS).map((it) => ['s', 'cp', 'e'].map((key) => bounded(it.at(key), 0)));
  return (life) => {
    const index = clamp(Math.floor(life * segments.length), 0, segments.length - 1);
    const [[start, control, end], t] = [segments[index], life * segments.length - index];
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t ** 2 * end;
  };
}

function readStops(setting: Config, read: (value: Config) => number[]): Stop[] {
  if (typeof setting.raw !== 'object') return [[0, read(setting)]];
  const list = firstItems(setting.at('list'), MAX_ITEMS);
  if (list.length) return list.map((item) => [bounded(item.at('time'), 0, 0, 1), read(item.at('value'))]);
  const [start, end] = [setting.at('start'), setting.at('end')];
  return [
    [0, read(start.present ? start : end)],
    [1, read(end.present ? end : start)],
  ];
}

/** A `list` of stops, or a `start` and an `end`. `outer` is the emitter's ease, which comes before the list's own. */
function readList(setting: Config, outer: Ease | undefined, read: (value: Config) => number[]): Track {
  const stops = readStops(setting, read);
  // Pixi blends two stops that span a whole life, whatever it is told.
  const isStepped = setting.at('isStepped').boolean() && stops[1]?.[0] < 1;
  const track = through(stops, isStepped ? STEPPED : undefined);
  const eases = [outer, readEase(setting.at('ease'))].filter((ease) => !!ease);
  const eased = (life: number): number => eases.reduce((time, ease) => ease(time), life);
  if (!eases.length) return track;
  if (stops.length !== 2 || stops[0][0] > 0 || stops[1][0] < 1)
    return fit((life) => valueAt(track, eased(life)), track.easing);
  const points = fit((life) => [clamp(eased(life), -10, 10)]).stops.map(
    ([at, [to]]) => `${+to.toFixed(3)} ${num(at * 100)}%`,
  );
  return { ...track, easing: `linear(${points.join(', ')})` };
}

export function readNumbers(setting: Config, fallback: number, ease?: Ease, least?: Config): Track {
  const multiplier: Span = [least ? bounded(least, 1) : 1, 1];
  return { ...readList(setting, ease, (value) => [bounded(value, fallback)]), multiplier };
}

export const readColors = (setting: Config, ease?: Ease): Track => readList(setting, ease, readColor);
