import type { Config } from '../config.ts';
import { TAU } from '../numbers.ts';
import { bounded } from '../read.ts';
import { between, call, formula, type Formula } from '../space/formula.ts';
import type { Birth } from '../space/source.ts';
import { add, inBox, lengthOf, onSphere, round, scaled, vector, type Vector } from '../space/vector.ts';
import { numbers } from './values.ts';

interface Shape {
  readonly offset: Vector;
  /** Where particles fly, unless the type is a directed one. */
  readonly outwards?: () => Vector;
  /** For a whole sphere. */
  readonly radius?: Formula;
}

/** Babylon's shapes stand on y. */
const upright = ([x, y, z]: Vector): Vector => [x, z, y];

const share = (type: Config, name: string): number => bounded(type.at(name), 1, 0, 1);
const radiusOf = (type: Config): number => bounded(type.at('radius'), 1, 0);
const scatterOf = (type: Config): number => bounded(type.at('directionRandomizer'), 0);

/** The randomiser adds up to its value on each axis, so it also leans the spray. */
function scattered(way: Vector, type: Config): Vector {
  const scatter = scatterOf(type);
  if (!scatter) return way;
  const sum = add(way, inBox([0, 0, 0], [scatter, scatter, scatter], 'stray'));
  return sum.map((part) => part.over(lengthOf(sum)));
}

function sphere(type: Config, isHalf = false): Shape {
  const radius = between(1 - share(type, 'radiusRange'), 1, 'out').times(radiusOf(type));
  const way = upright(onSphere(TAU, isHalf ? 0 : -1));
  return { offset: scaled(way, radius), outwards: () => scattered(way, type), radius: isHalf ? undefined : radius };
}

function cone(type: Config): Shape {
  const [radius, angle] = [radiusOf(type), bounded(type.at('angle'), Math.PI)];
  const height = angle ? radius / Math.tan(angle / 2) : 1;
  const drop = between(0, share(type, 'heightRange'), 'rise');
  const rise = type.at('emitFromSpawnPointOnly').boolean() ? formula(0) : formula(1).minus(drop.times(drop));
  const out = between(1 - share(type, 'radiusRange'), 1, 'out').times(radius);
  const rim = add(scaled(upright(round()), out), [0, height, 0]);
  const way = rim.map((part) => part.over(call('hypot', out, height)));
  return { offset: scaled(rim, rise), outwards: () => scattered(way, type) };
}

function cylinder(type: Config): Shape {
  const out = call('sqrt', between((1 - share(type, 'radiusRange')) ** 2, 1, 'out')).times(radiusOf(type));
  const half = bounded(type.at('height'), 1) / 2;
  const outwards = (): Vector => {
    const scatter = scatterOf(type);
    const angle = between(0, TAU, 'round').plus(between(-0.25, 0.25, 'stray').times(TAU * scatter));
    const lift = between(-scatter / 2, scatter / 2, 'lift');
    return vector(call('cos', angle), lift, call('sin', angle)).map((part) => part.over(call('hypot', 1, lift)));
  };
  return { offset: add(scaled(upright(round()), out), [0, between(-half, half, 'rise'), 0]), outwards };
}

function box(type: Config): Shape {
  const [from, to] = [
    numbers(type.at('minEmitBox'), [-0.5, -0.5, -0.5]),
    numbers(type.at('maxEmitBox'), [0.5, 0.5, 0.5]),
  ];
  return { offset: inBox(from, to, 'at') };
}

function shapeOf(type: Config, kind: string): Shape {
  if (kind === 'sphere' || kind === 'hemispheric') return sphere(type, kind !== 'sphere');
  if (kind === 'cone') return cone(type);
  if (kind === 'cylinder') return cylinder(type);
  if (kind === 'point') return { offset: vector() };
  if (kind === 'box') return box(type);
  type.refuse(`Its ${kind === 'mesh' ? 'mesh' : 'code'} can't be used here, so a sphere of diameter 1 emits.`);
  const way = onSphere();
  const isAimed = kind === 'mesh' && !type.at('useMeshNormalsForDirection').boolean(true);
  return { offset: scaled(way, 0.5), radius: formula(0.5), outwards: isAimed ? undefined : () => way };
}

/** In the emitter's own space. */
export function readBirth(system: Config, speed: Formula): Birth {
  const hasType = system.at('particleEmitterType').present;
  // Before there were types, a system had a box's settings itself.
  const type = hasType ? system.at('particleEmitterType') : system;
  if (hasType) system.ignore('direction1', 'direction2', 'minEmitBox', 'maxEmitBox');
  const name = hasType ? type.at('type').string('Box').toLowerCase() : 'box';
  const { offset, outwards, radius } = shapeOf(type, name.replace(/(directed)?(particle)?emitter$/, ''));
  if (outwards && !name.includes('directed')) {
    const ball = radius && !scatterOf(type) ? { radius, speed } : undefined;
    return { offset, velocity: scaled(outwards(), speed), ball };
  }
  type.ignore('directionRandomizer');
  const [from, to] = ['direction1', 'direction2'].map((key) => numbers(type.at(key), [0, 1, 0]));
  return { offset, velocity: scaled(inBox(from, to, 'way'), speed) };
}
