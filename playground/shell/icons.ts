import { html, nothing, type TemplateResult } from 'lit';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 24. Those with capitals are the groups of elements. */
const PATHS = {
  System: 'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M9 14.5h.01M12 9h.01M15.5 13h.01',
  Emitters: `${circle(12, 12, 2.5)}M12 3v3M12 18v3M3 12h3M18 12h3M5.6 5.6l2 2M16.4 16.4l2 2M5.6 18.4l2-2M16.4 7.6l2-2`,
  Forces: 'M3 9h11a3 3 0 1 0-3-3M3 13h15a3 3 0 1 1-3 3M3 17h6',
  Behaviours: 'M3 12c2-9 6-9 9 0s7 9 9 0',
  Physics: `M3 20h18M4 6c3 2 5 7 6 14 1-4 2-7 4-9${circle(17.5, 7.5, 2.5)}`,
  Drawing: 'M12 4l9 5-9 5-9-5zM3 14.5l9 5 9-5',
  Scene: `M4 5h16v14H4zM4 16l5-5 6 8M13 16l3-3 4 4M15.5 9h.01`,
  play: 'M7 5l12 7-12 7z',
  pause: 'M8 5v14M16 5v14',
  step: 'M6 6l9 6-9 6zM19 5v14',
  restart: 'M5 13a7.2 7.2 0 1 0 2-6L4.5 9.5M4.5 4.5v5h5',
  move: 'M5 4l14 6.5-6 2.5-2.5 6z',
  spawn: `${circle(12, 12, 8)}M12 8.5v7M8.5 12h7`,
  pin: 'M8 4h8M9.5 4v6l-3 5h11l-3-5V4M12 15v6',
  join: `${circle(6, 18, 2.7)}${circle(18, 6, 2.7)}M8 16l8-8`,
  remove: 'M9 19l-5-5L14 4l7 7-8 8zM9 9l7 7M13 19h7',
  backdrop: `${circle(12, 12, 8)}M12 4v16M12 8h6.5M12 12h8M12 16h6.5`,
  undo: 'M8 5L4 9l4 4M4 9h10.5a5 5 0 0 1 0 10H10',
  redo: 'M16 5l4 4-4 4M20 9H9.5a5 5 0 0 0 0 10H14',
  gallery: 'M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z',
  open: 'M3.5 18.5v-13h6l2 2.5h9v10.5z',
  export: 'M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19.5h14',
  share: 'M9.5 14.5l5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5L11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11',
  theme: 'M20 14A8.2 8.2 0 1 1 10 4a6.6 6.6 0 0 0 10 10',
  add: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6L6 18',
  up: 'M12 19V5M6.5 10.5L12 5l5.5 5.5',
  down: 'M12 5v14M6.5 13.5L12 19l5.5-5.5',
  in: 'M4 5h16M13 12h7M13 19h7M4 12l4 3.5L4 19',
  out: 'M4 5h16M13 12h7M13 19h7M8 12l-4 3.5L8 19',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  trash: 'M4 7h16M9.5 7V4h5v3M6.5 7l1 13h9l1-13',
  shown: `M2.5 12c4.5-8.5 14.5-8.5 19 0-4.5 8.5-14.5 8.5-19 0${circle(12, 12, 2.5)}`,
  hidden: 'M3 10c4.5 7 13.5 7 18 0M12 15.5V19M6.5 14l-2 3M17.5 14l2 3',
  warning: 'M12 4l9 16H3zM12 10.5v4M12 17.2h.01',
  fold: 'M6 9.5l6 6 6-6',
  unfold: 'M6 14.5l6-6 6 6',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;

interface ButtonOptions {
  /** Its shortcut, for the tooltip. */
  readonly key?: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly withText?: boolean;
  readonly look?: 'primary' | 'outlined';
}

export const MOD = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl+';

export const iconButton = (
  name: IconName,
  label: string,
  action: () => unknown,
  { key, disabled, pressed, withText, look }: ButtonOptions = {},
): TemplateResult =>
  html`<button
    class="${withText ? '' : 'square'} ${look ?? ''}"
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    title=${key ? `${label} (${key})` : label}
    ?disabled=${disabled}
    @click=${() => action()}
  >
    ${icon(name)}${withText ? html`<span>${label}</span>` : nothing}
  </button>`;
