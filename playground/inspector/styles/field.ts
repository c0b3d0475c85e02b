import { css } from 'lit';

/** One attribute: its head, its text, its problem and its buttons. */
export const fieldStyles = css`
  pg-field {
    display: block;
  }
  .field {
    position: relative;
    padding: 7px 14px 9px;
  }
  .field :is(input, select, textarea, button, .handle) {
    scroll-margin-top: 80px;
  }
  .field.set::before {
    content: '';
    position: absolute;
    top: 13px;
    left: 5px;
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: var(--accent);
  }
  .field.bad::before {
    background: var(--danger);
  }
  .field:not(.set) > select {
    color: var(--muted);
  }
  .head {
    position: relative;
    display: flex;
    align-items: start;
    gap: 10px;
    margin-bottom: 5px;
  }
  /* Room for the reset button, so that the help doesn't wrap anew when that appears. */
  .head p {
    flex: 1;
    padding-right: 24px;
    color: var(--muted);
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
  code {
    font: 0.95em var(--mono);
  }
  .head label {
    margin-right: 4px;
    color: var(--text);
    font-size: 13px;
    font-weight: 600;
  }
  .head .reset {
    position: absolute;
    top: -4px;
    right: -4px;
    width: 26px;
    height: 24px;
  }
  .reset .icon {
    width: 14px;
  }
  .problem,
  .hint {
    color: var(--muted);
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--danger);
  }
  .bad .problem {
    margin-top: 5px;
  }
  .bad .box,
  .bad > select {
    border-color: var(--danger);
  }

  .editor {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px 10px;
  }
  .editor.inline {
    grid-template-columns: calc(var(--height) + var(--type) * 9.5) minmax(0, 1fr);
    align-items: center;
  }
  .field:not(.set) .control {
    --accent: var(--muted);
  }
  .empty .control {
    opacity: 0.55;
  }
  .box {
    display: flex;
  }
  .box:has(textarea:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .bad .box:has(textarea:focus) {
    outline-color: var(--danger);
  }
  textarea {
    flex: 1;
    width: 0;
    max-height: 96px;
    padding: calc(var(--height) / 2 - 10px) 0 calc(var(--height) / 2 - 10px) 7px;
    border: 0;
    background: none;
    font: var(--type) / 18px var(--mono);
    font-variant-ligatures: none;
    resize: none;
    field-sizing: content;
    scrollbar-width: none;
  }
  textarea:focus-visible {
    outline: none;
  }
  .unit {
    align-self: center;
    padding: 0 6px 0 2px;
    color: var(--muted);
    font-size: 11px;
  }
  .form {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--height);
    border-right: 1px solid var(--edge);
    border-radius: calc(var(--corner) - 1px) 0 0 calc(var(--corner) - 1px);
    background: var(--raised);
    color: var(--muted);
  }
  .form::after {
    content: '';
    position: absolute;
    right: 2px;
    bottom: 2px;
    border: 2px solid;
    border-top-color: transparent;
    border-left-color: transparent;
  }
  .form:hover {
    color: var(--text);
  }
  /* A native control, unseen, over a picture. */
  .cover {
    position: relative;
  }
  .cover > :is(select, input),
  .swatch input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    opacity: 0;
    cursor: pointer;
  }
  .tool {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--height);
    height: var(--height);
    padding: 0;
    border: 0;
    border-radius: var(--corner);
    background: none;
    color: var(--muted);
  }
  .tool:hover:not(:disabled) {
    background: var(--raised);
    color: var(--text);
  }
  .tool:disabled {
    opacity: 0.35;
    cursor: default;
  }

  [role='switch'] {
    flex: none;
    width: 36px;
    height: 22px;
    border-radius: 11px;
    background: radial-gradient(circle, var(--panel) 7.5px, transparent 8.5px) 0 / 22px no-repeat
      color-mix(in srgb, var(--muted) 70%, transparent);
    cursor: pointer;
    appearance: none;
  }
  [role='switch']:checked {
    background-color: var(--accent);
    background-position: 100%;
  }
  [role='switch']:focus-visible {
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    [role='switch'] {
      appearance: auto;
    }
  }
`;
