import { parseBitmapFont } from '../../src/formats/bitmap-font.ts';
import { fetchFile, readText } from '../../src/formats/read-text.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { LoadedFont } from '../../src/render/scene/typefaces.ts';
import { Images } from '../../src/textures/images.ts';
import { loadedImage } from '../../src/textures/loaded-image.ts';
import type { ElementHost, PageView } from '../base/element-host.ts';

/** Each lasts while a layer holds on to it. */
const fonts = new Map<string, WeakRef<Promise<LoadedFont>>>();

function loadBitmapFont(url: string): Promise<LoadedFont> {
  let font = fonts.get(url)?.deref();
  if (!font) {
    fonts.set(url, new WeakRef((font = fetchFont(url))));
    font.catch(() => fonts.delete(url));
  }
  return font;
}

async function fetchFont(url: string): Promise<LoadedFont> {
  const response = await fetchFile(url);
  const font = parseBitmapFont(await readText(response, url), url);
  const base = /^(data|blob):/.test(url) ? document.baseURI : response.url;
  const loader = new Images();
  const pages = [...font.pages].map(async ([id, file]) => {
    const image = await loadedImage(loader.acquire(new URL(file, base).href));
    return [id, image] as const;
  });
  return { ...font, images: new Map(await Promise.all(pages)) };
}

/** Gives a text layer its font, as `part.objects.get('bitmapFont')`. */
export default class BitmapFontController implements Controller<PageView> {
  readonly #host: ElementHost;
  #url?: string;
  #font?: Promise<LoadedFont>;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  update(): void {
    const { element, part, wait } = this.#host;
    const url = part.value<'text'>('bitmapFont')!;
    if (url === this.#url) return;
    this.#url = url;
    const font = (this.#font = loadBitmapFont(url));
    const use = (loaded?: LoadedFont, problem?: string): void => {
      if (font !== this.#font) return;
      part.objects.set('bitmapFont', loaded);
      if (problem) element.report('bitmapFont', url, problem);
      part.onChange?.();
    };
    wait(font.then(use, (error: Error) => use(undefined, error.message)));
  }

  destroy(): void {
    this.#font = undefined;
    this.#host.part.objects.delete('bitmapFont');
  }
}
