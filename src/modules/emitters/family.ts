import { vec2 } from '../../kernel/vec2.ts';
import { SHAPES } from '../../program/looks.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family } from '../base/module.ts';
import { placement } from '../base/placement.ts';
import { sampling } from '../shapes/sampling.ts';
import { carry, drift, launch, moor, motion, steer } from './motion.ts';
import { nesting, schedule } from './schedule.ts';

const params = {
  preset: { kind: 'text', help: 'A preset, and perhaps a palette, for what its own attributes leave out.' },
  ...placement,
  ...sampling,
  ...schedule,
  lifetime: {
    kind: 'number',
    unit: 's',
    default: 2,
    min: 0,
    infinite: true,
    range: [0, 10],
    help: 'How long a particle lives.',
  },
  ...motion,
  size: { kind: 'number', unit: 'px', default: 8, min: 0, range: [0, 100], help: 'Diameter.' },
  scaleX: { kind: 'number', min: 0, range: [0, 4], help: 'Multiplies the drawn width.' },
  scaleY: { kind: 'number', min: 0, range: [0, 4], help: 'Multiplies the drawn height.' },
  mass: {
    kind: 'number',
    default: 1,
    min: 0,
    range: [0, 10],
    help: 'Counts between particles. Force fields move every mass alike.',
  },
  color: {
    kind: 'color',
    help: 'Colour, or the tint of an image. Without it, shapes are blue to violet and images are untinted.',
  },
  opacity: { kind: 'number', default: 1, min: 0, max: 1, help: 'From 0, unseen, to 1.' },
  rotation: {
    kind: 'number',
    unit: 'deg',
    default: 0,
    range: [-180, 180],
    help: 'How the particle is turned, clockwise.',
  },
  spin: { kind: 'number', unit: 'deg/s', range: [-720, 720], help: 'How fast it turns, clockwise.' },
  texture: { kind: 'texture', options: SHAPES, help: "A shape or an image's URL, in place of the layer's." },
  ...nesting,
} as const satisfies ParameterTable;

export const emitterFamily: Family<typeof params> = {
  element: 'particle-emitter',
  role: 'emitter',
  selector: 'shape',
  default: 'point',
  params,
  around(phase, run, p, params, context) {
    const isLocal = params.space === 'local';
    if (phase === 'spawn') {
      p.lifetime = context.at('lifetime', context.progress);
      p.position = context.center;
      p.z = p.z.add(params.z ?? 0);
      run?.();
      if (context.turned) {
        p.position = p.position.sub(context.center).rotate(context.turned).add(context.center);
        p.normal = p.normal?.rotate(context.turned);
      }
      launch(p, params, context);
      if (isLocal && context.birth.anchor) moor(p, context.birth.anchor);
      return;
    }
    if (phase === 'force') steer(p, context);
    if (phase === 'integrate') (isLocal ? carry : drift)(p, context);
    if (phase === 'appearance' && (params.scaleX || params.scaleY))
      p.scale = p.scale.mul(vec2(params.scaleX ?? 1, params.scaleY ?? 1));
    run?.();
  },
};

/** A shape's `spawn` phase moves the particle from the emitter's centre to where it is born. It may set `p.normal`. */
export const shape = membersOf(emitterFamily);
