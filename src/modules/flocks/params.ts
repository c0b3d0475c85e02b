import type { ParameterTable } from '../../values/parameter.ts';

const urge = { kind: 'number', unit: 'px/s²', range: [0, 2000] } as const;
const rate = { kind: 'number', unit: '1/s', min: 0, range: [0, 20] } as const;
const length = { kind: 'number', unit: 'px', min: 0 } as const;

export const flockParams = {
  reach: { ...length, default: 32, range: [0, 120], help: 'How far a particle sees.' },
  viewAngle: {
    kind: 'number',
    unit: 'deg',
    default: 300,
    min: 0,
    max: 360,
    help: 'The width of its view, which is centred on the way it flies.',
  },
  cohesion: {
    ...urge,
    default: 500,
    help: 'The pull to the centre of those it sees, were that at the edge of its view. It is less for a nearer centre.',
  },
  alignment: { ...rate, default: 6, help: 'How quickly it takes on the mean velocity of those it sees.' },
  separation: {
    ...urge,
    default: 200,
    help: 'The push from each one that it sees at half the `spacing`. It is more for a nearer one.',
  },
  spacing: { ...length, default: 10, range: [0, 60], help: 'The distance within which others push it away.' },
  chase: { ...urge, help: 'The pull towards those of half its mass or less, which it then does not flock with.' },
  avoid: { ...urge, help: 'The push from those of twice its mass or more, which it then does not flock with.' },
  wander: { ...urge, default: 150, help: 'The most that it swerves by, on a whim of its own.' },
  speed: { kind: 'number', unit: 'px/s', default: 130, min: 0, range: [0, 500], help: 'The speed that it cruises at.' },
  cruise: { ...rate, default: 3, help: 'How quickly it returns to `speed`. At 0 it has no cruising speed.' },
} as const satisfies ParameterTable;
