import { LitElement, css, type CSSResultGroup } from 'lit';
import { editor } from '../document/editor.ts';

/** A part of the page that is drawn again whenever the editor changes, with the styles that all share. */
export class Panel extends LitElement {
  static override styles: CSSResultGroup = css`
    * {
      box-sizing: border-box;
      scrollbar-width: thin;
    }
    [hidden] {
      display: none !important;
    }
    h1,
    h2,
    h3,
    p {
      margin: 0;
      font: inherit;
    }
    h2,
    h3 {
      font-weight: 600;
    }
    a {
      color: var(--accent);
    }
    :focus-visible {
      outline: 2px solid var(--accent);
      outline-offset: 1px;
    }
    .muted {
      color: var(--muted);
    }
    .icon {
      flex: none;
      width: var(--icon, 17px);
      height: var(--icon, 17px);
      fill: none;
      stroke: currentColor;
      stroke-width: 1.7;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    button {
      display: inline-flex;
      flex: none;
      align-items: center;
      justify-content: center;
      gap: 6px;
      min-height: 32px;
      padding: 0 11px;
      border: 0;
      border-radius: var(--radius);
      background: none;
      color: inherit;
      font: inherit;
      font-weight: 500;
      cursor: pointer;
    }
    button.square {
      width: 32px;
      padding: 0;
    }
    button:hover:enabled {
      background: color-mix(in srgb, var(--text) 8%, transparent);
    }
    button:disabled {
      opacity: 0.32;
      cursor: default;
    }
    button.outlined {
      box-shadow: inset 0 0 0 1px var(--line);
    }
    button.primary,
    button.primary:hover:enabled {
      background: var(--accent);
      color: var(--on-accent);
      font-weight: 600;
    }
    button.primary:hover {
      filter: brightness(1.08);
    }
    .segments {
      display: flex;
      padding: 2px;
      border-radius: calc(var(--radius) + 2px);
      background: var(--raised);
    }
    .segments button {
      min-height: 28px;
      color: var(--muted);
    }
    .segments button[aria-pressed='true'],
    .segments button[aria-pressed='true']:hover {
      background: light-dark(#fff, #353747);
      box-shadow: 0 1px 2px #0002;
      color: var(--text);
    }
    input {
      min-width: 0;
      height: 32px;
      padding: 0 10px;
      border: 0;
      border-radius: var(--radius);
      background: var(--raised);
      color: inherit;
      font: inherit;
    }
    input:focus-visible {
      outline-offset: -1px;
    }
    .heading {
      display: flex;
      flex: none;
      align-items: center;
      gap: 8px;
      min-height: 44px;
      padding: 0 6px 0 14px;
    }
    .heading > :last-child:is(button) {
      margin-left: auto;
    }
    @media (pointer: coarse) {
      button,
      .segments button {
        min-height: 38px;
      }
      /* A phone zooms in on a field with smaller text. */
      input {
        font-size: 16px;
      }
    }
  `;

  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    editor.listeners.add(this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    editor.listeners.delete(this.#redraw);
  }
}
