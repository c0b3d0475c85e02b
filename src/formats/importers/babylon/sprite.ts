import type { Config } from '../config.ts';
import type { FoundImage, ImportContext } from '../importer.ts';
import { clamp } from '../numbers.ts';
import { bounded } from '../read.ts';
import { squaring, type Look } from '../space/source.ts';
import { num, range, type Values } from '../write.ts';
import { numbers } from './values.ts';

export interface Sprite extends Pick<Look, 'texture' | 'parts'> {
  /** Multiplies the width and the height. */
  readonly stretch: readonly number[];
  readonly isUpsideDown?: boolean;
  /** Attributes for its layers. */
  readonly layer?: Values;
}

const SHEET = [
  ...['startSpriteCellID', 'endSpriteCellID', 'spriteCellLoop', 'spriteCellChangeSpeed'],
  ...['spriteCellWidth', 'spriteCellHeight', 'spriteRandomStartCell'],
];

function findImage(system: Config, context: ImportContext): Promise<FoundImage | undefined> | undefined {
  const setting = system.at('texture', 'textureName');
  const named = setting.entries().length ? ['base64String', 'url', 'name'].map((key) => setting.at(key)) : [setting];
  const name = named.map((it) => it.string()).find(Boolean) ?? context.textures[0];
  return name ? context.image(setting, name) : undefined;
}

/** A disc in the shape of the missing cell. A sheet that stands upright and glows is a flame: its discs are tongues. */
function standIn(aspect: number, isFlame: boolean): Sprite {
  if (isFlame) {
    const pulse = { type: 'pulse', amount: 0.15, frequency: '1.5..3', phase: '0..360' };
    // They share a foot, and the short ones stand to the sides.
    const layer = {
      scale: '= 0.45 + 0.6 * $tongue',
      'anchor-x': '= 0.5 + (1.2 - $tongue) * 0.7 * sin(tau * $side + age * 2)',
      'anchor-y': '= 1 - 0.45 / (0.45 + 0.6 * $tongue)',
    };
    return { stretch: [0.38, 1.1], parts: [['particle-behavior', pulse]], layer };
  }
  const stretch = clamp(aspect, 1 / 8, 8) ** 0.75;
  return { stretch: [stretch, 1 / stretch], texture: aspect > 2 || aspect < 0.5 ? 'disc' : undefined, parts: [] };
}

/** `glowsUpright`: it is additive, and turns about y alone to face the viewer. */
export async function readSprite(system: Config, context: ImportContext, glowsUpright: boolean): Promise<Sprite> {
  const image = await findImage(system, context);
  const isSheet = system.at('isAnimationSheetEnabled').boolean();
  const [width, height] = ['Width', 'Height'].map((side) => isSheet && bounded(system.at(`spriteCell${side}`), 0, 0));
  const inverted = system.at('texture.invertY', 'invertY');
  const [mask, settings] = [system.at('textureMask'), system.at('textureSettings')];
  for (const setting of [mask, settings, inverted]) setting.ignore();
  system.ignore(...SHEET);
  if (!image) return standIn(width && height ? width / height : 1, isSheet && glowsUpright);

  if (numbers(mask, [1, 1, 1, 1]).some((share) => share !== 1)) mask.refuse("All of the image's channels are used.");
  // Babylon reads a sheet from the other side than a single image.
  const isUpsideDown = inverted.boolean(true) === isSheet;
  if (!width || !height) return { texture: image.texture, stretch: squaring(image), parts: [], isUpsideDown };

  const first = Math.floor(bounded(system.at('startSpriteCellID'), 0, 0, 4095));
  const last = Math.floor(bounded(system.at('endSpriteCellID'), 0, 0, 4095));
  const frames = Math.max(1, last - first + 1);
  if (!image.width) system.at('spriteCellWidth').refuse("The image's size is unknown, so its grid is a guess.");
  const side = Math.sqrt((last + 1) * width * height);
  const [columns, rows] = [(image.width ?? side) / width, (image.height ?? side) / height].map((count) =>
    clamp(Math.round(count), 1, 64),
  );
  if (isUpsideDown && rows > 1 && frames < columns * rows)
    inverted.refuse("The sheet's rows are counted from its top, and not from its bottom.");
  const flipbook = {
    type: 'flipbook',
    first: first || undefined,
    last,
    fps: `= ${num(frames * bounded(system.at('spriteCellChangeSpeed'), 1, 0))} / lifetime`,
    mode: !system.at('spriteCellLoop').boolean(true) && 'once',
    skip: system.at('spriteRandomStartCell').boolean() && range(0, frames),
  };
  return {
    texture: `grid(${image.texture}, ${columns}, ${rows})`,
    stretch: squaring({ width, height }),
    parts: [['particle-behavior', flipbook]],
    isUpsideDown,
  };
}
