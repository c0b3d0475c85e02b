import type { Config } from '../config.ts';
import { bounded, keyword } from '../read.ts';
import { call, formula, TIME, type Formula } from '../space/formula.ts';
import { turned, vector, type Vector } from '../space/vector.ts';

/** How the editor's preview carries a system about, which is what gives a trail its shape. */
export interface Movement {
  readonly place: Vector;
  readonly speed: Formula;
  readonly turn: (way: Vector) => Vector;
}

const PATHS = [
  ...['DISABLED', 'PROJECTILE_STRAIGHT', 'PROJECTILE_ARC', 'CIRCLE'],
  ...['CIRCLE_WITH_WAVE', 'INFINITE_SYMBOL', 'RANDOM_MOVEMENT'],
];
const TURNS = ['DISABLED', 'X', 'Y', 'Z', 'FOLLOW_THE_MOVEMENT', 'MIXED'];

export const STILL: Movement = { place: vector(), speed: formula(0), turn: (way) => way };

function follow(path: string, pace: number): Omit<Movement, 'turn'> {
  const [sin, cos] = (['sin', 'cos'] as const).map((name) => (rate: number) => call(name, TIME.times(rate * pace)));
  if (path.startsWith('PROJECTILE')) {
    const flown = call('fract', TIME.over(2));
    const arc = +(path === 'PROJECTILE_ARC');
    const climb = call('cos', flown.times(Math.PI)).times((arc * Math.PI) / 2);
    const height = call('sin', flown.times(Math.PI)).times(arc).plus(1);
    return { place: vector(flown.times(5 * pace), height), speed: call('hypot', 2.5 * pace, climb) };
  }
  if (path === 'INFINITE_SYMBOL')
    return {
      place: vector(cos(0.5).times(4), 0, sin(1).times(2)),
      speed: call('hypot', sin(0.5), cos(1)).times(2 * pace),
    };
  const wave = +(path === 'CIRCLE_WITH_WAVE');
  return {
    place: vector(cos(0.5).times(2), sin(2).times(wave / 4), sin(0.5).times(2)),
    speed: call('hypot', 1, cos(2).times(wave / 2)).times(pace),
  };
}

/** `mustMove`: the system emits by distance alone, and its setting for that is `rate`. */
export function readMovement(simulation: Config, isWorld: boolean, mustMove?: Config): Movement {
  const [moves, turns] = [simulation.at('movements'), simulation.at('rotation')];
  const [given, turning] = [keyword(moves, PATHS), keyword(turns, TURNS)];
  if (given === 'DISABLED')
    mustMove?.refuse('It emits only as it moves and the file has no path, so it goes in a circle.');
  if (given === 'RANDOM_MOVEMENT') moves.refuse('The system goes in a circle, and not at random.');
  const path = given === 'DISABLED' && mustMove ? 'CIRCLE' : given;
  const pace = bounded(simulation.at('movementSpeed'), 1, 0, 100);
  const { place, speed } = path === 'DISABLED' ? STILL : follow(path, pace);
  if (!isWorld) {
    const reason = "In local space the editor's preview moves the whole effect, which stands still here.";
    if (given !== 'DISABLED') moves.refuse(reason);
    if (turning !== 'DISABLED') turns.refuse(reason);
    return { ...STILL, speed };
  }
  if (turning === 'FOLLOW_THE_MOVEMENT' && path !== 'DISABLED') {
    // The editor turns the system's x to point backwards along its path.
    const heading = path.startsWith('CIRCLE') ? TIME.times(-pace / 2).plus(Math.PI / 2) : Math.PI;
    if (path === 'INFINITE_SYMBOL') turns.refuse("The system doesn't turn along this path.");
    return { place, speed, turn: (way) => turned(way, 1, heading) };
  }
  if (turning === 'MIXED') turns.refuse('Only a steady turn about one axis is carried.');
  const axis = ['X', 'Y', 'Z'].indexOf(turning);
  const angle = TIME.times(bounded(simulation.at('rotationSpeed'), 1));
  return { place, speed, turn: (way) => (axis < 0 ? way : turned(way, axis, angle)) };
}
