import type { Cut } from '../modules/textures/cut.ts';
import { isRecord, quoteName } from './read-text.ts';

const MAX_SHEET_FRAMES = 4096;

export interface SheetFrame extends Cut {
  readonly name: string;
  /** The URL of its image, relative to the sheet. */
  readonly image: string;
  /** The pixels of its image to a px of its size, where the sheet says. */
  readonly scale?: number;
  /** Seconds. */
  readonly duration?: number;
}

export interface Sheet {
  readonly frames: readonly SheetFrame[];
  /** The names of each animation's frames, which may be in a related sheet. */
  readonly animations: ReadonlyMap<string, readonly string[]>;
  /** The URLs of the other sheets of a multipack. */
  readonly related: readonly string[];
}

export const isSheet = (json: unknown): boolean => isRecord(json) && ('frames' in json || Array.isArray(json.textures));

function refuse(what: string, value: unknown, expected: string): never {
  throw new TypeError(`${what} is ${JSON.stringify(value)?.slice(0, 60) ?? 'missing'}; expected ${expected}.`);
}

function numberOf(value: unknown, what: string, least = 0): number {
  const number = typeof value === 'string' && value.trim() ? +value : value;
  if (typeof number === 'number' && number >= least && number <= 1e6) return number;
  return refuse(what, value, `a number from ${least} to 1,000,000`);
}

const nameOf = (value: unknown): string =>
  typeof value === 'object' ? refuse('a "filename"', value, 'a name') : String(value);

function stringsOf(value: unknown, what: string): string[] {
  if (Array.isArray(value) && value.length <= MAX_SHEET_FRAMES && value.every((item) => typeof item === 'string'))
    return value;
  return refuse(what, value, `a list of at most ${MAX_SHEET_FRAMES} names`);
}

function readFrame(name: string, entry: unknown, image: string): SheetFrame {
  const label = `of the frame ${quoteName(name)}`;
  if (!isRecord(entry) || !isRecord(entry.frame)) refuse(`"frame" ${label}`, entry, 'an object with x, y, w and h');
  const field = (box: string, key: string, fallback?: number, least?: number): number =>
    numberOf((entry[box] as Record<string, unknown> | undefined)?.[key] ?? fallback, `${box}.${key} ${label}`, least);
  const [width, height] = [field('frame', 'w'), field('frame', 'h')];
  const rotated = entry.rotated ?? false;
  if (typeof rotated !== 'boolean') refuse(`"rotated" ${label}`, rotated, 'true or false');
  return {
    name,
    image,
    x: field('frame', 'x'),
    y: field('frame', 'y'),
    width,
    height,
    rotated,
    left: field('spriteSourceSize', 'x', 0, -1e6),
    top: field('spriteSourceSize', 'y', 0, -1e6),
    fullWidth: field('sourceSize', 'w', width) || 1,
    fullHeight: field('sourceSize', 'h', height) || 1,
    duration: entry.duration == null ? undefined : numberOf(entry.duration, `"duration" ${label}`) / 1000,
  };
}

/** `walk` and 1 for `walk_01.png`. */
function splitNumber(name: string): { stem: string; number: number } | undefined {
  const bare = withoutExtension(name).slice(0, 256);
  const digits = /\d+$/.exec(bare);
  return digits ? { stem: bare.slice(0, digits.index).replace(/[-_ ./]$/, ''), number: +digits[0] } : undefined;
}

function readFrames(frames: unknown, image: unknown, scale: unknown): SheetFrame[] {
  if (typeof image !== 'string' || !image.trim()) refuse('meta.image', image, "the URL of the sheet's image");
  if (typeof frames !== 'object' || !frames) refuse('"frames"', frames, 'a list or an object of frames');
  const entries = Object.entries(frames);
  if (entries.length > MAX_SHEET_FRAMES) refuse('the number of frames', entries.length, `${MAX_SHEET_FRAMES} at most`);
  // Tags count frames, and a tool that rewrites JSON may reorder keys. Those that differ only in a number go by it.
  const numbers = new Map(entries.map(([key]) => [key, splitNumber(key)]));
  if (new Set([...numbers.values()].map((parts) => parts?.stem ?? Symbol())).size === 1)
    entries.sort(([a], [b]) => numbers.get(a)!.number - numbers.get(b)!.number);
  const scaled = scale ? { scale: numberOf(scale, 'meta.scale', 0.001) } : {};
  const taken = new Set<string>();
  return entries.map(([key, entry]) => {
    const given = Array.isArray(frames) ? nameOf(entry?.filename || key) : key;
    // Aseprite's lists may give every frame the same name, and its tags must still tell them apart.
    const name = taken.has(given) ? `${given} ${key}` : given;
    taken.add(name);
    return { ...readFrame(name, entry, image.trim().replaceAll('\\', '/')), ...scaled };
  });
}

/** An Aseprite tag, as one cycle of its frames. */
function readTag(tag: unknown, frames: readonly SheetFrame[]): [string, string[]] {
  if (!isRecord(tag) || typeof tag.name !== 'string') refuse('a tag', tag, 'an object with a name, from and to');
  const label = `of the tag ${quoteName(tag.name)}`;
  const from = numberOf(tag.from, `"from" ${label}`);
  const to = numberOf(tag.to, `"to" ${label}`, from);
  if (from % 1) refuse(`"from" ${label}`, from, 'a whole number');
  if (to % 1 || to >= frames.length) refuse(`"to" ${label}`, to, `a frame from 0 to ${frames.length - 1}`);
  const written = tag.direction ?? 'forward';
  const direction = typeof written === 'string' ? written.toLowerCase() : '';
  if (!/^(forward|reverse|pingpong|pingpong_reverse)$/.test(direction))
    refuse(`"direction" ${label}`, tag.direction, 'forward, reverse, pingpong or pingpong_reverse');
  const names = frames.slice(from, to + 1).map(({ name }) => name);
  if (direction.endsWith('reverse')) names.reverse();
  return [tag.name, direction.startsWith('pingpong') ? [...names, ...names.slice(1, -1).reverse()] : names];
}

/** Reads the JSON of TexturePacker (hash, array, or a multipack in one file) or of Aseprite. */
export function readSheet(json: unknown): Sheet {
  if (!isRecord(json) || !isSheet(json)) throw new TypeError('it has no "frames", so it is not a sprite sheet.');
  const meta = isRecord(json.meta) ? json.meta : {};
  // Aseprite writes a scale of 1 at whatever size it exports.
  const scale =
    typeof meta.app === 'string' && /aseprite/i.test(meta.app) && meta.scale === '1' ? undefined : meta.scale;
  const frames = Array.isArray(json.textures)
    ? json.textures.flatMap((page) => readFrames(page?.frames, page?.image, page?.scale ?? scale))
    : readFrames(json.frames, meta.image, scale);
  if (!frames.length || frames.length > MAX_SHEET_FRAMES)
    refuse('the number of frames', frames.length, `1 to ${MAX_SHEET_FRAMES}`);
  const [tags, listed] = [meta.frameTags ?? [], json.animations ?? {}];
  if (!Array.isArray(tags) || tags.length > MAX_SHEET_FRAMES)
    refuse('meta.frameTags', tags, `a list of at most ${MAX_SHEET_FRAMES} tags`);
  if (typeof listed !== 'object') refuse('"animations"', listed, 'an object of lists of names');
  const animations = new Map(tags.map((tag) => readTag(tag, frames)));
  for (const [name, list] of Object.entries(listed))
    animations.set(name, stringsOf(list, `the animation ${quoteName(name)}`));
  return { frames, animations, related: stringsOf(meta.related_multi_packs ?? [], 'meta.related_multi_packs') };
}

export const withoutExtension = (name: string): string =>
  name.replace(/\.(png|jpe?g|webp|avif|gif|svg|bmp|tga|psd|ase|aseprite|json)$/i, '');

/**
 * Every name that the sheets of one pack give, with its frames. From the weakest claim on a name to the strongest:
 * numbered frames by what they share (`walk` for `walk_01.png`), a frame without its extension, a frame, an animation.
 */
export function nameFrames(sheets: readonly Sheet[]): Map<string, SheetFrame[]> {
  const all = sheets.flatMap((sheet) => sheet.frames);
  const byName = new Map(all.map((frame) => [frame.name, frame]));
  const names = new Map<string, SheetFrame[]>();
  const numbered = all.flatMap((frame) => {
    const parts = splitNumber(frame.name);
    return parts?.stem ? [{ ...parts, frame }] : [];
  });
  for (const { stem, frame } of numbered.sort((a, b) => a.number - b.number))
    (names.get(stem) ?? names.set(stem, []).get(stem)!).push(frame);
  for (const frame of all) names.set(withoutExtension(frame.name), [frame]);
  for (const frame of all) names.set(frame.name, [frame]);
  for (const [name, list] of sheets.flatMap((sheet) => [...sheet.animations])) {
    const find = (frame: string): SheetFrame =>
      byName.get(frame) ?? refuse(`a frame of the animation ${quoteName(name)}`, frame, 'the name of a frame');
    if (list.length) names.set(name, list.map(find));
  }
  return names;
}
