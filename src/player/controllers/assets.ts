import { AssetLoad, type AssetRequest } from '../../render/assets/asset-load.ts';
import { onLibraryChange, type Library } from '../../textures/libraries.ts';
import type { Controller, ControllerHost } from '../controller.ts';

/** Loads what a `<particle-assets>` names, again whenever its attributes change. */
export default class Assets implements Controller {
  readonly #host: ControllerHost;
  readonly #library: { frames: Library['frames'] };
  #request?: string;
  #load?: AssetLoad;

  constructor(host: ControllerHost) {
    this.#host = host;
    this.#library = host.part.objects.get('library') as Library;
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
      resolution: part.quantity('resolution')?.amount ?? this.#host.pixelRatio(),
    };
    const key = JSON.stringify(request);
    if (key === this.#request) return;
    this.#request = key;
    this.#host.wait(this.#run(request));
    onLibraryChange();
  }

  destroy(): void {
    this.#load = undefined;
    this.#library.frames = new Map();
  }

  async #run(request: AssetRequest): Promise<void> {
    const load = (this.#load = new AssetLoad(request));
    load.onError = (message) => load === this.#load && this.#host.report('src', request.src, message);
    load.onProgress = (loaded, total) => load === this.#load && this.#host.onProgress?.(loaded, total);
    const frames = request.src ? await load.run() : new Map();
    if (load === this.#load) this.#library.frames = frames;
  }
}
