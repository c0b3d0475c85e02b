import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { autoCloseTags, htmlLanguage } from '@codemirror/lang-html';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { forEachDiagnostic, linter, nextDiagnostic } from '@codemirror/lint';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { complete, overtypeQuote } from './complete.ts';
import { diagnose } from './diagnose.ts';
import { hangingIndent } from './hanging-indent.ts';
import { replaceText } from './replace-text.ts';
import { theme } from './theme.ts';

/** How long typing must rest before it is reported and checked. */
const DELAY_MS = 250;
const fromOutside = Annotation.define<boolean>();

/** An editor for an effect's markup. Fires `pg-markup`. Undo and redo are left to its host. */
export class Code extends LitElement {
  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      min-width: 0;
      min-height: 0;
      color: var(--text);
      font-size: 12.5px;
    }
    :host([hidden]) {
      display: none;
    }
    /* Below 16px, iOS zooms in on the focus. */
    @media (pointer: coarse) {
      :host {
        font-size: 16px;
      }
    }
    button {
      display: flex;
      gap: 8px;
      width: 100%;
      padding: 8px 12px;
      border: 0;
      border-top: 1px solid var(--line);
      background: color-mix(in srgb, var(--danger) 9%, var(--panel));
      color: inherit;
      font: 12px / 1.4 var(--font);
      text-align: left;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    button:focus-visible {
      outline: 2px solid var(--accent);
      outline-offset: -2px;
    }
    b,
    small {
      flex: none;
      color: var(--danger);
      font-size: inherit;
    }
    small {
      margin-left: auto;
      color: var(--muted);
    }
  `;

  readonly #view = new EditorView({ extensions: this.#extensions() });
  #timer?: ReturnType<typeof setTimeout>;
  /** The markup that the host last gave or was told of. */
  #known = '';

  get markup(): string {
    return this.#view.state.doc.toString();
  }

  set markup(markup: string) {
    // An echo of the last event must not undo what has been typed since.
    if (markup === this.#known && this.#timer !== undefined) return;
    this.#cancel();
    this.#known = markup;
    if (markup !== this.markup)
      this.#view.dispatch({ ...replaceText(this.#view.state, markup), annotations: fromOutside.of(true) });
  }

  /** Fires a pending `pg-markup` at once. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.#cancel();
    this.#known = this.markup;
    this.dispatchEvent(
      new CustomEvent('pg-markup', { detail: { markup: this.#known }, bubbles: true, composed: true }),
    );
  }

  override focus(): void {
    this.#view.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.setRoot(this.shadowRoot!);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #onUpdate({ transactions }: ViewUpdate): void {
    if (transactions.length) this.requestUpdate();
    if (!transactions.some((it) => it.docChanged && !it.annotation(fromOutside))) return;
    this.#cancel();
    this.#timer = setTimeout(() => this.flush(), DELAY_MS);
  }

  #extensions(): Extension {
    return [
      htmlLanguage,
      autoCloseTags,
      overtypeQuote,
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      lineNumbers(),
      highlightActiveLine(),
      autocompletion({ override: [complete], icons: false }),
      linter(({ state }) => diagnose(state), { delay: DELAY_MS }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, { key: 'F8', run: nextDiagnostic }]),
      EditorView.lineWrapping,
      hangingIndent,
      theme,
      EditorView.contentAttributes.of({ 'aria-label': 'Markup' }),
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
      EditorView.domEventHandlers({
        blur: () => this.flush(),
        // The browser's own undo would fight the host's.
        beforeinput: ({ inputType }) => inputType.startsWith('history'),
      }),
    ];
  }

  /** The fault at the cursor, or else the first: a tooltip needs a mouse. */
  #status(): TemplateResult | typeof nothing {
    const { state } = this.#view;
    const faults: { message: string; from: number; to: number }[] = [];
    forEachDiagnostic(state, ({ message }, from, to) => faults.push({ message, from, to }));
    if (!faults.length) return nothing;
    const { head } = state.selection.main;
    const here = faults.findIndex(({ from, to }) => from <= head && head <= to);
    const index = Math.max(here, 0);
    const goToNext = (): void => {
      const { from, to } = faults[(here + 1) % faults.length];
      this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      this.focus();
    };
    return html`<button title="Go to the next problem (F8)" @click=${goToNext}>
      <b>Line ${state.doc.lineAt(faults[index].from).number}</b>
      <span>${faults[index].message}</span>
      ${faults.length > 1 ? html`<small>${index + 1} of ${faults.length}</small>` : nothing}
    </button>`;
  }

  protected override render(): TemplateResult {
    return html`${this.#view.dom}
      <div role="status">${this.#status()}</div>`;
  }
}
customElements.define('pg-code', Code);

declare global {
  interface HTMLElementTagNameMap {
    'pg-code': Code;
  }
}
