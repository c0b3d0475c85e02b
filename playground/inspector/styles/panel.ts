import { css } from 'lit';

/** The panel, with its filter and its sections, and plain inputs. */
export const panelStyles = css`
  :host {
    --height: 28px;
    --type: 12px;
    --corner: min(var(--radius), 7px);
    --edge: color-mix(in srgb, var(--line), var(--muted) 18%);
    display: block;
    color: var(--text);
    font: 13px / 1.35 var(--font);
  }
  @media (pointer: coarse) {
    /* Below 16px, iOS zooms in on an input that takes the focus. */
    :host {
      --height: 38px;
      --type: 16px;
    }
  }
  * {
    box-sizing: border-box;
  }
  p {
    margin: 0;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    min-width: 0;
    color: inherit;
    font: inherit;
  }
  button,
  select,
  summary {
    cursor: pointer;
  }
  :focus-visible,
  .cover:has(:focus-visible),
  .swatch:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .box,
  .text,
  select,
  .filter input {
    min-height: var(--height);
    border: 1px solid var(--edge);
    border-radius: var(--corner);
    background: var(--bg);
  }
  .text {
    padding: 0 7px;
    font: var(--type) var(--mono);
  }
  select {
    width: 100%;
    padding: 0 4px;
    font-size: max(var(--type), 13px);
    text-overflow: ellipsis;
  }
  option {
    background: var(--panel);
    color: var(--text);
  }

  .filter {
    position: sticky;
    top: 0;
    z-index: 3;
    margin-bottom: 4px;
    padding: 10px 14px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .filter .icon {
    position: absolute;
    top: calc(50% - 8px);
    left: 23px;
    color: var(--muted);
  }
  .filter input {
    width: 100%;
    height: calc(var(--height) + 4px);
    padding: 0 8px 0 31px;
    font-size: max(var(--type), 13px);
  }
  .note {
    padding: 8px 14px;
    color: var(--muted);
  }
  .module {
    margin-bottom: 6px;
    padding-bottom: 6px;
    border-bottom: 1px solid var(--line);
  }
  details {
    margin-top: 8px;
    border-top: 1px solid var(--line);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 12px 14px 12px 10px;
    font-weight: 600;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary .icon {
    rotate: 90deg;
  }
  .count {
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--raised);
    color: var(--muted);
    font-size: 11px;
  }
`;
