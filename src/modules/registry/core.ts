import type { Pack } from '../base/module.ts';
import { behaviorFamily } from '../behaviors/family.ts';
import { emitterFamily } from '../emitters/family.ts';
import { forceFamily } from '../forces/family.ts';
import { forces } from '../forces/index.ts';
import { layerFamily, particleLayer } from '../layers/particle-layer.ts';
import { shapes } from '../shapes/index.ts';

/** What nearly every page uses, and so loads up front. */
export const core: Pack = {
  families: [emitterFamily, forceFamily, behaviorFamily, layerFamily],
  modules: [...shapes, ...forces, particleLayer],
};
