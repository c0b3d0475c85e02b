import type { Pack } from '../base/module.ts';
import { colorCycle } from './color-cycle.ts';
import { conversionCascade } from './conversion-cascade.ts';
import { flicker } from './flicker.ts';
import { light } from './light.ts';
import { phaseCoherence } from './phase-coherence.ts';
import { proximityPhase } from './proximity-phase.ts';
import { proximityState } from './proximity-state.ts';
import { pulse } from './pulse.ts';
import { temperature } from './temperature.ts';
import { timeline } from './timeline.ts';
import { trailFade } from './trail-fade.ts';

export default {
  modules: [
    pulse,
    flicker,
    colorCycle,
    timeline,
    light,
    trailFade,
    phaseCoherence,
    proximityState,
    proximityPhase,
    conversionCascade,
    temperature,
  ],
} satisfies Pack;
