import { onLibraryChange } from '../../src/render/libraries.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import { fire } from '../events.ts';
import type { ParticleAssets } from '../particle-assets.ts';
import { AssetLoad, type AssetRequest } from './asset-load.ts';

/** Loads what a `<particle-assets>` names, again whenever its attributes change. */
export default class Assets implements Controller {
  readonly #host: ControllerHost;
  readonly #element: ParticleAssets;
  #request?: string;
  #load?: AssetLoad;

  constructor(host: ControllerHost) {
    this.#host = host;
    this.#element = host.element as ParticleAssets;
  }

  update(): void {
    const { part } = this.#host;
    const text = (name: string): string => part.value<'text'>(name)?.trim() ?? '';
    const list = (name: string): string[] =>
      text(name)
        .split(/\s*,\s*/)
        .filter(Boolean);
    const request: AssetRequest = {
      src: part.disabled ? '' : text('src'),
      aliases: list('alias'),
      bundles: list('bundles'),
      basePath: text('basePath') || undefined,
      formats: list('format').map((format) => format.toLowerCase()),
      resolution: part.quantity('resolution')?.amount ?? devicePixelRatio,
    };
    const key = JSON.stringify(request);
    if (key === this.#request) return;
    this.#request = key;
    this.#host.wait(this.#run(request));
    onLibraryChange();
  }

  destroy(): void {
    this.#load = undefined;
    this.#element.frames = new Map();
  }

  async #run(request: AssetRequest): Promise<void> {
    const element = this.#element;
    const load = (this.#load = new AssetLoad(request));
    load.onError = (message) => load === this.#load && element.report('src', request.src, message);
    load.onProgress = (loaded, total) =>
      load === this.#load &&
      fire(element, 'particle-progress', { loaded, total, progress: total ? loaded / total : 1 });
    const frames = request.src ? await load.run() : new Map();
    if (load === this.#load) element.frames = frames;
  }
}
