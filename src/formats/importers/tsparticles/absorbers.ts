import { FPS, mean } from '../numbers.ts';
import { node, type Written } from '../write.ts';
import { oneColor } from './color.ts';
import type { Options } from './options.ts';
import type { Scene } from './scene.ts';

const absorbers = ({ root }: Scene): Options[] => root.at('absorbers').items(8);

function measure(absorber: Options): { x: string; y: string; radius: number } {
  const [x, y] = ['x', 'y'].map((axis) => `${mean(absorber.at('position').at(axis).signedSpan(50))}%`);
  const size = absorber.at('size');
  const first = mean(size.value(50, 1));
  const limit = size.at('limit').main('radius').number(0);
  if (!limit || limit > first) (size.present ? size : absorber).refuse("An absorber doesn't grow as it absorbs.");
  return { x, y, radius: limit > first ? mean([first, limit]) : first };
}

/** In each frame an absorber adds mass / distance² to a velocity that is in units of the particle's speed, `pace`. */
export function absorberForces(scene: Scene, pace: number): Written[] {
  return absorbers(scene).map((absorber) => {
    const { x, y, radius } = measure(absorber);
    const mass = radius * absorber.at('size').at('density').number(5);
    const destroy = absorber.at('destroy');
    if (!destroy.boolean(true)) destroy.refuse('Particles swing past the absorber, and are not moved elsewhere.');
    const capture = destroy.boolean(true) && radius;
    return node('force-field', { type: 'gravity-well', x, y, strength: (mass / 100 ** 2) * FPS * pace, capture });
  });
}

export function absorberDiscs(scene: Scene): Written[] {
  return absorbers(scene).map((absorber) => {
    absorber.ignore('name', 'size.density', 'size.limit', 'destroy');
    const fill = oneColor(absorber.at('color'), absorber.at('opacity').number(1, 0, 1)) ?? 'black';
    return node('shape-layer', { shape: 'circle', ...measure(absorber), fill });
  });
}
