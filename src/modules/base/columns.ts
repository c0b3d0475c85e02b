/** The numbers that a particle has as properties. */
export const NUMBERS = [
  'x',
  'y',
  'z',
  'vx',
  'vy',
  'vz',
  'age',
  'lifetime',
  'size',
  'mass',
  'opacity',
  'rotation',
  'spin',
] as const;

/** What a flat system has no column for. */
export const DEPTH = ['z', 'vz', 'az', 'lastZ', 'originZ'];

/** The sums that the force phase builds. Each step starts them at 0. */
export const FORCES = ['ax', 'ay', 'az', 'drag', 'stiffness'];

/** Names that a module's own columns can't take. */
export const RESERVED = [
  ...NUMBERS,
  'id',
  'tag',
  'color',
  'texture',
  'pinned',
  'emitter',
  'ax',
  'ay',
  'drag',
  'stiffness',
  'lastX',
  'lastY',
  'turn',
  'az',
  'lastZ',
  'anchorX',
  'anchorY',
  'scaleX',
  'scaleY',
  'startX',
  'startY',
  'slipX',
  'slipY',
];
