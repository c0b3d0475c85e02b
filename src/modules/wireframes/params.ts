import type { ParameterTable } from '../../values/parameter.ts';
import { placement } from '../base/placement.ts';
import { BLENDS } from '../layers/particle-layer.ts';
import { parseEdges, parseVertices } from './custom.ts';
import { FIGURES } from './figures.ts';
import { WIDEST } from './stroke.ts';

const angle = (help: string) => ({ kind: 'number', unit: 'deg', default: 0, range: [-180, 180], help }) as const;

const spin = (fallback: number, of: string) =>
  ({
    kind: 'number',
    unit: 'deg/s',
    default: fallback,
    range: [-180, 180],
    help: `How fast \`${of}\` grows.`,
  }) as const;

const length = { kind: 'number', unit: 'px', min: 0, max: 1e6, range: [0, 40] } as const;
const proportion = { kind: 'number', min: 0, single: true } as const;

export const params = {
  shape: { kind: 'keyword', options: [...Object.keys(FIGURES), 'custom'], default: 'cube', help: 'The figure.' },
  ...placement,
  z: { kind: 'number', unit: 'px', default: 0, range: [-500, 500], help: 'How far behind the page its centre is.' },
  size: { ...length, default: '45%', range: [0, 500], help: "A cube's side, or a sphere's diameter." },
  segments: {
    ...proportion,
    default: 6,
    min: 1,
    max: 24,
    integer: true,
    help: 'Cells along a grid or a lattice; half the lines round a sphere, a torus or a cylinder.',
  },
  tube: { ...proportion, default: 0.3, max: 0.5, help: "The thickness of a torus's tube, as a share of `size`." },
  aspect: {
    ...proportion,
    default: 1,
    max: 1000,
    range: [0, 3],
    help: "A cylinder's or a pyramid's height, as a multiple of `size`.",
  },
  vertices: {
    kind: 'text',
    check: parseVertices,
    help: "A custom shape's points, with `size` from −1 to 1: `0 -1 0, 1 1 0`.",
  },
  edges: { kind: 'text', check: parseEdges, help: 'Runs of vertices to join, by their indices: `0 1 2 0, 0 3`.' },
  pitch: angle('Tips its top away from the viewer.'),
  yaw: angle('Turns its right side away from the viewer, before `pitch`.'),
  rotation: angle('Turns it clockwise, after `pitch`.'),
  spinX: spin(12, 'pitch'),
  spinY: spin(24, 'yaw'),
  spin: spin(0, 'rotation'),
  perspective: {
    ...length,
    default: 800,
    min: 1,
    max: 1e9,
    range: [200, 2000],
    help: "The viewer's distance. In a system with depth, the system's own view is used instead.",
  },
  color: { kind: 'color', default: '#38bdf8', help: 'A curve runs from its nearest point to its farthest.' },
  width: {
    ...length,
    default: 1.5,
    max: WIDEST,
    range: [0, 8],
    help: "The lines' width. A curve runs from near to far.",
  },
  opacity: { kind: 'number', default: '1 -> 0.25', min: 0, max: 1, help: 'A curve runs from near to far.' },
  dash: { ...length, help: 'The length of a dash. Left out, lines are solid.' },
  gap: { ...length, help: 'The length between dashes. Left out, it is `dash`.' },
  dashOffset: { kind: 'number', unit: 'px', default: 0, range: [0, 40], help: 'Moves the dashes along their lines.' },
  blend: { kind: 'keyword', options: BLENDS, default: 'normal', help: 'How it mixes with what is beneath it.' },
  strength: {
    kind: 'number',
    unit: 'px/s²',
    range: [-2000, 2000],
    help: 'Pulls each particle to the nearest edge. Left out, particles are not touched.',
  },
  radius: { ...length, range: [0, 500], help: 'Confines `strength` and `drag` to this distance from an edge.' },
  drag: {
    kind: 'number',
    unit: '1/s',
    default: 6,
    min: 0,
    range: [0, 20],
    help: 'Slows the particles that `strength` acts on, so that they settle.',
  },
} as const satisfies ParameterTable;
