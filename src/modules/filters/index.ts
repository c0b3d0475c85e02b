import type { NumberParameter } from '../../values/parameter.ts';
import { membersOf, type Family, type NoParameters, type Pack } from '../base/module.ts';
import { parseColorMatrix } from './color-matrix.ts';

const family: Family<NoParameters> = {
  element: 'particle-filter',
  role: 'physics',
  selector: 'type',
  default: 'custom',
  params: {},
};
const filter = membersOf(family);

const NUMBER = { kind: 'number', single: true } as const;
const SHARE = { ...NUMBER, min: 0, max: 1 } as const;
const FACTOR = { ...NUMBER, min: 0, max: 100, range: [0, 3], default: 1 } as const;
const OFFSET = { ...NUMBER, unit: 'px', min: -200, max: 200, range: [-30, 30], default: 4 } as const;
const DRIFT = { ...NUMBER, unit: 'px/s', range: [-200, 200], default: 0 } as const;
const LENGTH = { ...NUMBER, unit: 'px', min: 0, max: 200, range: [0, 40] } as const;

const radius = (pixels: number): NumberParameter => ({
  ...LENGTH,
  default: pixels,
  help: "The blur's standard deviation, as in CSS's `blur()`.",
});

/** They have no phases: render/filters draws them. */
export default {
  families: [family],
  modules: [
    filter({ name: 'blur', help: 'A Gaussian blur.', params: { radius: radius(4) } }),
    filter({
      name: 'bloom',
      help: 'Adds a blurred copy of what is bright.',
      params: {
        radius: radius(10),
        intensity: { ...FACTOR, help: 'How much of the copy is added.' },
        threshold: { ...SHARE, default: 0.3, help: 'The brightness at which a pixel starts to bloom.' },
      },
    }),
    filter({
      name: 'glow',
      help: 'Lays a halo of one colour behind the picture.',
      params: {
        radius: radius(6),
        intensity: { ...FACTOR, default: 2, help: "A factor on the halo's opacity." },
        color: { kind: 'color', single: true, default: 'white', help: "The halo's colour." },
      },
    }),
    filter({
      name: 'drop-shadow',
      help: 'Lays a shadow behind the picture.',
      params: {
        radius: radius(3),
        offsetX: { ...OFFSET, axis: 'x', help: 'How far to the right it falls.' },
        offsetY: { ...OFFSET, axis: 'y', help: 'How far down it falls.' },
        color: { kind: 'color', single: true, default: '#00000080', help: "The shadow's colour." },
      },
    }),
    filter({
      name: 'color-matrix',
      help: 'Changes colours by a matrix, then by hue, saturation, brightness and contrast.',
      params: {
        matrix: {
          kind: 'text',
          check: parseColorMatrix,
          help: "20 numbers, as in SVG's `feColorMatrix`; or `grayscale`, `sepia` or `invert`.",
        },
        hue: { ...NUMBER, unit: 'deg', range: [-180, 180], default: 0, help: "As CSS's `hue-rotate()`." },
        saturation: { ...FACTOR, help: "As CSS's `saturate()`." },
        brightness: { ...FACTOR, help: "As CSS's `brightness()`." },
        contrast: { ...FACTOR, help: "As CSS's `contrast()`." },
      },
    }),
    filter({
      name: 'displacement',
      help: 'Moves pixels by a map, as heat or water does.',
      params: {
        src: { kind: 'text', help: "The map's URL: red moves along x, and green along y. Without it, smooth ripples." },
        amplitude: { ...LENGTH, default: 10, help: 'The furthest that a pixel moves along an axis.' },
        size: {
          ...LENGTH,
          min: 1,
          max: 16384,
          range: [20, 800],
          default: 256,
          help: 'The width of the map, which repeats.',
        },
        vx: { ...DRIFT, axis: 'x', help: 'How fast the map drifts to the right.' },
        vy: { ...DRIFT, axis: 'y', help: 'How fast the map drifts down.' },
      },
    }),
    filter({
      name: 'noise',
      help: 'Film grain.',
      params: {
        intensity: { ...FACTOR, max: 2, range: [0, 1], default: 0.3, help: 'From the darkest grain to the lightest.' },
        frequency: {
          ...NUMBER,
          unit: '1/s',
          min: 0,
          range: [0, 60],
          default: 24,
          help: 'New grain a second. 0 holds it still.',
        },
      },
    }),
    filter({
      name: 'threshold',
      help: 'Makes each pixel opaque or transparent. After a blur, it merges particles into blobs.',
      params: {
        threshold: { ...SHARE, default: 0.5, help: 'The level above which a pixel is kept.' },
        softness: { ...SHARE, default: 0.05, help: 'The span of levels over which it fades in.' },
        channel: { kind: 'keyword', options: ['alpha', 'luminance'], default: 'alpha', help: 'What is compared.' },
      },
    }),
    filter({ name: 'custom', help: 'The Pixi filter in its `filter` property.' }),
  ],
} satisfies Pack;
