import { assetsOf, isManifest, readAsset, readManifest, type Asset } from '../../formats/asset-manifest.ts';
import { fetchFile, parseJson, quoteName, readText } from '../../formats/read-text.ts';
import {
  isSheet,
  nameFrames,
  readSheet,
  withoutExtension,
  type Sheet,
  type SheetFrame,
} from '../../formats/sprite-sheet.ts';
import { cutPicture, wholePicture, type Frames, type Picture } from '../../textures/frames.ts';
import { Images } from '../../textures/images.ts';
import { loadedImage } from '../../textures/loaded-image.ts';
import {
  chooseSource,
  createLoader,
  extensionOf,
  isImageFormat,
  resolutionOf,
  type Preferences,
} from './asset-loader.ts';

const MAX_PACKS = 64;

export interface AssetRequest extends Preferences {
  readonly src: string;
  readonly aliases: readonly string[];
  readonly bundles: readonly string[];
  readonly basePath?: string;
}

type Named = [name: string, frames: Frames][];

/** Nothing is relative to a `data:` or a `blob:` URL. */
const locate = (url: string, base: string): string =>
  new URL(url, /^(data|blob):/.test(base) ? document.baseURI : base).href;

/** Names the file in whatever its reader throws. */
function within<T>(url: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`in ${quoteName(url)}, ${(cause as Error).message}`, { cause });
  }
}

/** One loading of a `<particle-assets>`: an image, a sheet, or the images and sheets of a manifest. */
export class AssetLoad {
  onProgress?: (loaded: number, total: number) => void;
  onError?: (message: string) => void;
  readonly #request: AssetRequest;
  readonly #images = new Images();
  /** Where each file that was redirected was found. */
  readonly #redirects = new Map<string, string>();
  readonly #file = createLoader((url) => this.#read(url));

  constructor(request: AssetRequest) {
    this.#request = request;
  }

  /** Never rejects: an asset that fails is reported, and the others load. */
  async run(): Promise<Map<string, Frames>> {
    const report = (error: Error): never[] => {
      this.onError?.(error.message);
      return [];
    };
    const assets = await this.#list().catch(report);
    let loaded = 0;
    this.onProgress?.(0, assets.length);
    const named = await Promise.all(
      assets.map(async ([url, aliases]) => {
        const names = await this.#name(url, aliases).catch(report);
        this.onProgress?.(++loaded, assets.length);
        return names;
      }),
    );
    // The first to claim a name keeps it, whichever loaded first.
    const frames = new Map<string, Frames>();
    for (const [name, found] of named.flat()) if (!frames.has(name)) frames.set(name, found);
    return frames;
  }

  /** The URL and the aliases of each asset. */
  async #list(): Promise<[string, readonly string[]][]> {
    const { src, aliases, bundles, basePath } = this.#request;
    const base = locate(basePath?.replace(/\/?$/, '/') ?? '', document.baseURI);
    const choose = ({ sources }: Asset, from: string): string => locate(chooseSource(sources, this.#request), from);
    const url = choose(src.startsWith('data:') ? { aliases, sources: [src] } : readAsset(src, 'it'), base);
    const file = await this.#file(url);
    if (isManifest(file)) {
      return within(url, () =>
        assetsOf(readManifest(file), bundles)
          .map((asset): [string, readonly string[]] => [
            choose(asset, basePath ? base : this.#found(url)),
            asset.aliases,
          ])
          // A game's manifest lists its sounds and fonts too.
          .filter(([found]) => ['', 'json'].includes(extensionOf(found)) || isImageFormat(extensionOf(found))),
      );
    }
    if (!(file instanceof Image) && !isSheet(file))
      throw new Error(`${quoteName(url)} has no "frames" or "bundles"; expected a sprite sheet or a manifest.`);
    const stem = withoutExtension(withoutExtension(url.split(/[?#]/)[0].split('/').at(-1)!)).replace(/@[\d.]+x$/, '');
    return [[url, aliases.length ? aliases : [stem.replaceAll('%20', ' ')]]];
  }

  async #read(url: string): Promise<unknown> {
    if (!isImageFormat(extensionOf(url)) && !url.startsWith('data:image/')) {
      const response = await fetchFile(url);
      if (response.redirected) this.#redirects.set(url, response.url);
      if (!response.headers.get('content-type')?.startsWith('image/'))
        return parseJson(await readText(response, url), url);
      void response.body?.cancel();
    }
    return loadedImage(this.#images.acquire(url));
  }

  async #name(url: string, aliases: readonly string[]): Promise<Named> {
    const file = await this.#file(url);
    if (file instanceof Image)
      return aliases.map((alias) => [alias, { pictures: [wholePicture(file, resolutionOf(url))] }]);
    if (!isSheet(file)) return [];
    const sheets = await this.#packs(url);
    const cuts = [...sheets].flatMap(([from, { frames }]) => frames.map((frame) => this.#cut(frame, from)));
    const pictures = new Map(await Promise.all(cuts));
    const framesOf = (list: readonly SheetFrame[]): Frames => ({
      pictures: list.map((frame) => pictures.get(frame)!),
      durations: list.every(({ duration }) => duration) ? list.map(({ duration }) => duration!) : undefined,
    });
    const inner = [...within(url, () => nameFrames([...sheets.values()]))].map(([name, list]): Named[number] => [
      name,
      framesOf(list),
    ]);
    const whole = framesOf([...pictures.keys()]);
    return [
      ...inner,
      ...aliases.flatMap((alias): Named => [
        [alias, whole],
        ...inner.map(([name, frames]): Named[number] => [`${alias}#${name}`, frames]),
      ]),
    ];
  }

  /** A sheet and the others of its multipack, which name each other, by URL. */
  async #packs(first: string): Promise<Map<string, Sheet>> {
    const sheets = new Map<string, Sheet>();
    const urls = new Set([first]);
    for (const url of urls) {
      if (urls.size > MAX_PACKS) throw new RangeError(`${quoteName(first)} has more than ${MAX_PACKS} packs.`);
      const file = await this.#file(url);
      // The others name the first by where it was found, and not by what was asked for.
      if ([...sheets.keys()].some((known) => this.#found(known) === this.#found(url))) continue;
      const sheet = within(url, () => readSheet(file));
      sheets.set(url, sheet);
      for (const related of sheet.related) urls.add(this.#beside(related, url));
    }
    return sheets;
  }

  /** What the names in a file are relative to. */
  #found(url: string): string {
    return this.#redirects.get(url) ?? url;
  }

  /** A query, such as a version, holds for the files that a sheet names too. */
  #beside(name: string, sheet: string): string {
    const found = this.#found(sheet);
    const url = locate(name, found);
    return /^https?:/.test(found) && !/[:?]|^\/\//.test(name) ? url + new URL(found).search : url;
  }

  async #cut(frame: SheetFrame, sheet: string): Promise<[SheetFrame, Picture]> {
    const image = await this.#file(this.#beside(frame.image, sheet));
    if (!(image instanceof Image)) throw new TypeError(`${quoteName(frame.image)} is not an image.`);
    const [across, down] = frame.rotated ? [frame.height, frame.width] : [frame.width, frame.height];
    // Sheets that were scaled have fractions, and their images are rounded.
    if (frame.x + across > image.naturalWidth + 1 || frame.y + down > image.naturalHeight + 1) {
      const size = `${image.naturalWidth} × ${image.naturalHeight} px`;
      throw new RangeError(
        `in ${quoteName(sheet)}, the frame ${quoteName(frame.name)} is outside its image of ${size}.`,
      );
    }
    return [frame, cutPicture(image, frame, frame.scale ?? resolutionOf(frame.image) ?? resolutionOf(sheet))];
  }
}
