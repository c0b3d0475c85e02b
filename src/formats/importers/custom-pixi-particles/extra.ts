import type { Config } from '../config.ts';
import type { Point } from '../numbers.ts';
import { bounded } from '../read.ts';
import { readPoint, type Placer } from '../sprites/place.ts';
import { node, type Values, type Written } from '../write.ts';

/**
 * Reads a behaviour that becomes elements of its own. `size` is a particle's usual size: theirs bounce at their
 * centres and ours at their edges, so walls stand back by half of it.
 */
export type Extra = (block: Config, place: Placer, size: number) => Written[];

export const MAX_FIELDS = 16;

export const field = (type: string, values: Values): Written => node('force-field', { type, ...values });
export const behavior = (type: string, values: Values): Written => node('particle-behavior', { type, ...values });
export const get = (block: Config, key: string, fallback: number): number => bounded(block.at(key), fallback);
export const amount = (block: Config, key: string, fallback: number, most?: number): number =>
  bounded(block.at(key), fallback, 0, most);
export const pointOf = (block: Config, ...keys: string[]): Point => readPoint(block.at(...keys));

export function speedLimit(block: Config, fallback: number): Written[] {
  const most = amount(block, 'maxSpeed', fallback);
  return most ? [behavior('speed-limit', { 'max-speed': most })] : [];
}
