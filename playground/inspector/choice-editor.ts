import { html, type TemplateResult } from 'lit';
import { joinValue, splitValue, type WrittenPart } from 'particle-elements/catalog';
import { swatchOf } from './colors.ts';
import { control, partOf, partText } from './controls.ts';
import { companionOf, leavesOf } from './forms.ts';
import { iconButton } from './icons.ts';
import { ValueEditor } from './value-editor.ts';

/** A chip for each option of a choice, and the controls of the selected one. */
class ChoiceEditor extends ValueEditor {
  #selected = 0;

  #select(index: number): void {
    this.#selected = index;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { parameter, text, label, write } = this.subject;
    const written = splitValue(parameter, text);
    const { parts } = written;
    const selected = Math.min(this.#selected, parts.length - 1);
    const option = partOf(this.subject, written, selected, `option ${selected + 1}`);
    const replace = (next: readonly WrittenPart[], index: number): void => {
      this.#select(index);
      write(joinValue({ ...written, parts: next }), true);
    };

    const add = (): void => {
      const value = companionOf(parameter, leavesOf(parameter, option.text)[0]);
      // Nothing can follow a bare data: URL.
      const index = /^data:/i.test(option.text) ? selected : selected + 1;
      replace(parts.toSpliced(index, 0, { value }), index);
    };
    const isColor = parameter.kind === 'color';
    return html`<div class="chips" role="group" aria-label="${label} options">
        ${parts.map(
          ({ value }, i) =>
            html`<button
              class="chip ${isColor ? 'paint' : ''}"
              .style=${isColor ? `--paint:${swatchOf(parameter, value)}` : ''}
              aria-label="Option ${i + 1}: ${value.slice(0, 40)}"
              aria-pressed=${i === selected}
              @click=${() => this.#select(i)}
            >
              ${isColor ? '' : value.slice(0, 40)}
            </button>`,
        )}
        <span class="spacer"></span>
        ${iconButton('add', `Add an option to ${label}`, add)}
        ${iconButton('remove', `Remove ${option.label}`, () => replace(parts.toSpliced(selected, 1), selected))}
      </div>
      <div class="line part">${partText(option)}${control(option)}</div>`;
  }
}
customElements.define('pg-choice', ChoiceEditor);
