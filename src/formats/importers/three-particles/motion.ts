import type { Config } from '../config.ts';
import { DEGREES, mean } from '../numbers.ts';
import { keyword } from '../read.ts';
import { push } from '../space/forces.ts';
import { typical, type Formula } from '../space/formula.ts';
import type { Source } from '../space/source.ts';
import { add, scaled, turned, vector, type Point3, type Vector } from '../space/vector.ts';
import { readLinear, readNoise, readOrbital, type Drift, type Noise } from './drifts.ts';
import { needsMovement } from './emission.ts';
import { readMovement, STILL } from './movement.ts';
import { readBirth } from './shapes.ts';
import { MIRROR, triple } from './values.ts';

interface Motion extends Pick<Source, 'origin' | 'birth' | 'forces'> {
  readonly noise?: Noise;
  /** The speed of the system itself. */
  readonly travel: Formula;
  /** What a solid turns about, and what its size is multiplied by. */
  readonly axis: Point3;
  readonly scale: number;
}

/** Where particles are born and how they move, in the world. */
export function readMotion(system: Config, speed: Formula, isNested: boolean): Motion {
  const transform = system.at('transform');
  const [position, scale] = [triple(transform.at('position')), triple(transform.at('scale'), 1)];
  const [x, y, z] = triple(transform.at('rotation')).map((angle) => angle / DEGREES);
  const isWorld = keyword(system.at('simulationSpace'), ['LOCAL', 'WORLD']) === 'WORLD';
  const movement = isNested
    ? STILL
    : readMovement(system.at('_editorData.simulation'), isWorld, needsMovement(system.at('emission')));
  const turn = (way: Vector): Vector => movement.turn(turned(turned(turned(way, 2, z), 1, y), 0, x));
  // A shape is placed in the space that is simulated, which is then placed in the world.
  const intoSpace = (way: Vector): Vector => (isWorld ? turn(way) : way);
  const intoWorld = (way: Vector): Vector => scaled(isWorld ? way : turn(scaled(way, scale)), MIRROR);

  const own = readBirth(system.at('shape'), speed);
  const [arm, block, noise] = [intoSpace(own.offset), system.at('velocityOverLifetime'), readNoise(system.at('noise'))];
  const drifts: Drift[] = noise ? [noise] : [];
  if (block.enabled(false, 'isActive'))
    drifts.push(readLinear(block.at('linear')), readOrbital(block.at('orbital'), arm, intoWorld));
  const isEven = scale.every((it) => it === scale[0] && it > 0);
  const isPlain = drifts.every(({ start }) => start.every(({ isZero }) => isZero));
  const ball = own.ball && isEven && isPlain ? own.ball : undefined;
  return {
    origin: isNested ? vector() : scaled(add(movement.turn(vector(...position)), movement.place), MIRROR),
    birth: {
      offset: intoWorld(isWorld ? scaled(arm, scale) : arm),
      velocity: intoWorld(drifts.map(({ start }) => start).reduce(add, intoSpace(own.velocity))),
      ball: ball && { radius: ball.radius.times(scale[0]), speed: ball.speed.times(isWorld ? 1 : scale[0]) },
    },
    forces: drifts.flatMap(({ acceleration }) => push(intoWorld(acceleration))),
    noise,
    travel: movement.speed,
    axis: intoWorld(vector(0, 0, 1)).map(typical),
    scale: isWorld ? 1 : mean(scale.map(Math.abs)),
  };
}
