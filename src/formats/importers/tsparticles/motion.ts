import { FPS, mean, type Span } from '../numbers.ts';
import { node, num, type Values, type Written } from '../write.ts';
import { absorberForces } from './absorbers.ts';
import { amount, formula, scaledSpan, type Factor } from './amounts.ts';
import { SPEED_UNIT } from './dialect.ts';
import { readEdges } from './edges.ts';
import type { Options } from './options.ts';
import { readAttraction, readPaths } from './paths.ts';
import type { Launch, Scene } from './scene.ts';
import { TURN_UNIT } from './turning.ts';

/** How fast, in 1/s, a particle takes up its own velocity again. */
export const RECOVERY = 10;
const AT_REST: Launch = { values: { speed: 0 }, pace: 0, speed: '0', velocity: ['0', '0'] };

export interface Motion {
  readonly launch: Launch;
  readonly children: (Written | false)[];
  readonly collisions: Written | false;
  /** In px/s², downwards, and in 1/s. */
  readonly gravity: number;
  readonly drag: number;
  /** Whether a push wears off at the rate `RECOVERY`. */
  readonly recovers: boolean;
  readonly replaced: boolean;
  readonly sway?: Values;
}

function readCollisions(particles: Options, meets: boolean): Written | false {
  const collisions = particles.at('collisions');
  const old = particles.at('move').at('collisions', 'bounce').boolean() && meets;
  if (!collisions.enabled()) return old && node('particle-collisions', { restitution: 1 });
  const mode = collisions.at('mode').word();
  const restitution = mean(collisions.at('bounce').at('horizontal').value(1, 0.1, 1));
  collisions.ignore();
  return node('particle-collisions', mode === 'absorb' || mode === 'destroy' ? { mode } : { restitution });
}

function readGravity(gravity: Options, factor: Factor, drag: number, pace: number): [number, Written | false] {
  if (!gravity.enabled()) return [0, false];
  // It adds a sixtieth of a pixel a frame in each frame.
  const sense = gravity.at('inverse').boolean() ? -1 : 1;
  const pull = scaledSpan(gravity.at('acceleration').signedSpan(9.81), FPS);
  const most = mean(gravity.at('maxSpeed').span(50)) * FPS;
  // The speed that it can come to: against drag, or in a fall of 1,000 px.
  const fastest = Math.max(pace, Math.min(pull[1] / drag, Math.sqrt(pace ** 2 + 2000 * Math.abs(pull[1]))) || 0);
  const held = `min(${formula(pull, 'gravity', factor)}, (${num(most)} ${sense > 0 ? '-' : '+'} vy) * ${FPS / 2})`;
  const force =
    most && fastest > most
      ? { type: 'expression', ay: `= ${sense > 0 ? '' : '-'}${held}` }
      : { type: 'gravity', strength: amount(pull, 'gravity', factor, sense) };
  return [mean(pull) * sense, node('force-field', force)];
}

/** A wobble adds the velocity (w cos a, w |sin a|), where a turns evenly. */
function readWobble(wobble: Options): { velocity: [string, string]; sway: Values } | undefined {
  if (!wobble.enabled()) return undefined;
  wobble.ignore('move');
  const speed = wobble.at('speed');
  const rates = scaledSpan(speed.main('angle').signedSpan(50), TURN_UNIT / 360);
  const distance = mean(wobble.at('distance').signedSpan(5));
  const width = ((distance * mean(speed.at('move').signedSpan(10))) / 10) * (FPS ** 2 / 1000);
  const angle = `tau * ($wobble + age * ${formula(rates, 'sway')})`;
  const frequency = Math.max(0.1, (Math.abs(rates[0]) + Math.abs(rates[1])) / 2);
  return {
    velocity: [`${num(width)} * cos(${angle})`, `${num(width)} * abs(sin(${angle}))`],
    sway: { wobble: width / (2 * Math.PI * frequency), frequency },
  };
}

/** `depth` scales all motion, and `boosts` the speed at birth. `pushed` says that the pointer moves particles. */
export function readMotion(
  particles: Options,
  { depth, boosts, pushed }: { depth: Factor; boosts: Factor[]; pushed: boolean },
  scene: Scene,
): Motion {
  const move = particles.at('move');
  const links = particles.at('links', 'lineLinked', 'line_linked');
  const { classic } = scene.dialect;
  const moves = move.enabled();
  // particles.js looks at pairs only for its links and its attraction.
  const meets = !classic || links.at('enable').boolean() || move.at('attract').at('enable').boolean();
  const collisions = readCollisions(particles, meets);
  const wobble = readWobble(particles.at('wobble'));
  const launch = moves ? scene.dialect.launch(move, [depth, ...boosts]) : AT_REST;
  const forces: (Written | false)[] = [];
  let [gravity, drag, steered] = [0, 0, false];
  let attraction: Written | false = false;
  if (moves) {
    // A share d lost in each frame lets a particle go as far as the rate 60 d / (1 − d) does.
    const drags = move
      .at('decay')
      .span(0, 0, 0.99)
      .map((decay) => (FPS * decay) / (1 - decay)) as unknown as Span;
    drag = mean(drags);
    const [pull, fall] = readGravity(move.at('gravity'), depth, drag, launch.pace);
    const drift = move.at('drift').signedSpan(0);
    const speed = Math.abs(mean(move.at('speed').signedSpan(2)));
    const others = [
      fall,
      drag > 0 && node('force-field', { type: 'drag', strength: amount(drags, 'drag') }),
      drift.some(Boolean) && node('force-field', { type: 'wind', strength: amount(drift, 'drift', FPS, depth) }),
      ...readPaths(move, launch.pace),
      ...absorberForces(scene, speed * SPEED_UNIT),
    ];
    [gravity, steered] = [pull, others.some(Boolean)];
    attraction = readAttraction(
      move.at('attract').over(particles.at('attract')),
      classic ? links.at('distance').number(100) : 200,
      speed,
    );
    const shakes = move.at('vibrate').boolean() && node('particle-behavior', { type: 'vibrate', amplitude: 2 });
    forces.push(...others, attraction, shakes);
  } else particles.ignore('bounce');
  const radial = !launch.velocity;
  const edges = readEdges(particles, gravity ? (gravity > 0 ? 'bottom' : 'top') : undefined, radial);

  // Their pointer and their wobble move a particle and leave its velocity alone. Ours are forces, so where nothing
  // else changes the velocity, it is drawn back to what it was.
  const keepsCourse = !steered && !radial && !edges.bounces && !collisions && !attraction;
  const recovers = !steered && (pushed || (!!wobble && keepsCourse));
  const toward = (write: (axis: number) => string): Written =>
    node('force-field', { type: 'expression', ax: `= ${write(0)}`, ay: `= ${write(1)}` });
  const names = ['vx', 'vy'];
  if (recovers && keepsCourse)
    forces.push(
      toward((i) => `${RECOVERY} * (${launch.velocity![i]}${wobble ? ` + ${wobble.velocity[i]}` : ''} - ${names[i]})`),
    );
  else if (recovers)
    forces.push(toward((i) => `${RECOVERY} * ${names[i]} * (abs(${launch.speed}) / max(speed, 1) - 1)`));
  const carried = drag >= 2;
  if (wobble && carried) forces.push(toward((i) => `${num(drag)} * ${wobble.velocity[i]}`));
  // A spring would fling a particle back across the box that it has wrapped round.
  const isTied = forces.some((force) => force && force.attributes?.type === 'spring');
  return {
    launch,
    children: [...forces, ...((moves || wobble || pushed) && !isTied ? edges.boundaries : [])],
    collisions,
    gravity,
    drag,
    recovers,
    replaced: edges.replaced,
    sway: carried || keepsCourse ? undefined : wobble?.sway,
  };
}
