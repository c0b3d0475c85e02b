import { mixColors } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Vec2 } from '../../kernel/vec2.ts';
import type { Module } from '../base/module.ts';
import { acceleration } from '../forces/family.ts';
import { feel, pointer } from './family.ts';

const pushing = (name: string, help: string, turn: (pull: Vec2) => Vec2): Module =>
  pointer({
    name,
    help,
    params: { strength: acceleration(1500, 'The acceleration at the pointer.') },
    force: (p, params, context) => p.accelerate(turn(feel(p, params, context).pull).mul(params.strength)),
  });

export const attract = pushing('attract', 'Draws particles in.', (pull) => pull);
export const repel = pushing('repel', 'Pushes particles away.', (pull) => pull.neg());
export const swirl = pushing('swirl', 'Spins particles round, clockwise.', (pull) => pull.perpendicular().neg());

export const bubble = pointer({
  name: 'bubble',
  help: 'Swells particles, and can light and colour them.',
  params: {
    scale: { kind: 'number', default: 3, min: 0, range: [0, 10], help: 'Multiplies the drawn size at the pointer.' },
    opacity: { kind: 'number', min: 0, max: 1, help: 'The opacity at the pointer.' },
    color: { kind: 'color', help: 'The colour at the pointer.' },
  },
  appearance(p, params, context) {
    const { weight } = feel(p, params, context);
    const { scale, opacity, color } = params;
    if (opacity) p.opacity = mix(p.opacity, opacity, weight);
    if (color) p.color = mixColors(p.color, color, weight);
    p.size = p.size.mul(mix(1, scale, weight));
  },
});

export const slow = pointer({
  name: 'slow',
  help: 'Slows time for particles. They leave with the speed that they came with.',
  params: {
    amount: {
      kind: 'number',
      default: 0.9,
      min: 0,
      max: 1,
      help: 'The share of their motion that they lose at the pointer.',
    },
  },
  integrate(p, params, context) {
    const lost = feel(p, params, context).weight.mul(params.amount);
    p.position = p.position.mix(p.lastPosition, lost);
    p.velocity = p.velocity.sub(p.acceleration.mul(lost.mul(context.dt)));
  },
});

export const remove = pointer({
  name: 'remove',
  help: 'Removes the particles within its radius.',
  integrate: (p, params, context) => p.kill(feel(p, params, context).weight.gt(0)),
});

export const emit = pointer({
  name: 'emit',
  help: "Has an emitter emit at the pointer: the one that it is in, or the one that `for` names, or else the system's first.",
  params: {
    for: { kind: 'text', help: 'The selector of the emitter.' },
    rate: {
      kind: 'number',
      unit: '1/s',
      default: 120,
      min: 0,
      max: 1e6,
      single: true,
      range: [0, 1000],
      help: 'Particles a second from each pointer. The default is 0 where `burst` is set.',
    },
    burst: {
      kind: 'number',
      min: 0,
      max: 1e6,
      integer: true,
      single: true,
      range: [0, 200],
      help: 'Particles at each press.',
    },
  },
});
