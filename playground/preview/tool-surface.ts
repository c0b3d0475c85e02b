import { css, html, nothing, svg } from 'lit';
import { arrowOf } from '../arrows.ts';
import { clamp } from '../clamp.ts';
import { editor } from '../document/editor.ts';
import { Panel } from '../shell/panel.ts';
import { preview } from './preview.ts';
import { REACH, TOOLS, erase, join, nearest, spawn, togglePin, type Particle } from './tools.ts';

type Place = [x: number, y: number];

/** How far a drag goes before the tool acts again, in px. */
const SPACING = { move: Infinity, pin: Infinity, spawn: 24, join: 4, remove: 6 };
const PINS_SHOWN = 300;

/** Takes the pointer, or the arrow keys and Enter, to the tool that is in hand. */
class ToolSurface extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host,
      svg {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      svg {
        fill: none;
        stroke: currentColor;
        stroke-width: 1.5;
        cursor: crosshair;
        touch-action: none;
        border-radius: 11px 11px 0 0;
        outline-offset: -2px;
      }
      svg:not(:focus-visible) {
        outline: none;
      }
      .cursor {
        opacity: 0;
      }
      svg:is(:hover, :focus-visible) .cursor {
        opacity: 0.5;
      }
    `,
  ];

  #cursor?: Place;
  /** Where the tool last acted, during a drag. */
  #last?: Place;
  /** The particle that the next joint starts from. */
  #anchor?: Particle;
  #pinned: Particle[] = [];
  #turn = Promise.resolve();

  override render(): unknown {
    if (!preview.isReady) return nothing;
    const { tool } = editor.view;
    const box = this.getBoundingClientRect();
    const [x, y] = (this.#cursor ??= [box.width / 2, box.height / 2]);
    const ring = (particle: Particle, withLine = false): unknown => {
      const { clientX, clientY } = preview.live!.system.worldToPage(particle);
      const [cx, cy] = [clientX - box.left, clientY - box.top];
      return svg`<circle cx=${cx} cy=${cy} r="9" />
        ${withLine ? svg`<line class="cursor" x1=${cx} y1=${cy} x2=${x} y2=${y} />` : nothing}`;
    };
    return html`<svg
      tabindex="0"
      role="application"
      aria-label="${TOOLS[tool].label} tool. The arrow keys aim it, and Enter uses it."
      @pointerenter=${() => this.#inTurn(() => {})}
      @pointerdown=${(event: PointerEvent) => this.#onPointer(event)}
      @pointermove=${(event: PointerEvent) => this.#onPointer(event)}
      @lostpointercapture=${() => this.#endStroke()}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
    >
      ${tool === 'pin' ? this.#pinned.map((particle) => ring(particle)) : nothing}
      ${tool === 'join' && this.#anchor ? ring(this.#anchor, true) : nothing}
      <circle class="cursor" cx=${x} cy=${y} r=${tool === 'spawn' ? 7 : REACH} />
    </svg>`;
  }

  #onPointer(event: PointerEvent): void {
    const { left, top } = this.getBoundingClientRect();
    const [x, y] = (this.#cursor = [event.clientX - left, event.clientY - top]);
    const starts = event.type === 'pointerdown' && !event.button;
    if (starts) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (starts || (this.#last && Math.hypot(x - this.#last[0], y - this.#last[1]) >= SPACING[editor.view.tool]))
      this.#use(starts);
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const arrow = arrowOf(event);
    if (!arrow && event.key !== 'Enter') return;
    event.preventDefault();
    if (arrow) {
      const size = [this.clientWidth, this.clientHeight];
      const step = event.shiftKey ? 48 : 12;
      this.#cursor = this.#cursor!.map((at, i) => clamp(at + arrow[i] * step, 0, size[i])) as Place;
      return this.requestUpdate();
    }
    this.#use(true);
    this.#endStroke();
  }

  #use(starts: boolean): void {
    const [x, y] = (this.#last = this.#cursor!);
    const { left, top } = this.getBoundingClientRect();
    const point = preview.live!.system.pageToWorld({ clientX: left + x, clientY: top + y });
    const { tool } = editor.view;
    this.#inTurn(async () => {
      if (tool !== 'join') this.#anchor = undefined;
      if (tool === 'spawn') return spawn(point);
      if (tool === 'remove') return erase(point);
      const [from, particle] = [this.#anchor, await nearest(point)];
      if (tool === 'pin') return particle && togglePin(particle);
      // A click on nothing, or on the last particle, ends the chain.
      if (!particle || particle.id === from?.id) return void (starts && (this.#anchor = undefined));
      this.#anchor = particle;
      if (from) await join(from, particle);
    });
  }

  #endStroke(): void {
    this.#last = undefined;
    this.#inTurn(() => editor.history.endGesture());
  }

  /** Finding particles takes a moment, and strokes must not overtake each other. */
  #inTurn(action: () => unknown): void {
    const live = preview.live!;
    const act = async (): Promise<void> => {
      if (live !== preview.live) return;
      await action();
      await live.placing;
      const all = editor.view.tool === 'pin' ? await live.system.getParticles() : [];
      this.#pinned = all.filter(({ pinned }) => pinned).slice(0, PINS_SHOWN);
      this.requestUpdate();
    };
    this.#turn = this.#turn.then(() => editor.attempt('tool', act));
  }
}

customElements.define('pg-tool-surface', ToolSurface);
