import { css, html, nothing } from 'lit';
import { readEffect } from 'particle-elements/formats';
import type { Code } from '../code/index.ts';
import { editor } from '../document/editor.ts';
import { adopt } from '../document/tree.ts';
import { markupOf, type Work } from '../document/work.ts';
import { openEffect } from './opening.ts';
import { Panel } from './panel.ts';

/** Typing with no pause this long is one step to undo. */
const PAUSE_MS = 1000;

async function read(markup: string): Promise<Partial<Work>> {
  try {
    // Other text would be taken for a URL.
    if (!markup.trimStart().startsWith('<') && markup.trim()) throw new TypeError('Expected <particle-system>.');
    const { effect } = await readEffect(markup.trim() ? markup : '<particle-system></particle-system>', {
      name: 'markup',
    });
    return { root: adopt(editor.work.root, { ...effect, tag: 'particle-system' }), draft: { markup } };
  } catch (error) {
    return { draft: { markup, problem: (error as Error).message } };
  }
}

/** The code editor, in step with the work. It loads when it is first seen. */
class Markup extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      pg-code {
        flex: 1;
        min-height: 0;
      }
      p {
        padding: 6px 14px;
        border-top: 1px solid var(--line);
        font-size: 12px;
      }
    `,
  ];

  #code?: Code;
  /** The work that the code editor shows. */
  #shown?: Work;
  #reading = Promise.resolve();
  #typedAt = 0;

  override firstUpdated(): void {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      void editor.attempt('code', () => this.#load());
    });
    observer.observe(this);
  }

  override render(): unknown {
    const { work } = editor;
    if (this.#code && work !== this.#shown) this.#code.markup = markupOf((this.#shown = work));
    const problem = work.draft?.problem;
    return html`${this.#code}
    ${problem ? html`<p class="muted" role="status" title=${problem}>The preview shows the last markup that could be read.</p>` : nothing}`;
  }

  async #load(): Promise<void> {
    await import('../code/index.ts');
    const code = (this.#code = document.createElement('pg-code'));
    code.addEventListener('pg-markup', (event) => this.#take((event as CustomEvent<{ markup: string }>).detail.markup));
    code.addEventListener('focusout', () => code.flush());
    code.addEventListener('paste', (event) => this.#onPaste(event), { capture: true });
    editor.settle = (): Promise<void> => {
      code.flush();
      return this.#reading;
    };
    this.requestUpdate();
  }

  #take(markup: string): void {
    if (performance.now() - this.#typedAt > PAUSE_MS) editor.history.endGesture();
    this.#typedAt = performance.now();
    const { id } = editor.work.root;
    this.#reading = this.#reading.then(async () => {
      const changes = await read(markup);
      if (id !== editor.work.root.id) return;
      editor.edit(changes, 'typing');
      this.#shown = editor.work;
    });
  }

  /** Another library's config is converted, and not pasted as it is. */
  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/^\s*(\[\s*)?\{\s*"/.test(text)) return;
    event.preventDefault();
    event.stopPropagation();
    void openEffect(new File([text], 'Pasted effect'));
  }
}

customElements.define('pg-markup-panel', Markup);
