import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { DEGREES, mean } from '../numbers.ts';
import { between, LIFE, type Formula } from '../space/formula.ts';
import type { Look, Source } from '../space/source.ts';
import { follow, level, mapRows, multiplied } from '../space/stops.ts';
import { readColors } from './colors.ts';
import { readSprite } from './sprite.ts';
import { ends, factors } from './values.ts';

/** The layers for each `blendMode`: ONEONE, STANDARD, ADD, MULTIPLY and MULTIPLYADD. */
const BLENDS = [['add'], ['normal'], ['add'], ['multiply'], ['multiply', 'add']];
const BILLBOARD = { y: 2, stretched: [8, 9] };

/** `startSize` multiplies the size by the system's age at a birth. */
export async function readLook(
  system: Config,
  context: ImportContext,
  tempo: number,
  startSize?: Formula,
): Promise<Pick<Source, 'size' | 'look'>> {
  const mode = system.at('blendMode').number(0);
  const blends = BLENDS[mode] ?? ['normal'];
  if (!BLENDS[mode]) system.at('blendMode').refuse('There is no such blending here, so particles are drawn normally.');
  const billboard = system.at('billboardMode').number(7);
  const facing = system.at('isBillboardBased');
  if (!facing.boolean(true)) facing.refuse('Particles face the viewer, and not the way that they fly.');
  const sprite = await readSprite(system, context, billboard === BILLBOARD.y && blends.includes('add'));

  const scales = ['ScaleX', 'ScaleY'].map((name) => ends(system, name, 1, 0));
  const greatest = Math.max(...scales.flat()) || 1;
  const [scaleX, scaleY] = scales.map((row, i) => multiplied(level(...row), sprite.stretch[i] / greatest));
  const plain = level(...ends(system, 'Size', 1, 0));
  const size = multiplied(factors(system.at('sizeGradients'), 0) ?? plain, greatest);
  const [low, high] = [0, 1].map(
    (end) =>
      startSize &&
      follow(
        mapRows(size, (row) => [row[end]]),
        LIFE,
      ),
  );

  // Babylon's angles run anticlockwise.
  const rotation = ends(system, 'InitialRotation', 0).map((angle) => (sprite.isUpsideDown ? 180 : 0) - angle * DEGREES);
  const steady = level(...ends(system, 'AngularSpeed', 0));
  const parts: Look['parts'][number][] = [...sprite.parts];
  if (BILLBOARD.stretched.includes(billboard))
    parts.push(['particle-behavior', { type: 'face', angle: 90 + mean(rotation) }]);
  for (const blend of blends) parts.push(['particle-layer', { blend: blend !== 'normal' && blend, ...sprite.layer }]);
  return {
    size: startSize ? between(low!, high!, 'size').times(startSize) : size,
    look: {
      ...readColors(system, mode === 0),
      rotation: level(...rotation.reverse()),
      spin: multiplied(factors(system.at('angularSpeedGradients')) ?? steady, -DEGREES * tempo),
      scaleX,
      scaleY,
      texture: sprite.texture,
      parts,
    },
  };
}
