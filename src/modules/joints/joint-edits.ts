import type { PartState } from '../base/part-state.ts';
import { MAX_DEGREE, STAMP_MASK, type Link } from './plan.ts';

/** Host data that changes with every edit. */
export const EDITS = 'edits';

const keyOf = (a: number, b: number): string => (a < b ? `${a} ${b}` : `${b} ${a}`);

/** What scripts have done to an element's joints. */
export class JointEdits {
  static readonly #all = new WeakMap<PartState, JointEdits>();
  /** Their ends are particles' ids. */
  readonly joints = new Map<string, Link>();
  /** The stamps of a structure's joints that have been cut, by slot. */
  readonly cuts = new Map<number, number>();
  /** One past the highest slot that has been used. */
  slots = 0;
  edits = 0;
  readonly #part: PartState;
  readonly #degrees = new Map<number, number>();
  readonly #free: number[] = [];

  private constructor(part: PartState) {
    this.#part = part;
    part.onClear = (): void => this.clear();
  }

  static of(part: PartState): JointEdits {
    if (!JointEdits.#all.has(part)) JointEdits.#all.set(part, new JointEdits(part));
    return JointEdits.#all.get(part)!;
  }

  /** It takes the place of any joint between the same two. */
  add({ a, b, length, stiffness }: Pick<Link, 'a' | 'b' | 'length' | 'stiffness'>): void {
    this.remove(a, b);
    const slot = this.#free.pop() ?? this.slots++;
    this.joints.set(keyOf(a, b), { a, b, length, stiffness, slot, stamp: (this.edits & STAMP_MASK) + 1 });
    this.#count(a, b, 1);
  }

  /** Why these can't be added, if they can't. With `alone`, they are to replace all that there are. */
  refusal(pairs: readonly Pick<Link, 'a' | 'b'>[], capacity: number, alone: boolean): string | undefined {
    const [keys, gains] = [new Set<string>(), new Map<number, number>()];
    for (const { a, b } of pairs) {
      const key = keyOf(a, b);
      if (keys.has(key) || (!alone && this.joints.has(key))) continue;
      if (keys.add(key).size + (alone ? 0 : this.joints.size) > capacity)
        return `that is more joints than the capacity, ${capacity}`;
      for (const id of [a, b]) {
        gains.set(id, (gains.get(id) ?? (alone ? 0 : (this.#degrees.get(id) ?? 0))) + 1);
        if (gains.get(id)! > MAX_DEGREE) return `particle ${id} would have more than ${MAX_DEGREE} joints`;
      }
    }
    return undefined;
  }

  remove(a: number, b: number): void {
    const joint = this.joints.get(keyOf(a, b));
    if (!joint) return;
    this.joints.delete(keyOf(a, b));
    this.#free.push(joint.slot);
    this.#count(a, b, -1);
  }

  cut(slot: number, stamp: number): void {
    this.cuts.set(slot, stamp);
    this.#changed();
  }

  clear(): void {
    if (!this.joints.size && !this.cuts.size) return;
    for (const map of [this.joints, this.cuts, this.#degrees]) map.clear();
    this.slots = this.#free.length = 0;
    this.#changed();
  }

  #count(a: number, b: number, change: number): void {
    for (const id of [a, b]) {
      const degree = (this.#degrees.get(id) ?? 0) + change;
      if (degree) this.#degrees.set(id, degree);
      else this.#degrees.delete(id);
    }
    this.#changed();
  }

  #changed(): void {
    this.#part.setData(EDITS, [++this.edits & STAMP_MASK]);
  }
}
