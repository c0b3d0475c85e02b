import type { Span } from '../numbers.ts';
import { between, formula, sum, term, writeSpin } from '../sprites/spans.ts';
import { peak, writeTrack } from '../sprites/track.ts';
import { node, num, type Values, type Written } from '../write.ts';
import type { Plan } from './plan.ts';

/** In px/s: too slow to see, but enough for a particle to have a heading. */
const CREEP = 0.01;

/** A particle's place in a fan, in degrees. `rank` is a term for its place in its wave. */
const fanAngle = ({ spawn }: Plan, rank: string): string | undefined =>
  spawn?.fan &&
  (/^\d+$/.test(rank)
    ? num(spawn.fan.start + spawn.fan.spacing * +rank)
    : sum(num(spawn.fan.start), `${num(spawn.fan.spacing)} * ${rank}`));

/** Terms to add to the emitter's x and y. */
export function fanOffset(plan: Plan, rank: string): [string, string] {
  const offset = (wave: string): string =>
    plan.spawn?.fan?.distance ? `${num(plan.spawn.fan.distance)} * ${wave}(radians(${fanAngle(plan, rank)}))` : '0';
  return [offset('cos'), offset('sin')];
}

/** Whether the drawn rotation must be read from the velocity: a ring's aim is kept nowhere else. */
const facesAim = ({ spawn, movement, upright }: Plan): boolean =>
  !!spawn?.aims && upright === undefined && !movement?.acceleration;

/** An emitter's attributes for how particles set off and turn. In Pixi one angle is both direction and rotation. */
export function writeFlight(plan: Plan, rank: string): Values {
  const { movement: { speed, faces } = {}, turning, spawn, upright } = plan;
  const start: Span = spawn?.scatters ? [0, 360] : (turning?.start ?? [0, 0]);
  const fan = fanAngle(plan, rank);
  const heading = fan ? formula(sum(fan, term(start, 'heading'))) : between(start, 'heading');
  const moves = !!speed && peak(speed) > 0;
  const drawn = upright !== undefined ? num(upright) : spawn?.aims ? '0..360' : heading;
  return {
    speed: moves ? writeTrack(speed, 'speed') : facesAim(plan) ? CREEP : 0,
    aim: spawn?.aims && 'normal',
    angle: (spawn?.aims ? heading !== '0' : moves) && heading,
    rotation: !faces && !facesAim(plan) && drawn !== '0' && drawn,
    spin: !faces && writeSpin(turning?.spin ?? [0, 0], `${num(turning?.acceleration ?? 0)} * age`),
  };
}

export function writeForces(plan: Plan): Written[] {
  const { acceleration: { x = 0, y = 0 } = {}, maxSpeed, faces, path } = plan.movement ?? {};
  return [
    !!x && node('force-field', { type: 'wind', strength: x }),
    !!y && node('force-field', { type: 'gravity', strength: y }),
    !!maxSpeed && node('particle-behavior', { type: 'speed-limit', 'max-speed': maxSpeed }),
    path,
    (faces || facesAim(plan)) && node('particle-behavior', { type: 'face' }),
  ].filter((part) => !!part);
}
