import { membersOf, type Family } from '../module.ts';
import { inZone, zone } from '../zone.ts';

export const behaviorFamily: Family<typeof zone> = {
  element: 'particle-behavior',
  role: 'physics',
  selector: 'type',
  params: zone,
  wrapsOnly: true,
  around: inZone,
};

export const behavior = membersOf(behaviorFamily);
