import type { Config } from '../config.ts';
import { bounded } from '../read.ts';
import { findPictures, randomArt } from '../sprites/art.ts';
import { readBlend } from '../sprites/color.ts';
import { readPath } from '../sprites/path.ts';
import { readChains, readPoint, readRectangle } from '../sprites/place.ts';
import { readSpan } from '../sprites/spans.ts';
import { steady, type Track } from '../sprites/track.ts';
import { readAnimations } from './animation.ts';
import type { Reading } from './behaviors.ts';
import { readColors, readNumbers, type Ease } from './lists.ts';
import type { Movement, Plan, Spawn } from './plan.ts';
import { burst, readTorus } from './spawn.ts';

/** The least multiplier is inside a `start` and `end`, and beside a `list`. */
const readMultiplied = (config: Config, key: string, least: string, fallback: number, ease?: Ease): Track =>
  readNumbers(config.at(key), fallback, ease, config.at(`${key}.${least}`, least));

function readMovement(config: Config, isUpright: boolean, ease?: Ease): Movement {
  const speed = readMultiplied(config, 'speed', 'minimumSpeedMultiplier', 0, ease);
  const acceleration = readPoint(config.at('acceleration'));
  const maxSpeed = bounded(config.at('maxSpeed'), 0, 0);
  if (!acceleration.x && !acceleration.y) return { speed, path: readPath(config.at('extraData.path')) };
  // An acceleration takes the place of the rest of the speed's curve, and of a path.
  config.ignore('extraData.path');
  return { speed: steady(speed.stops[0][1][0], speed.multiplier), acceleration, maxSpeed, faces: !isUpright };
}

function readSpawn(config: Config): Spawn | undefined {
  const [type, circle] = [config.at('spawnType'), config.at('spawnCircle')];
  config.ignore('spawnCircle', 'spawnRect', 'spawnPolygon', 'angleStart', 'particleSpacing');
  switch (type.string('point')) {
    case 'point':
      return undefined;
    case 'rect':
      return readRectangle(config.at('spawnRect'), 'w', 'h');
    case 'circle':
      return readTorus(circle, circle.at('r'), undefined, false);
    case 'ring':
      return readTorus(circle, circle.at('r'), circle.at('minR'), true);
    case 'polygonalChain':
      return readChains(config.at('spawnPolygon'));
    case 'burst':
      return burst(bounded(config.at('angleStart'), 0), bounded(config.at('particleSpacing'), 0), 0);
  }
  type.refuse("It is not one of Pixi's shapes, so particles are born at a point.");
  return undefined;
}

/** The format has no place for art, but files often keep it beside the settings. */
async function readArt(config: Config, { context, lifetime }: Reading): Promise<Plan> {
  const [art, isOrdered] = [config.at('textures', 'art'), config.at('orderedArt').boolean()];
  if (art.items()[0]?.at('textures').present) return { art: await readAnimations(art, lifetime, context) };
  const pictures = await findPictures(art, context);
  return isOrdered ? { ordered: pictures } : { art: randomArt(pictures) };
}

/** Reads the format of versions 1 to 4, which Pixi's editor saves. */
export async function readFlat(config: Config, reading: Reading): Promise<Plan> {
  const { ease } = reading;
  const isUpright = config.at('noRotation').boolean();
  return {
    alpha: readNumbers(config.at('alpha'), 1, ease),
    scale: readMultiplied(config, 'scale', 'minimumScaleMultiplier', 1, ease),
    color: readColors(config.at('color'), ease),
    movement: readMovement(config, isUpright, ease),
    turning: {
      start: readSpan(config.at('startRotation'), 0),
      spin: readSpan(config.at('rotationSpeed'), 0),
      acceleration: bounded(config.at('rotationAcceleration'), 0),
    },
    upright: isUpright ? 0 : undefined,
    spawn: readSpawn(config),
    blend: readBlend(config.at('blendMode')),
    ...(await readArt(config, reading)),
  };
}
