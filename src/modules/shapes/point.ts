import { shape } from '../emitters/family.ts';

export const point = shape({ name: 'point', help: 'Every particle is born at the centre.' });
