import type { Pack } from '../base/module.ts';
import { aizawa } from './aizawa.ts';
import { curvature } from './curvature.ts';
import { drift } from './drift.ts';
import { elastic } from './elastic.ts';
import { floatUp } from './float-up.ts';
import { friction } from './friction.ts';
import { gravityWell } from './gravity-well.ts';
import { grouping } from './grouping.ts';
import { jacobianCurl } from './jacobian-curl.ts';
import { limitCycle } from './limit-cycle.ts';
import { lissajous } from './lissajous.ts';
import { magnet } from './magnet.ts';
import { moveTo } from './move-to.ts';
import { nearMiss } from './near-miss.ts';
import { perlin } from './perlin.ts';
import { phaseField } from './phase-field.ts';
import { toroidal } from './toroidal.ts';
import { turbulence } from './turbulence.ts';

export default {
  modules: [
    aizawa,
    curvature,
    drift,
    elastic,
    floatUp,
    friction,
    gravityWell,
    grouping,
    jacobianCurl,
    limitCycle,
    lissajous,
    magnet,
    moveTo,
    nearMiss,
    perlin,
    phaseField,
    toroidal,
    turbulence,
  ],
} satisfies Pack;
