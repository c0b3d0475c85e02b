import { css, html } from 'lit';
import { arrowOf } from '../arrows.ts';
import { clamp } from '../clamp.ts';
import { preference } from '../document/storage.ts';
import '../preview/stage.ts';
import './element-tree.ts';
import { icon, iconButton } from './icons.ts';
import './markup.ts';
import './notices.ts';
import { openFiles } from './opening.ts';
import { Panel } from './panel.ts';
import './properties.ts';
import { onPaste, onShortcut } from './shortcuts.ts';
import './top-bar.ts';

const TABS = ['Elements', 'Properties', 'Markup'] as const;
/** The markup's share of the window's height, in percent. */
const [LEAST, USUAL, MOST] = [12, 27, 70];

/** Lays out the panels: side by side, or under the preview as tabs in a narrow window. */
class App extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        position: fixed;
        inset: 0;
        display: flex;
        flex-direction: column;
        padding: 0 8px 8px;
      }
      main {
        position: relative;
        display: grid;
        flex: 1;
        grid-template:
          'tree stage properties' minmax(0, 1fr)
          'tree divider properties' 8px
          'tree markup properties' auto / clamp(210px, 17vw, 260px) minmax(0, 1fr) clamp(300px, 24vw, 360px);
        column-gap: 8px;
        min-height: 0;
      }
      .card {
        min-height: 0;
        border: 1px solid var(--line);
        border-radius: 12px;
        background: var(--panel);
        overflow: clip;
      }
      pg-stage,
      pg-notices {
        grid-area: stage;
      }
      pg-notices {
        z-index: 2;
        align-self: start;
        padding: 40px 10px 0;
        pointer-events: none;
      }
      pg-element-tree {
        grid-area: tree;
      }
      pg-properties {
        grid-area: properties;
      }
      section {
        display: flex;
        flex-direction: column;
        grid-area: markup;
      }
      section .heading {
        min-height: 38px;
      }
      pg-markup-panel {
        height: max(96px, var(--share) * 1dvh - 38px);
      }
      [role='separator'] {
        grid-area: divider;
        margin: 0 12px;
        border-radius: 4px;
        outline-offset: -3px;
        cursor: row-resize;
        touch-action: none;
      }
      [role='separator']:hover {
        background: linear-gradient(var(--accent) 0 0) center / 100% 2px no-repeat;
      }
      .drop {
        position: fixed;
        inset: 8px;
        z-index: 3;
        display: grid;
        place-content: center;
        justify-items: center;
        gap: 6px;
        padding: 24px;
        border: 2px dashed var(--accent);
        border-radius: 14px;
        background: color-mix(in srgb, var(--panel) 92%, transparent);
        text-align: center;
        pointer-events: none;
        --icon: 36px;
      }
      .drop h2 {
        font-size: 20px;
      }
      @media (width >= 900px) {
        nav.segments,
        .folded pg-markup-panel {
          display: none;
        }
        .folded [role='separator'] {
          visibility: hidden;
        }
      }
      @media (width < 900px) {
        main {
          grid-template: 'stage' minmax(0, 10fr) 'tabs' auto 'panel' minmax(0, 11fr) / minmax(0, 1fr);
          gap: 6px;
        }
        nav.segments {
          grid-area: tabs;
          padding: 0;
          background: none;
        }
        nav.segments button {
          flex: 1;
          min-height: 34px;
        }
        main [data-tab] {
          grid-area: panel;
        }
        main [data-tab]:not(.shown),
        section .heading,
        [role='separator'] {
          display: none;
        }
        pg-markup-panel {
          height: 100%;
        }
      }
      @media (width < 900px) and (orientation: landscape) and (height < 520px) {
        main {
          grid-template: 'stage tabs' auto 'stage panel' minmax(0, 1fr) / minmax(0, 1fr) 320px;
        }
      }
    `,
  ];

  #tab: (typeof TABS)[number] = 'Properties';
  #share = Number(preference('markup-share')) || USUAL;
  #isFolded = preference('markup') === 'folded';
  /** How many elements a dragged file has entered and not left. */
  #dragDepth = 0;

  override firstUpdated(): void {
    addEventListener('keydown', onShortcut);
    addEventListener('paste', onPaste);
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, (event) => this.#onDrag(event), { capture: true });
  }

  override render(): unknown {
    const card = (tab: string): string => `card ${tab === this.#tab ? 'shown' : ''}`;
    const fold = (): void => {
      this.#isFolded = !this.#isFolded;
      preference('markup', this.#isFolded ? 'folded' : 'open');
      this.requestUpdate();
    };
    const drag = (event: PointerEvent): void => {
      const divider = event.currentTarget as Element;
      if (event.type === 'pointerdown') divider.setPointerCapture(event.pointerId);
      else if (divider.hasPointerCapture(event.pointerId))
        this.#resize(100 - ((event.clientY + 14) / innerHeight) * 100);
    };
    return html`
      <pg-top-bar></pg-top-bar>
      <main class=${this.#isFolded ? 'folded' : ''} style="--share: ${this.#share}">
        <nav class="segments" aria-label="Panels">
          ${TABS.map(
            (tab) =>
              html`<button
                aria-pressed=${tab === this.#tab}
                @click=${() => {
                  this.#tab = tab;
                  this.requestUpdate();
                }}
              >
                ${tab}
              </button>`,
          )}
        </nav>
        <pg-element-tree data-tab class=${card('Elements')}></pg-element-tree>
        <pg-stage class="card" role="region" aria-label="Preview"></pg-stage>
        <pg-notices></pg-notices>
        <pg-properties data-tab class=${card('Properties')} role="region" aria-label="Properties"></pg-properties>
        <div
          role="separator"
          tabindex="0"
          aria-label="Height of the markup"
          aria-valuenow=${Math.round(this.#share)}
          @pointerdown=${drag}
          @pointermove=${drag}
          @keydown=${(event: KeyboardEvent) => this.#resize(this.#share - 4 * (arrowOf(event)?.[1] ?? 0))}
        ></div>
        <section data-tab class=${card('Markup')} aria-label="Markup">
          <div class="heading">
            <h2>Markup</h2>
            ${this.#isFolded ? iconButton('unfold', 'Show the markup', fold) : iconButton('fold', 'Hide the markup', fold)}
          </div>
          <pg-markup-panel></pg-markup-panel>
        </section>
      </main>
      <div class="drop" ?hidden=${this.#dragDepth < 1}>
        ${icon('open')}
        <h2>Drop to open</h2>
        <p class="muted">An effect, a config from another particle library, or an image for the particles</p>
      </div>
    `;
  }

  #resize(share: number): void {
    preference('markup-share', String((this.#share = clamp(share, LEAST, MOST))));
    this.requestUpdate();
  }

  #onDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    this.#dragDepth =
      type === 'drop' ? 0 : this.#dragDepth + Number(type === 'dragenter') - Number(type === 'dragleave');
    if (type === 'drop') void openFiles([...dataTransfer.files]);
    this.requestUpdate();
  }
}

customElements.define('pg-app', App);
