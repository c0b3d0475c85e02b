import { split } from '../../values/split.ts';
import { unquote } from '../../values/unquote.ts';
import { checkLimit, refuse } from '../../values/value-error.ts';

export const MOST_FRAMES = 4096;
const MOST_ANIMATIONS = 256;
export const MODES = ['loop', 'once', 'bounce'] as const;
export type Mode = (typeof MODES)[number];

/** How a key shifts the picture from its layer's box, about the anchor: px, degrees and factors. */
export type Pose = readonly [x: number, y: number, rotation: number, scaleX: number, scaleY: number, opacity: number];
export const REST: Pose = [0, 0, 0, 1, 1, 1];

export interface Key {
  /** The first and the last of the layer's own frames, or the name of a texture. */
  readonly frames: readonly [number, number] | string;
  /** For each of its frames. */
  readonly seconds?: number;
  readonly pose: Pose;
  readonly sound?: string;
}

export interface Animation {
  readonly keys: Key[];
  fps?: number;
  mode?: Mode;
  /** Whether each pose moves towards the next. */
  smooth?: boolean;
}

/** Where each function's numbers go in a pose. */
const POSES = new Map([
  ['offset', [0, 1]],
  ['rotate', [2]],
  ['scale', [3, 4]],
  ['opacity', [5]],
]);
const WORDS = `frames such as 3, 0..7 or frames(name); a time such as 80ms; 12fps; ${MODES.join(', ')} or smooth; offset(), rotate(), scale(), opacity() or sound()`;

/** Numbers between spaces or commas. What isn't one is NaN. */
export const numbersOf = (text: string): number[] =>
  text
    .trim()
    .split(/[\s,]+/)
    .map((word) => Number(word.replace(/(px|deg)$/i, '') || NaN));

/** Adds a key to an animation, or only options where it names no frame. */
function parseKey(text: string, animation: Animation): void {
  const pose: [...Pose] = [...REST];
  let frames: Key['frames'] | undefined, seconds: number | undefined, sound: string | undefined;
  const words = split(text.replace(/\s+/g, ' ').replaceAll(/ ?\.\. ?(?=\d)/g, '..'), ' ', 16);
  checkLimit(text, words.length, 16, 'words');
  for (const word of words) {
    const lower = word.toLowerCase();
    const [, first, last = first] = /^(\d+)(?:\.\.(\d+))?$/.exec(word) ?? [];
    const [, amount, unit] = /^(\d+(?:\.\d+)?|\.\d+)(ms|s|fps)$/.exec(lower) ?? [];
    const [, name, inside] = /^([a-z]+)\((.+)\)$/is.exec(word) ?? [];
    const call = name?.toLowerCase();
    const slots = POSES.get(call);
    if (first || call === 'frames') {
      if (frames) refuse(text, 'names frames twice', 'a comma between keys, as in 0, 2, 1');
      frames = first ? [+first, +last] : unquote(inside);
    } else if (unit) {
      const time = unit === 'fps' ? 1 / +amount : +amount / (unit === 'ms' ? 1000 : 1);
      if (!(time >= 0.001 && time < Infinity)) refuse(word, 'is no time for a frame', '1ms or more');
      if (unit === 'fps') animation.fps = +amount;
      else seconds = time;
    } else if (slots) {
      const numbers = numbersOf(inside);
      if (numbers.length > slots.length || !numbers.every(Number.isFinite))
        refuse(word, 'has the wrong numbers', slots.length > 1 ? 'one or two' : 'one');
      slots.forEach((slot, i) => (pose[slot] = numbers[i] ?? (call === 'scale' ? numbers[0] : 0)));
    } else if (call === 'sound') sound = unquote(inside);
    else if (lower === 'smooth') animation.smooth = true;
    else if (MODES.includes(lower as Mode)) animation.mode = lower as Mode;
    else refuse(word, 'is not part of an animation', WORDS);
  }
  if (frames) animation.keys.push({ frames, seconds, pose, sound });
  else if (seconds || sound || pose.some((number, i) => number !== REST[i]))
    refuse(text, 'names no frame', 'one such as 3 or 0..7 in each key');
}

/** Reads `idle: 0; walk: 1..4 12fps; hit: 5 80ms offset(2, 0), 6 200ms once`. */
export function parseAnimations(text: string): Map<string, Animation> {
  const animations = new Map<string, Animation>();
  const entries = split(text, ';', MOST_ANIMATIONS + 1).filter(Boolean);
  checkLimit(text, entries.length, MOST_ANIMATIONS, 'animations');
  for (const entry of entries) {
    const [, name, body] = /^([^\s:(),]+)\s*:(.+)$/s.exec(entry) ?? [];
    if (!name) refuse(entry, 'is not an animation', 'a name, a colon and frames, such as walk: 0..3 12fps');
    if (animations.has(name)) refuse(name, 'is given twice', 'a name of its own for each animation');
    const animation: Animation = { keys: [] };
    const keys = split(body, ',', MOST_FRAMES);
    checkLimit(entry, keys.length, MOST_FRAMES, 'keys');
    for (const key of keys) parseKey(key, animation);
    if (!animation.keys.length) refuse(entry, 'has no frames', 'some such as 0..3');
    animations.set(name, animation);
  }
  return animations;
}
