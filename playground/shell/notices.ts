import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { editor, type Notice } from '../document/editor.ts';
import { icon, iconButton } from './icons.ts';
import { Panel } from './panel.ts';

const NOTE_MS = 5000;
const DETAILS_SHOWN = 200;

/** Messages over the preview. */
class Notices extends Panel {
  static override styles = [
    Panel.styles,
    css`
      [role='log'] {
        display: grid;
        justify-items: center;
        gap: 8px;
      }
      article {
        display: flex;
        align-items: start;
        gap: 8px;
        max-width: min(480px, 100%);
        padding: 4px 4px 4px 14px;
        border: 1px solid var(--line);
        border-radius: 11px;
        background: var(--panel);
        box-shadow: 0 8px 30px #0004;
        overflow-wrap: anywhere;
        pointer-events: auto;
      }
      article > .icon {
        margin-top: 7px;
        color: var(--danger);
      }
      article > div {
        flex: 1;
        min-width: 0;
        padding: 6px 0;
      }
      dl {
        max-height: 28vh;
        margin: 0;
        font-size: 12px;
        overflow: auto;
      }
      dt {
        margin-top: 8px;
        font-family: var(--mono);
      }
      dd {
        margin: 0;
      }
      input,
      div > div > .outlined {
        margin: 8px 6px 0 0;
      }
      input {
        width: 100%;
      }
    `,
  ];

  readonly #timed = new WeakSet<Notice>();

  override render(): unknown {
    return html`<div role="log">
      ${repeat(
        editor.view.notices,
        ({ topic }) => topic,
        (notice) => this.#notice(notice),
      )}
    </div>`;
  }

  override updated(): void {
    for (const notice of editor.view.notices) {
      if (notice.kind !== 'note' || this.#timed.has(notice)) continue;
      this.#timed.add(notice);
      const expire = (): unknown => editor.view.notices.includes(notice) && editor.dismiss(notice.topic);
      setTimeout(expire, notice.actions ? 3 * NOTE_MS : NOTE_MS);
    }
  }

  #notice({ topic, kind, text, link, details = {}, actions = {} }: Notice): unknown {
    const rows = Object.entries(details).slice(0, DETAILS_SHOWN);
    const select = ({ target }: Event): void => (target as HTMLInputElement).select();
    return html`<article role=${kind === 'error' ? 'alert' : nothing}>
      ${kind === 'error' ? icon('warning') : nothing}
      <div>
        <p>${text}</p>
        <dl tabindex="0" ?hidden=${!rows.length}>
          ${rows.map(
            ([path, reason]) =>
              html`<dt>${path}</dt>
                <dd class="muted">${reason}</dd>`,
          )}
        </dl>
        ${link && html`<input readonly aria-label="Link" .value=${link} @focus=${select} />`}
        <div>
          ${Object.entries(actions).map(
            ([label, action]) =>
              html`<button
                class="outlined"
                @click=${() => {
                  editor.dismiss(topic);
                  action();
                }}
              >
                ${label}
              </button>`,
          )}
        </div>
      </div>
      ${iconButton('close', 'Dismiss', () => editor.dismiss(topic))}
    </article>`;
  }
}

customElements.define('pg-notices', Notices);
