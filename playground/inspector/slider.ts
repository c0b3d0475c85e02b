import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { joinValue, splitValue, type NumberParameter } from 'particle-elements/catalog';
import { clamp } from '../clamp.ts';
import { commonSuffix, literalOf, literalsOf, scaleOf, snap, type Scale } from './amounts.ts';
import { unitOf } from './attributes.ts';
import { ValueEditor, valueOf } from './value-editor.ts';

/** One thumb for a number, and two for a range. They may cross, as a range's ends may come in either order. */
class Slider extends ValueEditor<NumberParameter> {
  #scale?: Scale;
  #written?: string;

  protected override render(): TemplateResult | typeof nothing {
    const { parameter, text, label, write } = this.subject;
    const written = splitValue(parameter, text);
    const isEndless = /^infinit/i.test(text);
    const literals = isEndless ? [{ amount: 0, suffix: '' }] : literalsOf(parameter, text);
    const suffix = literals && commonSuffix(parameter, literals);
    if (!literals || suffix === undefined) return nothing;
    // A scale that followed the value would slide away under the thumb.
    if (text !== this.#written)
      this.#scale = scaleOf(
        parameter,
        suffix,
        literals.map(({ amount }) => amount),
      );
    const scale = this.#scale!;
    const amounts = isEndless ? [scale.high] : literals.map(({ amount }) => amount);
    const shareOf = (amount: number): number => clamp((amount - scale.low) / (scale.high - scale.low), 0, 1);
    const [from, to] = [amounts[0], amounts[1] ?? 0].map(shareOf).sort((a, b) => a - b);

    const slide = (index: number, final: boolean) => (event: Event) => {
      const amount = snap(scale, Number(valueOf(event)));
      // A zero may have been typed in any unit, and takes that of the scale when it moves.
      const own = literals[index].amount ? literalOf(written.parts[index].value)!.suffix : suffix;
      this.#written = joinValue({ ...written, parts: written.parts.with(index, { value: amount + own }) });
      write(this.#written, final);
    };
    const sideOf = (i: number): string =>
      amounts.length < 2 ? '' : amounts[0] <= amounts[1] === !i ? 'lower' : 'upper';
    return html`<div
      class="slider"
      .style=${`--from:${from};--to:${to};${from ? '' : '--fill:0px'}`}
      @focusout=${() => (this.#written = undefined)}
    >
      ${amounts.map(
        (amount, i) =>
          html`<input
            type="range"
            class=${sideOf(i)}
            aria-label=${amounts.length < 2 ? `${label} slider` : `${label} ${i ? 'to' : 'from'}`}
            aria-valuetext=${isEndless ? 'infinite' : `${amount} ${suffix || unitOf(parameter)}`}
            min=${scale.low}
            max=${scale.high}
            step=${scale.step}
            .value=${live(String(amount))}
            @input=${slide(i, false)}
            @change=${slide(i, true)}
          />`,
      )}
    </div>`;
  }
}
customElements.define('pg-slider', Slider);
