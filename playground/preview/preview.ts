import { editor } from '../document/editor.ts';
import { isOn } from '../document/kinds.ts';
import type { Work } from '../document/work.ts';
import { LiveSystem } from './live-system.ts';

const REPLAY_DELAY_MS = 700;

export const prefersCalm = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The one system that shows the work. */
class Preview {
  readonly holder = document.createElement('div');
  live?: LiveSystem;
  /** The system has started, so it can turn places in the page into places in its world. */
  isReady = false;
  #shown?: Work;
  /** A finite effect has run out. */
  #isOver = false;
  #replay?: ReturnType<typeof setTimeout>;

  /** Follows the editor from now on. The holder must be in the page. */
  start(): void {
    editor.listeners.add(() => this.#follow());
    this.#follow();
  }

  restart(): void {
    clearTimeout(this.#replay);
    this.#isOver = false;
    this.live!.restart();
  }

  /** A finite effect that has run out starts again first. */
  async step(seconds?: number): Promise<void> {
    const { live } = this;
    if (this.#isOver) this.restart();
    await live!.placing;
    await live!.system.step(seconds);
  }

  #follow(): void {
    const [{ work }, before] = [editor, this.#shown];
    this.#shown = work;
    const isNew = work.root.id !== this.live?.rootId;
    if (isNew) this.#open(work);
    else if (work !== before) this.live!.apply(work);
    const paused = isOn(work.root.attributes.paused);
    if (isNew || paused !== isOn(before?.root.attributes.paused)) editor.show({ paused: paused || prefersCalm() });
    const { system } = this.live!;
    const rests = editor.view.paused || !!editor.view.heldBy;
    if (system.paused === rests) return;
    system.paused = rests;
    if (!rests && this.#isOver) this.restart();
  }

  #open(work: Work): void {
    this.holder.replaceChildren();
    clearTimeout(this.#replay);
    this.isReady = this.#isOver = false;
    const showProblems = (): void => queueMicrotask(() => editor.show({ problems: this.live!.problems }));
    const live = (this.live = new LiveSystem(work, this.holder, showProblems));
    showProblems();
    live.system.addEventListener('particle-complete', () => {
      this.#isOver = true;
      clearTimeout(this.#replay);
      this.#replay = setTimeout(() => live.system.paused || live.system.count || this.restart(), REPLAY_DELAY_MS);
    });
    void editor.attempt('preview', async () => {
      await live.system.ready;
      await live.placing;
      if (live !== this.live) return;
      // Those who prefer no motion are still shown what it looks like.
      if (prefersCalm() && !isOn(work.root.attributes.paused) && !live.system.count) await live.system.step(0.5);
      this.isReady = live === this.live;
      editor.show({});
    });
  }
}

export const preview = new Preview();
