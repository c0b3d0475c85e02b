import { parsePoints } from '../../values/outline.ts';
import { parseSvgPath } from '../../values/svg-path.ts';
import { sceneLayer } from './common.ts';

const length = { kind: 'number', unit: 'px', min: 0, max: 1e6, single: true } as const;

export default sceneLayer('shape-layer', 'Draws a filled or stroked figure, or what a script draws.', {
  shape: {
    kind: 'keyword',
    options: ['rectangle', 'circle', 'line', 'polygon', 'path'],
    help: 'The figure. By default a path with `d`, a polygon with `points`, none with `draw`, and else a rectangle.',
  },
  radius: { ...length, range: [0, 200], help: "A circle's radius, or that of a rectangle's corners." },
  points: {
    kind: 'text',
    check: parsePoints,
    help: 'The corners of a line or a polygon, such as `0,0 40,0 50%,100%`.',
  },
  d: { kind: 'text', check: parseSvgPath, help: 'A path, as in SVG.' },
  fill: { kind: 'color', single: true, help: 'The colour inside it. With no stroke either, the CSS `color`.' },
  stroke: { kind: 'color', single: true, help: 'The colour of its outline.' },
  strokeWidth: { ...length, default: 1, range: [0, 20], help: 'The width of its outline, half of which is outside.' },
  cap: { kind: 'keyword', options: ['butt', 'round', 'square'], default: 'butt', help: 'How a line ends.' },
  join: { kind: 'keyword', options: ['miter', 'round', 'bevel'], default: 'miter', help: 'How a line turns a corner.' },
  animated: { kind: 'boolean', help: 'Calls `draw` whenever its time has moved on.' },
});
