import { fromCorner, sceneLayer } from './common.ts';

export default sceneLayer('tilemap-layer', 'Draws a map made with Tiled.', {
  ...fromCorner,
  src: { kind: 'text', help: "The URL of the map, in Tiled's JSON or TMX." },
  layers: {
    kind: 'text',
    help: 'The layers or groups of the map to draw, by name and separated by commas. By default, all that are visible.',
  },
  smooth: { kind: 'boolean', help: 'Blends its pixels when it is scaled, where otherwise they stay square.' },
});
