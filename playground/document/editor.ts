import { History } from './history.ts';
import { pathTo, withAttributes, type Attributes, type TreeNode } from './tree.ts';
import { EXAMPLE, isOwn, newKey, toWork, type Work } from './work.ts';

export type Tool = 'move' | 'spawn' | 'pin' | 'join' | 'remove';

export interface Notice {
  /** A later notice with the same topic takes its place. */
  readonly topic: string;
  /** A `note` goes away by itself. */
  readonly kind: 'note' | 'report' | 'error';
  readonly text: string;
  readonly details?: Readonly<Record<string, string>>;
  readonly link?: string;
  readonly actions?: Readonly<Record<string, () => void>>;
}

export interface View {
  readonly selected: number;
  readonly tool: Tool;
  readonly paused: boolean;
  /** A dialog or a recording has stopped the preview, whatever `paused` says. */
  readonly heldBy?: 'gallery' | 'recording';
  readonly backdrop: 'dark' | 'light';
  /** What the preview's elements have reported, by node and attribute. The attribute is '' where none is at fault. */
  readonly problems: Readonly<Record<number, Attributes>>;
  readonly notices: readonly Notice[];
}

/** The work with its history, and how it is being viewed. */
class Editor {
  readonly listeners = new Set<() => void>();
  history = new History(toWork({}, EXAMPLE, ''));
  view: View = { selected: 0, tool: 'move', paused: false, backdrop: 'dark', problems: {}, notices: [] };
  /** Takes in what has been typed and not yet read. */
  settle = async (): Promise<void> => {};
  /** Stores the work now, where that is waiting. */
  flushStorage = (): void => {};

  get work(): Work {
    return this.history.current;
  }

  /** From the root down to the selected node. */
  get selection(): TreeNode[] {
    const path = pathTo(this.work.root, this.view.selected);
    return path.length ? path : [this.work.root];
  }

  get selected(): TreeNode {
    return this.selection.at(-1)!;
  }

  show(changes: Partial<View>): void {
    this.view = { ...this.view, ...changes };
    for (const listener of this.listeners) listener();
  }

  /** Turns to another effect. Undo leads back to the one before. */
  open(work: Work): void {
    if (this.work.name) this.history.push(work);
    else this.history = new History(work);
    const first = work.root.children.find(({ tag }) => tag === 'particle-emitter') ?? work.root;
    this.show({ selected: first.id, tool: 'move', notices: this.view.notices.filter((it) => it.topic !== 'file') });
  }

  edit(changes: Partial<Work>, gesture?: string): void {
    const { work } = this;
    if (Object.entries(changes).every(([name, value]) => work[name as keyof Work] === value)) return;
    const draft = (changes.root ?? work.root) === work.root ? work.draft : undefined;
    this.history.push({ ...work, key: isOwn(work) ? work.key : newKey(), draft, ...changes }, gesture);
    this.show({});
  }

  setAttributes(id: number, values: Record<string, string | null>, gesture?: string): void {
    this.edit({ root: withAttributes(this.work.root, id, values) }, gesture);
  }

  /** -1 undoes, and 1 redoes. */
  async travel(steps: number): Promise<void> {
    await this.settle();
    this.history.go(steps);
    this.show({});
  }

  notify(notice: Notice): void {
    this.show({ notices: [...this.view.notices.filter(({ topic }) => topic !== notice.topic), notice] });
  }

  dismiss(topic: string): void {
    const notices = this.view.notices.filter((notice) => notice.topic !== topic);
    if (notices.length < this.view.notices.length) this.show({ notices });
  }

  /** Does something that may fail, and says why if it does. */
  async attempt(topic: string, action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notify({ topic, kind: 'error', text: (error as Error).message });
    }
  }
}

export const editor = new Editor();
