import { Assets, DOMAdapter, ExtensionType, LoaderParserPriority, Texture, type LoaderParser } from 'pixi.js';
import type { EffectFile, LoadResult } from '../../formats/effect/effect-file.ts';
import { noterOf } from '../../player/files.ts';
import { resolveUrl } from '../../values/resolve-url.ts';
import { fitEffect } from '../engine/fit-effect.ts';
import { colors, prepareEngine } from '../engine/standalone-simulation.ts';
import { TextureNames, type Textures } from './textures.ts';

/** An effect as `Assets.load()` gives it: ready for a container's `effect` option, its `load()` and its `fire()`. */
export type EffectAsset = EffectFile & Omit<LoadResult, 'format'>;

/** An asset's `data`. */
export interface EffectAssetData {
  readonly textures?: Textures;
  /** The size of the container that it is for: 800 × 600 by default. */
  readonly box?: { readonly width: number; readonly height: number };
}

/** An effect names its textures, and so must keep them. */
const texturesOf = new WeakMap<EffectAsset, TextureNames>();

async function loadEffect(url: string, { textures, box }: EffectAssetData = {}): Promise<EffectAsset> {
  const [{ readEffect }, response] = await Promise.all([
    import('../../formats/effect/read-effect.ts'),
    DOMAdapter.get().fetch(url),
  ]);
  if (!response.ok) throw new Error(`"${url}" didn't load: its status is ${response.status}.`);
  const names = new TextureNames();
  const openImage = names.opener(async (name) => {
    const src = resolveUrl(name, response.url) ?? name;
    const texture = await Assets.load<unknown>(src).catch(() => undefined);
    if (!(texture instanceof Texture)) return undefined;
    return { url: names.nameAll(texture) as string, width: texture.width, height: texture.height };
  });
  const { effect, ...result } = await readEffect(response, {
    name: url,
    box,
    openImage,
    textures: names.add(textures),
  });
  prepareEngine();
  const fitted = fitEffect(effect, colors, true, noterOf(result));
  const asset = { ...effect, ...fitted, unsupported: result.unsupported, reasons: result.reasons };
  texturesOf.set(asset, names);
  return asset;
}

/** Has Pixi's `Assets` read `*.particles.json` and `*.effect.json`, and any file with `parser: 'particle-effect'`. */
export const effectLoader: LoaderParser<EffectAsset, EffectAssetData> = {
  extension: { type: ExtensionType.LoadParser, priority: LoaderParserPriority.High, name: 'particle-effect' },
  id: 'particle-effect',
  name: 'particle-effect',
  test: (url) => /\.(particles|effect)\.json($|[?#])/i.test(url),
  load: (url, asset) => loadEffect(url, asset?.data),
};
