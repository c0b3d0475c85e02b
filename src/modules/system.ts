import type { ParameterTable } from '../values/parameter.ts';

export const MAX_CAPACITY = 2 ** 22;

/** The parameters of a simulation, with or without a page. */
export const simulationParameters = {
  capacity: {
    kind: 'number',
    default: 100_000,
    min: 0,
    max: MAX_CAPACITY,
    integer: true,
    single: true,
    range: [0, 200_000],
    help: 'The most particles alive at once. Storage grows only as it is needed.',
  },
  seed: {
    kind: 'number',
    min: -(2 ** 53),
    max: 2 ** 53,
    integer: true,
    single: true,
    range: [0, 100],
    help: 'Gives the same particles on every run. Without it, each run differs.',
  },
  perspective: {
    kind: 'number',
    unit: 'px',
    min: 1,
    single: true,
    range: [200, 2000],
    help: "Gives particles a z, and is the viewer's distance from the page, as in CSS. Without it, `pitch` or `yaw`, the system is flat.",
  },
  pitch: {
    kind: 'number',
    unit: 'deg',
    single: true,
    range: [-90, 90],
    help: "Tips the top of the scene away from the viewer, as CSS's `rotateX` does.",
  },
  yaw: {
    kind: 'number',
    unit: 'deg',
    single: true,
    range: [-180, 180],
    help: "Turns the right of the scene away from the viewer, as CSS's `rotateY` does, before `pitch`.",
  },
  prewarm: {
    kind: 'number',
    unit: 's',
    default: 0,
    min: 0,
    max: 60,
    single: true,
    range: [0, 10],
    help: 'Time to simulate before the first frame.',
  },
  stepRate: {
    kind: 'number',
    unit: '1/s',
    default: 60,
    min: 1,
    max: 1000,
    single: true,
    range: [15, 240],
    help: "Fixed steps a second, whatever the display's rate.",
  },
  iterations: {
    kind: 'number',
    default: 4,
    min: 1,
    max: 100,
    integer: true,
    single: true,
    range: [1, 20],
    help: 'Passes over the constraints in each step. With collisions or joints each is a substep, and twice as many hold four times the weight.',
  },
} as const satisfies ParameterTable;

/** The most that one call may advance by, in seconds. */
const MAX_ADVANCE = 86_400;

export function checkSeconds(seconds: number): void {
  if (typeof seconds !== 'number' || !(seconds >= 0 && seconds <= MAX_ADVANCE)) {
    throw new RangeError(`step: ${String(seconds)} is not a number of seconds from 0 to ${MAX_ADVANCE}.`);
  }
}

export function checkCount(count: number): void {
  if (typeof count !== 'number' || !(count >= 0 && count <= MAX_CAPACITY)) {
    throw new RangeError(`emit: ${String(count)} is not a count from 0 to ${MAX_CAPACITY}.`);
  }
}
