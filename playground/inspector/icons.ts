import { html, type TemplateResult } from 'lit';

/** Strokes on a grid of 16. */
const PATHS = {
  constant: 'M2.5 8h11',
  range: 'M2.5 4.5v7m11-7v7M2.5 8h11',
  choice: 'M2 8h4l4-4h4M6 8l4 4h4',
  curve: 'M2 12.5C5 12.5 4.5 3.5 7.5 3.5S10.5 10 14 10',
  expression: 'M11.5 3C6.5 1.5 9.5 14.5 4.5 13M5 7h6',
  reset: 'M3 3v3.5h3.5M3.3 6.3A5 5 0 1 1 3.5 10.5',
  add: 'M8 3.5v9M3.5 8h9',
  remove: 'M3.5 8h9',
  search: 'M10.5 10.5L14 14M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0',
  fold: 'M6 4l4 4-4 4',
  image: 'M2.5 3h11v10h-11zM2.5 11l3.5-3.5 5.5 5.5M10.5 6h.01',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}

export function iconButton(name: IconName, label: string, act: () => void, disabled = false): TemplateResult {
  return html`<button class="tool ${name}" aria-label=${label} title=${label} ?disabled=${disabled} @click=${act}>
    ${icon(name)}
  </button>`;
}
