import type { Config } from '../config.ts';
import type { ImportContext, Importer } from '../importer.ts';
import { FPS } from '../numbers.ts';
import { bounded } from '../read.ts';
import { findPictures, randomArt, writeLayer, writeLook, type Art } from '../sprites/art.ts';
import { readBlend } from '../sprites/color.ts';
import { placer, writeArea } from '../sprites/place.ts';
import { between, term } from '../sprites/spans.ts';
import { readLimit, writeSystem } from '../sprites/waves.ts';
import { node, type Values } from '../write.ts';
import { readBehaviours } from './behaviours.ts';
import { EXTRAS } from './extras.ts';
import { readLooks, usualSize } from './looks.ts';
import { readFlight, readSources, readSpin, readTurn } from './motion.ts';
import { readVaried } from './variance.ts';

const CORE = 'Life Position Spawn AngularVelocity EmitDirection Rotation Size Color Timeline Stretch'.split(' ');
/** The seconds that it simulates in a frame, which is a little more than a frame lasts. */
const TICK = 0.02;
/** By their numbers in Pixi 7 and before. */
const BLENDS = ['normal', 'add', 'multiply', 'screen'];

function readEmission(controller: Config, tick: number): { rate: number; limit?: number; isRandom: boolean } {
  controller.ignore('_maxLife', '_frames', '_emitCounter');
  const name = controller.at('name');
  const kind = name.string('UniformEmission');
  const [even, other] = ['_emitPerSecond', '_emissionRate'].map((key) => bounded(controller.at(key), 0, 0));
  const limit = readLimit(controller.at('_maxParticles'));
  if (!/^(Uniform|Standard|Random)Emission$/.test(kind)) name.refuse('Particles are emitted evenly.');
  // Each frame has from none up to a frame's share, rounded up.
  if (kind === 'RandomEmission') return { rate: Math.ceil(other * tick) / 2 / tick, limit, isRandom: true };
  return { rate: kind === 'StandardEmission' ? other : even || other, limit, isRandom: false };
}

function readBlendMode(setting: Config): string | undefined {
  if (!/^\d+$/.test(`${setting.string()}`)) return readBlend(setting);
  if (setting.number() !== 2) return readBlend(setting, BLENDS[setting.number(0)] ?? 'other');
  setting.refuse('2 is taken as add, as the manual has it. For the 2 of Pixi 7, write "multiply".');
  return 'add';
}

/** An animated sprite is named by what the names of its frames begin with. */
async function readArt(outer: Config, config: Config, context: ImportContext): Promise<Art> {
  const [animation, list] = [config.at('animatedSprite'), outer.at('textures')];
  if (!animation.enabled(true)) return randomArt(await findPictures(list, context));
  const stems = list.items().slice(0, 1);
  const pictures = stems.map((stem) => context.image(stem, stem.string('').replace(/[-_ ./]$/, '')));
  const art = randomArt(await (stems.length ? Promise.all(pictures) : findPictures(list, context)));
  animation.ignore('animatedSpriteName', 'animatedSpriteZeroPad', 'animatedSpriteIndexToStart');
  const flipbook = node('particle-behavior', {
    type: 'flipbook',
    // As Pixi's animation speed, it is in frames a frame.
    fps: bounded(animation.at('frameRate'), 1, 0) / TICK,
    mode: !animation.at('loop').boolean(true) && 'once',
    skip: animation.at('randomFrameStart').boolean() && '0..1000',
  });
  return art.texture ? { ...art, flipbook } : art;
}

function readLayer(config: Config): Values {
  const [x, y] = ['x', 'y'].map((axis) => bounded(config.at(`anchor.${axis}`), 0.5, -100, 100));
  const opacity = bounded(config.at('alpha'), 1, 0, 1);
  return {
    blend: readBlendMode(config.at('blendMode')),
    opacity: opacity < 1 && opacity,
    'anchor-x': x !== 0.5 && x,
    'anchor-y': y !== 0.5 && y,
  };
}

/** Reads an `emitterConfig` of custom-pixi-particles, or the options of its `create()` with one in them. */
const importCustomPixiParticles: Importer = async (file, context) => {
  const [outer] = file.items();
  const config = outer.at('emitterConfig').present ? outer.at('emitterConfig') : outer;
  outer.ignore('vertices', 'position', 'rotation', 'uvs', 'tint', 'maxFPS', 'minFPS');
  outer.ignore('animatedSpriteZeroPad', 'animatedSpriteIndexToStart');
  const behaviours = readBehaviours(config.at('behaviours'), [...CORE, ...Object.keys(EXTRAS)]);
  const tick = bounded(outer.at('tickerSpeed'), TICK, 1e-4, 1);
  const {
    rate,
    limit = readLimit(outer.at('maxParticles')),
    isRandom,
  } = readEmission(config.at('emitController'), tick);
  outer.ignore('maxParticles');
  const duration = bounded(config.at('duration'), -1);
  const [shortest, longest] = behaviours.Life ? readVaried(behaviours.Life, 'maxLifeTime', 'timeVariance') : [1, 1];

  const turn = readTurn(behaviours);
  const sources = readSources(behaviours, turn);
  const place = placer(sources, sources[0].anchor, context.box);
  const art = await readArt(outer, config, context);
  const [flight, looks] = [readFlight(behaviours, turn), readLooks(behaviours, art)];
  const shared = {
    rate: rate / sources.length,
    timing: isRandom && 'random',
    duration: duration > 0 && duration,
    limit: limit && Math.ceil(limit / sources.length),
    // The part of a range that is below 0 is particles that are never seen.
    lifetime:
      longest <= 0 ? 'infinite' : shortest < 0 ? `= ${term([shortest, longest])}` : between([shortest, longest]),
    ...flight.values,
    spin: readSpin(behaviours),
    ...looks.values,
    ...writeLook(art, looks.values.color as string | undefined),
  };
  const extras = Object.entries(EXTRAS).flatMap(([name, read]) =>
    behaviours[name] ? read(behaviours[name], place, usualSize(behaviours, art)) : [],
  );
  const layers = writeLayer(art, readLayer(config));
  const emitters = sources.map((source) =>
    node('particle-emitter', { ...writeArea(source, place, source.jitter), ...shared }),
  );
  return writeSystem([...emitters, ...flight.parts, ...looks.parts, ...extras, ...layers], {
    'time-scale': tick * FPS,
  });
};

export default importCustomPixiParticles;
