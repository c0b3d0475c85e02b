import { atan2 } from '../../kernel/functions.ts';
import { float, type Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context, Pack } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import { shape } from '../emitters/family.ts';
import { motion, targetOf } from '../emitters/motion.ts';

const COLUMNS = ['orbitAngle', 'orbitFacing', 'orbitX', 'orbitY', 'circlingX', 'circlingY'];

interface Plane {
  readonly radius: Float;
  readonly incline: Float;
  readonly orientation: Float;
}

function offsetAt(angle: Float, { radius, incline, orientation }: Plane, facing: Float): Vec2 {
  return direction(angle)
    .mul(radius)
    .mul(vec2(1, direction(incline).x))
    .rotate(orientation.add(facing));
}

/** The direction of the target, in degrees. */
function bearing(params: Parameters<typeof targetOf>[0], context: Context): Float {
  const way = targetOf(params, context)?.sub(context.center);
  return way ? atan2(way.y, way.x).mul(180 / Math.PI) : float(0);
}

const column = (p: Particle, name: string): Vec2 => vec2(p.get(`${name}X`), p.get(`${name}Y`));

function store(p: Particle, name: string, { x, y }: Vec2): void {
  p.set(`${name}X`, x);
  p.set(`${name}Y`, y);
}

/** The circling is added to whatever else moves a particle, so speed and forces move the centre of its circle. */
const orbit = shape({
  name: 'orbit',
  help: 'Particles circle the emitter, or for a sub-emitter the place of their birth.',
  params: {
    radius: { kind: 'number', unit: 'px', default: '25%', min: 0, range: [0, 500], help: 'The radius of the orbit.' },
    angularSpeed: {
      kind: 'number',
      unit: 'deg/s',
      default: 120,
      range: [-720, 720],
      help: 'How fast particles go round, clockwise.',
    },
    phase: {
      kind: 'number',
      unit: 'deg',
      default: '0..360',
      range: [-180, 180],
      help: 'Where on the orbit they start: 0 is right, or towards the target.',
    },
    incline: {
      kind: 'number',
      unit: 'deg',
      default: 0,
      range: [0, 90],
      help: 'Tips the orbit into an ellipse: 90 is edge on.',
    },
    orientation: {
      kind: 'number',
      unit: 'deg',
      default: 0,
      range: [-180, 180],
      help: 'Turns that ellipse, clockwise.',
    },
    speed: { ...motion.speed, default: 0 },
    space: { ...motion.space, default: 'local' },
  },
  // Every orbit shares these columns, so each fills them in its own `spawn`.
  columns: Object.fromEntries(COLUMNS.map((name) => [name, () => 0])),
  spawn(p, params, context) {
    const facing = bearing(params, context);
    const offset = offsetAt(params.phase, params, facing);
    p.position = p.position.add(offset);
    p.set('orbitAngle', params.phase);
    p.set('orbitFacing', facing);
    store(p, 'orbit', offset);
  },
  prepare(p) {
    p.velocity = p.velocity.sub(column(p, 'circling'));
  },
  integrate(p, params, { at, dt }) {
    const halfway = p.age.sub(dt.mul(0.5)).div(p.lifetime.max(1e-9)).clamp();
    const turned = p.get('orbitAngle').add(at('angularSpeed', halfway).mul(dt));
    const angle = turned.sub(turned.div(360).floor().mul(360));
    const offset = offsetAt(angle, params, p.get('orbitFacing'));
    const moved = offset.sub(column(p, 'orbit'));
    // Over a sliver of a step, the move is mostly rounding.
    const circling = moved.div(dt.max(1e-3));
    p.position = p.position.add(moved);
    p.velocity = p.velocity.add(circling);
    p.set('orbitAngle', angle);
    store(p, 'orbit', offset);
    store(p, 'circling', circling);
  },
});

export default { modules: [orbit] } satisfies Pack;
