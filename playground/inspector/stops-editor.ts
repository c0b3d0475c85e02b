import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ease, splitValue } from 'particle-elements/catalog';
import { arrowOf } from '../arrows.ts';
import { clamp } from '../clamp.ts';
import type { Scale } from './amounts.ts';
import { channelsOf, gradientOf, mix, swatchOf, toHex } from './colors.ts';
import { control, menu, partText } from './controls.ts';
import { leavesOf } from './forms.ts';
import { iconButton } from './icons.ts';
import { Plot } from './plot.ts';
import { EASINGS, easingOf, percent, readStops, segmentAt, writeStops, type CurveStop } from './stops.ts';
import { ValueEditor, valueOf, type Subject } from './value-editor.ts';

/** In px: a press that moves less only selects. */
const SLOP = 3;

const wholePercent = (at: number): number => Math.round(at * 100) / 100;

/** Edits a curve: on a plot for numbers, on a gradient for colours, and otherwise on a plain bar. */
class StopsEditor extends ValueEditor {
  #stops: CurveStop[] = [];
  #plot?: Plot;
  #selected = 0;
  /** A drag works from the curve as it found it, so that a way out and back changes nothing. */
  #drag?: { x: number; y: number; stops: CurveStop[]; plot?: Plot; last?: CurveStop[] };

  protected override willUpdate(): void {
    const { parameter, text } = this.subject;
    this.#stops = readStops(parameter, text);
    const plot = (scale?: Scale): Plot | undefined =>
      parameter.kind === 'number' ? Plot.of(parameter, this.#stops, scale) : undefined;
    const fitted = plot();
    this.#plot = fitted && plot(this.#drag?.plot?.scale ?? this.#plot?.scaleFor(fitted));
  }

  get #index(): number {
    return Math.min(this.#selected, this.#stops.length - 1);
  }

  #select(index: number): void {
    this.#selected = index;
    this.requestUpdate();
  }

  #write(stops: readonly CurveStop[], final = true): void {
    const { parameter, text, write } = this.subject;
    write(writeStops(stops, splitValue(parameter, text).shared), final);
  }

  /** The stops with the selected one changed. It can't pass its neighbours. */
  #changed(change: Partial<CurveStop>, stops = this.#stops): CurveStop[] {
    const index = this.#index;
    const stop = { ...stops[index], ...change };
    return stops.with(index, { ...stop, at: clamp(stop.at, stops[index - 1]?.at ?? 0, stops[index + 1]?.at ?? 1) });
  }

  #add(at: number, height?: number): void {
    const { parameter } = this.subject;
    const { from, to, t } = segmentAt(this.#stops, at);
    const plot = this.#plot;
    let { value } = from;
    if (plot) value = plot.spell(height === undefined ? plot.valueAt(at) : plot.amountAt(height));
    if (parameter.kind === 'color') {
      const [a, b] = [from, to].map((stop) => leavesOf(parameter, stop.value)[0]);
      const channels = channelsOf(mix(a, b, ease(easingOf(to.easing), t)));
      if (channels) value = toHex(channels);
    }
    const index = this.#stops.filter((stop) => stop.at <= at).length;
    this.#select(index);
    this.#write(this.#stops.toSpliced(index, 0, { value, at, easing: to.easing }));
  }

  #addInWidestGap(): void {
    const edges = [0, ...this.#stops.map(({ at }) => at), 1];
    const gaps = edges.slice(1).map((edge, i) => edge - edges[i]);
    const widest = gaps.indexOf(Math.max(...gaps));
    this.#add(wholePercent(edges[widest] + gaps[widest] / 2));
  }

  #remove(): void {
    if (this.#stops.length < 3) return;
    const index = this.#index;
    this.#write(this.#stops.toSpliced(index, 1));
    // The last handle is the one that leaves the page, and it may have the focus.
    this.querySelectorAll<HTMLElement>(':scope > .stage .handle')[Math.max(0, index - 1)].focus();
  }

  get #box(): DOMRect {
    return this.querySelector('.track')!.getBoundingClientRect();
  }

  #onClick(event: MouseEvent): void {
    if ((event.target as Element).closest('.handle')) return;
    const { left, bottom, width, height } = this.#box;
    this.#add(
      wholePercent(clamp((event.clientX - left) / width, 0, 1)),
      clamp((bottom - event.clientY) / height, 0, 1),
    );
  }

  #onPress(event: PointerEvent, index: number): void {
    if (event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#select(index);
    this.#drag = { x: event.clientX, y: event.clientY, stops: this.#stops, plot: this.#plot };
  }

  #onMove(event: PointerEvent): void {
    const drag = this.#drag;
    if (!drag) return;
    const [dx, dy] = [event.clientX - drag.x, drag.y - event.clientY];
    if (!drag.last && Math.hypot(dx, dy) < SLOP) return;
    const [{ stops, plot }, index, { width, height }] = [drag, this.#index, this.#box];
    let { at, value } = stops[index];
    if (Math.abs(dx) >= SLOP) at = wholePercent(at + dx / width);
    if (plot && Math.abs(dy) >= SLOP) {
      value = plot.moved(index, plot.amountAt(clamp(plot.heightOf(plot.middleOf(index)) + dy / height, 0, 1)));
    }
    drag.last = this.#changed({ at, value }, stops);
    this.#write(drag.last, false);
  }

  #onRelease(): void {
    if (this.#drag?.last) this.#write(this.#drag.last);
    this.#drag = undefined;
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const [index, plot, arrow] = [this.#index, this.#plot, arrowOf(event)];
    if (event.key === 'Delete' || event.key === 'Backspace') this.#remove();
    else if (arrow) {
      const [dx, dy] = [arrow[0], -arrow[1]].map((way) => way * (event.shiftKey ? 10 : 1));
      const change =
        plot && dy
          ? { value: plot.moved(index, plot.middleOf(index) + dy * plot.scale.step) }
          : { at: wholePercent(this.#stops[index].at + (dx + dy) / 100) };
      this.#write(this.#changed(change));
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #handle({ at, value }: CurveStop, index: number): TemplateResult {
    const { parameter, label } = this.subject;
    const height = this.#plot?.heightOf(this.#plot.middleOf(index)) ?? 0.5;
    const paint = parameter.kind === 'color' ? `--paint:${swatchOf(parameter, value)}` : '';
    return html`<span
      class="handle ${index === this.#index ? 'selected' : ''} ${paint && 'paint'}"
      role="slider"
      tabindex="0"
      aria-label="${label} stop ${index + 1}"
      aria-valuenow=${percent(at)}
      aria-valuetext="${value.slice(0, 40)} at ${percent(at)}%"
      aria-description="Arrow keys move it, and Delete removes it."
      .style=${`left:${at * 100}%;top:${(1 - height) * 100}%;${paint}`}
      @focus=${() => this.#select(index)}
      @keydown=${this.#onKey}
      @pointerdown=${(event: PointerEvent) => this.#onPress(event, index)}
      @pointermove=${this.#onMove}
      @pointerup=${this.#onRelease}
      @pointercancel=${this.#onRelease}
    ></span>`;
  }

  protected override render(): TemplateResult {
    const { parameter, label } = this.subject;
    const [stops, index, plot] = [this.#stops, this.#index, this.#plot];
    const stop: Subject = {
      parameter,
      text: stops[index].value,
      label: `${label} stop ${index + 1} value`,
      write: (value, final) => this.#write(this.#changed({ value }), final),
    };
    const place = (event: Event): void => {
      if (valueOf(event)) this.#write(this.#changed({ at: Number(valueOf(event)) / 100 }));
      this.requestUpdate();
    };
    const paint = parameter.kind === 'color' ? `--paint:${gradientOf(parameter, stops)}` : '';
    const isOnPlot = plot && splitValue(parameter, stop.text).form === 'constant';
    return html`<div class="stage ${plot ? 'plot' : 'bar'}" title="Click to add a stop" @click=${this.#onClick}>
        <div class="track ${paint && 'paint'}" .style=${paint}>
          ${plot?.draw()}${stops.map((it, i) => this.#handle(it, i))}
        </div>
      </div>
      <div class="line stop">
        ${isOnPlot ? partText(stop) : nothing}
        <label class="position">
          <input
            class="text"
            type="number"
            min="0"
            max="100"
            step="any"
            aria-label="${label} stop ${index + 1} position"
            .value=${live(String(percent(stops[index].at)))}
            @change=${place}
          />
          <span aria-hidden="true">%</span>
        </label>
        ${
          index
            ? menu(`${label} stop ${index + 1} easing`, stops[index].easing, EASINGS, (easing) =>
                this.#write(this.#changed({ easing })),
              )
            : html`<span class="spacer">First stop</span>`
        }
        ${iconButton('add', `Add a stop to ${label}`, () => this.#addInWidestGap())}
        ${iconButton('remove', `Remove ${label} stop ${index + 1}`, () => this.#remove(), stops.length < 3)}
      </div>
      ${isOnPlot ? nothing : html`<div class="line part">${partText(stop)}${control(stop)}</div>`}`;
  }
}
customElements.define('pg-stops', StopsEditor);
