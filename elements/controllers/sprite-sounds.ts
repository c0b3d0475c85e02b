/** The sounds of one sprite. One that is due several times in a task, as in a long `step()`, plays once. */
export class SpriteSounds {
  readonly #players = new Map<string, HTMLAudioElement>();
  readonly #due = new Set<string>();
  readonly #fail: (url: string) => void;

  constructor(fail: (url: string) => void) {
    this.#fail = fail;
  }

  /** Fetches a sound ahead of its frame. */
  prepare(url: string): HTMLAudioElement {
    if (!this.#players.has(url)) {
      const player = new Audio(url);
      player.onerror = () => this.#fail(url);
      this.#players.set(url, player);
    }
    return this.#players.get(url)!;
  }

  play(url?: string): void {
    if (!url || this.#due.has(url)) return;
    this.#due.add(url);
    queueMicrotask(() => {
      if (!this.#due.delete(url)) return;
      const player = this.prepare(url);
      player.currentTime = 0;
      // A browser refuses until the user has touched the page. A bad file is told of by the error event.
      player.play().catch(() => {});
    });
  }

  destroy(): void {
    this.#due.clear();
    for (const player of this.#players.values()) {
      player.onerror = null;
      player.pause();
    }
  }
}
