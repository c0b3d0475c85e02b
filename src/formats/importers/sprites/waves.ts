import { simulationParameters } from '../../../modules/base/simulation-parameters.ts';
import { MAX_CAPACITY } from '../../../program/size.ts';
import type { EffectContent } from '../../effect/effect-file.ts';
import type { Config } from '../config.ts';
import { HUGE, mean, type Span } from '../numbers.ts';
import { bounded } from '../read.ts';
import { attributes, type Values, type Written } from '../write.ts';
import { between, isFixed } from './spans.ts';

/** In seconds. Waves that are closer than a frame or so are a stream. */
const STREAM = 0.02;

/** An emitter's schedule for waves of `size` particles, the first at once. `count` is how many there are. */
export function writeWaves(interval: Span, size: number, count = Infinity): Values {
  const gap = mean(interval);
  const ends = Number.isFinite(count);
  if (count <= 1) return { burst: size };
  if (gap <= STREAM) return { rate: Math.min(HUGE, size / gap), duration: ends && count * gap };
  return {
    burst: size,
    interval: between([Math.max(0.001, interval[0]), Math.max(0.001, interval[1])]),
    // Half way to the next wave, so that rounding can't add or lose one.
    duration: ends && (isFixed(interval) ? count - 0.5 : count) * gap,
  };
}

/** A cap on the living. Zero and less are no cap of the file's own. */
export function readLimit(setting: Config): number | undefined {
  const limit = Math.ceil(bounded(setting, 0, -Infinity, MAX_CAPACITY));
  return limit > 0 ? limit : undefined;
}

/** A system with room for its emitters' limits. */
export function writeSystem(children: readonly Written[], values: Values = {}): EffectContent {
  const limits = ({ attributes, children = [] }: Written): number =>
    children.reduce((total, child) => total + limits(child), Number(attributes?.limit ?? 0));
  const needed = Math.min(MAX_CAPACITY, limits({ tag: 'particle-system', children }));
  const capacity = needed > simulationParameters.capacity.default && needed;
  return { attributes: attributes({ ...values, capacity }), children };
}
