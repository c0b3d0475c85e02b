import type { Part } from '../modules/base/part.ts';
import { GROUP_SLOTS } from '../program/control.ts';

export const MAX_EMITTERS = GROUP_SLOTS - 1;

/**
 * The parts of a system. Particles take their looks from their emitter, so one that leaves stays on as a frozen
 * copy, with the parts inside it, until the last of them has died.
 */
export class PartList {
  readonly ordinals = new Map<Part, number>();
  present: readonly Part[] = [];
  retired: readonly Part[] = [];
  /** Emitters for which there is no slot. */
  refused: readonly Part[] = [];

  get all(): Part[] {
    return [...this.present, ...this.retired];
  }

  /** `hasLiving` says whether particles of the emitter in a slot may be alive. */
  update(parts: readonly Part[], hasLiving: (slot: number) => boolean): void {
    const staying = new Set(parts);
    const left = this.present.filter((part) => !staying.has(part));
    const copies = new Map<Part, Part>();
    for (const part of left) {
      const kept = isEmitter(part) ? hasLiving(this.ordinals.get(part)!) : copies.has(part.parent!);
      if (kept && part.module) {
        const copy = part.freeze();
        // A sub-emitter that has left gives its particles their looks, and emits no more.
        copy.parent = isEmitter(part) ? undefined : copies.get(part.parent!);
        copies.set(part, copy);
        this.ordinals.set(copy, this.ordinals.get(part)!);
      }
      this.ordinals.delete(part);
    }
    this.retired = [...this.retired, ...copies.values()];
    this.release(hasLiving);

    const refused: Part[] = [];
    this.present = parts.filter((part) => {
      if (refused.some((other) => part.isWithin(other))) return false;
      const ordinal = this.ordinals.get(part) ?? this.#firstFree(part.element);
      if (isEmitter(part) && ordinal > MAX_EMITTERS) return !refused.push(part);
      return this.ordinals.set(part, ordinal);
    });
    this.refused = refused;
  }

  /** Numbers its parts as a new system would, since their randomness goes by their numbers. Nothing may be alive. */
  renumber(): void {
    this.ordinals.clear();
    this.retired = [];
    for (const part of this.present) this.ordinals.set(part, this.#firstFree(part.element));
  }

  /** Lets go of retired emitters with nothing alive, and says whether there were any. */
  release(hasLiving: (slot: number) => boolean): boolean {
    if (!this.retired.length) return false;
    const before = this.retired;
    this.retired = before.filter((part) => hasLiving(this.ordinals.get(isEmitter(part) ? part : part.parent!)!));
    for (const part of before) if (!this.retired.includes(part)) this.ordinals.delete(part);
    return this.retired.length < before.length;
  }

  #firstFree(element: string): number {
    const taken = new Set<number>();
    for (const [part, ordinal] of this.ordinals) if (part.element === element) taken.add(ordinal);
    let ordinal = 1;
    while (taken.has(ordinal)) ordinal++;
    return ordinal;
  }
}

const isEmitter = (part: Part): boolean => part.element === 'particle-emitter';
