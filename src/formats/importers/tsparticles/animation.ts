import { FPS, mean, type Span } from '../numbers.ts';
import { num } from '../write.ts';
import { amount, fold, formula, scaledSpan, type Factor } from './amounts.ts';
import type { Options } from './options.ts';

/** A time after which a particle dies. */
export interface Ending {
  readonly formula: string;
  /** The same as a range, where it is one. */
  readonly span?: Span;
  readonly typical: number;
}

/** A radius or an opacity, which may swing between its ends. */
export interface Animated {
  readonly span: Span;
  readonly ending?: Ending;
  /** It times some factors, as an attribute. `overLife` says that its own ending is the lifetime. */
  write(overLife: boolean, ...factors: Factor[]): string;
}

const DEFAULTS = {
  size: { value: 3, minimum: 1, speed: 5, most: 10_000 },
  opacity: { value: 1, minimum: 0.1, speed: 2, most: 1 },
};

/** Where a swing starts: it rises from 0 to 1, and falls from 1 to 2. */
function startOf(start: string, mode: string): Span {
  if (start === 'min' || start === 'max') return start === 'min' ? [0, 0] : [1, 1];
  return mode === 'increase' ? [0, 1] : mode === 'decrease' ? [1, 2] : [0, 2];
}

export function readAnimated(particles: Options, name: 'size' | 'opacity', classic: boolean): Animated {
  const block = particles.at(name);
  const defaults = DEFAULTS[name];
  const given = block.value(defaults.value, classic ? 0 : defaults.minimum, defaults.most);
  const still = (span: Span): Animated => ({ span, write: (_, ...factors) => amount(span, name, ...factors) });
  const animation = block.at('animation', 'anim');
  if (!animation.enabled()) return still(given);

  const destroy = animation.at('destroy').word('none');
  const dies = destroy === 'min' || destroy === 'max';
  const isFixed = given[0] === given[1];
  const least = animation.at('minimumValue', `${name}_min`).number(dies && isFixed ? 0 : given[0], 0, defaults.most);
  const span: Span = [Math.min(least, classic ? given[1] : given[0]), Math.max(least, given[1])];
  const width = span[1] - span[0];
  const speed = animation.at('speed').span(defaults.speed);
  if (width < 1e-6 || speed[1] < 1e-6) {
    animation.ignore();
    return still(span);
  }

  const start = startOf(animation.at('startValue').word(classic && isFixed ? 'max' : ''), animation.at('mode').word());
  const inStep = animation.at('sync').boolean();
  // The speed is in hundredths a frame. This is in ways from end to end a second.
  const rates = scaledSpan(speed, FPS / 100 / width);
  const rate = formula(rates, `${name}rate`, inStep ? 1 : `$${name}pace`);
  const delay = mean(animation.at('delay').span(0));
  const count = Math.round(mean(animation.at('count').span(0)));
  const from = formula(start, name);
  const isOneStart = start[0] === start[1];

  const ways = destroy === 'min' ? 2 - start[0] : start[0] + 1;
  const way = isOneStart ? num(ways) : destroy === 'min' ? `(2 - ${from})` : `mod(1 - ${from}, 2)`;
  const typical = delay + (isOneStart ? ways : 1) / (mean(rates) * (inStep ? 1 : 0.5));
  const ending: Ending = {
    formula: `${delay ? `${num(delay)} + ` : ''}${way} / (${rate})`,
    span: isOneStart && inStep && rates[0] === rates[1] ? [typical, typical] : undefined,
    typical,
  };

  const moved = `${from === '0' ? '' : `${from} + `}${rate} * ${delay ? `max(age - ${num(delay)}, 0)` : 'age'}`;
  const place = count ? `min(${moved}, ${isOneStart ? start[0] + count : `floor(${from}) + ${count}`})` : moved;
  return {
    span,
    ending: dies ? ending : undefined,
    write(overLife, ...factors) {
      const [ends, rest] = fold(span, factors);
      const [low, high] = ends.map(num);
      if (overLife && isOneStart && ways === 1 && !delay && !rest.length)
        return destroy === 'min' ? `${high} -> ${low}` : `${low} -> ${high}`;
      return `= ${[`mix(${high}, ${low}, abs(mod(${place}, 2) - 1))`, ...rest].join(' * ')}`;
    },
  };
}
