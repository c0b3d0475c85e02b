import type { Part } from '../../modules/base/part.ts';
import type { ControllerLoader } from '../controller.ts';

const loadAssets: ControllerLoader = () => import('./assets.ts');
const loadPicture: ControllerLoader = () => import('./picture.ts');
const loadZone: ControllerLoader = () => import('./zone.ts');

/** The controllers that a part calls for under a host that has images and a canvas. */
export function pictureControllersOf(part: Part): ControllerLoader[] {
  if (part.element === 'particle-assets') return part.module ? [loadAssets] : [];
  const isShaped = part.element === 'particle-emitter' || part.element === 'particle-obstacle';
  const isPicture = isShaped && ['text', 'image'].includes(part.module?.name ?? '');
  return [...(part.value('zone') ? [loadZone] : []), ...(isPicture ? [loadPicture] : [])];
}
