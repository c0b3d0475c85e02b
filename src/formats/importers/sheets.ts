import { decodeText, fetchText, parseJson, quoteName } from '../read-text.ts';
import { nameFrames, readSheet, withoutExtension, type Sheet } from '../sprite-sheet.ts';
import { toNumber } from './config.ts';
import type { FoundImage } from './importer.ts';
import { node, type Written } from './write.ts';

const MAX_SHEETS = 64;

export interface Sheets {
  /** A frame or an animation of any of them. */
  find(name: string): Omit<FoundImage, 'texture'> | undefined;
  /** A `<particle-assets>` for each that has been used. */
  assets(): Written[];
  /** Why each that didn't load didn't, by its place in the options. */
  readonly failures: readonly [string, string][];
}

interface Options {
  readonly sheets?: readonly string[];
  readonly openSheet?: (url: string) => Promise<Uint8Array>;
}

/** `sheet` may be a path on a disk. A web address keeps its query, such as a version. */
function beside(name: string, sheet: string): string {
  if (!/^https?:/.test(sheet)) return sheet.replace(/[^/]*$/, () => name);
  const url = new URL(name, sheet);
  if (!/[:?]|^\/\//.test(name)) url.search = new URL(sheet).search;
  return url.href;
}

/** A sheet, with the others of its multipack after it. */
async function openPack(url: string, { openSheet }: Options): Promise<{ pack: Sheet[]; scale: number }> {
  const open = async (it: string): Promise<{ json: unknown; base: string }> => {
    const file = openSheet ? { text: decodeText(await openSheet(it), it), url: it } : await fetchText(it);
    return { json: parseJson(file.text, it), base: file.url };
  };
  const { json, base } = await open(url);
  const first = readSheet(json);
  const others = first.related.slice(0, MAX_SHEETS).map((name) => open(beside(name, base)));
  // Pixi draws the frames of a sheet that is twice as fine at half their size.
  const scale = toNumber(/@([\d.]+)x/.exec(url)?.[1] ?? (json as { meta?: { scale?: unknown } }).meta?.scale);
  return {
    pack: [first, ...(await Promise.all(others)).map((other) => readSheet(other.json))],
    scale: scale >= 0.01 ? scale : 1,
  };
}

/** Reads the sprite sheets that the caller gave, so that an importer can find frames in them and knows their sizes. */
export async function openSheets(options: Options): Promise<Sheets> {
  const urls = options.sheets;
  if (!Array.isArray(urls) || urls.length > MAX_SHEETS || urls.some((url) => typeof url !== 'string'))
    throw new TypeError(`"sheets" should be a list of at most ${MAX_SHEETS} URLs.`);
  const failures: [string, string][] = [];
  const opening = urls.map(async (url: string, i) => {
    try {
      const { pack, scale } = await openPack(url, options);
      return [{ url, pack, scale, names: nameFrames(pack), alias: `sheet-${i + 1}`, isUsed: false }];
    } catch (error) {
      failures.push([`sheets[${i}]`, `The sheet ${quoteName(url)} didn't load: ${(error as Error).message}`]);
      return [];
    }
  });
  const opened = (await Promise.all(opening)).flat();
  return {
    failures,
    assets: () =>
      opened.filter((it) => it.isUsed).map(({ url, alias }) => node('particle-assets', { src: url, alias })),
    find(wanted) {
      for (const name of [wanted, withoutExtension(wanted)]) {
        const holder = opened.find(({ names }) => names.has(name));
        if (!holder) continue;
        holder.isUsed = true;
        const { names, pack, scale, alias } = holder;
        const [frame] = names.get(name)!;
        const sheet = pack.length > 1 ? undefined : { texture: `#${alias}`, index: pack[0].frames.indexOf(frame) };
        return { url: `#${name}`, width: frame.fullWidth / scale, height: frame.fullHeight / scale, sheet };
      }
      return undefined;
    },
  };
}
