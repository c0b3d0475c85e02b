import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';

const params = {
  decay: {
    kind: 'number',
    unit: '1/s',
    default: 4,
    min: 0,
    single: true,
    range: [0, 20],
    help: 'How fast trails fade: to 1/e in 1/decay seconds.',
  },
  diffuse: {
    kind: 'number',
    unit: 'px',
    default: 0,
    min: 0,
    max: 200,
    single: true,
    range: [0, 40],
    help: 'How far trails blur in a second.',
  },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, single: true, help: 'From 0, unseen, to 1.' },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-trails', role: 'layer', default: 'trails', params };

export default {
  families: [family],
  modules: [membersOf(family)({ name: 'trails', help: 'Draws where the particles have been.' })],
} satisfies Pack;
