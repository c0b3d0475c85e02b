import type { Part } from '../../src/modules/base/part.ts';
import { parseResolution } from '../../src/modules/scene/camera.ts';
import { outsideZone } from '../../src/platform/clock.ts';
import type { PagePlayer } from '../base/element-host.ts';
import { windowOf } from '../base/nodes.ts';

/** What the slot takes from the system, so as to lay the content out as the system would. */
const LAYOUT = ['display', 'flex-flow', 'grid', 'gap', 'place-content', 'place-items', 'padding'];

/** Gives a system's canvas and its content a fixed size, and scales both with one CSS transform. */
export class Letterbox {
  readonly #player: PagePlayer;
  readonly #frame: HTMLElement;
  readonly #slot: HTMLElement;
  readonly #system: HTMLElement;
  readonly #sizes: ResizeObserver;
  readonly #watching = new AbortController();
  #applied = '';

  constructor(player: PagePlayer) {
    this.#player = player;
    this.#frame = player.host.page.frame;
    this.#slot = this.#frame.nextElementSibling as HTMLElement;
    this.#system = (this.#frame.getRootNode() as ShadowRoot).host as HTMLElement;
    const window = windowOf(this.#frame);
    this.#sizes = outsideZone(() => new window.ResizeObserver(() => player.host.onResize()));
    this.#sizes.observe(this.#system);
    outsideZone(() => window.addEventListener('resize', () => player.host.wake(), { signal: this.#watching.signal }));
    for (const property of LAYOUT) this.#slot.style.setProperty(property, 'inherit');
    Object.assign(this.#slot.style, { boxSizing: 'border-box', overflow: 'clip' });
    player.host.clipLayers();
  }

  update(part: Part): void {
    const { host, camera, simulation } = this.#player;
    const [width, height] = parseResolution(part.value<'text'>('resolution')!);
    const fullscreen = simulation.settings.value('fullscreen');
    const { clientWidth, clientHeight } = fullscreen ? this.#system.ownerDocument.documentElement : this.#system;
    if (!clientWidth || !clientHeight) return;
    const [fit, align] = [part.value('fit'), part.value<'keyword'>('align')!];
    const ratio = windowOf(this.#frame).devicePixelRatio;
    let scale = Math[fit === 'cover' ? 'max' : 'min'](clientWidth / width, clientHeight / height);
    if (fit === 'integer' && scale * ratio >= 1) scale = Math.floor(scale * ratio + 1e-9) / ratio;
    // On whole device pixels, so that the canvas isn't resampled.
    const offset = (spare: number, start: string, end: string): number =>
      Math.round(spare * (align.includes(start) ? 0 : align.includes(end) ? 1 : 0.5) * ratio) / ratio;
    const x = offset(clientWidth - width * scale, 'left', 'right');
    const y = offset(clientHeight - height * scale, 'top', 'bottom');
    const style = {
      position: fullscreen ? 'fixed' : 'absolute',
      inset: '0 auto auto 0',
      width: `${width}px`,
      height: `${height}px`,
      transformOrigin: '0 0',
      transform: `translate(${x}px, ${y}px) scale(${scale})`,
    };
    const key = Object.values(style).join();
    if (key === this.#applied) return;
    this.#applied = key;
    for (const element of [this.#frame, this.#slot]) Object.assign(element.style, style);
    camera.fit = scale;
    host.measure();
  }

  destroy(): void {
    this.#sizes.disconnect();
    this.#watching.abort();
    for (const element of [this.#frame, this.#slot]) element.removeAttribute('style');
    this.#player.camera.fit = undefined;
    if (!this.#player.simulation.destroyed) this.#player.host.measure();
  }
}
