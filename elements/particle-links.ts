import { parsePairs, printPairs, type IdPair } from '../src/modules/links/pair-list.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleLinksProperties } from './generated/properties.ts';

export interface ParticleLinks extends ParticleLinksProperties {}

function checked(method: string, pairs: readonly IdPair[]): IdPair[] {
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.every(Number.isInteger)))
    throw new TypeError(`${method}: expected an array of pairs of ids, such as [[0, 1], [1, 2]].`);
  return parsePairs(printPairs(pairs));
}

/**
 * Draws lines between particles: near neighbours, listed pairs and joints; and to the pointer.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleLinks extends PartElement {
  static override readonly tag = 'particle-links';

  /** Adds pairs of ids to `pairs`. */
  addPairs(pairs: readonly (readonly [number, number])[]): void {
    this.pairs = printPairs(checked('addPairs', [...this.#listed, ...checked('addPairs', pairs)]));
  }

  /** Takes pairs of ids out of `pairs`, whichever way round they are. */
  removePairs(pairs: readonly (readonly [number, number])[]): void {
    const gone = new Set(checked('removePairs', pairs).map(String));
    this.pairs = printPairs(this.#listed.filter((pair) => !gone.has(String(pair))));
  }

  get #listed(): IdPair[] {
    return parsePairs(String(this.pairs ?? ''));
  }
}
