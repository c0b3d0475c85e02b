import type { NumberParameter } from '../../values/parameter.ts';
import { membersOf, type Family } from '../base/module.ts';
import { inZone, zone } from '../base/zone.ts';

export const forceFamily: Family<typeof zone> = {
  element: 'force-field',
  role: 'physics',
  selector: 'type',
  default: 'directional',
  params: zone,
  wrapsOnly: true,
  around: inZone,
};

export const force = membersOf(forceFamily);

/** A parameter that is an acceleration. */
export const acceleration = (fallback: number, help: string): NumberParameter & { default: number } => ({
  kind: 'number',
  unit: 'px/s²',
  default: fallback,
  range: [-2000, 2000],
  help,
});
