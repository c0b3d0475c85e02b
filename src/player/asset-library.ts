import type { Part } from '../modules/base/part.ts';
import type { Frames } from '../textures/frames.ts';
import type { Library } from '../textures/libraries.ts';
import type { Member } from './member.ts';

/** The names that a `particle-assets` part has loaded. Its controller fills them in. */
export class AssetLibrary implements Library {
  frames: ReadonlyMap<string, Frames> = new Map();
  readonly #member: Member;
  readonly #isInSystem: () => boolean;

  constructor(member: Member, isInSystem: () => boolean) {
    this.#member = member;
    this.#isInSystem = isInSystem;
    member.part.objects.set('library', this);
  }

  get owner(): Part | undefined {
    return this.#isInSystem() ? this.#member.part : undefined;
  }

  get ready(): Promise<void> {
    return this.#member.settle();
  }
}
