import { LitElement, css, html, nothing } from 'lit';
import { flatten } from '../document/tree.ts';
import type { Work } from '../document/work.ts';
import { LiveSystem } from '../preview/live-system.ts';
import { prefersCalm } from '../preview/preview.ts';

/** Effects are made for a box of about this size, so they run in one and are scaled to fit. */
const [WIDTH, HEIGHT] = [480, 320];

/** Pictures as object URLs, by `name`. */
const pictures = new Map<string, string>();
/** Those that are in view and have no picture. One is taken at a time. */
const waiting = new Set<Thumbnail>();
let queue = Promise.resolve();

/** When it is likely to look its best, in seconds. */
function momentOf({ root }: Work): number {
  if (root.attributes.prewarm) return 0.3;
  const isBrief = ({ attributes }: Work['root']): boolean =>
    'burst' in attributes && attributes.lifetime !== 'infinite';
  return flatten(root).some(isBrief) ? 0.55 : 1.5;
}

/** A still of an effect, taken when it first scrolls into view. The effect itself runs only while `playing`. */
class Thumbnail extends LitElement {
  static override properties = { playing: { type: Boolean } };
  static override styles = css`
    :host {
      position: relative;
      display: block;
      aspect-ratio: ${WIDTH} / ${HEIGHT};
      overflow: clip;
      background: var(--raised);
    }
    img,
    div {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
    img,
    particle-system {
      background: #0a0b10;
    }
    particle-system {
      color: #eceef6;
      color-scheme: dark;
      width: ${WIDTH}px;
      height: ${HEIGHT}px;
      transform-origin: 0 0;
    }
  `;

  declare playing: boolean;
  /** Tells its picture from all others. */
  name = '';
  read?: () => Promise<Work | undefined>;
  #player?: Promise<LiveSystem | undefined>;
  readonly #sight = new IntersectionObserver((entries) => {
    if (!entries.at(-1)!.isIntersecting || pictures.has(this.name)) return void waiting.delete(this);
    waiting.add(this);
    // An effect that can't be shown keeps a blank picture, and says why when it is opened.
    queue = queue.then(() => Thumbnail.#takeFirst()).catch(() => {});
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sight.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sight.disconnect();
    waiting.delete(this);
  }

  override render(): unknown {
    const picture = pictures.get(this.name);
    return html`${picture ? html`<img src=${picture} alt="" />` : nothing}
      <div></div>`;
  }

  override updated(): void {
    if (this.playing && !prefersCalm()) this.#player ??= this.#play().catch(() => undefined);
    else if (this.#player) {
      void this.#player.then((live) => live?.system.remove());
      this.#player = undefined;
    }
  }

  /** Does `use` with the effect at its moment, and removes it if that fails. */
  async #start<T>(use: (live: LiveSystem) => T): Promise<Awaited<T> | undefined> {
    const work = await this.read!();
    if (!work || !this.isConnected) return undefined;
    const live = new LiveSystem(work, this.renderRoot.querySelector('div')!);
    live.system.style.scale = String(this.clientWidth / WIDTH);
    try {
      await live.placing;
      await live.system.step(momentOf(work));
      return await use(live);
    } catch (error) {
      live.system.remove();
      throw error;
    }
  }

  #play(): Promise<LiveSystem | undefined> {
    return this.#start((live) => {
      live.system.addEventListener('particle-complete', () => live.restart());
      live.system.play();
      return live;
    });
  }

  /** In reading order, which observers don't keep to. */
  static async #takeFirst(): Promise<void> {
    const [first] = [...waiting].sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    if (waiting.delete(first)) await first.#takePicture();
  }

  async #takePicture(): Promise<void> {
    await this.#start(async ({ system }) => {
      pictures.set(this.name, URL.createObjectURL(await system.snapshot()));
      this.requestUpdate();
      await this.updateComplete;
      await this.renderRoot.querySelector('img')!.decode();
      system.remove();
    });
  }
}

customElements.define('pg-thumbnail', Thumbnail);
