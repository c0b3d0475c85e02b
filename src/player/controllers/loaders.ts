import type { Part } from '../../modules/base/part.ts';
import type { ControllerLoader } from '../controller.ts';

export const loadDensity: ControllerLoader = () => import('./density.ts');
export const loadEmitterPreset: ControllerLoader = () => import('./emitter-preset.ts');
export const loadHover: ControllerLoader = () => import('./hover.ts');
export const loadOscillator: ControllerLoader = () => import('./oscillator.ts');
export const loadPointer: ControllerLoader = () => import('./pointer.ts');

/** The controllers that a part calls for under any host. */
export function controllersOf(part: Part): ControllerLoader[] {
  if (part.element === 'particle-oscillator') return [loadOscillator];
  if (part.element === 'particle-pointer') return [loadPointer];
  if (part.element === 'particle-links') return part.value('pointerDistance') ? [loadHover] : [];
  return part.element === 'particle-emitter' && part.value('density') ? [loadDensity] : [];
}
