import { MAX_CAPACITY } from '../program/size.ts';

/** The most that one call may advance by, in seconds. */
const MAX_ADVANCE = 86_400;

export function checkSeconds(seconds: number): void {
  if (typeof seconds !== 'number' || !(seconds >= 0 && seconds <= MAX_ADVANCE)) {
    throw new RangeError(`step: ${String(seconds)} is not a number of seconds from 0 to ${MAX_ADVANCE}.`);
  }
}

export function checkCount(count: number): void {
  if (typeof count !== 'number' || !(count >= 0 && count <= MAX_CAPACITY)) {
    throw new RangeError(`emit: ${String(count)} is not a count from 0 to ${MAX_CAPACITY}.`);
  }
}
