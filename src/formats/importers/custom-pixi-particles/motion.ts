import type { Config } from '../config.ts';
import { DEGREES, times, type Point, type Span } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { around, plus, readPoint, rectangle, ZERO, type Area } from '../sprites/place.ts';
import { between, isFixed, term, writeSpin } from '../sprites/spans.ts';
import { node, num, type Values, type Written } from '../write.ts';
import type { Behaviours } from './behaviours.ts';
import { readFigure, readTrail } from './shapes.ts';
import { isNothing, readScatter, readVaried, turned, vary, writeEnds, writeTurned, type Scatter } from './variance.ts';

export interface Source extends Area {
  /** The place that the file gives it. */
  readonly anchor: Point;
  /** Terms to add to its x and y. */
  readonly jitter?: readonly [string, string];
}

const MAX_SOURCES = 32;
// prettier-ignore
const OF_MODES = [
  'warpSpeed', 'warpBaseSpeed', 'cameraZConverter', 'warpFov', 'warpStretch', 'warpDistanceScaleConverter',
  'warpDistanceToCenter', 'fromAtoBTwoWays', 'pointA', 'pointB', 'thereDuration', 'thereAmplitude', 'backDuration',
  'backAmplitude', 'there', 'back',
];

/** The degrees by which a particle's whole flight is turned about the origin. */
export function readTurn({ EmitDirection: block }: Behaviours): Span {
  block?.ignore('oscillationSpeed', 'oscillationAmplitude', 'noiseScale');
  return block ? times(readVaried(block, 'angle', 'variance'), DEGREES) : [0, 0];
}

function readSource(point: Config, turn: Span, trail: Values): Source {
  const { center = ZERO, bounds = around(0), values } = readFigure(point);
  const [anchor, reach] = [readPoint(point.at('position')), readPoint(point.at('positionVariance'))];
  const middle = plus(anchor, center);
  const wider = around(reach.x, reach.y).map((corner, i) => plus(corner, bounds[i])) as [Point, Point];
  const shape = values && { ...values, ...trail };
  if (!turn.some(Boolean)) {
    if (!shape) return { ...rectangle(middle, 2 * reach.x, 2 * reach.y), anchor };
    return {
      anchor,
      center: middle,
      bounds: wider,
      values: shape,
      jitter: [term(vary(0, reach.x)), term(vary(0, reach.y))],
    };
  }
  const turns = shape && !/^(ring|circle|rectangle)$/.test(`${shape.shape}`);
  return {
    anchor: ZERO,
    center: ZERO,
    values: turns ? { ...shape, orientation: between(turn, 'turn') } : shape,
    jitter: turned([vary(middle.x, reach.x), vary(middle.y, reach.y)], turn, 'place'),
  };
}

/** A spiral about the origin, which takes the place of all other motion. */
function readSpiral(block: Config, turn: Span): Source {
  block.ignore('oscillationSpeed', 'oscillationAmplitude');
  const eases = !block.at('linearRadiusReduction').boolean(true);
  if (eases) block.at('linearRadiusReduction').refuse('The radius changes evenly.');
  const values = {
    shape: 'orbit',
    radius: writeEnds([readVaried(block, 'maxRadius'), readVaried(block, 'minRadius')], 1e7),
    'angular-speed': between(readVaried(block, 'degrees')),
    phase: between(turn),
  };
  return { anchor: ZERO, center: ZERO, values };
}

/** Where particles are born: at the points of SpawnBehaviour, or in older files by PositionBehaviour. */
export function readSources({ Spawn, Position, AngularVelocity }: Behaviours, turn: Span): Source[] {
  if (AngularVelocity) {
    for (const block of [Spawn, Position]) block?.ignore();
    return [readSpiral(AngularVelocity, turn)];
  }
  const older = Position && readSource(Position, turn, {});
  const trail = Spawn ? readTrail(Spawn) : {};
  const points = Spawn ? firstItems(Spawn.at('customPoints'), MAX_SOURCES) : [];
  if (points.length) return points.map((point) => readSource(point, turn, trail));
  return [older ?? { anchor: ZERO, center: ZERO }];
}

/** A sine wave across one axis, of the way flown along the other. */
function readWave(block: Config, axis: 'X' | 'Y'): Written | undefined {
  const [half, amplitude] = readScatter(block, `sin${axis}Val`);
  if (!block.at(`sin${axis}`).boolean()) return undefined;
  // To the right of a flight downwards is −x.
  const reach = term(times(amplitude, axis === 'X' ? -1 : 1));
  return node('particle-behavior', { type: 'path', offset: `= ${reach} * sin(pi * x / ${term(half)})` });
}

function withFloat([x, y]: Scatter, block: Config): Scatter {
  const [speed, angle] = [bounded(block.at('speed'), 80), bounded(block.at('direction'), 90) / DEGREES];
  const [right, down] = [speed * Math.cos(angle), speed * Math.sin(angle)];
  return [
    [x[0] + right, x[1] + right],
    [y[0] + down, y[1] + down],
  ];
}

export function readFlight(behaviours: Behaviours, turn: Span): { values: Values; parts: Written[] } {
  const { Position, Spawn, AngularVelocity, FloatUp } = behaviours;
  // The manual also gives these to SpawnBehaviour.
  const blocks = [Position, Spawn].filter((block) => !!block);
  if (AngularVelocity || !blocks.length) return { values: { speed: 0 }, parts: [] };
  const [own, acceleration] = ['velocity', 'acceleration'].map((key) =>
    blocks.map((block) => readScatter(block, key)).reduce((kept, next) => (isNothing(kept) ? next : kept)),
  );
  const velocity = FloatUp ? withFloat(own, FloatUp) : own;
  if (turn.some(Boolean)) FloatUp?.refuse('It is turned by the emit direction, with the rest of the flight.');
  Position?.ignore(...OF_MODES);
  const [ax, ay] = writeTurned(acceleration, turn, 'push');
  const parts = [
    !isNothing(acceleration) && node('force-field', { type: 'expression', ax: ax !== '0' && ax, ay: ay !== '0' && ay }),
    Position && readWave(Position, 'X'),
    Position && readWave(Position, 'Y'),
  ].filter((part) => !!part);
  if (isNothing(velocity)) return { values: { speed: 0 }, parts };
  if (!velocity.every(isFixed)) return { values: { velocity: writeTurned(velocity, turn, 'v').join(', ') }, parts };
  const [[x], [y]] = velocity;
  const heading = Math.atan2(y, x) * DEGREES;
  return { values: { speed: Math.hypot(x, y), angle: between([heading + turn[0], heading + turn[1]], 'turn') }, parts };
}

/** Its `rotation` is a rate, in radians a second. */
export function readSpin({ Rotation: block }: Behaviours): string | undefined {
  if (!block) return undefined;
  block.ignore('noiseScale');
  const unit = block.at('clockwise').boolean(true) ? DEGREES : -DEGREES;
  const [gain, swing] = ['acceleration', 'oscillationAmplitude'].map((key) => num(bounded(block.at(key), 0) * unit));
  const wave = `${swing} * sin(${num(bounded(block.at('oscillationSpeed'), 1))} * age)`;
  const rate = times(readVaried(block, 'rotation', 'variance'), unit);
  return writeSpin(rate, `${gain} * age`, block.at('oscillate').boolean() ? wave : '0');
}
