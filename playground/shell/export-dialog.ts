import { css, html } from 'lit';
import { editor } from '../document/editor.ts';
import { EXPORTS } from '../document/export-code.ts';
import { toFile } from '../document/work.ts';
import { Dialog } from './dialog.ts';
import { iconButton } from './icons.ts';
import { copyText, saveJson, saveMoment, savePng, saveVideo, VIDEO_SECONDS } from './saving.ts';

type Format = keyof typeof EXPORTS;

/** More than this would take long to lay out. All of it is copied. */
const SHOWN_LENGTH = 100_000;

const SAVES: [label: string, help: string, save: () => unknown][] = [
  ['JSON', 'For src or load()', saveJson],
  ['JSON with particles', 'This very moment', saveMoment],
  ['PNG', 'This frame', savePng],
  ['WebM', `Up to ${VIDEO_SECONDS} seconds`, saveVideo],
];

/** The effect as code to copy, and as files to save. */
class ExportDialog extends Dialog {
  static override styles = [
    Dialog.styles,
    css`
      :host {
        --width: 820px;
        --height: 600px;
      }
      .formats {
        display: flex;
        flex-wrap: wrap;
        justify-content: space-between;
        gap: 8px;
        padding: 14px 20px 10px;
      }
      .formats .primary {
        min-width: 96px;
      }
      pre {
        flex: 1;
        margin: 0 20px;
        padding: 14px 16px;
        border-radius: 10px;
        background: var(--raised);
        font: 12px/1.6 var(--mono);
        overflow: auto;
      }
      p {
        padding: 8px 20px 0;
        font-size: 12px;
      }
      h3 {
        padding: 16px 20px 8px;
      }
      .saves {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
        gap: 8px;
        padding: 0 20px 20px;
      }
      .saves button {
        flex-direction: column;
        align-items: start;
        gap: 0;
        padding: 9px 12px;
      }
      .saves span {
        font-size: 12px;
        font-weight: 400;
      }
      @media (width < 520px) {
        .formats > * {
          flex: 1 0 100%;
        }
        .segments button {
          flex: auto;
          padding: 0;
        }
      }
    `,
  ];

  protected readonly heading = 'Export';
  #format: Format = 'HTML';
  #copied?: boolean;

  override async open(): Promise<void> {
    await editor.settle();
    this.#copied = undefined;
    return super.open();
  }

  protected content(): unknown {
    const code = EXPORTS[this.#format](toFile(editor.work));
    const choose = (format: Format): void => {
      [this.#format, this.#copied] = [format, undefined];
      this.requestUpdate();
    };
    const copy = async (): Promise<void> => {
      this.#copied = await copyText(code);
      this.requestUpdate();
    };
    const save = (action: () => unknown): void => {
      this.close();
      void editor.attempt('save', action);
    };
    const losesParticles = this.#format !== 'JSON' && editor.work.particles.length > 0;
    return html`
      <div class="formats">
        <div class="segments" role="group" aria-label="Format">
          ${(Object.keys(EXPORTS) as Format[]).map(
            (it) => html`<button aria-pressed=${it === this.#format} @click=${() => choose(it)}>${it}</button>`,
          )}
        </div>
        ${iconButton('copy', this.#copied ? 'Copied' : 'Copy', copy, { withText: true, look: 'primary' })}
      </div>
      <pre tabindex="0" aria-label="Code">${code.length > SHOWN_LENGTH ? `${code.slice(0, SHOWN_LENGTH)}…` : code}</pre>
      <p role="alert" ?hidden=${this.#copied !== false}>The browser refused to copy. Select the code and copy it.</p>
      <p class="muted" ?hidden=${!losesParticles}>Markup has no place for the particles that you placed. JSON has.</p>
      <h3>Save a file</h3>
      <div class="saves">
        ${SAVES.map(
          ([label, help, action]) =>
            html`<button
              class="outlined"
              aria-label="Save ${label}"
              ?disabled=${action === saveVideo && editor.view.heldBy === 'recording'}
              @click=${() => save(action)}
            >
              ${label}<span class="muted">${help}</span>
            </button>`,
        )}
      </div>
    `;
  }
}

customElements.define('pg-export-dialog', ExportDialog);
