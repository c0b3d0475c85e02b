import { MAX_EXPRESSION_LENGTH, MAX_STOPS } from '../../../values/limits.ts';
import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { bounded, firstItems } from '../read.ts';
import { byLook, findPicture, longerSide, textureOf, type Art, type Picture } from '../sprites/art.ts';
import { sum } from '../sprites/spans.ts';
import { STEPPED } from '../sprites/track.ts';
import { curve, node, num } from '../write.ts';

interface Animation {
  readonly setting: Config;
  readonly frames: readonly Picture[];
  /** Frames a second. Without it, they play once over a life. */
  readonly rate?: number;
  readonly loops: boolean;
}

/** So many of the longest curves are within the limit on the textures in a value. */
const MAX_ANIMATIONS = 8;
const MAX_FRAMES = 256;

async function readAnimation(setting: Config, context: ImportContext): Promise<Animation> {
  const held = firstItems(setting.at('textures'), MAX_FRAMES).map(async (item) => {
    const count = Math.ceil(bounded(item.at('count'), 1, 0, MAX_FRAMES)) || 1;
    const picture = await findPicture(typeof item.raw === 'object' ? item.at('texture') : item, context);
    return Array<Picture>(count).fill(picture);
  });
  const framerate = setting.at('framerate');
  const rate = framerate.raw === 'matchLife' && framerate.string() ? -1 : bounded(framerate, 0) || 60;
  const frames = (await Promise.all(held)).flat();
  return { setting, frames, rate: rate > 0 ? rate : undefined, loops: setting.at('loop').boolean() };
}

/** A frame's place in its sheet as a function of age: one term for each run of frames that are evenly apart there. */
function indexByAge({ frames, rate, loops }: Animation): string {
  const places = frames.map((frame) => frame!.sheet!.index);
  const gone = rate ? `floor(age * ${num(rate)})` : `floor(life * ${places.length})`;
  const frame = rate && loops ? `mod(${gone}, ${places.length})` : `min(${gone}, ${places.length - 1})`;
  const runs: string[] = [];
  for (let from = 0, to = 1; from < places.length; from = to++) {
    const step = (places[from + 1] ?? places[from]) - places[from];
    while (places[to] - places[to - 1] === step) to++;
    const place = sum(num(places[from] - step * from), `${step} * ${frame}`.replace(/^(-?)1 \* /, '$1'));
    runs.push(to < places.length ? `${frame} < ${to} ? ${place} : ` : place);
  }
  return runs.join('');
}

/** A flipbook keeps the frame rate exact, but needs frames of one size in one sheet. */
function asFlipbook(animations: readonly Animation[]): Art | undefined {
  const all = animations.flatMap(({ frames }) => frames);
  const [texture, side] = [all[0]?.sheet?.texture, longerSide(all[0])];
  const isAlike = (frame: Picture): boolean =>
    frame?.sheet?.texture === texture && Math.abs(longerSide(frame) - side) <= side / 10;
  if (!texture || !all.every(isAlike)) return undefined;
  const offset = animations
    .map(indexByAge)
    .map((index, i, { length }) => (i < length - 1 ? `$look < ${num((i + 1) / length)} ? (${index}) : ` : index))
    .join('');
  if (offset.length >= MAX_EXPRESSION_LENGTH || offset.split('?').length > 24) return undefined;
  return { texture, side, flipbook: node('particle-behavior', { type: 'flipbook', fps: 0, skip: `= ${offset}` }) };
}

/** When in a life of `lifetime` seconds the picture changes, and to what. */
function changes({ setting, frames, rate, loops }: Animation, lifetime: number): [number, Picture][] {
  const shown = rate ? Math.max(1, rate * lifetime) : frames.length;
  const count = Math.min(shown, rate && loops ? frames.length * MAX_STOPS * 2 : frames.length);
  const all = Array.from({ length: Math.ceil(count) }, (_, i): [number, Picture] => [
    i / shown,
    frames[i % frames.length],
  ]).filter(([, picture], i, list) => !i || textureOf(picture) !== textureOf(list[i - 1][1]));
  if (all.length <= MAX_STOPS) return all;
  setting.refuse(`It is shown in ${MAX_STOPS} steps a life. With its frames in one sheet, it plays in full.`);
  const stride = rate && loops ? Math.max(1, frames.length / MAX_STOPS) : all.length / MAX_STOPS;
  return Array.from({ length: MAX_STOPS }, (_, i) => [i / MAX_STOPS, all[Math.floor(i * stride) % all.length][1]]);
}

/** Each particle plays one of these animations. `lifetime` is the mean. */
export async function readAnimations(list: Config, lifetime: number, context: ImportContext): Promise<Art> {
  const read = await Promise.all(firstItems(list, MAX_ANIMATIONS).map((item) => readAnimation(item, context)));
  const animations = read.filter(({ frames }) => frames.length);
  if (!animations.some(({ frames }) => frames.some(Boolean))) return {};
  const flipbook = asFlipbook(animations);
  if (flipbook) return flipbook;
  const played = animations.map((animation) => changes(animation, lifetime));
  const side = Math.max(...played.flat().map(([, picture]) => longerSide(picture)));
  const write = (value: (picture: Picture) => string): string =>
    byLook(
      played.map((stops) =>
        curve(
          stops.map(([time, picture]) => [time, value(picture)]),
          STEPPED,
        ),
      ),
    );
  return { texture: write(textureOf), side, share: write((picture) => num(longerSide(picture) / side)) };
}
