import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { editor } from '../document/editor.ts';
import { preference } from '../document/storage.ts';
import '../gallery/gallery.ts';
import type { Dialog } from './dialog.ts';
import './export-dialog.ts';
import { MOD, iconButton } from './icons.ts';
import { chooseFiles } from './opening.ts';
import { Panel } from './panel.ts';
import { share } from './saving.ts';

/** Goes back to following the system where that gives the theme that is wanted. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
  preference('theme', (dataset.theme = next === system ? '' : next));
}

class TopBar extends Panel {
  static override styles = [
    Panel.styles,
    css`
      header {
        display: grid;
        grid-template-columns: 1fr minmax(0, 240px) 1fr;
        align-items: center;
        gap: 8px;
        height: 52px;
      }
      header > div,
      h1 {
        display: flex;
        align-items: center;
        gap: 2px;
      }
      .end {
        justify-content: end;
      }
      h1 {
        gap: 8px;
        margin: 0 14px 0 8px;
        font-size: 14px;
        font-weight: 650;
        letter-spacing: -0.01em;
        white-space: nowrap;
      }
      input {
        background: none;
        font-weight: 600;
        text-align: center;
        text-overflow: ellipsis;
      }
      input:is(:hover, :focus) {
        background: var(--panel);
      }
      hr {
        height: 18px;
        margin: 0 6px;
        border: 0;
        border-left: 1px solid var(--line);
      }
      .primary {
        margin-left: 6px;
      }
      @media (width < 900px) {
        header {
          grid-template-columns: auto minmax(0, 1fr) auto;
          gap: 0;
          height: 48px;
        }
        h1,
        hr,
        button span {
          display: none;
        }
        button {
          width: 35px;
          min-height: 35px;
          padding: 0;
        }
        input {
          padding: 0 4px;
        }
      }
    `,
  ];

  override render(): unknown {
    const { work, history } = editor;
    const open = (tag: string) => (): unknown => this.renderRoot.querySelector<Dialog>(tag)!.open();
    const rename = ({ target }: Event): void => {
      editor.edit({ name: (target as HTMLInputElement).value.trim() || work.name });
      this.requestUpdate();
    };
    const name = this.shadowRoot!.activeElement?.localName === 'input' ? work.name : live(work.name);
    return html`
      <header>
        <div>
          <h1><img src="icon.svg" alt="" width="22" height="22" />particle-elements</h1>
          ${iconButton('gallery', 'Gallery', open('pg-gallery'), { withText: true })}
          ${iconButton('open', 'Open', chooseFiles, { withText: true, key: `${MOD}O` })}
        </div>
        <input aria-label="Name" maxlength="80" spellcheck="false" .value=${name} @change=${rename} />
        <div class="end">
          ${iconButton('undo', 'Undo', () => editor.travel(-1), { key: `${MOD}Z`, disabled: !history.canUndo })}
          ${iconButton('redo', 'Redo', () => editor.travel(1), { key: `${MOD}Shift+Z`, disabled: !history.canRedo })}
          <hr />
          ${iconButton('theme', 'Switch theme', switchTheme)}
          ${iconButton('export', 'Export', open('pg-export-dialog'), { withText: true })}
          ${iconButton('share', 'Share', share, { withText: true, look: 'primary' })}
        </div>
      </header>
      <pg-gallery></pg-gallery>
      <pg-export-dialog></pg-export-dialog>
    `;
  }

  override updated(): void {
    document.title = `${editor.work.name} · particle-elements`;
  }
}

customElements.define('pg-top-bar', TopBar);
