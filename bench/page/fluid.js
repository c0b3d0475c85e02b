import { Fluids } from '@cazala/party';

const RADIUS = 20;

/** At the common density, particles of this size just fill the box. */
export const FLUID = {
  name: 'Fluid',
  element: 'particle-fluid',
  values: { reach: RADIUS },
  partyModule: () => new Fluids({ influenceRadius: RADIUS, nearThreshold: RADIUS / 2, enableNearPressure: true }),
  cellSize: RADIUS,
  size: 10,
  iterations: 1,
};
