import type { Part } from '../../modules/base/part.ts';
import {
  MOST_FRAMES,
  REST,
  parseAnimations,
  type Animation,
  type Mode,
} from '../../modules/scene/sprite-animations.ts';
import { parseRect } from '../../modules/scene/sprite.ts';
import { Timeline, type Beat } from '../../simulation/scene/sprite-timeline.ts';
import type { FrameFinder } from '../../textures/frame-finder.ts';
import { windowOn, type Frames, type Picture } from '../../textures/frames.ts';
import { didYouMean } from '../../values/suggest.ts';

const MOST_FILES = 256;
const DEFAULT_FPS = 12;

export interface SpriteBeat extends Beat {
  /** The frames that share a texture, and which of them it shows. */
  readonly pictures: readonly Picture[];
  readonly index: number;
}

/** What a sprite has loaded, by the text that named it. Its own frames are under ''. */
export type FrameSets = Map<string, Frames>;

/** What is wrong with one of a sprite's attributes. */
export class SpriteError extends Error {
  readonly attribute: string;

  constructor(attribute: string, message: string) {
    super(message);
    this.attribute = attribute;
  }
}

const blame =
  (attribute: string) =>
  (error: Error): never => {
    throw new SpriteError(attribute, error.message);
  };

/** A name, or each of a series such as `walk{01..12}.png`. */
async function findSeries(finder: FrameFinder, name: string): Promise<Frames> {
  const [range, from, to] = (!name.startsWith('data:') && /\{(\d+)\.\.(\d+)\}/.exec(name)) || [];
  if (!range) return finder.find(name);
  if (!(Math.abs(+to - +from) < MOST_FILES)) throw new RangeError(`a series may have ${MOST_FILES} images at most.`);
  const digits = Math.min(from.length, to.length);
  const all = await Promise.all(
    run(+from, +to).map((number) => finder.find(name.replace(range, String(number).padStart(digits, '0')))),
  );
  return { pictures: all.map(({ pictures }) => pictures[0]) };
}

const run = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => from + i * Math.sign(to - from));

const cuts = new WeakMap<Picture, Map<string, Picture[]>>();

/** The same cut of a picture gives the same cells, which is how sprites come to share a texture. */
function cut(whole: Picture, part: Part): Picture[] {
  const rect = part.value<'text'>('rect');
  const [columns, rows, spacing] = ['columns', 'rows', 'spacing'].map((name) => part.quantity(name)!.amount);
  if (!rect && columns * rows === 1) return [whole];
  const [left, top, across, down] = rect ? parseRect(rect) : [0, 0, whole.width, whole.height];
  if (left + across > whole.width || top + down > whole.height)
    throw new SpriteError('rect', `it reaches outside the image, which is ${whole.width} × ${whole.height} px.`);
  const [width, height] = [(across + spacing) / columns - spacing, (down + spacing) / rows - spacing];
  const pixel = 1 / (whole.resolution ?? 1);
  if (width < pixel || height < pixel)
    throw new SpriteError(
      width < pixel ? 'columns' : 'rows',
      `${across} × ${down} px don't hold ${columns} × ${rows} frames.`,
    );
  if (!cuts.has(whole)) cuts.set(whole, new Map());
  const known = cuts.get(whole)!;
  const key = [left, top, width, height, columns, rows, spacing].join();
  // A rectangle that a script moves must not fill the memory.
  if (!known.has(key) && known.size >= 256) known.delete(known.keys().next().value!);
  const cell = (i: number): Picture =>
    windowOn(
      whole,
      left + (i % columns) * (width + spacing),
      top + Math.floor(i / columns) * (height + spacing),
      width,
      height,
    );
  if (!known.has(key)) known.set(key, run(0, columns * rows - 1).map(cell));
  return known.get(key)!;
}

const animationsOf = (part: Part): Map<string, Animation> => parseAnimations(part.value<'text'>('animations') ?? '');

/** The attributes that `loadFrameSets` reads. `animation` counts only where it is a sheet's. */
export function frameSetsKey(part: Part): string {
  const name = part.value<'text'>('animation');
  const values = ['src', 'rect', 'columns', 'rows', 'spacing', 'animations'].map((name) => part.value(name));
  return JSON.stringify([values, name && !animationsOf(part).has(name) ? name : '']);
}

/** Loads the frames of all its own animations, so that changing between them never waits. Rejects with a SpriteError. */
export async function loadFrameSets(part: Part, finder: FrameFinder): Promise<FrameSets> {
  const [src, name] = ['src', 'animation'].map((name) => part.value<'text'>(name));
  const animations = animationsOf(part);
  const frameSets: FrameSets = new Map();
  if (src) {
    const { pictures, durations } = await findSeries(finder, src).catch(blame('src'));
    const cells = part.quantity('columns')!.amount * part.quantity('rows')!.amount;
    if (pictures.length * cells > MOST_FRAMES)
      throw new SpriteError('columns', `a sprite may have ${MOST_FRAMES} frames at most.`);
    frameSets.set('', {
      pictures: pictures.flatMap((whole) => cut(whole, part)),
      durations: cells > 1 ? undefined : durations,
    });
  }
  const named = [...animations.values()].flatMap(({ keys }) => keys.map(({ frames }) => frames));
  await Promise.all(
    [...new Set(named.filter((frames) => typeof frames === 'string'))].map(async (text) =>
      frameSets.set(text, await findSeries(finder, text).catch(blame('animations'))),
    ),
  );
  if (name && !animations.has(name)) {
    // A leading # keeps the search to the libraries. Where both fail, `timelineOf` says so.
    const frames = await finder
      .find(`#${src?.replace(/^#/, '').split('#')[0]}#${name}`)
      .catch(() => finder.find(`#${name}`))
      .catch(() => undefined);
    if (frames) frameSets.set(name, frames);
  }
  return frameSets;
}

/** The animation of a name, or with none all the sprite's own frames. Throws a SpriteError. */
export function timelineOf(part: Part, frameSets: FrameSets, name = ''): Timeline<SpriteBeat> | undefined {
  const animations = animationsOf(part);
  if (!animations.has(name) && !frameSets.has(name)) {
    if (!name) return undefined;
    const hint = didYouMean(name, [...animations.keys()]);
    throw new SpriteError(
      'animation',
      `neither animations nor a sprite sheet has the name "${name.slice(0, 80)}".${hint}`,
    );
  }
  const animation = animations.get(name) ?? { keys: [{ frames: name, pose: REST }] };
  const fps = animation.fps ?? part.quantity('fps')?.amount;
  const beats: SpriteBeat[] = [];
  for (const { frames, seconds, pose, sound } of animation.keys) {
    const { pictures = [], durations } = frameSets.get(typeof frames === 'string' ? frames : '') ?? {};
    const [first, last] = typeof frames === 'string' ? [0, pictures.length - 1] : frames;
    if (Math.max(first, last) >= pictures.length)
      throw new SpriteError(
        'animations',
        `"${name}" has frame ${Math.max(first, last)}, but src has ${pictures.length}, counted from 0.`,
      );
    for (const index of run(first, last)) {
      const time = seconds ?? (fps ? 1 / fps : durations?.[index] || 1 / DEFAULT_FPS);
      beats.push({ pictures, index, seconds: time, pose, sound: index === first ? sound : undefined });
    }
    if (beats.length > MOST_FRAMES)
      throw new SpriteError('animations', `an animation may have ${MOST_FRAMES} frames at most.`);
  }
  return new Timeline(beats, animation.mode ?? (part.value('mode') as Mode), animation.smooth);
}
