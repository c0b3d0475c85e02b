import type { ParameterTable } from '../../values/parameter.ts';
import type { Family } from '../base/module.ts';

const params = {
  reach: {
    kind: 'number',
    unit: 'px',
    min: 0,
    single: true,
    range: [8, 48],
    help: 'How far particles feel each other: at least twice their size. Without it, from 2 to 4 sizes, as near to 16 px as can be.',
  },
  stiffness: {
    kind: 'number',
    default: 1,
    min: 0,
    max: 1000,
    single: true,
    range: [0, 4],
    help: 'How hard it is to squeeze. More than 1 needs more `iterations`: twice as many for 4.',
  },
  nearPressure: {
    kind: 'number',
    default: 1,
    min: 0,
    max: 2,
    single: true,
    help: 'How firmly particles that overlap push apart, which keeps them from clumping.',
  },
  viscosity: {
    kind: 'number',
    unit: '1/s',
    default: 10,
    min: 0,
    single: true,
    range: [0, 200],
    help: 'How fast neighbours come to move alike: 10 is water, and 200 is syrup.',
  },
  surfaceTension: {
    kind: 'number',
    default: 0.2,
    min: 0,
    max: 1,
    single: true,
    help: 'How it holds together: from 0, a spray, to 1, round beads.',
  },
} as const satisfies ParameterTable;

export const fluidFamily: Family<typeof params> = {
  element: 'particle-fluid',
  role: 'physics',
  default: 'fluid',
  params,
};
