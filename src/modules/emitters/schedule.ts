import { MAX_CAPACITY } from '../../program/size.ts';
import type { ParameterTable } from '../../values/parameter.ts';

/** When an emitter emits, and how many. */
export const schedule = {
  rate: {
    kind: 'number',
    unit: '1/s',
    default: 100,
    min: 0,
    range: [0, 2000],
    help: 'Particles a second. The default is 0 where `burst` or `spacing` is set.',
  },
  spacing: {
    kind: 'number',
    unit: 'px',
    min: 0.001,
    single: true,
    range: [1, 50],
    help: 'Emits a particle each time that it has moved this far.',
  },
  timing: {
    kind: 'keyword',
    options: ['even', 'random'],
    default: 'even',
    help: 'Whether a rate emits at even times, or at random ones as raindrops fall.',
  },
  burst: {
    kind: 'number',
    min: 0,
    max: MAX_CAPACITY,
    range: [0, 2000],
    help: 'Particles to emit at once, at the start.',
  },
  density: {
    kind: 'number',
    min: 0,
    max: 1e6,
    single: true,
    range: [0, 20],
    help: "A burst, given as particles to each 100 × 100 px of the system's box. Those that live for ever keep to it as the box is resized.",
  },
  interval: {
    kind: 'number',
    unit: 's',
    min: 0.001,
    range: [0.1, 5],
    help: 'Repeats the burst, of one particle by default, after this time. A range is drawn anew each time.',
  },
  chance: {
    kind: 'number',
    default: 1,
    min: 0,
    max: 1,
    single: true,
    help: 'How likely each particle that is due is to be born. For a sub-emitter, each event to count.',
  },
  delay: {
    kind: 'number',
    unit: 's',
    default: 0,
    min: 0,
    single: true,
    range: [0, 5],
    help: 'The wait before it starts, and before each loop.',
  },
  duration: {
    kind: 'number',
    unit: 's',
    default: 'infinite',
    min: 0,
    infinite: true,
    single: true,
    range: [0, 10],
    help: 'How long it emits. Curves on `rate`, `burst` and `lifetime` span this time, or else one second.',
  },
  loop: { kind: 'boolean', help: 'Starts again when its duration is over.' },
  limit: {
    kind: 'number',
    min: 0,
    max: MAX_CAPACITY,
    integer: true,
    single: true,
    range: [0, 2000],
    help: 'The most of its particles alive at once.',
  },
  stopped: { kind: 'boolean', help: 'Holds its schedule, until `start()`. `emit()` still works.' },
  autoRemove: { kind: 'boolean', help: 'Removes the element once it has finished and its last particle has died.' },
  trigger: {
    kind: 'text',
    help: 'DOM events, such as `click`, at each of which it starts: at the element that `for` names, or else where the pointer is.',
  },
  for: {
    kind: 'text',
    help: 'The selector of the elements that `trigger` listens to, and that `shape="element"` fills.',
  },
} as const satisfies ParameterTable;

/** For an emitter inside another. */
export const nesting = {
  on: {
    kind: 'keyword',
    options: ['birth', 'life', 'death', 'collision'],
    default: 'death',
    help: "For a sub-emitter: when each of its parent's particles emits. `life` uses `rate` or `spacing`, and the others `burst`.",
  },
  choice: {
    kind: 'text',
    help: 'Of the sub-emitters of one parent that have the same name here, each particle uses one, at random.',
  },
  inheritVelocity: {
    kind: 'number',
    range: [0, 1],
    help: "The share of the emitter's own velocity, or of the parent particle's, that a particle is born with.",
  },
  inheritColor: {
    kind: 'boolean',
    help: "For a sub-emitter: gives particles their parent's colour, in place of `color`.",
  },
} as const satisfies ParameterTable;
