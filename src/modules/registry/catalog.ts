import type { Pack } from '../base/module.ts';
import { addPack } from './registry.ts';

type Loader = () => Promise<{ default: Pack }>;

/** The packs beyond the core, by the element that needs them. `all.ts` lists the same packs for the engine. */
const CATALOG: Readonly<Record<string, readonly Loader[]>> = {
  'force-field': [() => import('../forces/mutual.ts'), () => import('../motion/forces.ts')],
  'particle-assets': [() => import('../textures/assets.ts')],
  'particle-behavior': [
    () => import('../textures/flipbook.ts'),
    () => import('../behaviors/index.ts'),
    () => import('../sound/index.ts'),
    () => import('../motion/behaviors.ts'),
    () => import('../states/index.ts'),
  ],
  'layer-group': [() => import('../scene/group.ts')],
  'sprite-layer': [() => import('../scene/sprite.ts')],
  'particle-camera': [() => import('../scene/camera.ts')],
  'text-layer': [() => import('../scene/text.ts')],
  'shape-layer': [() => import('../scene/shape.ts')],
  'particle-boundary': [() => import('../constraints/index.ts')],
  'particle-collisions': [() => import('../collisions/index.ts')],
  'particle-effect': [() => import('../effects/index.ts')],
  'particle-emitter': [
    () => import('../shapes/element.ts'),
    () => import('../shapes/pack.ts'),
    () => import('../shapes/orbit.ts'),
  ],
  'particle-filter': [() => import('../filters/index.ts')],
  'particle-flock': [() => import('../flocks/index.ts')],
  'particle-fluid': [() => import('../fluids/fluid.ts')],
  'particle-links': [() => import('../links/index.ts')],
  'particle-joints': [() => import('../joints/index.ts')],
  'particle-meshes': [() => import('../meshes/index.ts')],
  'particle-obstacle': [
    () => import('../obstacles/index.ts'),
    () => import('../shapes/obstacles.ts'),
    () => import('../obstacles/tiles.ts'),
  ],
  'particle-oscillator': [() => import('../oscillators/oscillator.ts')],
  'particle-pointer': [() => import('../pointers/index.ts')],
  'particle-ribbons': [() => import('../ribbons/index.ts')],
  'particle-sensors': [() => import('../sensors/index.ts')],
  'particle-trails': [() => import('../layers/trails.ts')],
  'tilemap-layer': [() => import('../scene/tilemap.ts')],
  'particle-wireframe': [() => import('../wireframes/index.ts')],
};

/** Loads an element's packs in turn, until `enough` holds. */
export async function loadPacks(element: string, enough: () => boolean): Promise<void> {
  if (enough()) return;
  for (const load of CATALOG[element] ?? []) {
    addPack((await load()).default);
    if (enough()) return;
  }
}
