import type { Config } from '../config.ts';
import { FRAME, mean } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { between, call, formula, TIME, type Formula } from '../space/formula.ts';
import type { Emission } from '../space/source.ts';
import { rowAt } from '../stops.ts';
import { readStart, readValue } from './values.ts';

export interface Timing {
  readonly delay: number;
  readonly duration: number;
  readonly loops: boolean;
  /** The way through the duration, from 0 to 1. A sub-emitter has none. */
  readonly progress?: Formula;
}

/** The library emits whole particles in a frame and forgets the rest, so at 60 frames a second 50 comes out as 30. */
function delivered(rate: number): number {
  const inFrame = rate * FRAME;
  return (inFrame >= 1 ? Math.floor(inFrame + 1e-9) : 1 / Math.ceil(1 / inFrame - 1e-9)) / FRAME;
}

/** The share of some rates that is delivered, all told. */
const efficiency = (rateAt: (share: number) => number): number => {
  const rates = Array.from({ length: 32 }, (_, i) => rateAt((i + 0.5) / 32));
  return mean(rates.map(delivered)) / mean(rates) || 0;
};

function byTime(setting: Config, { progress }: Timing): Formula {
  const { ends, stops } = readValue(setting, 10, 0);
  if (stops) return readStart(setting, progress, 'rate', 10, 0).times(efficiency((it) => rowAt(stops, it)[0]));
  // A range is drawn anew in each frame.
  return formula(mean(ends) * efficiency((it) => ends[0] + it * (ends[1] - ends[0])));
}

function byDistance(setting: Config, speed: Formula, { progress }: Timing): Formula {
  const asked = readStart(setting, progress, 'gap', 0, 0).times(speed);
  // The editor's paths take 4π s a lap.
  return asked.times(efficiency((it) => asked.at({ time: it * 4 * Math.PI, age: 0, lifetime: 1, random: () => 0.5 })));
}

function readBurst(burst: Config, { delay, duration, loops, progress }: Timing): Emission[] {
  const time = bounded(burst.at('time'), 0, 0);
  const gap = Math.max(FRAME, bounded(burst.at('interval'), 0, 0));
  const cycles = Math.min(Math.floor(bounded(burst.at('cycles'), 1, 0)), Math.ceil((duration - time) / gap));
  const chance = bounded(burst.at('probability'), 1, 0, 1);
  const luck = chance < 1 && progress ? call('step', between(0, 1, 'luck'), chance) : chance;
  const count = readStart(burst.at('count'), progress, 'count', 0, 0).times(luck);
  if (cycles < 1 || count.isZero) return [];
  const start = delay + time;
  if (cycles === 1)
    return [{ delay: start, burst: count, duration: loops ? Infinity : 0, interval: loops ? duration : undefined }];
  // The waves of one loop keep in step with those of the next if a whole number of them fills the duration.
  const interval = loops ? duration / Math.max(cycles, Math.round(duration / gap)) : gap;
  const into = call('fract', TIME.minus(start - interval / 4).over(duration));
  const isDue = call('step', into, (cycles * interval) / duration);
  return [
    loops
      ? { delay: start, burst: count.times(isDue), duration: Infinity, interval }
      : { delay: start, burst: count, duration: (cycles - (progress ? 0.5 : 0)) * interval, interval },
  ];
}

/** The setting that makes a system emit, if it does so only as it moves. */
export function needsMovement(emission: Config): Config | undefined {
  const emits = (key: string, fallback: number): boolean => readValue(emission.at(key), fallback, 0).ends.some(Boolean);
  const isIdle = !emits('rateOverTime', 10) && !emission.at('bursts').items().length;
  return isIdle && emits('rateOverDistance', 0) ? emission.at('rateOverDistance') : undefined;
}

/** `speed` is that of the system itself. */
export function readEmissions(emission: Config, timing: Timing, speed: Formula): Emission[] {
  const spacing = emission.at('rateOverDistance');
  if (speed.isZero && readValue(spacing, 0, 0).ends.some(Boolean))
    spacing.refuse('The system stands still, so it emits nothing by distance.');
  const rate = byTime(emission.at('rateOverTime'), timing).plus(byDistance(spacing, speed, timing));
  const stream = { delay: timing.delay, duration: timing.loops ? Infinity : timing.duration, rate };
  const bursts = firstItems(emission.at('bursts'), 16).flatMap((burst) => readBurst(burst, timing));
  return rate.isZero && bursts.length ? bursts : [stream, ...bursts];
}
