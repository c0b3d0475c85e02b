import { Behavior, Collisions } from '@cazala/party';

const VIEW_RADIUS = 40;

export const FLOCK = {
  name: 'Flock',
  element: 'particle-flock',
  values: { reach: VIEW_RADIUS, viewAngle: 270, spacing: 10 },
  partyModule: () => new Behavior({ viewRadius: VIEW_RADIUS, viewAngle: 1.5 * Math.PI, separation: 10 }),
  cellSize: VIEW_RADIUS,
  size: 4,
  iterations: 1,
};

export const COLLISIONS = {
  name: 'Collisions',
  element: 'particle-collisions',
  values: { restitution: 0.8 },
  partyModule: () => new Collisions({ restitution: 0.8 }),
  // The least with which Party, which looks 1 px past touching, needs only the nine nearest cells.
  cellSize: 7,
  size: 6,
  iterations: 5,
};
