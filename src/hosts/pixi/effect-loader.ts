import { Assets, DOMAdapter, ExtensionType, LoaderParserPriority, Texture, type LoaderParser } from 'pixi.js';
import type { EffectFile, LoadOptions, LoadResult } from '../../formats/effect/effect-file.ts';
import type { EffectSource, ReadOptions, ReadResult } from '../../formats/effect/read-effect.ts';
import { noterOf } from '../../player/files.ts';
import { resolveUrl } from '../../values/resolve-url.ts';
import { fitEffect } from '../engine/fit-effect.ts';
import { colors, prepareEngine } from '../engine/standalone-simulation.ts';
import { TextureNames, type Textures } from './textures.ts';

/** An effect as `Assets.load()` gives it: ready for a container's `effect` option, its `load()` and its `fire()`. */
export type EffectAsset = EffectFile & Omit<LoadResult, 'format'>;

export interface ContainerLoadOptions extends Omit<LoadOptions, 'textures'> {
  readonly textures?: Textures;
}

/** An asset's `data`, and the options of `loadEffect()`. */
export interface EffectAssetData extends ContainerLoadOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** The size of the container that it is for: 800 × 600 by default. */
  readonly box?: { readonly width: number; readonly height: number };
}

/** What `Assets` can tell to be an image. */
const IMAGE_FILE = /^data:image\/|\.(png|jpe?g|webp|avif|svg)($|[?#])/i;

/** An effect names its textures, and so must keep them. */
const texturesOf = new WeakMap<EffectAsset, TextureNames>();

type ImageLoader = (url: string) => Promise<unknown> | undefined;

/** What Pixi has loaded, or is loading, from a URL. */
const loadedImage: ImageLoader = (url) => Assets.loader.promiseCache[url]?.promise;

function urlOf(source: EffectSource): string | URL | undefined {
  if (source instanceof Response) return source.url || undefined;
  return source instanceof URL || (typeof source === 'string' && !/^\s*[{[<]/.test(source)) ? source : undefined;
}

/** Reads an effect whose images may be textures: in the config itself, among `names`, or in Pixi's `Assets`. */
export async function readWithTextures(
  source: EffectSource,
  names: TextureNames,
  options: ReadOptions,
  loadImage = loadedImage,
): Promise<ReadResult> {
  const [{ readEffect }, { openNear }] = await Promise.all([
    import('../../formats/effect/read-effect.ts'),
    import('../../formats/importers/images.ts'),
  ]);
  const page = DOMAdapter.get().getBaseUrl();
  const base = resolveUrl(options.base ?? urlOf(source) ?? page, page);
  const open = names.opener(async (name, isGiven) => {
    const near = isGiven ? page : base;
    const texture = await loadImage(resolveUrl(name, near) ?? name)?.catch(() => undefined);
    return texture instanceof Texture ? texture : openNear(name, near);
  });
  const result = await readEffect(names.nameAll(source) as EffectSource, { ...options, openImage: open });
  return { ...result, effect: names.withGiven(result.effect) };
}

/** Reads a saved effect or another library's config, with its images, for any number of containers to play or fire. */
export async function loadEffect(
  source: EffectSource,
  { textures, ...options }: EffectAssetData = {},
): Promise<EffectAsset> {
  const names = new TextureNames();
  const reading = { ...options, textures: names.add(textures) };
  const { effect, ...result } = await readWithTextures(source, names, reading, (url) =>
    IMAGE_FILE.test(url) ? Assets.load(url) : undefined,
  );
  prepareEngine();
  const fitted = fitEffect(effect, colors, true, noterOf(result));
  const asset = { ...effect, ...fitted, unsupported: result.unsupported, reasons: result.reasons };
  // They are no part of the file, should it be saved or loaded again.
  for (const key of ['unsupported', 'reasons']) Object.defineProperty(asset, key, { enumerable: false });
  texturesOf.set(asset, names);
  return asset;
}

/** Has Pixi's `Assets` read `*.particles.json` and `*.effect.json`, and any file with `parser: 'particle-effect'`. */
export const effectLoader: LoaderParser<EffectAsset, EffectAssetData> = {
  extension: { type: ExtensionType.LoadParser, priority: LoaderParserPriority.High, name: 'particle-effect' },
  id: 'particle-effect',
  name: 'particle-effect',
  test: (url) => /\.(particles|effect)\.json($|[?#])/i.test(url),
  async load(url, asset) {
    const response = await DOMAdapter.get().fetch(url);
    if (!response.ok) throw new Error(`"${url}" didn't load: its status is ${response.status}.`);
    return loadEffect(response, { name: url, ...asset?.data });
  },
};
