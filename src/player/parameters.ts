import { simulationParameters } from '../modules/base/simulation-parameters.ts';
import type { ParameterTable } from '../values/parameter.ts';

/** The settings of a running effect, under any host. */
export const playerParameters = {
  ...simulationParameters,
  runtime: {
    kind: 'keyword',
    options: ['auto', 'gpu', 'cpu'],
    default: 'auto',
    help: 'Where particles are simulated. `auto` takes a hardware GPU from 50,000 particles on; `gpu` takes any WebGPU adapter.',
  },
  timeScale: {
    kind: 'number',
    default: 1,
    min: 0,
    max: 100,
    single: true,
    range: [0, 4],
    help: 'Simulated seconds to a real second.',
  },
  cameraX: {
    kind: 'number',
    unit: 'px',
    axis: 'x',
    default: 0,
    min: -1e9,
    max: 1e9,
    single: true,
    range: [-500, 500],
    help: 'Moves the view to the right.',
  },
  cameraY: {
    kind: 'number',
    unit: 'px',
    axis: 'y',
    default: 0,
    min: -1e9,
    max: 1e9,
    single: true,
    range: [-500, 500],
    help: 'Moves the view down.',
  },
  zoom: {
    kind: 'number',
    default: 1,
    min: 0.001,
    max: 1000,
    single: true,
    range: [0.25, 4],
    help: 'Magnifies the view about its centre.',
  },
} as const satisfies ParameterTable;
