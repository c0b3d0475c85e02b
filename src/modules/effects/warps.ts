import type { KeywordParameter, NumberParameter, ParameterTable } from '../../values/parameter.ts';

/** An effect that a shader draws from the picture, with no particles. Its formula is in render/effects. */
export interface Warp {
  readonly name: string;
  readonly help: string;
  readonly params: ParameterTable;
}

const NUMBER = { kind: 'number', single: true } as const;
const SHARE = { ...NUMBER, min: 0, max: 1 } as const;
const LENGTH = { ...NUMBER, unit: 'px', min: 0, max: 4096, range: [0, 100] } as const;
const RATE = { ...NUMBER, unit: '1/s', range: [0, 10] } as const;

const duration = (seconds: number): NumberParameter => ({
  ...NUMBER,
  unit: 's',
  min: 0.01,
  max: 60,
  range: [0, 5],
  default: seconds,
  help: 'How long it takes to play.',
});

const direction: KeywordParameter = {
  kind: 'keyword',
  options: ['horizontal', 'vertical'],
  default: 'horizontal',
  help: 'The way that pixels move.',
};

const warps: Warp[] = [
  {
    name: 'glitch',
    help: 'Slices jump sideways and drop out, and the colours come apart.',
    params: {
      duration: duration(1),
      slices: { ...NUMBER, integer: true, min: 1, max: 1000, range: [1, 60], default: 15, help: 'How many strips.' },
      amplitude: { ...LENGTH, default: 30, help: 'The furthest that a strip jumps.' },
      flicker: { ...SHARE, default: 0.3, help: 'The chance that a strip which jumps drops out.' },
      dispersion: { ...LENGTH, default: 10, help: 'How far red and blue move from green. 0 keeps them together.' },
      interval: {
        ...NUMBER,
        unit: 's',
        min: 0.001,
        range: [0.01, 0.5],
        default: 0.05,
        help: 'How long a pattern lasts.',
      },
    },
  },
  {
    name: 'pixel-sort',
    help: 'Runs of pixels are put in order along each line.',
    params: {
      duration: duration(1.5),
      direction,
      sortBy: {
        kind: 'keyword',
        options: ['luminance', 'hue', 'saturation', 'red', 'green', 'blue'],
        default: 'luminance',
        help: 'The key that pixels are ordered by.',
      },
      order: {
        kind: 'keyword',
        options: ['ascending', 'descending'],
        default: 'ascending',
        help: 'Whether the key rises or falls to the right, or downwards.',
      },
      thresholdLow: { ...SHARE, default: 0.2, help: 'A pixel with a lower key stays, and ends a run.' },
      thresholdHigh: { ...SHARE, default: 0.8, help: 'A pixel with a higher key stays, and ends a run.' },
      length: { ...LENGTH, min: 1, range: [16, 300], default: 96, help: 'The longest run.' },
      thickness: { ...LENGTH, min: 0.25, range: [1, 12], default: 1, help: 'The width of a line that moves as one.' },
      amount: { ...SHARE, default: 1, help: 'The share of the runs that are sorted.' },
      interval: {
        ...NUMBER,
        unit: 's',
        min: 0,
        range: [0, 0.5],
        default: 0,
        help: 'How often runs are cut anew. 0 is never.',
      },
    },
  },
  {
    name: 'prism',
    help: 'The picture spreads into a spectrum, and comes together again.',
    params: {
      duration: duration(1.5),
      dispersion: { ...LENGTH, default: 8, help: 'How far red and blue move from green.' },
      angle: { ...NUMBER, unit: 'deg', range: [-180, 180], default: 0, help: 'The way that red moves.' },
      scan: {
        ...RATE,
        range: [0, 3],
        default: 0,
        help: 'Crossings a second of a band that does the spreading. 0 spreads all.',
      },
      fresnel: {
        ...NUMBER,
        min: 0,
        max: 16,
        range: [0, 5],
        default: 0,
        help: 'The higher, the more it keeps to the edges.',
      },
    },
  },
  {
    name: 'crystallize',
    help: 'The picture sets into facets, each of one colour.',
    params: {
      duration: duration(1),
      cell: { ...LENGTH, min: 1, default: 16, help: 'The width of a facet.' },
      jitter: { ...SHARE, default: 0.5, help: 'How far facets are from a square grid.' },
      highlight: { ...SHARE, default: 0.3, help: 'The sheen on a facet.' },
      softness: { ...SHARE, default: 0.2, help: 'How much neighbouring facets blend.' },
      tinted: { kind: 'boolean', help: 'Gives each facet a slight tint of its own.' },
    },
  },
  {
    name: 'slit-scan',
    help: 'Each line is shifted as it would be at another moment.',
    params: {
      duration: duration(2),
      mode: {
        kind: 'keyword',
        options: ['wave', 'slit'],
        default: 'wave',
        help: 'A wave runs through the lines, or a slit crosses them and draws out the line under it.',
      },
      direction,
      amplitude: { ...LENGTH, default: 20, help: 'The furthest that a line is shifted.' },
      wavelength: { ...LENGTH, min: 1, range: [10, 400], default: 120, help: 'From one crest to the next.' },
      frequency: { ...RATE, default: 1, help: 'Crests that pass a line in a second.' },
    },
  },
  {
    name: 'mercury',
    help: 'The picture turns into rippling liquid metal.',
    params: {
      duration: duration(2),
      softness: { ...SHARE, default: 0.3, help: 'The higher, the broader the ripples and the softer the picture.' },
      reflectivity: { ...SHARE, default: 0.6, help: 'How much of the colour is reflection.' },
      frequency: { ...RATE, default: 2, help: 'How fast the ripples change.' },
      roundness: { ...NUMBER, min: 0, max: 10, default: 2, help: 'How much the outline is rounded, like a drop.' },
    },
  },
];

export default warps;
