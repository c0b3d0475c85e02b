import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Params } from '../base/module.ts';
import { surface } from '../constraints/contact.ts';
import { JOINTS } from './net.ts';

const limit = { kind: 'number', default: 'infinite', min: 0, infinite: true, single: true } as const;

const params = {
  stiffness: {
    ...limit,
    range: [0, 20000],
    help: 'The pull for each px of stretch, in mass × px/s². `infinite` is a rod.',
  },
  damping: {
    kind: 'number',
    default: 0.1,
    min: 0,
    max: 100,
    single: true,
    range: [0, 1],
    help: 'How soon a springy joint stops ringing: 0 is never, and 1 is without overshoot.',
  },
  momentum: {
    kind: 'number',
    default: 1,
    min: 0.1,
    max: 1,
    single: true,
    help: "The share of a joint's pull that its particles keep as speed. Less calms a structure.",
  },
  restScale: {
    kind: 'number',
    default: 1,
    min: 0,
    max: 1000,
    single: true,
    range: [0.5, 1.5],
    help: 'Multiplies every rest length: above 1 a bridge sags, and below 1 it is taut.',
  },
  slack: { kind: 'boolean', help: 'Joints pull but never push, like string.' },
  maxStretch: { ...limit, min: 1, range: [1, 5], help: 'A joint breaks at this many times its rest length.' },
  maxForce: { ...limit, range: [0, 1e6], help: 'A joint breaks at this pull, in mass × px/s².' },
  passes: {
    kind: 'number',
    default: 4,
    min: 1,
    max: 32,
    integer: true,
    single: true,
    range: [1, 8],
    help: "Passes over the joints in each of the system's `iterations`. More make long chains stiffer.",
  },
  collide: {
    kind: 'keyword',
    options: ['none', 'particles', 'joints', 'all'],
    default: 'none',
    help: "What can't pass through these joints: loose `particles`, other `joints`, or `all`.",
  },
  thickness: {
    kind: 'number',
    unit: 'px',
    default: 2,
    min: 0,
    single: true,
    range: [0, 20],
    help: 'How thick a joint is to what collides with it.',
  },
  restitution: { ...surface.restitution, default: 0.2, single: true },
  friction: {
    ...surface.friction,
    default: 0.1,
    single: true,
    help: 'How a joint grips: the most push along it, as a share of the push against it.',
  },
} as const satisfies ParameterTable;

export type JointParams = Params<typeof params>;

export const jointFamily: Family<typeof params> = {
  element: JOINTS,
  role: 'physics',
  selector: 'type',
  default: 'custom',
  params,
};

export const joints = membersOf(jointFamily);
