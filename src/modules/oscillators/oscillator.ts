import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';

/** The way from `min`, at 0, to `max`, at 1, by the share of a cycle that has gone. */
export const WAVES: Record<string, (cycle: number) => number> = {
  sine: (cycle) => (1 - Math.cos(2 * Math.PI * cycle)) / 2,
  triangle: (cycle) => 1 - Math.abs(1 - 2 * cycle),
  square: (cycle) => (cycle < 0.5 ? 0 : 1),
  sawtooth: (cycle) => cycle,
};

const params = {
  for: { kind: 'text', help: 'The selector of the element to change. Without it, the element that it is in.' },
  attribute: { kind: 'text', help: 'The numeric attribute to change, such as `strength` or `zoom`.' },
  min: { kind: 'text', help: 'The value that each cycle starts from, in any unit that the attribute takes.' },
  max: { kind: 'text', help: 'The value that each cycle goes to.' },
  frequency: {
    kind: 'number',
    unit: '1/s',
    default: 0.5,
    min: 0,
    max: 1000,
    single: true,
    range: [0, 4],
    help: 'Cycles in a simulated second.',
  },
  wave: { kind: 'keyword', options: Object.keys(WAVES), default: 'sine', help: 'The shape of a cycle.' },
  phase: {
    kind: 'number',
    unit: 'deg',
    default: 0,
    single: true,
    range: [0, 360],
    help: 'How far into its cycle it starts: 180 is half way.',
  },
} as const satisfies ParameterTable;

const family: Family<typeof params> = {
  element: 'particle-oscillator',
  role: 'physics',
  default: 'oscillator',
  params,
};

export default {
  families: [family],
  modules: [membersOf(family)({ name: 'oscillator', help: 'Swings an attribute between two values.' })],
} satisfies Pack;
