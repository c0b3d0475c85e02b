import { css } from 'lit';

/** A browser drops a whole rule that names another's pseudo-element, so each has a rule of its own. */
const thumb = css`
  box-sizing: border-box;
  width: var(--thumb);
  height: var(--thumb);
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--panel);
  box-shadow: var(--halo, none);
`;

/** Sliders, swatches and chips. */
export const controlStyles = css`
  pg-slider {
    display: block;
  }
  pg-stops,
  pg-choice {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .line,
  .color,
  .chips {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .line > :is(pg-slider, pg-stops, pg-choice, .color, .line, select),
  .color .slider,
  .spacer {
    flex: 1;
    min-width: 0;
  }
  .part {
    flex-wrap: wrap;
    column-gap: 10px;
  }
  .part > .text {
    flex: 0 0 calc(var(--type) * 8);
  }
  .part:has(> pg-stops, > pg-choice) {
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
  .part:has(> pg-stops, > pg-choice) > * {
    flex-basis: 100%;
  }
  .axis,
  .spacer {
    color: var(--muted);
    font-size: 11.5px;
    white-space: nowrap;
  }
  .paint,
  .alpha::before {
    background:
      var(--paint),
      repeating-conic-gradient(var(--edge) 0 25%, var(--panel) 0 50%) 0 0 / 8px 8px;
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--text) 16%, transparent);
    forced-color-adjust: none;
  }
  .swatch {
    position: relative;
    flex: none;
    width: var(--height);
    height: var(--height);
    border-radius: var(--corner);
  }

  .slider {
    --thumb: calc(var(--height) / 2);
    --run: calc(100% - var(--thumb));
    --start: calc(var(--thumb) / 2 + var(--run) * var(--from));
    --end: calc(var(--thumb) / 2 + var(--run) * var(--to));
    --middle: calc((var(--start) + var(--end)) / 2);
    position: relative;
    height: var(--height);
  }
  .slider::before {
    content: '';
    position: absolute;
    inset: calc(50% - 2px) 0;
    border-radius: 5px;
  }
  .slider:not(.alpha)::before {
    background: linear-gradient(
      90deg,
      var(--edge) var(--fill, var(--start)),
      var(--accent) 0 var(--end),
      var(--edge) 0
    );
    forced-color-adjust: none;
  }
  .alpha::before {
    inset: calc(50% - 4px) 0;
  }
  .slider input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    outline: none;
    background: none;
    cursor: pointer;
    appearance: none;
    touch-action: pan-y;
  }
  /* Each of two thumbs takes the presses on its own side. */
  .slider .lower {
    clip-path: inset(0 calc(100% - var(--middle)) 0 -6px);
  }
  .slider .upper {
    clip-path: inset(0 -6px 0 var(--middle));
  }
  .slider input:focus-visible {
    --halo: 0 0 0 2px var(--panel), 0 0 0 4px var(--accent);
  }
  .slider input::-webkit-slider-thumb {
    ${thumb}
    appearance: none;
  }
  .slider input::-moz-range-thumb {
    ${thumb}
  }

  .chips {
    flex-wrap: wrap;
  }
  .chip {
    min-width: var(--height);
    max-width: 120px;
    height: calc(var(--height) - 4px);
    padding: 0 8px;
    overflow: hidden;
    border: 0;
    border-radius: var(--corner);
    font: 12px var(--mono);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chip:not(.paint) {
    background: var(--raised);
  }
  .chip[aria-pressed='true'] {
    box-shadow:
      0 0 0 1.5px var(--panel),
      0 0 0 3px var(--accent);
  }
`;
