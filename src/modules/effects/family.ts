import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family } from '../base/module.ts';

const params = {
  progress: {
    kind: 'number',
    default: 0,
    min: 0,
    max: 1,
    single: true,
    help: 'Holds the effect at this share of its duration. It may go back as well as on.',
  },
  trigger: {
    kind: 'text',
    help: 'What plays it: DOM events such as `click`, or `visible`. With `scroll`, its progress follows the scrolling.',
  },
  for: {
    kind: 'text',
    help: 'The selector of the element that `trigger` listens to, in place of the picture; or of a sprite layer to use as the picture.',
  },
  margin: {
    kind: 'number',
    unit: 'px',
    default: 200,
    min: 0,
    max: 2000,
    single: true,
    range: [0, 600],
    help: 'How far round the picture it draws. Inside a system, it draws in the box of that.',
  },
  seed: {
    kind: 'number',
    default: 1,
    min: -(2 ** 53),
    max: 2 ** 53,
    integer: true,
    single: true,
    range: [0, 100],
    help: 'Another seed gives the fragments other paths.',
  },
  runtime: {
    kind: 'keyword',
    options: ['auto', 'gpu', 'cpu'],
    default: 'auto',
    help: 'Where the fragments are simulated, as for a system.',
  },
} as const satisfies ParameterTable;

/** An effect moves its particles, and draws them too. */
export const effectFamily: Family<typeof params> = {
  element: 'particle-effect',
  role: 'physics',
  selector: 'type',
  default: 'shatter',
  params,
};

export const effect = membersOf(effectFamily);
