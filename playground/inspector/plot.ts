import { html, svg, type TemplateResult } from 'lit';
import { ease, joinValue, splitValue, type NumberParameter } from 'particle-elements/catalog';
import { clamp } from '../clamp.ts';
import { commonSuffix, literalsOf, scaleOf, snap, tidy, type Scale } from './amounts.ts';
import { easingOf, segmentAt, type CurveStop } from './stops.ts';

const SAMPLES = 48;
const TICKS = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** A curve of numbers on a vertical scale. A stop that is a range or a choice spans a band. */
export class Plot {
  readonly scale: Scale;
  readonly #parameter: NumberParameter;
  readonly #stops: readonly CurveStop[];
  readonly #suffix: string;
  readonly #amounts: number[][];

  /** Undefined where the stops have no scale in common, or hold more than numbers. */
  static of(parameter: NumberParameter, stops: readonly CurveStop[], scale?: Scale): Plot | undefined {
    const literals = stops.map(({ value }) => literalsOf(parameter, value));
    if (!literals.every((list) => list !== undefined)) return undefined;
    const suffix = commonSuffix(parameter, literals.flat());
    const amounts = literals.map((list) => list.map(({ amount }) => amount));
    return suffix === undefined ? undefined : new Plot(parameter, stops, suffix, amounts, scale);
  }

  private constructor(
    parameter: NumberParameter,
    stops: readonly CurveStop[],
    suffix: string,
    amounts: number[][],
    scale?: Scale,
  ) {
    [this.#parameter, this.#stops, this.#suffix, this.#amounts] = [parameter, stops, suffix, amounts];
    this.scale = scale ?? scaleOf(parameter, suffix, amounts.flat(), true);
  }

  /** The scale, if it still shows the whole of another curve, at a fair size and with room to drag it higher. */
  scaleFor(next: Plot): Scale | undefined {
    const heights = next.#amounts.flat().map((amount) => this.heightOf(amount));
    const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
    const isAlike = next.#suffix === this.#suffix && next.#parameter === this.#parameter;
    const hasRoom = lowest >= 0 && highest < 0.95 && (lowest > 0.05 || next.scale.low >= this.scale.low);
    return isAlike && hasRoom && highest - lowest > 0.3 ? this.scale : undefined;
  }

  #band(index: number): [number, number] {
    return [Math.min(...this.#amounts[index]), Math.max(...this.#amounts[index])];
  }

  middleOf(index: number): number {
    const [low, high] = this.#band(index);
    return (low + high) / 2;
  }

  /** From 0 at the bottom to 1 at the top. */
  heightOf(amount: number): number {
    return (amount - this.scale.low) / (this.scale.high - this.scale.low);
  }

  amountAt(height: number): number {
    return this.scale.low + height * (this.scale.high - this.scale.low);
  }

  spell(amount: number): string {
    return `${snap(this.scale, amount)}${this.#suffix}`;
  }

  /** A stop's text with its middle moved to about an amount, and its spread kept. */
  moved(index: number, amount: number): string {
    const { value } = this.#stops[index];
    const { step, min, max } = this.scale;
    const [low, high] = this.#band(index);
    const steps = Math.round((amount - this.middleOf(index)) / step);
    const shift = clamp(steps * step, min - low, max - high);
    if (!shift) return value;
    const parts = literalsOf(this.#parameter, value)!.map((it) => ({
      // The rounding takes off what is left of a difference that should be zero.
      value: `${tidy(Number((it.amount + shift).toFixed(10)))}${it.amount ? it.suffix : this.#suffix}`,
    }));
    return joinValue({ ...splitValue(this.#parameter, value), parts });
  }

  /** The curve's middle at a position. */
  valueAt(at: number): number {
    const { from, to, t } = segmentAt(this.#stops, at);
    const [a, b] = [from, to].map((stop) => this.middleOf(this.#stops.indexOf(stop)));
    return a + (b - a) * ease(easingOf(to.easing), t);
  }

  #points(amountOf: (index: number) => number): string[] {
    const stops = this.#stops;
    const point = (at: number, amount: number): string => `${at.toFixed(4)},${(1 - this.heightOf(amount)).toFixed(4)}`;
    const inner = stops.flatMap(({ at, easing }, i) => {
      if (i === 0 || easing === 'linear') return point(at, amountOf(i));
      const [start, from, to, shape] = [stops[i - 1].at, amountOf(i - 1), amountOf(i), easingOf(easing)];
      return Array.from({ length: SAMPLES + 1 }, (_, j) =>
        point(start + ((at - start) * j) / SAMPLES, from + (to - from) * ease(shape, j / SAMPLES)),
      );
    });
    return [point(0, amountOf(0)), ...inner, point(1, amountOf(stops.length - 1))];
  }

  draw(): TemplateResult {
    const line = this.#points((i) => this.middleOf(i)).join(' ');
    const band = [...this.#points((i) => this.#band(i)[0]), ...this.#points((i) => this.#band(i)[1]).reverse()];
    const zero = 1 - clamp(this.heightOf(0), 0, 1);
    return html`<svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        ${svg`<path class="grid" d="M0 0H1M0 .5H1M0 1H1M.25 0V1M.5 0V1M.75 0V1"></path>
        <polygon class="area" points="0,${zero} ${line} 1,${zero}"></polygon>
        <polygon class="band" points=${band.join(' ')}></polygon>
        <polyline points=${line}></polyline>`}
      </svg>
      <span class="tick top" aria-hidden="true">${TICKS.format(this.scale.high)}</span>
      <span class="tick" aria-hidden="true">${TICKS.format(this.scale.low)}</span>`;
  }
}
