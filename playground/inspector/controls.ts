import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { joinValue, splitValue, type TextureParameter, type WrittenValue } from 'particle-elements/catalog';
import { channelsOf, swatchOf, toHex } from './colors.ts';
import { ungroup } from './forms.ts';
import { icon } from './icons.ts';
import './slider.ts';
import { valueOf, type Subject } from './value-editor.ts';

export type Drawn = TemplateResult | typeof nothing;

/** One part of a value, whose edits leave the other parts as they were typed. */
export function partOf(subject: Subject, written: WrittenValue, index: number, name: string): Subject {
  const part = written.parts[index];
  return {
    parameter: subject.parameter,
    text: part.value,
    label: `${subject.label} ${name}`,
    write: (value, final) =>
      subject.write(joinValue({ ...written, parts: written.parts.with(index, { ...part, value }) }), final),
  };
}

/** Options that are [value, label], or both at once. A value that isn't among them is added. */
export function menu(
  label: string,
  value: string,
  options: readonly (string | readonly [string, string])[],
  choose: (value: string) => void,
): TemplateResult {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  if (!pairs.some(([option]) => option === value)) pairs.unshift([value, value.slice(0, 40) || 'choose']);
  return html`<select aria-label=${label} @change=${(event: Event) => choose(valueOf(event))}>
    ${pairs.map(([option, text]) => html`<option value=${option} .selected=${live(option === value)}>${text}</option>`)}
  </select>`;
}

function colorControl({ parameter, text, label, write }: Subject): TemplateResult {
  const channels = channelsOf(text);
  const rgb = channels?.slice(0, 3) ?? [1, 1, 1];
  const alpha = channels?.[3] ?? 1;
  const pick = (final: boolean) => (event: Event) =>
    // One who picks a colour in place of `transparent` means to see it.
    write(toHex([...channelsOf(valueOf(event))!.slice(0, 3), /^transparent$/i.test(text) ? 1 : alpha]), final);
  const fade = (final: boolean) => (event: Event) => write(toHex([...rgb, Number(valueOf(event)) / 100]), final);
  return html`<div class="color">
    <span class="swatch paint" .style=${`--paint:${swatchOf(parameter, text)}`}>
      <input
        type="color"
        aria-label="${label} picker"
        .value=${live(toHex(rgb))}
        @input=${pick(false)}
        @change=${pick(true)}
      />
    </span>
    ${
      channels
        ? html`<div class="slider alpha" .style=${`--paint:linear-gradient(90deg,transparent,${toHex(rgb)})`}>
            <input
              type="range"
              aria-label="${label} alpha"
              title="Alpha"
              .value=${live(String(Math.round(alpha * 100)))}
              @input=${fade(false)}
              @change=${fade(true)}
            />
          </div>`
        : nothing
    }
  </div>`;
}

function textureControl({ parameter, text, isSeed, label, write }: Subject<TextureParameter>): TemplateResult {
  const open = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const reader = new FileReader();
    reader.onload = () => write(`"${reader.result}"`, true);
    if (input.files?.[0]) reader.readAsDataURL(input.files[0]);
    input.value = '';
  };
  return html`<div class="line">
    ${menu(`${label} look`, isSeed ? '' : text, parameter.options, (look) => write(look, true))}
    <span class="tool cover" title="Use an image">
      ${icon('image')}<input type="file" accept="image/*" aria-label="${label} image" @change=${open} />
    </span>
  </div>`;
}

/** The visual control for a value, and within it those of its parts. Nothing where only the text will do. */
export function control(subject: Subject): Drawn {
  const { parameter } = subject;
  const written = splitValue(parameter, subject.text);
  const part = (index: number, name = ''): Subject => partOf(subject, written, index, name);
  if (written.form === 'expression') return nothing;
  if (written.form === 'curve') return html`<pg-stops .subject=${subject}></pg-stops>`;
  if (written.form === 'choice') return html`<pg-choice .subject=${subject}></pg-choice>`;
  if (parameter.kind === 'vector') {
    const component = { kind: 'number', unit: parameter.unit, help: '' } as const;
    return html`${['x', 'y'].map(
      (axis, i) =>
        html`<div class="line">
          <span class="axis">${axis}</span>${control({ ...part(i, axis), parameter: component })}
        </div>`,
    )}`;
  }
  const whole = { ...part(0), label: subject.label, isSeed: subject.isSeed };
  const inner = written.form === 'constant' && ungroup(whole.text);
  if (inner) return control({ ...whole, text: inner, write: (text, final) => whole.write(`(${text})`, final) });
  if (parameter.kind === 'number') return html`<pg-slider .subject=${subject}></pg-slider>`;
  if (parameter.kind === 'texture') return textureControl({ ...whole, parameter });
  if (parameter.kind !== 'color') return nothing;
  if (written.form === 'constant') return colorControl(whole);
  return html`<div class="line">${control(part(0, 'from'))}${control(part(1, 'to'))}</div>`;
}

/** A box for the text of one part of a value. */
export function partText({ text, label, write }: Subject): TemplateResult {
  return html`<input
    class="text"
    aria-label=${label}
    spellcheck="false"
    autocapitalize="off"
    .value=${live(text)}
    @change=${(event: Event) => write(valueOf(event), true)}
  />`;
}
