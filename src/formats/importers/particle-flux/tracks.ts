import type { Config } from '../config.ts';
import type { Span } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { readColor } from '../sprites/color.ts';
import { readSpan } from '../sprites/spans.ts';
import { STEPPED, steady, through, type Track } from '../sprites/track.ts';

type Reader = (value: Config) => number[];

const MAX_ITEMS = 256;
const PENNER = /^ease(In|Out|InOut)(Sine|Quad|Cubic|Quart|Quint|Expo|Circ|Back|Elastic|Bounce)$/;

function readEasing(setting: Config): string | undefined {
  const name = setting.string('linear');
  if (PENNER.test(name)) return name;
  if (name !== 'linear') setting.refuse("It is not one of the library's easings, so the change is even.");
  return undefined;
}

/** The manual's scripts run to 1, in steps unless told otherwise. Those of later versions run to 100, and always blend. */
function readScript(block: Config, items: Config[], read: Reader): Track {
  const times = items.map((item) => bounded(item.at('time'), 0, 0, 100));
  const end = Math.max(...times) > 1 ? 100 : 1;
  const blends = block.at('isInterpolate').boolean() || end === 100;
  return through(
    items.map((item, i) => [times[i] / end, read(item.at('value'))]),
    blends ? undefined : STEPPED,
  );
}

/** A `value`, a `start` and an `end`, or a `script`. */
function readChange(block: Config, read: Reader): Track {
  if (typeof block.raw !== 'object') return steady(read(block));
  const script = firstItems(block.at('script'), MAX_ITEMS);
  if (script.length) return readScript(block, script, read);
  const [start, end, easing] = [block.at('start'), block.at('end'), readEasing(block.at('easing'))];
  if (!start.present) return steady(read(block.at('value')));
  return through(
    [
      [0, read(start)],
      [1, read(end.present ? end : start)],
    ],
    easing,
  );
}

/** The versions that have a `particleConfig` reach 1 past a `max` of 1 or more, as for whole numbers. */
function readMultiplier(setting: Config): Span {
  const [low, high] = readSpan(setting, 1);
  return [low, high >= 1 && setting.at('max').present && setting.path.includes('particleConfig.') ? high + 1 : high];
}

/** `axis` picks from values that are points. */
export function readNumbers(block: Config, fallback: number, axis?: string): Track {
  if (block.at('min').present) return steady(1, readSpan(block, fallback));
  const read: Reader = (value) => [bounded(axis && typeof value.raw === 'object' ? value.at(axis) : value, fallback)];
  return { ...readChange(block, read), multiplier: readMultiplier(block.at('multiplier', 'mult')) };
}

export const readColors = (block: Config): Track => readChange(block, readColor);
