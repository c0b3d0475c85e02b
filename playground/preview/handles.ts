import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { arrowOf } from '../arrows.ts';
import { clamp } from '../clamp.ts';
import { editor } from '../document/editor.ts';
import { kindOf, titleOf } from '../document/kinds.ts';
import { icon } from '../shell/icons.ts';
import { Panel } from '../shell/panel.ts';
import { placedNodes, type Point } from './geometry.ts';
import { gripsOf, type Grip } from './grips.ts';
import { preview } from './preview.ts';

/** In px of the window: how near to its edge a handle goes. */
const MARGIN = 14;

/** Handles over the preview, to drag or to move with the arrow keys. */
class Handles extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host,
      svg.outlines {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
        pointer-events: none;
      }
      .outlines {
        fill: none;
        stroke: currentColor;
        stroke-dasharray: 3 4;
        opacity: 0.45;
      }
      .fan {
        fill: currentColor;
        fill-opacity: 0.14;
        stroke-dasharray: none;
      }
      button,
      button:hover:enabled {
        position: absolute;
        width: 26px;
        min-height: 26px;
        padding: 0;
        border-radius: 50%;
        translate: -50% -50%;
        background: #15161dcc;
        box-shadow: 0 0 0 1px #fff6;
        color: #fff;
        cursor: grab;
        pointer-events: auto;
        touch-action: none;
        --icon: 14px;
      }
      button::after {
        content: '';
        position: absolute;
        inset: -7px;
      }
      button.selected,
      button.selected:hover:enabled {
        z-index: 1;
        background: #6753ee;
        box-shadow: 0 0 0 1.5px #fff;
      }
      button:not(.position),
      button:not(.position):hover:enabled {
        width: 12px;
        min-height: 12px;
        z-index: 0;
        background: #fff;
        box-shadow: 0 0 0 2px #6753ee;
      }
      button.covered:not(:focus, :active) {
        display: none;
      }
      button:active {
        cursor: grabbing;
      }
    `,
  ];

  /** From the pointer to the handle that it drags, in the world. */
  #offset?: Point;
  readonly #sizes = new ResizeObserver(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  override render(): unknown {
    if (!preview.isReady) return nothing;
    const { system } = preview.live!;
    const box = system.getBoundingClientRect();
    const toStage = (point: Point): Point => {
      const { clientX, clientY } = system.worldToPage(point);
      return { x: clientX - box.left, y: clientY - box.top };
    };
    const [origin, unit] = [toStage({ x: 0, y: 0 }), toStage({ x: 1, y: 0 })];
    const zoom = Math.hypot(unit.x - origin.x, unit.y - origin.y);
    const grips = placedNodes(editor.work.root, editor.selected.id).flatMap((node) => gripsOf(node, box, zoom));
    const centre = toStage(grips.find(({ node }) => node === editor.selected) ?? origin);
    const within = (value: number, most: number): string => `${clamp(value, MARGIN, most - MARGIN)}px`;
    return html`
      <svg class="outlines" aria-hidden="true">
        <g transform="translate(${centre.x} ${centre.y})">${grips.map(({ outline }) => outline)}</g>
      </svg>
      ${repeat(
        grips,
        ({ node, role }) => `${node.id} ${role}`,
        (grip) => {
          const { node, role } = grip;
          const { x, y } = toStage(grip);
          const isCovered = role !== 'position' && Math.hypot(x - centre.x, y - centre.y) < 20;
          const label = `${titleOf(node)[0]} ${role}`;
          return html`<button
            class="${role} ${node === editor.selected ? 'selected' : ''} ${isCovered ? 'covered' : ''}"
            style=${styleMap({ left: within(x, box.width), top: within(y, box.height) })}
            aria-label=${label}
            title="${label}: drag, or use the arrow keys"
            @click=${() => editor.show({ selected: node.id })}
            @pointerdown=${(event: PointerEvent) => this.#grab(grip, event)}
            @pointermove=${(event: PointerEvent) => this.#drag(grip, event)}
            @lostpointercapture=${this.#release}
            @keydown=${(event: KeyboardEvent) => this.#nudge(grip, event)}
            @keyup=${this.#release}
          >
            ${role === 'position' ? icon(kindOf(node.tag).group) : nothing}
          </button>`;
        },
      )}
    `;
  }

  #grab({ node }: Grip, event: PointerEvent): void {
    if (event.button) return;
    const button = event.currentTarget as HTMLElement;
    const { system } = preview.live!;
    // A handle that is out of view waits at the edge, and is dragged from there.
    const { x, y, width, height } = button.getBoundingClientRect();
    const [shown, pointer] = [{ clientX: x + width / 2, clientY: y + height / 2 }, event].map((it) =>
      system.pageToWorld(it),
    );
    this.#offset = { x: shown.x - pointer.x, y: shown.y - pointer.y };
    button.setPointerCapture(event.pointerId);
    editor.show({ selected: node.id });
  }

  #drag({ node, to }: Grip, event: PointerEvent): void {
    if (!this.#offset) return;
    const { x, y } = preview.live!.system.pageToWorld(event);
    editor.setAttributes(node.id, to({ x: x + this.#offset.x, y: y + this.#offset.y }), 'handle');
  }

  #nudge({ node, role, x, y, to }: Grip, event: KeyboardEvent): void {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    const step = event.shiftKey ? 40 : 4;
    const [before, after] = [to({ x, y }), to({ x: x + arrow[0] * step, y: y + arrow[1] * step })];
    const changed = Object.entries(after).filter(([name, value]) => value !== before[name]);
    editor.setAttributes(node.id, Object.fromEntries(changed), `nudge ${role}`);
    editor.show({ selected: node.id });
  }

  readonly #release = (): void => {
    this.#offset = undefined;
    editor.history.endGesture();
  };
}

customElements.define('pg-handles', Handles);
