import { css } from 'lit';

/** The curve and gradient editors. */
export const curveStyles = css`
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
