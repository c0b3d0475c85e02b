import { membersOf, type Family } from '../base/module.ts';
import { inZone, zone } from '../base/zone.ts';

export const behaviorFamily: Family<typeof zone> = {
  element: 'particle-behavior',
  role: 'physics',
  selector: 'type',
  params: zone,
  wrapsOnly: true,
  around: inZone,
};

export const behavior = membersOf(behaviorFamily);
