import { float } from '../../kernel/graph.ts';
import { behavior } from '../behaviors/family.ts';
import { clock, colorAt } from './clock.ts';
import { tint } from './highlight.ts';

export const timeline = behavior({
  name: 'timeline',
  help: 'Plays curves over a number of seconds, once or again and again, however long a particle lives.',
  params: {
    scale: { kind: 'number', min: 0, range: [0, 4], help: 'A curve that multiplies its size.' },
    opacity: { kind: 'number', min: 0, max: 1, help: 'A curve that multiplies its opacity.' },
    rotation: { kind: 'number', unit: 'deg', range: [-360, 360], help: 'A curve that is added to its rotation.' },
    color: { kind: 'color', help: 'A curve that is laid over its colour.' },
    duration: { kind: 'number', unit: 's', default: 1, min: 0.001, range: [0.1, 5], help: 'How long the curves take.' },
    delay: { kind: 'number', unit: 's', default: 0, range: [0, 2], help: 'How long they wait at their start.' },
    mode: {
      kind: 'keyword',
      options: ['loop', 'once', 'bounce'],
      default: 'loop',
      help: 'At their end: start again, stay there, or run back.',
    },
    clock,
  },
  appearance(p, { scale, opacity, rotation, color, duration, delay, mode, clock }, context) {
    const plays = (clock === 'age' ? p.age : context.time).sub(delay).max(0).div(duration);
    const thereAndBack = plays.mul(0.5).fract().mul(2).sub(1).abs().oneMinus();
    const place = mode === 'loop' ? plays.fract() : mode === 'once' ? plays.min(1) : thereAndBack;
    if (scale) p.size = p.size.mul(context.at('scale', place));
    if (opacity) p.opacity = p.opacity.mul(context.at('opacity', place));
    if (rotation) p.rotation = p.rotation.add(context.at('rotation', place));
    if (color) tint(p, colorAt(context, place), float(1));
  },
});
