import type { NumberParameter } from '../../values/parameter.ts';

type Quantity = (fallback: number, help: string) => NumberParameter & { default: number };

const quantity =
  (kind: Partial<NumberParameter>): Quantity =>
  (fallback, help) => ({ ...kind, kind: 'number', default: fallback, help });

export const length = quantity({ unit: 'px', min: 0, range: [0, 200] });
/** A length that a formula divides by. */
export const extent = quantity({ unit: 'px', min: 1, range: [20, 400] });
export const pace = quantity({ unit: 'px/s', range: [0, 300] });
export const rate = quantity({ unit: '1/s', min: 0, max: 1000, range: [0, 4] });
export const turning = quantity({ unit: 'deg/s', range: [-360, 360] });
export const bearing = quantity({ unit: 'deg', range: [-180, 180] });
