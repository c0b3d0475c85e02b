import { toNumber, type Config } from '../config.ts';
import { clamp, DEGREES, HUGE } from '../numbers.ts';
import { bounded } from '../read.ts';
import { node, num, type Values, type Written } from '../write.ts';
import { readInputs } from './inputs.ts';
import type { Conversion } from './viewport.ts';

export interface Oscillator {
  readonly setting: Config;
  readonly module: string;
  readonly input: string;
  readonly ends: readonly [number, number];
  /** Its value at the start. */
  readonly value: number;
  readonly timing: Values;
}

/** Party's wave is sign(s)·|s|^exponent, for s = sin(phase). Past this exponent a triangle is nearer to it than a sine. */
const TRIANGULAR = 1.3;

function readOscillator(key: string, setting: Config, elapsed: number): Oscillator {
  const [module = '', input = ''] = key.split(/[:./_-]/);
  const [min, max] = [setting.at('customMin', 'min'), setting.at('customMax', 'max')].map((end, i) =>
    bounded(end, i, -HUGE, HUGE),
  );
  const { speedHz, curveExponent } = readInputs(setting, { speedHz: [0.01, 0, 1000], curveExponent: [2, 0.5, 4] });
  const [middle, swing] = [(min + max) / 2, Math.max(0, max - min) / 2];
  const curved = (s: number, exponent: number): number => Math.sign(s) * Math.abs(s) ** exponent;
  const last = clamp((setting.at('lastValue').number(middle) - middle) / swing || 0, -1, 1);
  const rising = Math.asin(curved(last, 1 / curveExponent));
  const resumed = setting.at('lastDirection').number(0) < 0 ? Math.PI - rising : rising;
  const offset = setting.at('phaseOffset').number();
  const phase = (offset === undefined ? resumed : offset + 2 * Math.PI * speedHz * elapsed) % (2 * Math.PI);
  const start = curved(Math.sin(phase), curveExponent);
  const triangle = curveExponent > TRIANGULAR;
  // Where our wave has that same value on its way up.
  const ours = triangle ? 90 * (1 + start) : Math.acos(-start) * DEGREES;
  return {
    setting,
    module: setting.at('moduleName').string(module),
    input: setting.at('inputName').string(input),
    ends: [middle - swing, middle + swing],
    value: middle + swing * start,
    timing: {
      frequency: speedHz,
      wave: triangle && 'triangle',
      phase: Math.cos(phase) < 0 ? 360 - ours : ours,
    },
  };
}

export function readOscillators(file: Config): Oscillator[] {
  const elapsed = bounded(file.at('oscillatorsElapsedSeconds'), 0, 0, 1e9);
  const all = file.at('oscillators');
  const entries = Array.isArray(all.raw) ? all.items().map((item) => ['', item] as const) : all.entries();
  const running = entries
    .filter(([, setting]) => setting.enabled(true, 'active'))
    .map(([key, setting]) => readOscillator(key, setting, elapsed));
  // As in Party, the last on an input replaces the others.
  return [...new Map(running.map((it) => [`${it.module}.${it.input}`, it])).values()];
}

/** A module's numbers at the start, where its oscillators have them. */
export function startingNumbers<K extends string>(
  block: Config,
  inputs: Conversion<K>['inputs'],
  oscillators: readonly Oscillator[],
): Record<K, number> {
  const numbers = readInputs(block, inputs);
  for (const { input, value } of oscillators)
    if (Object.hasOwn(inputs, input)) numbers[input as K] = clamp(value, inputs[input as K][1], inputs[input as K][2]);
  return numbers;
}

/** A module's elements. Each attribute swings with the one of its oscillators that moves it most. */
export function convert(block: Config, { inputs, pieces }: Conversion, oscillators: readonly Oscillator[]): Written[] {
  const numbers = startingNumbers(block, inputs, oscillators);
  const trials = oscillators
    .filter(({ input }) => Object.hasOwn(inputs, input))
    .map((oscillator) => {
      const [, low, high] = inputs[oscillator.input];
      const ends = oscillator.ends.map((end) => pieces({ ...numbers, [oscillator.input]: clamp(end, low, high) }));
      return { oscillator, ends };
    });
  const carried = new Set<Oscillator>();
  const elements = pieces(numbers).flatMap(({ tag, values, idle }, i) => {
    if (idle && trials.every(({ ends }) => ends.every((end) => end[i].idle))) return [];
    const swings = Object.keys(values).map((attribute) => {
      const [widest] = trials
        .map(({ oscillator, ends }) => {
          const [min, max] = ends.map((end) => toNumber(end[i].values[attribute]));
          return { oscillator, min, max };
        })
        .filter(({ min, max }) => Number.isFinite(min + max) && num(min) !== num(max))
        .sort((a, b) => Math.abs(b.max - b.min) - Math.abs(a.max - a.min));
      if (!widest) return undefined;
      const { oscillator, min, max } = widest;
      carried.add(oscillator);
      return node('particle-oscillator', { attribute, min, max, ...oscillator.timing });
    });
    return [node(tag, values, ...swings)];
  });
  for (const oscillator of oscillators)
    if (elements.length && !carried.has(oscillator) && oscillator.ends[0] !== oscillator.ends[1])
      oscillator.setting.refuse('No attribute of ours follows this input, so it stays at its first value.');
  return elements;
}
