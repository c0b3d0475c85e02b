import { playerParameters } from '../../src/player/parameters.ts';
import type { ParameterTable } from '../../src/values/parameter.ts';

export const systemParameters = {
  ...playerParameters,
  paused: { kind: 'boolean', help: 'Stops time. `step()` still advances it.' },
  maxFps: {
    kind: 'number',
    unit: '1/s',
    default: 'infinite',
    min: 1,
    infinite: true,
    single: true,
    range: [15, 144],
    help: 'The most frames to draw in a second. The motion stays the same.',
  },
  quality: {
    kind: 'keyword',
    options: ['full', 'auto'],
    default: 'full',
    help: '`auto` lowers the resolution, and then the emission, while frames are slow, and raises them again.',
  },
  background: { kind: 'color', single: true, default: 'transparent', help: 'The colour behind the particles.' },
  preset: { kind: 'text', help: 'The name of a ready-made effect, and perhaps of a palette. Children add to it.' },
  src: {
    kind: 'text',
    help: "The URL of a saved effect, or of another library's config. Children add to it, and attributes override it.",
  },
  motion: {
    kind: 'keyword',
    options: ['auto', 'always'],
    default: 'auto',
    help: '`auto` shows one still frame to those who prefer reduced motion.',
  },
  fullscreen: { kind: 'boolean', help: 'Covers the window, and stays there as the page scrolls.' },
  over: { kind: 'boolean', help: 'Draws in front of the content, and not behind it.' },
} as const satisfies ParameterTable;

export const rendererParameters = {
  backend: {
    kind: 'keyword',
    options: ['auto', 'webgpu', 'webgl', 'canvas'],
    default: 'auto',
    help: '`auto` is WebGPU on a hardware adapter, else WebGL2, else the 2D painter, which is `canvas`. `webgpu` takes a software adapter too.',
  },
} as const satisfies ParameterTable;
