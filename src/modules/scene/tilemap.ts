import { fromCorner, sceneLayer } from './common.ts';

export default sceneLayer('tilemap-layer', 'Draws a map made with Tiled.', {
  ...fromCorner,
  src: { kind: 'text', help: "The URL of the map, in Tiled's JSON or TMX." },
  layers: {
    kind: 'text',
    help: 'The layers or groups of the map to draw, by name and separated by commas. By default, all that are visible.',
  },
  among: {
    kind: 'text',
    help: 'The layers of the map whose tiles are sorted by depth with the layers inside this element, separated by commas.',
  },
  shapes: {
    kind: 'keyword',
    options: ['show', 'hide'],
    default: 'show',
    help: "Whether the map's rectangles, ellipses, points and lines are outlined, as Tiled shows them.",
  },
  smooth: { kind: 'boolean', help: 'Blends its pixels when it is scaled, where otherwise they stay square.' },
});
