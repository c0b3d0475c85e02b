import type { Value } from './value.ts';

/** Every number, colour or texture in a value. */
export function leavesOf<T>(value: Value<T> | undefined): T[] {
  switch (value?.form) {
    case 'constant':
      return [value.value];
    case 'range':
      return [value.from, value.to];
    case 'choice':
      return value.options.flatMap(leavesOf);
    case 'curve':
      return value.stops.flatMap((stop) => leavesOf(stop.value));
    default:
      return [];
  }
}

export const hasCurve = (value: Value<unknown> | undefined): boolean =>
  value?.form === 'curve' || (value?.form === 'choice' && value.options.some(hasCurve));
