import { outsideZone } from '../../src/platform/clock.ts';
import { ancestry } from '../base/flat-tree.ts';
import { windowOf } from '../base/nodes.ts';
import type { ScreenCrop } from './screen-crop.ts';
import type { CroppedView } from './screen-place.ts';

/** A side that is longer than this, in device pixels, may be more than a GPU or the memory can take. */
const LONG_SIDE = 4096;

/** Notices when a system is enlarged, or is much larger than the window, and then loads the code for that. */
export class ScreenWatch {
  crop?: ScreenCrop;
  readonly #host: CroppedView;
  readonly #abort = new AbortController();
  readonly #styles: MutationObserver;

  constructor(host: CroppedView) {
    this.#host = host;
    const window = windowOf(host.page.frame);
    const options = { signal: this.#abort.signal, capture: true };
    // No observer reports a transform, so these are the times to look.
    const look = (): void => void this.update();
    this.#styles = outsideZone(() => {
      for (const type of ['transitionend', 'animationend']) window.addEventListener(type, look, options);
      window.visualViewport?.addEventListener('resize', look, options);
      return new window.MutationObserver(look);
    });
  }

  /** Never rejects: without the code the whole box is drawn, less sharply. */
  async update(): Promise<void> {
    if (this.crop) return this.crop.update();
    const { page } = this.#host;
    const { camera } = this.#host.player;
    const window = windowOf(page.frame);
    const { signal } = this.#abort;
    if (signal.aborted) return;
    for (const node of ancestry(page.frame)) this.#styles.observe(node, { attributeFilter: ['style', 'class'] });
    const { width, height } = page.frame.getBoundingClientRect();
    const scale = Math.max(width / page.box.width, height / page.box.height) / (camera.fit ?? 1);
    const enlarged = scale * (window.visualViewport?.scale ?? 1) > 1.01;
    const large = Math.max(width, height, page.box.width, page.box.height) * window.devicePixelRatio > LONG_SIDE;
    if (!enlarged && !large) return;
    const code = await import('./screen-crop.ts').catch(() => undefined);
    if (code && !signal.aborted) this.crop ??= outsideZone(() => new code.ScreenCrop(this.#host, signal));
    this.crop?.update();
  }

  destroy(): void {
    this.#abort.abort();
    this.#styles.disconnect();
  }
}
