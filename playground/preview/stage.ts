import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { editor, type Tool } from '../document/editor.ts';
import { preference } from '../document/storage.ts';
import { iconButton } from '../shell/icons.ts';
import { Panel } from '../shell/panel.ts';
import './handles.ts';
import { preview } from './preview.ts';
import './tool-surface.ts';
import { TOOLS } from './tools.ts';

export const BACKDROPS = { dark: '#0a0b10', light: '#ffffff' };
const STATS_MS = 250;

export const togglePaused = (): void => editor.show({ paused: !editor.view.paused });

export function stepOnce(): void {
  editor.show({ paused: true });
  void editor.attempt('preview', () => preview.step());
}

/** The preview, with its transport and its tools. */
class Stage extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
        container-type: inline-size;
      }
      .view {
        position: relative;
        overflow: clip;
        isolation: isolate;
        color: #eceef6;
        color-scheme: dark;
        user-select: none;
      }
      .view.light {
        color: #1a1b22;
        color-scheme: light;
      }
      .view > div,
      particle-system {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      particle-system {
        pointer-events: auto;
        touch-action: none;
      }
      @media (hover: hover) {
        .view:not(:hover, :focus-within) pg-handles {
          opacity: 0.55;
        }
      }
      pg-handles {
        transition: opacity 0.2s;
      }
      .view p {
        position: absolute;
        padding: 3px 9px;
        border-radius: 99px;
        background: light-dark(#fffc, #0a0b10b3);
        color: light-dark(#555868, #a9adc0);
        font-size: 11.5px;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
        pointer-events: none;
      }
      .stats {
        top: 8px;
        left: 8px;
      }
      .view .hint {
        bottom: 10px;
        left: 50%;
        translate: -50%;
        font-size: 12.5px;
      }
      .bar {
        display: flex;
        justify-content: space-between;
        gap: 4px;
        padding: 6px;
        border-top: 1px solid var(--line);
      }
      .bar > div {
        display: flex;
        align-items: center;
      }
      .bar > :not(.segments) {
        flex: 1;
      }
      .bar > :last-child {
        justify-content: end;
      }
      @container (width < 620px) {
        .segments span {
          display: none;
        }
        .bar .segments button {
          width: 34px;
          padding: 0;
        }
      }
    `,
  ];

  #timer?: ReturnType<typeof setInterval>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#timer = setInterval(() => {
      this.requestUpdate();
      // A camera may have moved.
      this.renderRoot.querySelector<Panel>('pg-handles')?.requestUpdate();
    }, STATS_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  override firstUpdated(): void {
    preview.start();
  }

  override render(): unknown {
    const { tool, paused, backdrop } = editor.view;
    const other = backdrop === 'dark' ? 'light' : 'dark';
    const isEmpty = !editor.work.root.children.length && !editor.work.root.attributes.preset;
    const hint = TOOLS[tool].hint ?? (isEmpty && !editor.work.particles.length && 'Add an emitter to begin');
    return html`
      <div class="view ${backdrop}" style="background: ${BACKDROPS[backdrop]}">
        ${preview.holder}
        ${tool === 'move' ? html`<pg-handles></pg-handles>` : keyed(editor.work.root.id, html`<pg-tool-surface></pg-tool-surface>`)}
        <p class="stats">${this.#stats}</p>
        ${hint ? html`<p class="hint">${hint}</p>` : nothing}
      </div>
      <div class="bar">
        <div role="group" aria-label="Playback">
          ${iconButton(paused ? 'play' : 'pause', paused ? 'Play' : 'Pause', togglePaused, { key: 'K' })}
          ${iconButton('step', 'Step', stepOnce, { key: '.' })}
          ${iconButton('restart', 'Restart', () => preview.restart(), { key: 'R' })}
        </div>
        <div class="segments" role="group" aria-label="Tools">
          ${Object.entries(TOOLS).map(([name, { label, key }]) =>
            iconButton(name as Tool, label, () => editor.show({ tool: name as Tool }), {
              key: key.toUpperCase(),
              pressed: name === tool,
              withText: true,
            }),
          )}
        </div>
        <div>
          ${iconButton('backdrop', `Preview on ${other}`, () => {
            preference('backdrop', other);
            editor.show({ backdrop: other });
          })}
        </div>
      </div>
    `;
  }

  get #stats(): string {
    if (!preview.isReady) return 'Starting…';
    const { count, fps, paused, activeRuntime, overflow } = preview.live!.system;
    const particles = `${count.toLocaleString('en')} particle${count === 1 ? '' : 's'}${overflow ? ' (full)' : ''}`;
    return [
      particles,
      paused ? (editor.view.heldBy === 'recording' ? 'recording' : 'paused') : `${Math.round(fps)} fps`,
      activeRuntime.toUpperCase(),
    ].join(' · ');
  }
}

customElements.define('pg-stage', Stage);
