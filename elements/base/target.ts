import { queryOutwards } from './flat-tree.ts';
import { isElement } from './nodes.ts';

/** The elements that an attribute such as `follow` names. */
export class Target {
  /** Where a property was given an element and not a selector. */
  given?: Element;
  isPointer = false;
  readonly #owner: Element;
  #selector = '';
  #first?: Element;

  constructor(owner: Element) {
    this.#owner = owner;
  }

  get all(): Element[] {
    if (this.given) return this.given.isConnected ? [this.given] : [];
    return this.#selector ? queryOutwards(this.#owner, this.#selector) : [];
  }

  /** It stays with one match for as long as that is in the page and matches. */
  get first(): Element | undefined {
    const known = this.#first;
    if (!known?.isConnected || (!this.given && !known.matches(this.#selector))) this.#first = this.all[0];
    return this.#first;
  }

  /** Returns false, and changes nothing, for text that is not a selector. */
  set(input: unknown): boolean {
    const selector = typeof input === 'string' ? input.trim() : '';
    try {
      if (selector) this.#owner.matches(selector);
    } catch {
      return false;
    }
    this.given = isElement(input) ? input : undefined;
    this.isPointer = selector.toLowerCase() === 'pointer';
    this.#selector = selector;
    this.#first = undefined;
    return true;
  }
}
