import { didYouMean } from '../values/suggest.ts';
import { isRecord, quoteName } from './read-text.ts';

const MAX_ASSETS = 4096;
/** The most files that one asset may choose from, once its `{a,b}` are multiplied out. */
const MAX_VARIANTS = 64;

export interface Asset {
  readonly aliases: readonly string[];
  /** The files to choose from. Each may have `{a,b}` in it. */
  readonly sources: readonly string[];
}

/** Assets by bundle. */
export type Manifest = ReadonlyMap<string, readonly Asset[]>;

export const isManifest = (json: unknown): boolean => isRecord(json) && 'bundles' in json;

const isName = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

/** Reads one asset. `name` and `srcs` are what Pixi 7 and AssetPack 0 call `alias` and `src`. */
export function readAsset(entry: unknown, label: string, key?: string): Asset {
  const fields = isRecord(entry) ? entry : { src: entry };
  const sources = [fields.src ?? fields.srcs].flat().map((source) => (isRecord(source) ? source.src : source));
  if (!sources.length || !sources.every(isName))
    throw new TypeError(`${label} has no "src"; expected a URL or a list of them.`);
  const countOf = (source: string): number =>
    (source.match(/\{[^{}]*\}/g) ?? []).reduce((product, group) => product * group.split(',').length, 1);
  if (sources.reduce((sum, source) => sum + countOf(source), 0) > MAX_VARIANTS)
    throw new RangeError(`${label} has too many files to choose from; the limit is ${MAX_VARIANTS}.`);
  const aliases = [key ?? fields.alias ?? fields.name ?? sources].flat();
  if (!aliases.every(isName)) throw new TypeError(`${label} has a bad "alias"; expected a name or a list of them.`);
  return { aliases: aliases.map((alias) => alias.trim()), sources: sources.map((source) => source.trim()) };
}

/** Reads a manifest of Pixi's Assets, such as AssetPack writes. */
export function readManifest(json: unknown): Manifest {
  if (!isRecord(json) || !Array.isArray(json.bundles)) throw new TypeError('"bundles" is not a list of bundles.');
  const manifest = new Map<string, Asset[]>();
  let count = 0;
  json.bundles.forEach((bundle: unknown, i) => {
    if (!isRecord(bundle) || !isName(bundle.name)) throw new TypeError(`bundle ${i + 1} has no "name".`);
    const { assets } = bundle;
    const name = bundle.name.trim();
    const label = `the bundle ${quoteName(name)}`;
    if (typeof assets !== 'object' || !assets) throw new TypeError(`${label} has no "assets"; expected a list.`);
    const entries = Object.entries(assets);
    if ((count += entries.length) > MAX_ASSETS) throw new RangeError(`it has more than ${MAX_ASSETS} assets.`);
    const read = entries.map(([key, entry], k) =>
      readAsset(entry, `asset ${k + 1} of ${label}`, Array.isArray(assets) ? undefined : key),
    );
    if (!manifest.get(name)?.push(...read)) manifest.set(name, read);
  });
  return manifest;
}

/** The assets of the bundles that are named, or of all where none is. */
export function assetsOf(manifest: Manifest, bundles: readonly string[]): Asset[] {
  const known = [...manifest.keys()];
  return (bundles.length ? bundles : known).flatMap((name) => {
    if (manifest.has(name)) return manifest.get(name)!;
    const expected = known.slice(0, 20).join(', ');
    throw new RangeError(`it has no bundle ${quoteName(name)}; expected one of ${expected}.${didYouMean(name, known)}`);
  });
}
