import type { Config } from '../config.ts';
import { clamp, DEGREES } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { readColor } from '../sprites/color.ts';
import { around, readPoint, ZERO, type Placer } from '../sprites/place.ts';
import { through, writeColor } from '../sprites/track.ts';
import type { Stop } from '../stops.ts';
import { hex, node, num, type Written } from '../write.ts';
import { MAX_FIELDS, amount, behavior, field, get, pointOf, speedLimit, type Extra } from './extra.ts';
import { readRgb } from './looks.ts';

const WIREFRAMES = 'cube sphere pyramid torus cylinder tetrahedron octahedron grid lattice'.split(' ');

/** For one whose nearest match here is not the same, so that the user is told. */
const roughly =
  (difference: string, read: Extra): Extra =>
  (block, place, size) => {
    block.refuse(`It is carried over roughly: ${difference}.`);
    return read(block, place, size);
  };

function readField(it: Config, place: Placer): Written[] {
  const [type, way] = [it.at('type').string(), readPoint(it.at('direction'))];
  const common = {
    ...place(pointOf(it, 'position')),
    radius: amount(it, 'radius', 100),
    strength: get(it, 'strength', 0),
  };
  if (type === 'wind') return [field('wind', { ...common, angle: Math.atan2(way.y, way.x) * DEGREES })];
  if (type === 'gravity') return [field('point', common)];
  return type === 'vortex' ? [field('vortex', common)] : [field('drift', common)];
}

function readWireframe(block: Config, place: Placer): Written[] {
  const shape = block.at('shapeType').string('cube');
  const [red, green, blue] = readColor(block.at('lineColor'));
  const isDashed = block.at('dashedEnabled').boolean();
  return [
    node('particle-wireframe', {
      shape: WIREFRAMES.includes(shape) && shape,
      ...place(ZERO),
      size: amount(block, 'size', 100),
      'spin-x': get(block, 'rotationSpeedX', 0.5) * DEGREES,
      'spin-y': get(block, 'rotationSpeedY', 0.3) * DEGREES,
      spin: get(block, 'rotationSpeedZ', 0.2) * DEGREES,
      color: hex(red, green, blue),
      width: amount(block, 'lineWidth', 1, 100),
      opacity: !/fade|both/.test(block.at('depthStyle').string('')) && 1,
      dash: isDashed && amount(block, 'dashLength', 10),
      gap: isDashed && amount(block, 'gapLength', 5),
    }),
  ];
}

/** The behaviours that are carried over roughly. */
export const ROUGH: Readonly<Record<string, Extra>> = {
  NoiseBasedMotion: roughly('the pattern of the noise is our own', (block) => [
    field('noise', {
      strength: bounded(block.at('noiseIntensity', 'strength'), 10),
      scale: 1 / bounded(block.at('noiseScale', 'scale'), 0.01, 1e-4),
      change: bounded(block.at('noiseSpeed', 'speed'), 0.1),
    }),
  ]),
  Turbulence: roughly('eddies of noise stand for its vortices', (block) => {
    const size = Math.abs(bounded(block.at('vortexOrgSize', 'vortileSize'), 128) * get(block, 'sizeStart.x', 1));
    return [field('noise', { strength: get(block, 'strength', 200), scale: clamp(size, 10, 2000) })];
  }),
  ForceFields: roughly('its fields accelerate particles here, and move them there', (block, place) =>
    firstItems(block.at('fields'), MAX_FIELDS).flatMap((it) => readField(it, place)),
  ),
  Vortex: roughly('particles circle at the rate that they have there at 100 px', (block, place) => {
    const fall = 100 ** amount(block, 'falloffPower', 1, 4);
    const way = { in: 1, out: -1 }[block.at('spiralDirection').string('in') as 'in'];
    const shrink = (typeof way === 'number' ? way : 0) * (get(block, 'spiralStrength', 150) / fall);
    const spin = (get(block, 'strength', 1200) / fall / 100) * DEGREES;
    return [behavior('orbit', { ...place(pointOf(block, 'center')), 'angular-speed': spin, shrink })];
  }),
  ConstrainToShape: roughly('its edge is hard', (block, place) => {
    const [, half] = around(get(block, 'halfWidth', 150), get(block, 'halfHeight', 100));
    const shape =
      block.at('shapeType').string('circle') === 'circle'
        ? { shape: 'circle', radius: amount(block, 'radius', 200) }
        : { shape: 'rectangle', width: 2 * half.x, height: 2 * half.y };
    const mode = block.at('bounce').boolean() ? 'bounce' : 'slide';
    return [node('particle-obstacle', { ...shape, ...place(pointOf(block, 'center')), keep: 'in', mode })];
  }),
  Wobble: roughly('particles tremble about their flight', (block) => [
    behavior('vibrate', { amplitude: get(block, 'amplitudeX', 8), frequency: amount(block, 'frequency', 4) }),
  ]),
  Ripple: roughly('particles swing about their places', (block, place) => [
    behavior('ripple', {
      ...place(pointOf(block, 'origin')),
      amplitude: amount(block, 'amplitude', 15),
      wavelength: bounded(block.at('wavelength'), 80, 1),
      speed: get(block, 'waveSpeed', 200),
    }),
  ]),
  Pulse: roughly('size and opacity swing about their own values', (block) => {
    const swing = amount(block, 'amplitude', 0.3, 1);
    const [size, dim] = ['pulseSize', 'pulseAlpha'].map((key) => (block.at(key).boolean(true) ? swing : 0));
    return [behavior('pulse', { amount: size, dim, frequency: amount(block, 'frequency', 3) })];
  }),
  Flicker: roughly('only opacity flickers', (block) => [
    behavior('flicker', { dim: amount(block, 'intensity', 0.3, 1), frequency: amount(block, 'speed', 8) }),
  ]),
  ColorCycle: roughly("its colours are played by a particle's age, in seconds", (block) => {
    const stops = firstItems(block.at('colorStops'), 256).map((it): Stop => [amount(it, 't', 0, 1), readRgb(it)]);
    const color = stops.length ? writeColor(through(stops)) : 'red -> lime -> blue';
    return [behavior('timeline', { color, duration: 1 / bounded(block.at('cycleSpeed'), 1, 0.001, 1000) })];
  }),
  Trail: roughly('opacity alone follows speed', (block) => {
    const [least, most] = [amount(block, 'minAlpha', 0.2, 1), amount(block, 'maxAlpha', 1, 1)].map(num);
    const fast = num(bounded(block.at('speedForMaxAlpha'), 200, 0.001));
    return [behavior('timeline', { opacity: `= mix(${least}, ${most}, min(1, speed / ${fast}))` })];
  }),
  BoidsFlocking: roughly('it flocks by our rules, with the same reach', (block) => [
    node('particle-flock', {
      reach: amount(block, 'cohesionRadius', 80, 1000),
      spacing: amount(block, 'separationRadius', 40, 1000),
      cruise: 0,
    }),
    ...speedLimit(block, 400),
  ]),
  ToroidalFlow: roughly('particles are drawn to the ring, and not put on it', (block, place) => [
    field('toroidal', {
      ...place(pointOf(block, 'center')),
      distance: bounded(block.at('majorRadius'), 120, 1),
      thickness: 2 * amount(block, 'minorRadius', 40),
      'angular-speed': get(block, 'majorSpeed', 1) * DEGREES,
      roll: get(block, 'minorSpeed', 2.5) * DEGREES,
    }),
  ]),
  JacobianCurlField: roughly('the pattern of the flow is our own', (block) => [
    field('jacobian-curl', {
      speed: get(block, 'speed', 50),
      scale: 1 / bounded(block.at('noiseScale'), 0.01, 1e-4, 1),
    }),
  ]),
  Wireframe3D: roughly('its figure, size, spin and lines are kept', readWireframe),
};
