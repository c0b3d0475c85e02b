import { retryLater } from '../loading/retries.ts';
import type { Part } from '../modules/base/part.ts';
import { ANCHOR, TARGET } from '../modules/base/placement.ts';
import { loadPacks } from '../modules/registry/catalog.ts';
import type { Box } from '../program/space.ts';
import { Controllers, type ControllerLoader, type PartOwner } from './controller.ts';
import { controllersOf } from './controllers/loaders.ts';
import type { WorldPlace, PlayerState } from './host.ts';

export interface MemberOwner extends PartOwner {
  /** Writes a parameter, as a script would. */
  set(name: string, value: unknown): void;
  /** Does a requested update now. */
  flush(): void;
  /** Some of the member's code has come, or has failed to. */
  onLoad(): void;
  /** Tells the member where what it follows and aims at is. It is called before each frame. */
  locate(player: PlayerState): void;
}

/** Members that a host has made from an effect's nodes. They join its player at `attach()`. */
export interface BuiltMembers {
  /** The outermost, and all of them, each before those inside it. */
  readonly roots: readonly Member[];
  readonly all: readonly Member[];
  attach(): void;
  remove(): void;
}

const loadEasings: ControllerLoader = () => import('./controllers/easings.ts');
const NOTHING = Symbol();

/** A part of a running effect, with the code that it loads and its controllers. */
export class Member {
  readonly part: Part;
  readonly owner: MemberOwner;
  readonly controllers: Controllers;
  /** Its module's code, while that is loading. */
  loadingCode?: Promise<void>;
  /** What else the system waits for. */
  readonly pendingWork = new Set<Promise<unknown>>();
  /** The module name for which code was last looked for. */
  #loadedFor: unknown = NOTHING;
  readonly #places = { follow: [NaN, NaN, 0, 0], target: [NaN, NaN, 0] };

  constructor(part: Part, owner: MemberOwner) {
    this.part = part;
    this.owner = owner;
    const caught = (work: unknown): Promise<unknown> =>
      Promise.resolve(work).catch((error: Error) => owner.report(undefined, undefined, error.message));
    const wait = (work: Promise<unknown>): void => {
      const done: Promise<unknown> = caught(work).then(() => this.pendingWork.delete(done));
      this.pendingWork.add(done);
    };
    this.controllers = new Controllers({ ...owner, part, wait, run: (work) => caught(owner.run(work)) }, owner.onLoad);
  }

  /** Whether it has all the code that there is for the module that it names. */
  get hasCode(): boolean {
    return !this.loadingCode && !this.part.lacksCode && this.#loadedFor === this.#wanted;
  }

  get loading(): Promise<unknown>[] {
    return this.loadingCode ? [...this.pendingWork, this.loadingCode] : [...this.pendingWork];
  }

  /** Whether what it follows was there when it was last told. */
  get isPlaced(): boolean {
    return !!this.#places.follow[2];
  }

  /** Resolves once its code and all its work have loaded or failed. */
  async settle(): Promise<void> {
    do {
      await Promise.all(this.loading);
      this.owner.flush();
    } while (this.loading.length);
  }

  /** Looks its module up again, after one has been defined or taken away. */
  resolveModule(): void {
    const { part } = this;
    const had = part.module && !part.problems.has(part.family!.selector!);
    // A user's module that is taken away may have hidden a built-in one, whose pack has never loaded.
    if (!part.resolve() && had) this.#loadedFor = NOTHING;
    this.owner.requestUpdate();
  }

  /** Starts loading the code of the module that it names, unless that is at hand. */
  loadCode(): void {
    const { part, owner } = this;
    if (this.loadingCode || this.#loadedFor === this.#wanted) return;
    let tried = this.#wanted;
    const isFound = (): boolean => {
      tried = this.#wanted;
      return part.resolve();
    };
    if (isFound()) {
      part.lacksCode = false;
      this.#loadedFor = tried;
      return;
    }
    const fail = (error: Error): void => {
      part.lacksCode = true;
      owner.report(undefined, undefined, error.message);
      retryLater(error, () => {
        this.#loadedFor = NOTHING;
        owner.requestUpdate();
      });
    };
    this.loadingCode = loadPacks(part.element, isFound)
      .then(() => void (part.lacksCode = false), fail)
      .then(() => {
        this.loadingCode = undefined;
        this.#loadedFor = tried;
        this.resolveModule();
        owner.flush();
        owner.onLoad();
      });
  }

  /** Has the controllers that its parameters call for, after those that its host does, and updates them all. */
  useControllers(hosts: readonly ControllerLoader[]): void {
    const { part } = this;
    const easings = part.signature.includes('unread') ? [loadEasings] : [];
    this.controllers.use([...hosts, ...easings, ...(part.module ? controllersOf(part) : [])]);
  }

  /** Tells its part where what it follows or aims at is. What is away is taken to be where it was last. */
  place(name: 'follow' | 'target', place: WorldPlace | undefined, box: Box): void {
    const words = this.#places[name];
    if (place || Number.isNaN(words[0])) {
      words[0] = place?.x ?? box.width / 2;
      words[1] = place?.y ?? box.height / 2;
    }
    words[2] = place ? 1 : 0;
    if (place?.turn !== undefined && name === 'follow') words[3] = place.turn;
    this.part.setData(name === 'follow' ? ANCHOR : TARGET, words);
  }

  get #wanted(): unknown {
    return this.part.input(this.part.family?.selector ?? '');
  }
}
