import type { Config } from '../config.ts';
import { bounded, firstItems } from '../read.ts';
import { call, formula, type Formula } from '../space/formula.ts';
import type { Birth } from '../space/source.ts';
import { follow } from '../space/stops.ts';
import { add, AXES, cross, scaled, turned, vector, type Vector } from '../space/vector.ts';
import type { Stops } from '../stops.ts';
import { numbers } from './values.ts';

/** A mesh's scaling and rotation. */
function transformOf(mesh: Config): (way: Vector) => Vector {
  const scaling = numbers(mesh.at('scaling'), [1, 1, 1]);
  const [pitch, yaw, roll] = numbers(mesh.at('rotation'), [0, 0, 0]);
  const quaternion = mesh.at('rotationQuaternion');
  const [x, y, z, w] = numbers(quaternion, [0, 0, 0, 1]);
  const basis = AXES.map((_, i) => {
    const axis = vector(...AXES.map((_, j) => +(i === j) * scaling[i]));
    if (!quaternion.present) return turned(turned(turned(axis, 2, roll), 0, pitch), 1, yaw);
    const twice = scaled(cross(vector(x, y, z), axis), 2);
    return add(add(axis, scaled(twice, w)), cross(vector(x, y, z), twice));
  });
  return (way) => basis.map((axis, i) => scaled(axis, way[i])).reduce(add);
}

/** The emitter's place, with the keyframes that move it. `clock` is the seconds since the system started. */
function animated(system: Config, place: Vector, clock: Formula): Vector {
  const prefix = ['beginAnimation', 'autoAnimate'].find((it, i) => system.at(i ? it : `${it}OnStart`).boolean());
  for (const key of ['From', 'To', 'Loop']) system.ignore(`beginAnimation${key}`, `autoAnimate${key}`);
  system.ignore('autoAnimate', 'autoAnimateSpeed');
  if (!prefix) system.ignore('animations');
  const moved = [...place];
  for (const animation of prefix ? firstItems(system.at('animations'), 8) : []) {
    const match = /^emitter(?:\.position)?(?:\.([xyz]))?$/.exec(animation.at('property').string(''));
    const keys = firstItems(animation.at('keys'), 12);
    if (!match || !keys.length) {
      animation.refuse("Only an animation of the emitter's position is carried.");
      continue;
    }
    const stops: Stops = keys
      .map((key) => [bounded(key.at('frame'), 0), numbers(key.at('values'), [0, 0, 0])] as const)
      .sort(([a], [b]) => a - b);
    const from = bounded(system.at(`${prefix}From`), 0);
    const span = Math.max(1, bounded(system.at(`${prefix}To`), 60) - from);
    const frames = clock.times(bounded(animation.at('framePerSecond'), 60, 0));
    const loops = system.at(`${prefix}Loop`).boolean();
    const frame = (loops ? call('fract', frames.over(span)).times(span) : call('min', frames, span)).plus(from);
    AXES.forEach((axis, i) => {
      const column: Stops = stops.map(([time, row]) => [time, [row[match[1] ? 0 : i]]]);
      if ((match[1] ?? axis) === axis) moved[i] = follow(column, frame);
    });
    animation.ignore();
  }
  return moved;
}

/** Puts a birth in the world. `meshes` are those of a scene, one of which may be the emitter. */
export function readPlace(
  system: Config,
  birth: Birth,
  meshes: readonly Config[],
  clock: Formula,
): { origin: Vector; birth: Birth } {
  const id = system.at('emitterId').string();
  const mesh = id ? meshes.find((it) => String(it.at('id').raw) === id) : undefined;
  const place = numbers(mesh?.at('position') ?? system.at('emitter'), [0, 0, 0]).map(formula);
  const origin = add(animated(system, place, clock), numbers(system.at('worldOffset'), [0, 0, 0]));
  if (!mesh) return { origin, birth };
  const transform = transformOf(mesh);
  return { origin, birth: { offset: transform(birth.offset), velocity: transform(birth.velocity) } };
}
