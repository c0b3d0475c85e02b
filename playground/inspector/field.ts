import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { parseValue, splitValue, type KeywordParameter, type Parameter } from 'particle-elements/catalog';
import { defaultOf, problemOf, unitOf } from './attributes.ts';
import './choice-editor.ts';
import { control, menu, type Drawn } from './controls.ts';
import { convert, formsOf, seedOf, type Form } from './forms.ts';
import { icon, iconButton, type IconName } from './icons.ts';
import './stops-editor.ts';
import { valueOf } from './value-editor.ts';

/** Past this many characters, text is a file's worth, and too slow to wrap. */
const LONGEST_WRAPPED = 4096;

const withCode = (help: string): unknown[] =>
  help.split('`').map((text, i) => (i % 2 ? html`<code>${text}</code>` : text));

/** One attribute: its name and help, its text, its visual control, and what is wrong with it. */
export class Field extends LitElement {
  static override properties = {
    name: {},
    parameter: { attribute: false },
    value: { attribute: false },
    problem: { attribute: false },
    help: { attribute: false },
  };
  declare name: string;
  declare parameter: Parameter;
  declare value: string | undefined;
  declare problem: string | undefined;
  declare help: string;
  declare edit: (value: string | null, final: boolean) => void;

  /** What is being typed, and the value that Escape goes back to. */
  #typing?: { text: string; before: string | null };
  /** Why a control's last edit was turned down. */
  #refusal = '';
  /** A control's last edit, until a final one follows. */
  #unsettled?: string;
  /** So that a switch of form and back loses nothing. */
  readonly #formTexts = new Map<Form, string>();

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (!changes.has('value')) return;
    this.#refusal = '';
    // Changed from outside, as by an undo.
    if (this.#typing && this.#typing.text.trim() !== (this.value ?? '').trim()) this.#typing = undefined;
  }

  #onInput(event: Event): void {
    const text = valueOf(event);
    this.#typing = { before: this.value ?? null, ...this.#typing, text };
    if (text.trim() && !problemOf(this.parameter, text)) this.edit(text, false);
    this.requestUpdate();
  }

  #endTyping(keep: boolean): void {
    const typing = this.#typing;
    if (!typing) return;
    this.#typing = undefined;
    this.edit(keep ? typing.text.trim() || null : typing.before, true);
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const isEnter = event.key === 'Enter' && !event.shiftKey;
    if (event.isComposing || !(isEnter || (event.key === 'Escape' && this.#typing))) return;
    event.preventDefault();
    event.stopPropagation();
    this.#endTyping(isEnter);
  }

  readonly #write = (text: string, final: boolean): void => {
    this.#refusal = problemOf(this.parameter, text);
    if (!this.#refusal) {
      this.#unsettled = final ? undefined : text;
      this.edit(text, final);
    }
    this.requestUpdate();
  };

  /** A native input that is dragged away and back fires no `change`. */
  #settle(): void {
    if (this.#unsettled !== undefined) this.#write(this.#unsettled, true);
  }

  /** Text that wrapped anew during a drag would push the control from under the pointer. */
  #hold(): void {
    const textarea = this.querySelector('textarea')!;
    const release = new AbortController();
    textarea.style.height = `${textarea.offsetHeight}px`;
    const end = (): void => {
      release.abort();
      // After the `change` and the `click` that may follow.
      setTimeout(() => {
        textarea.style.height = '';
        this.#settle();
      });
    };
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, end, { signal: release.signal });
  }

  #switchForm(text: string, from: Form, to: Form): void {
    const texts = this.#formTexts;
    if (texts.get(from) !== text) texts.clear();
    if (text && !problemOf(this.parameter, text)) texts.set(from, text);
    if (!texts.has(to)) texts.set(to, convert(this.parameter, text, to));
    this.#write(texts.get(to)!, true);
  }

  #reset(): void {
    this.edit(null, true);
    // The button is about to go.
    this.querySelector<HTMLElement>('textarea, select, input')?.focus();
  }

  #keyword(parameter: KeywordParameter): TemplateResult {
    const { name, value } = this;
    const known = parameter.options.find((option) => option.toLowerCase() === value?.trim().toLowerCase());
    const unset = ['', parameter.default ? `${parameter.default} (default)` : 'not set'] as const;
    return menu(name, known ?? value ?? '', [unset, ...parameter.options], (option) => this.edit(option || null, true));
  }

  #toggle(): TemplateResult {
    return html`<input
      type="checkbox"
      role="switch"
      id="value-${this.name}"
      aria-describedby="help-${this.name}"
      .checked=${live(this.value !== undefined && parseValue(this.parameter, this.value) === true)}
      @change=${({ target }: Event) => this.edit((target as HTMLInputElement).checked ? '' : null, true)}
    />`;
  }

  #editor(isBad: boolean): TemplateResult {
    const { name, parameter } = this;
    const text = this.value ?? defaultOf(parameter);
    const shown = this.#typing?.text ?? this.value ?? '';
    const isVisual = parameter.kind !== 'text' && !problemOf(parameter, text || seedOf(parameter));
    const subject = { parameter, text: text || seedOf(parameter), isSeed: !text, label: name, write: this.#write };
    const form = isVisual ? splitValue(parameter, subject.text).form : 'constant';
    const forms = formsOf(parameter);
    const isShort = form === 'constant' || (form === 'range' && parameter.kind === 'number');
    const isInline = isVisual && isShort && (parameter.kind !== 'texture' || text.length <= 12);
    const unit = /[a-z%]/i.test(shown || text) ? '' : unitOf(parameter);
    return html`<div class="editor ${isInline ? 'inline' : ''} ${text ? '' : 'empty'}">
      <div class="box">
        ${
          forms.length
            ? html`<span class="form cover" title="Form: ${form}">
                ${icon(form as IconName)}
                ${menu(`${name} form`, form, forms, (to) => this.#switchForm(text, form, to as Form))}
              </span>`
            : nothing
        }
        <textarea
          id="value-${name}"
          rows="1"
          wrap=${shown.length > LONGEST_WRAPPED ? 'off' : 'soft'}
          spellcheck="false"
          autocapitalize="off"
          enterkeyhint="done"
          placeholder=${defaultOf(parameter) || 'not set'}
          aria-describedby="help-${name} problem-${name}"
          aria-invalid=${isBad}
          .value=${live(shown)}
          @input=${this.#onInput}
          @keydown=${this.#onKey}
          @blur=${() => this.#endTyping(true)}
        ></textarea>
        <span class="unit">${unit}</span>
      </div>
      ${isVisual && form !== 'expression' ? html`<div class="control" @pointerdown=${this.#hold} @focusout=${this.#settle}>${control(subject)}</div>` : nothing}
      ${form === 'expression' ? html`<p class="hint">Try time, life, x, y, speed, sin(), noise() or random().</p>` : nothing}
    </div>`;
  }

  protected override render(): Drawn {
    const { name, parameter, value } = this;
    const text = this.#typing ? this.#typing.text.trim() || undefined : value;
    const own = text === undefined ? '' : problemOf(parameter, text);
    const problem = this.#refusal || own || this.problem || '';
    const reset = defaultOf(parameter) ? `Reset ${name} to ${defaultOf(parameter)}` : `Reset ${name}`;
    const isSwitch = parameter.kind === 'boolean';
    return html`<div class="field ${value === undefined ? '' : 'set'} ${problem && 'bad'}">
      <div class="head">
        <p>
          <label for=${parameter.kind === 'keyword' ? nothing : `value-${name}`}>${name}</label>
          <span id="help-${name}">${withCode(this.help)}</span>
        </p>
        ${isSwitch ? this.#toggle() : value === undefined ? nothing : iconButton('reset', reset, () => this.#reset())}
      </div>
      ${isSwitch ? nothing : parameter.kind === 'keyword' ? this.#keyword(parameter) : this.#editor(problem !== '')}
      <p class="problem" id="problem-${name}" aria-live="polite">${problem}</p>
    </div>`;
  }
}
customElements.define('pg-field', Field);
