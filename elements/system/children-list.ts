import type { Part } from '../../src/modules/base/part.ts';
import type { Member } from '../../src/player/member.ts';
import { ancestry, compareAncestries } from '../base/flat-tree.ts';
import type { ParentSystem, PartElement } from '../base/part-element.ts';

/** The children of a system, at any depth and through shadow roots. */
export class ChildrenList implements ParentSystem {
  /** In document order, as of the last `takeMembers`. */
  elements: PartElement[] = [];
  /** Called when one comes, goes or moves. */
  onChange?: () => void;
  run!: ParentSystem['run'];
  readonly #joined = new Set<PartElement>();
  #changed = true;

  /** The code that they are loading, and whatever else they have asked to be waited for. */
  get loading(): Promise<unknown>[] {
    return [...this.#joined].flatMap((element) => element.member.loading);
  }

  join(element: PartElement): void {
    this.#joined.add(element);
    this.touch();
  }

  leave(element: PartElement): void {
    this.#joined.delete(element);
    this.touch();
  }

  touch(): void {
    this.#changed = true;
    this.onChange?.();
  }

  flush(): void {
    for (const element of [...this.#joined]) element.flush();
  }

  find(part: Part): PartElement | undefined {
    return this.elements.find((element) => element.enginePart === part);
  }

  /** Their members in document order, each part with its emitter, if anything has changed. A move in one task is no removal. */
  takeMembers(): Member[] | undefined {
    if (!this.#changed) return undefined;
    const known = new Set(this.elements);
    const joined = [...this.#joined];
    // Newcomers wait for each other's code, so that no particle is born without its shape, its forces or its joints.
    this.#changed = joined.some((it) => !known.has(it) && (it.member.loadingCode || it.member.controllers.loading));
    const paths = joined
      .filter((it) => !this.#changed || known.has(it))
      .map(ancestry)
      .sort(compareAncestries);
    this.elements = paths.map((path) => path.at(-1) as PartElement);
    return paths.map((path, i) => {
      const part = this.elements[i].enginePart;
      const above = path.slice(0, -1).filter((node): node is PartElement => this.#joined.has(node as PartElement));
      part.parent = above.findLast((element) => element.enginePart.element === 'particle-emitter')?.enginePart;
      part.holder = above.at(-1)?.enginePart;
      return this.elements[i].member;
    });
  }
}
