import { loadTiled } from '../../src/formats/tiled/load.ts';
import { pickLayers } from '../../src/modules/tiles/placed-map.ts';
import type { Controller } from '../../src/player/controller.ts';
import { LOADED_MAP, imagesOf, loadedMapOf, type LoadedMap } from '../../src/render/tiles/loaded-map.ts';
import { SceneNode } from '../../src/simulation/scene/scene-node.ts';
import { Images } from '../../src/textures/images.ts';
import { loadedImage } from '../../src/textures/loaded-image.ts';
import { resolveUrl } from '../../src/values/resolve-url.ts';
import type { ElementHost, PageView } from '../base/element-host.ts';

interface Shared {
  readonly url: string;
  readonly loading: Promise<LoadedMap>;
  users: number;
}

const shared = new Map<string, Shared>();

async function load(url: string): Promise<LoadedMap> {
  const map = await loadTiled(url);
  const store = new Images();
  const images = [...new Set(imagesOf(map).map((image) => image.url))].map(async (url) => {
    const image = await loadedImage(store.acquire(url));
    // Tiled ignores an image's gamma and colour profile, and a transparent colour is matched against the raw values.
    return [url, await createImageBitmap(image, { colorSpaceConversion: 'none' })] as const;
  });
  return { map, images: new Map(await Promise.all(images)) };
}

function forget(entry: Shared): void {
  if (shared.get(entry.url) === entry) shared.delete(entry.url);
}

/** Loads the map of a `<tilemap-layer>`. Those with one URL share it for as long as any of them is in a document. */
export default class TilemapController implements Controller<PageView> {
  readonly #host: ElementHost;
  #src?: string;
  #held?: Shared;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  update(): void {
    const src = this.#host.part.value<'text'>('src');
    if (src !== this.#src) {
      this.destroy();
      this.#src = src;
      if (src) this.#host.wait(this.#load(src));
      else this.#player();
    } else this.#checkLayers();
  }

  destroy(): void {
    const held = this.#held;
    this.#held = undefined;
    loadedMapOf(this.#host.part)?.map.listeners.delete(this.#wake);
    // A move in the DOM must not lose the tiles that have been set.
    if (held) setTimeout(() => --held.users || forget(held));
  }

  async #load(src: string): Promise<void> {
    const { element } = this.#host;
    const url = resolveUrl(src, element.baseURI) ?? src;
    if (!shared.has(url)) shared.set(url, { url, loading: load(url), users: 0 });
    const held = (this.#held = shared.get(url)!);
    held.users++;
    try {
      const loaded = await held.loading;
      if (this.#held === held) this.#player(loaded);
    } catch (error) {
      forget(held);
      if (this.#held !== held) return;
      this.#player();
      element.report('src', src, (error as Error).message);
    }
  }

  #player(loaded?: LoadedMap): void {
    const { part } = this.#host;
    const { width = 0, height = 0 } = loaded?.map.pixelBounds ?? {};
    part.objects.set(LOADED_MAP, loaded);
    SceneNode.of(part).natural = { width, height };
    loaded?.map.listeners.add(this.#wake);
    this.#checkLayers();
    this.#wake();
  }

  #checkLayers(): void {
    const { part, element } = this.#host;
    const loaded = loadedMapOf(part);
    for (const attribute of ['layers', 'among']) {
      const names = part.value<'text'>(attribute);
      const problem = loaded && names && pickLayers(loaded.map, names).problem;
      if (problem) element.report(attribute, names, problem);
    }
  }

  readonly #wake = (): void => this.#host.part.onChange?.();
}
