import { css } from 'lit';

/** Sliders, swatches, chips, and the curve and gradient editors. */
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
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--panel);
    box-shadow: var(--halo, none);
    appearance: none;
  }
  .slider input::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--panel);
    box-shadow: var(--halo, none);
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

  .stage {
    cursor: copy;
    user-select: none;
  }
  .plot {
    padding: 12px 12px 12px 38px;
    border: 1px solid var(--edge);
    border-radius: var(--corner);
    background: var(--bg);
  }
  .bar {
    padding: 4px 7px;
  }
  .track {
    position: relative;
    height: 76px;
  }
  .bar .track {
    height: calc(var(--height) - 4px);
    border-radius: 4px;
  }
  .bar .track:not(.paint) {
    background: var(--raised);
  }
  .track svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .track svg * {
    vector-effect: non-scaling-stroke;
  }
  .grid {
    stroke: var(--line);
  }
  .area,
  .band {
    fill: var(--accent);
    opacity: 0.1;
  }
  .band {
    opacity: 0.25;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .tick {
    position: absolute;
    top: 100%;
    right: calc(100% + 9px);
    translate: 0 -50%;
    color: var(--muted);
    font-size: 10px;
  }
  .tick.top {
    top: 0;
  }
  .handle {
    position: absolute;
    width: 12px;
    height: 12px;
    border: 2px solid var(--accent);
    border-radius: 7px;
    cursor: grab;
    translate: -50% -50%;
    touch-action: none;
  }
  .handle:not(.paint) {
    background: var(--panel);
  }
  .handle::after {
    content: '';
    position: absolute;
    inset: calc(4px - var(--height) / 2);
  }
  .handle.selected {
    z-index: 1;
  }
  .handle.selected:not(.paint) {
    background: var(--accent);
  }
  .handle:focus-visible {
    outline-offset: 3px;
  }
  .bar .handle {
    width: 14px;
    height: calc(var(--height) + 2px);
    border-color: var(--panel);
    border-radius: 5px;
    box-shadow: 0 0 0 1px var(--muted);
  }
  .bar .handle::after {
    inset: -4px calc(5px - var(--height) / 2);
  }
  .bar .handle.selected {
    box-shadow: 0 0 0 2px var(--accent);
  }
  .stop {
    gap: 4px;
  }
  .stop > .text {
    flex: 0 1 calc(var(--type) * 4.5);
  }
  .stop .spacer {
    padding-left: 4px;
    overflow: hidden;
  }
  .position {
    position: relative;
    flex: none;
    width: calc(var(--type) * 4.5);
  }
  .position input {
    width: 100%;
    padding-right: 16px;
    appearance: textfield;
  }
  .position input::-webkit-inner-spin-button {
    appearance: none;
  }
  .position span {
    position: absolute;
    top: 50%;
    right: 6px;
    color: var(--muted);
    font-size: 11px;
    translate: 0 -50%;
  }
`;
