import { packColor } from '../kernel/color.ts';
import { isWithin, mix } from '../kernel/functions.ts';
import { UNIFORM, bool, int, read, type Bool, type Float, type Int } from '../kernel/graph.ts';
import { createKernel, record } from '../kernel/kernel.ts';
import { vec2 } from '../kernel/vec2.ts';
import { vec3 } from '../kernel/vec3.ts';
import type { Part } from '../modules/base/part.ts';
import { isLuminous } from '../modules/layers/particle-layer.ts';
import { INK, INK_WORD, LOOK_WORDS, SHAPES, shapeNumber, type Shape } from '../program/looks.ts';
import type { Drawing } from '../program/program.ts';
import { LIFE_MASK, ROTATION_BITS } from '../program/records.ts';
import { RECORDS, LOOKS } from '../program/tables.ts';
import { FRAME, LEAD } from '../program/uniforms.ts';
import { leavesOf } from '../values/inspect.ts';
import { spins } from './step.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import { uniform } from './uniforms.ts';
import { viewpointOf } from './viewpoint.ts';

/** A drawing, and the layer that says how it is painted. */
export interface LayerDrawing extends Drawing {
  readonly layer: Part;
}

export interface Selection {
  /** Draws this emitter's particles alone. */
  readonly only?: Part;
  readonly except?: readonly Part[];
  /** Stretches round particles back over the way that they came since the last frame, for trails. */
  readonly smear?: boolean;
}

/** A liquid is made of soft discs, which is also what its trails show. */
const plainShape = (layer: Part): string => layer.value<'keyword'>('shape')!.replace('liquid', 'soft');

const isDisc = (shape: Shape): boolean => shape === 'soft' || shape === 'disc';

function shapesOf({ parts }: Blueprint, layer: Part, only?: Part): Shape[] {
  const emitters = only ? [only] : parts.filter((part) => part.family!.role === 'emitter');
  const names = [layer, ...emitters].flatMap((part) => leavesOf(part.value<'texture'>('texture')));
  if (!layer.value('texture')) names.push(plainShape(layer));
  // An image that fails to load is drawn as a soft disc.
  return [
    ...new Set(
      names.flatMap((name) => (SHAPES.includes(name as never) ? [name as Shape] : (['image', 'soft'] as const))),
    ),
  ].sort();
}

/** Takes a particle back to the time that the frame shows, and says whether it was there. */
export function rewind(tracer: Tracer): Bool {
  const { p, moment } = tracer;
  const lead = uniform(LEAD);
  const { age } = p;
  const back = lead.div(age.min(moment.dt).max(1e-9)).min(1);
  p.position = p.position.mix(p.lastPosition, back);
  p.z = mix(p.z, p.get('lastZ'), back);
  p.age = age.sub(lead).max(0);
  tracer.moment = { dt: moment.dt, time: moment.time.sub(lead) };
  // A burst has age 0, and shows at once.
  return p.alive.and(age.ge(lead).or(age.eq(0)));
}

/** Moves and sizes a particle as the viewer sees it, and says whether it is in front of them. Its velocity becomes the mean over the last `seconds`. */
export function project({ p, depth }: Tracer, seconds?: Float): Bool {
  if (!depth) return bool(true);
  const { position, offset, scale, opacity, motion } = viewpointOf(p).see();
  // These may be expressions of where it is in the scene.
  [p.size, p.opacity] = [p.size.mul(scale), p.opacity.mul(opacity)];
  p.velocity = motion(vec3(p.velocity, p.vz), seconds);
  p.position = position;
  p.z = offset.z;
  return scale.lt(20);
}

export function traceDrawing(blueprint: Blueprint, layer: Part, { only, except = [], smear }: Selection): LayerDrawing {
  const tracer = new Tracer(blueprint, { only });
  const passes = (tracer.passes = []);
  const { p } = tracer;
  const shapes = shapesOf(blueprint, layer, only);
  const moved = vec3(p.position.sub(p.lastPosition), p.z.sub(p.get('lastZ')));
  const pace = moved.mul(p.age.min(tracer.moment.dt).max(1e-9).inverse());
  const all = new Tracer(blueprint);
  let shown = except.reduce(
    (rest, emitter) => rest.and(all.isFrom(emitter).not()),
    only ? all.isFrom(only) : bool(true),
  );
  shown = shown.and(rewind(tracer));

  const setting = <T>(name: string): T => tracer.scope(layer).trace(name) as T;
  tracer.look = () => setting<Int | undefined>('texture') ?? int(blueprint.resources.look(plainShape(layer)));
  const entry = (word: number): Int => read(LOOKS, p.getBits('texture').mul(LOOK_WORDS).add(word));
  const isShape = (shape: Shape): Bool =>
    shapes.includes(shape) ? entry(0).and(255).eq(shapeNumber(shape)) : bool(false);
  tracer.untinted = isShape('image').and(entry(INK_WORD).eq(0));
  tracer.run('appearance');
  tracer.runPart(layer, 'appearance');
  const travel = p.deep ? viewpointOf(p).see().motion(pace, uniform(FRAME)) : pace.xy;
  shown = shown.and(project(tracer, setting<Float>('streak')));

  let rotation = spins(blueprint) ? p.rotation.add(p.get('turn')).sub(p.spin.mul(uniform(LEAD))) : p.rotation;
  const spark = isShape('spark');
  let tail = spark.select(p.velocity.length().mul(setting<Float>('streak').min(p.age)), 0);
  rotation = spark.select(p.velocity.angle(), rotation);
  if (smear) {
    const round = spark.or(isShape('soft')).or(isShape('disc'));
    const speed = travel.length();
    tail = round.select(tail.max(speed.mul(uniform(FRAME).min(p.age))), 0);
    // A pixel is stamped once for each frame that covers it. This makes the sum what it would be at 60 frames a second.
    const [share, swept] = [uniform(FRAME).mul(60).min(1), speed.mul(1 / 60)];
    const weight = share.mul(p.size.add(swept)).div(swept.mul(share).add(p.size).max(1e-9));
    if (!isLuminous(layer.value('blend'))) p.opacity = p.opacity.mul(weight);
    rotation = round.select(travel.angle(), rotation);
  }

  const rings = p.pinned.and(isShape('soft').or(isShape('disc')));
  const ringed = blueprint.features.pins && layer.value('pinned') === 'ring' && shapes.some(isDisc);
  const look = ringed ? rings.selectInt(entry(0).and(~255).or(shapeNumber('ring')), entry(0)) : entry(0);

  const aspect = entry(0).and(~255).asFloat();
  const { scale } = p;
  const width = p.size.max(0).div(aspect.max(1)).mul(scale.x.abs());
  const stretched = aspect.mul(scale.y.abs()).div(scale.x.abs().max(1e-6)).min(1e6).bits().and(~255).or(look.and(255));
  // The mesh's shader applies an anchor that is a single number.
  const [right, down] = ['anchorX', 'anchorY'].map((name) =>
    layer.quantity(name) ? 0 : setting<Float>(name).sub(0.5).mul(p.size).div(aspect.max(1)),
  );
  if (right || down)
    p.position = p.position.sub(vec2(scale.x.abs().mul(right), scale.y.abs().mul(aspect).mul(down)).rotate(rotation));
  const sound = isWithin(p.x.abs().add(p.y.abs()).add(width).add(rotation.abs()).add(tail), 1e12);
  const visible = shown.and(sound).and(aspect.gt(0));
  // Adding 2²³ leaves the rounded number in the low bits.
  const turns = rotation
    .mul(1 / 360)
    .fract()
    .mul(2 ** ROTATION_BITS)
    .add(2 ** 23)
    .bits()
    .and(2 ** ROTATION_BITS - 1);
  const ownColors = isShape('image').and(entry(INK_WORD).eq(INK.own));
  const [r, g, b, a] = p.color.map((channel, i) => (i < 3 ? ownColors.select(1, channel) : channel));
  const first = [
    p.x,
    p.y,
    packColor([r, g, b, a.mul(p.opacity)]),
    visible.selectInt(width.bits().add(0x800).shr(12).shl(ROTATION_BITS).or(turns), 0),
  ];
  const last = layer.shader ? tail.bits().and(~LIFE_MASK).or(p.life.mul(LIFE_MASK).round().toInt()) : tail;
  // This has the mask's image loaded.
  setting('mask');
  const rest = [p.changes.has('scaleX') ? stretched : look, entry(1), entry(2), last];
  const common = rest.every((word) => word.level <= UNIFORM);
  return {
    layer,
    only: only && blueprint.resources.ordinal(only),
    passes: blueprint.resources.passes(passes),
    shapes: ringed ? [...new Set([...shapes, 'ring' as const])] : shapes,
    kernel: createKernel([record(RECORDS, common ? first : [...first, ...rest])]),
    common: common ? createKernel([record('results', rest)]) : undefined,
  };
}

/** A layer that draws something other than the particles. It sees them as they are shown, and a particle that isn't shown as dead. */
export function traceMarks(blueprint: Blueprint, layer: Part): LayerDrawing {
  const tracer = new Tracer(blueprint);
  const { p } = tracer;
  const passes = (tracer.passes = []);
  const shown = rewind(tracer);
  tracer.run('appearance');
  p.kill(
    shown
      .and(project(tracer))
      .and(layer.parent ? tracer.isFrom(layer.parent) : bool(true))
      .not(),
  );
  const { resources } = blueprint;
  let most!: (slots: number) => number;
  tracer.withPart(layer, (params, context) => (most = layer.module!.marks!(p, params, context)));
  const only = layer.parent?.fired ? resources.ordinal(layer.parent) : undefined;
  return { layer, only, passes: resources.passes(passes), mostMarks: resources.size(most), shapes: [] };
}
