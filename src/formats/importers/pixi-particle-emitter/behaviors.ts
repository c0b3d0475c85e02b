import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { bounded, firstItems } from '../read.ts';
import { findPictures, randomArt } from '../sprites/art.ts';
import { readBlend, readColor } from '../sprites/color.ts';
import { readPath } from '../sprites/path.ts';
import { readChains, readPoint, readRectangle, ZERO } from '../sprites/place.ts';
import { readSpan } from '../sprites/spans.ts';
import { steady } from '../sprites/track.ts';
import { readAnimations } from './animation.ts';
import { readColors, readNumbers, type Ease } from './lists.ts';
import type { Plan, Spawn } from './plan.ts';
import { burst, readTorus } from './spawn.ts';

/** What reading a part of a config takes from the rest. */
export interface Reading {
  readonly context: ImportContext;
  readonly ease?: Ease;
  /** The mean, in seconds. */
  readonly lifetime: number;
}

type Reader = (config: Config, reading: Reading) => Plan | Promise<Plan>;

const MAX_BEHAVIORS = 64;
const spanOf = (config: Config, name: string): ReturnType<typeof readSpan> =>
  readSpan(config, 0, undefined, [`min${name}`, `max${name}`]);

function readShape(config: Config): Spawn {
  const [type, data] = [config.at('type').string(), config.at('data')];
  if (type === 'rect') return readRectangle(data, 'w', 'h');
  if (type === 'polygonalChain') return readChains(data);
  if (type === 'torus' || type === 'circle')
    return readTorus(data, data.at('radius'), data.at('innerRadius'), data.at('affectRotation').boolean());
  config.refuse("It is not one of Pixi's own shapes, so particles are born at a point.");
  return { center: ZERO };
}

/** The built-in behaviours, by what they decide. Of those that decide one thing, the last counts. */
const GROUPS: readonly Readonly<Record<string, Reader>>[] = [
  {
    alpha: (config, { ease }) => ({ alpha: readNumbers(config.at('alpha'), 1, ease) }),
    alphaStatic: (config) => ({ alpha: steady(bounded(config.at('alpha'), 1)) }),
  },
  {
    scale: (config, { ease }) => ({ scale: readNumbers(config.at('scale'), 1, ease, config.at('minMult')) }),
    scaleStatic: (config) => ({ scale: steady(1, readSpan(config, 1)) }),
  },
  {
    color: (config, { ease }) => ({ color: readColors(config.at('color'), ease) }),
    colorStatic: (config) => ({ color: steady(readColor(config.at('color'))) }),
  },
  {
    moveSpeed: (config, { ease }) => ({
      movement: { speed: readNumbers(config.at('speed'), 0, ease, config.at('minMult')) },
    }),
    moveSpeedStatic: (config) => ({ movement: { speed: steady(1, readSpan(config, 0)) } }),
    moveAcceleration: (config) => ({
      movement: {
        speed: steady(1, spanOf(config, 'Start')),
        acceleration: readPoint(config.at('accel')),
        maxSpeed: bounded(config.at('maxSpeed'), 0, 0),
        faces: config.at('rotate').boolean(),
      },
    }),
    movePath: (config, { ease }) => ({
      movement: {
        speed: readNumbers(config.at('speed'), 0, ease, config.at('minMult')),
        path: readPath(config.at('path'), 'x'),
      },
    }),
  },
  {
    rotation: (config) => ({
      turning: {
        start: spanOf(config, 'Start'),
        spin: spanOf(config, 'Speed'),
        acceleration: bounded(config.at('accel'), 0),
      },
    }),
    rotationStatic: (config) => ({ turning: { start: readSpan(config, 0) } }),
  },
  { noRotation: (config) => ({ upright: bounded(config.at('rotation'), 0) }) },
  { blendMode: (config) => ({ blend: readBlend(config.at('blendMode')) }) },
  {
    spawnPoint: () => ({}),
    spawnShape: (config) => ({ spawn: readShape(config) }),
    spawnBurst(config) {
      const [start, spacing, distance] = ['start', 'spacing', 'distance'].map((key) => bounded(config.at(key), 0));
      return { spawn: burst(start, spacing, distance) };
    },
  },
  {
    textureSingle: async (config, { context }) => ({
      art: randomArt(await findPictures(config.at('texture'), context)),
    }),
    textureRandom: async (config, { context }) => ({
      art: randomArt(await findPictures(config.at('textures'), context)),
    }),
    textureOrdered: async (config, { context }) => ({ ordered: await findPictures(config.at('textures'), context) }),
    animatedSingle: async (config, { context, lifetime }) => ({
      art: await readAnimations(config.at('anim'), lifetime, context),
    }),
    animatedRandom: async (config, { context, lifetime }) => ({
      art: await readAnimations(config.at('anims'), lifetime, context),
    }),
  },
];

/** Reads the format of version 5. */
export async function readBehaviors(list: Config, reading: Reading): Promise<Plan> {
  const chosen = new Map<object, [Config, Reader]>();
  for (const behavior of firstItems(list, MAX_BEHAVIORS)) {
    const type = behavior.at('type').string('');
    const group = GROUPS.find((it) => Object.hasOwn(it, type));
    if (!group) behavior.refuse(`"${type.slice(0, 40)}" is not one of Pixi's own behaviours.`);
    // It does nothing, so it takes no other's place.
    else if (type !== 'spawnPoint') {
      chosen.get(group)?.[0].refuse('A later behaviour decides the same thing, and only that one is used.');
      chosen.set(group, [behavior, group[type]]);
    }
  }
  const parts = [...chosen.values()].map(async ([behavior, read]) => read(behavior.at('config'), reading));
  return Object.assign({}, ...(await Promise.all(parts)));
}
