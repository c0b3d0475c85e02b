import { MAX_CHOICES } from '../../../values/limits.ts';
import type { Config } from '../config.ts';
import type { FoundImage, ImportContext } from '../importer.ts';
import { clamp } from '../numbers.ts';
import { firstItems } from '../read.ts';
import { choice, node, num, type Values, type Written } from '../write.ts';

/** An image, or nothing for one that is missing. */
export type Picture = FoundImage | undefined;

/** What particles are drawn with. */
export interface Art {
  /** Nothing, where they are all discs. */
  readonly texture?: string;
  /** The longer side at a scale of 1, in px. */
  readonly side?: number;
  /** Where pictures differ in size, each one's share of `side`. */
  readonly share?: string;
  readonly flipbook?: Written;
}

/** In px: the disc that stands for an image of unknown size, and the least and the most that it is scaled to. */
const DISC = { side: 48, least: 4, most: 240 };

export const textureOf = (picture: Picture): string => picture?.texture ?? 'soft';

export const longerSide = (picture: Picture): number =>
  Math.max(picture?.width ?? 0, picture?.height ?? 0) || DISC.side;

/** The size at a scale of 1, for particles whose scale reaches `peak`. */
export const sideFor = ({ side }: Art, peak: number): number =>
  side ?? (peak > 1e-6 ? clamp(DISC.side, DISC.least / peak, DISC.most / peak) : DISC.side);

/** One of several values, picked as the texture is. */
export const byLook = (options: readonly string[]): string =>
  new Set(options).size > 1 ? `${choice(options)} $look` : options[0];

export function findPicture(setting: Config, context: ImportContext): Promise<Picture> {
  const name = setting.string();
  return name === undefined ? Promise.resolve(undefined) : context.image(setting, name);
}

/** The images that a list names, or else those that the caller gave. */
export function findPictures(list: Config, context: ImportContext): Promise<Picture[]> {
  const named = firstItems(list, MAX_CHOICES).map((item) => findPicture(item, context));
  const given = (): Promise<Picture>[] =>
    context.textures.slice(0, MAX_CHOICES).map((name) => context.image(list, name));
  return Promise.all(named.length ? named : given());
}

/** Each particle has one of these, at random. */
export function randomArt(pictures: readonly Picture[]): Art {
  if (!pictures.some(Boolean)) return {};
  const side = Math.max(...pictures.map(longerSide));
  const share = byLook(pictures.map((picture) => num(longerSide(picture) / side)));
  return { texture: byLook(pictures.map(textureOf)), side, share };
}

/** An emitter's texture and colour. A disc needs to be told that it is white, and an image doesn't. */
export function writeLook({ texture }: Art, color = '#ffffff'): Values {
  const hasDisc = !texture || /(^|[ (])soft($|[ )])/.test(texture);
  return { color: (hasDisc || color !== '#ffffff') && color, texture };
}

/** The elements that draw it. */
export function writeLayer({ share, flipbook }: Art, values: Values = {}): Written[] {
  const layer = node('particle-layer', { ...values, scale: share !== '1' && share });
  return [...(flipbook ? [flipbook] : []), ...(Object.keys(layer.attributes!).length ? [layer] : [])];
}
