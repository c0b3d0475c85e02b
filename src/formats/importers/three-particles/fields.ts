import type { Config } from '../config.ts';
import { HUGE, mean } from '../numbers.ts';
import { bounded, firstItems, keyword } from '../read.ts';
import { attraction, push, wall, type Force } from '../space/forces.ts';
import { formula, type Formula } from '../space/formula.ts';
import { scaled, vector, type Point3 } from '../space/vector.ts';
import { mirrored, readStart, readValue, triple } from './values.ts';

function direction(setting: Config): Point3 {
  const way = setting.present ? mirrored(triple(setting)) : [0, 1, 0];
  return way.map((part) => part / (Math.hypot(...way) || 1));
}

function readField(field: Config, progress?: Formula): Force[] {
  const { ends, stops } = readValue(field.at('strength'), 1);
  // A range is drawn anew in each frame, so it acts as its mean.
  const strength = stops ? readStart(field.at('strength'), progress, 'pull', 1) : formula(mean(ends));
  if (keyword(field.at('type'), ['POINT', 'DIRECTIONAL']) === 'DIRECTIONAL') {
    field.ignore('position', 'range', 'falloff');
    return push(scaled(vector(...direction(field.at('direction'))), strength));
  }
  field.ignore('direction');
  const center = mirrored(triple(field.at('position')));
  const range = field.at('range').number(Infinity);
  const falloff = keyword(field.at('falloff'), ['LINEAR', 'NONE', 'QUADRATIC']);
  if (range > HUGE) return [attraction(center, strength, Infinity, 0)];
  if (range <= 0) return [];
  // Its quadratic falloff is 1 − d², which is 2(1 − d) − (1 − d)².
  return falloff === 'QUADRATIC'
    ? [attraction(center, strength.times(2), range, 1), attraction(center, strength.times(-1), range, 2)]
    : [attraction(center, strength, range, falloff === 'LINEAR' ? 1 : 0)];
}

function readPlane(plane: Config): Force[] {
  const normal = direction(plane.at('normal'));
  const axis = normal.findIndex((part) => Math.abs(part) > 0.995);
  if (axis < 0) {
    plane.refuse('Only planes that lie square to an axis are carried.');
    return [];
  }
  const mode = keyword(plane.at('mode'), ['KILL', 'CLAMP', 'BOUNCE']);
  const kept = bounded(plane.at('dampen'), 0.5, 0, 1);
  if (plane.at('lifetimeLoss').number(0) > 0 && mode === 'BOUNCE')
    plane.at('lifetimeLoss').refuse("A bounce doesn't shorten a life.");
  const surfaces = {
    KILL: undefined,
    CLAMP: { restitution: 0, friction: 0 },
    BOUNCE: { restitution: kept, friction: 1 - kept },
  };
  return [wall(mirrored(triple(plane.at('position'))), axis, Math.sign(normal[axis]), surfaces[mode])];
}

/** Gravity, force fields and collision planes, which are all in the world's space. */
export function readFields(system: Config, progress?: Formula): Force[] {
  const active = (key: string): Config[] => firstItems(system.at(key), 6).filter((it) => it.enabled(true, 'isActive'));
  return [
    ...push(vector(0, -bounded(system.at('gravity'), 0))),
    ...active('forceFields').flatMap((field) => readField(field, progress)),
    ...active('collisionPlanes').flatMap(readPlane),
  ];
}
