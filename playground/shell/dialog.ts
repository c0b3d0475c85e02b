import { css, html, nothing, type CSSResultGroup } from 'lit';
import { iconButton } from './icons.ts';
import { Panel } from './panel.ts';

/** A modal dialog, whose content exists only while it is open. */
export abstract class Dialog extends Panel {
  static override styles: CSSResultGroup = [
    Panel.styles,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(var(--width), 100vw - 16px);
        max-width: none;
        height: min(var(--height), 100dvh - min(96px, 6vw));
        max-height: none;
        padding: 0;
        border: 1px solid var(--line);
        border-radius: 14px;
        background: var(--panel);
        box-shadow: 0 24px 80px #0005;
        color: inherit;
        overflow: clip;
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
      }
      dialog::backdrop {
        background: light-dark(#1a1b2288, #000c);
      }
      header.heading {
        gap: 14px;
        min-height: 56px;
        padding: 0 12px 0 20px;
        border-bottom: 1px solid var(--line);
      }
      h2 {
        font-size: 15px;
      }
      header input {
        flex: 0 1 300px;
      }
    `,
  ];

  protected abstract readonly heading: string;
  /** The placeholder of its search field, if it has one. */
  protected readonly searchFor?: string;
  #words: string[] = [];

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  async open(): Promise<void> {
    await this.updateComplete;
    this.#words = [];
    this.#dialog!.showModal();
    this.requestUpdate();
    await this.updateComplete;
    // A phone's keyboard would cover half of the list.
    const first = matchMedia('(pointer: coarse)').matches ? 'button' : 'input, button';
    this.renderRoot.querySelector<HTMLElement>(first)!.focus();
  }

  close(): void {
    this.#dialog!.close();
  }

  override render(): unknown {
    const { heading, searchFor } = this;
    const search = (event: InputEvent): void => {
      this.#words = (event.target as HTMLInputElement).value.toLowerCase().split(/\s+/);
      this.requestUpdate();
    };
    const takeFirst = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      this.renderRoot.querySelector<HTMLElement>('.result')?.click();
    };
    return html`<dialog
      aria-label=${heading}
      @close=${() => this.closed()}
      @mousedown=${({ target }: Event) => target === this.#dialog && this.close()}
    >
      ${
        this.#dialog?.open
          ? html`<header class="heading">
                <h2>${heading}</h2>
                ${
                  searchFor &&
                  html`<input
                    aria-label=${searchFor}
                    placeholder=${searchFor}
                    @input=${search}
                    @keydown=${takeFirst}
                  />`
                }
                ${iconButton('close', 'Close', () => this.close())}
              </header>
              ${this.content()}`
          : nothing
      }
    </dialog>`;
  }

  protected abstract content(): unknown;

  protected closed(): void {
    this.requestUpdate();
  }

  /** Scrolls to one of its sections. */
  protected reveal(index: number): void {
    this.renderRoot.querySelectorAll('section')[index].scrollIntoView();
  }

  /** Whether some text has all the words that are being searched for. */
  protected isFound(text: string): boolean {
    return this.#words.every((word) => text.toLowerCase().includes(word));
  }
}
