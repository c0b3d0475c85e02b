import type { Config } from '../config.ts';
import type { Importer } from '../importer.ts';
import { mean, times } from '../numbers.ts';
import { bounded } from '../read.ts';
import { findPictures, randomArt, sideFor, writeLayer, writeLook, type Art } from '../sprites/art.ts';
import {
  around,
  placer,
  plus,
  readChains,
  readPoint,
  readRectangle,
  writeArea,
  ZERO,
  type Area,
} from '../sprites/place.ts';
import { between, readSpan } from '../sprites/spans.ts';
import { peak, writeColor, writeOpacity, writeTrack } from '../sprites/track.ts';
import { readLimit, writeSystem, writeWaves } from '../sprites/waves.ts';
import { node, type Values } from '../write.ts';
import { readMotion } from './motion.ts';
import { readColors, readNumbers } from './tracks.ts';

const MS = 0.001;

function readTorus(shape: Config): Area {
  const radii = ['innerRadius', 'outerRadius'].map((key) => bounded(shape.at(key), 0, 0));
  const [radius, thickness] = [Math.max(...radii), Math.abs(radii[1] - radii[0])];
  const [from, to] = [bounded(shape.at('startAngle'), 0), bounded(shape.at('endAngle'), 360)];
  const sweep = Math.abs(to - from);
  const values =
    sweep < 360
      ? { shape: 'arc', radius, thickness, sweep: Math.max(0.01, sweep), orientation: (from + to) / 2 }
      : { shape: 'ring', radius, thickness };
  return { center: readPoint(shape), bounds: around(radius), values: radius ? values : undefined };
}

function readShape(shape: Config): Area {
  switch (shape.at('type').string('Point')) {
    case 'Point':
      return { center: readPoint(shape) };
    case 'Rectangle':
      return readRectangle(shape, 'width', 'height');
    case 'Torus':
      return readTorus(shape);
    case 'Polygon':
    case 'Chain':
      return readChains(shape.at('chain'));
  }
  shape.refuse("It is not one of the library's shapes, so particles are born at a point.");
  return { center: ZERO };
}

function readSchedule(emitter: Config, wave: number): Values {
  const setting = emitter.at('spawnInterval');
  const [low, high] = times(readSpan(setting, 0, 0), MS);
  const gap = Math.max(MS, mean([low, high]));
  const lasts = bounded(emitter.at('spawnTime'), Infinity, 0, 1e9) * MS;
  return {
    // With no interval there is one wave.
    ...writeWaves(low + high ? [low, high] : [MS, MS], wave, setting.present ? Math.ceil(lasts / gap - 1e-9) : 1),
    delay: bounded(emitter.at('spawnTimeout'), 0, 0) * MS || undefined,
    stopped: !emitter.at('autoStart').boolean(true),
  };
}

function readSize(block: Config, art: Art): Values {
  const [x, y] = ['x', 'y'].map((axis) => readNumbers(block.at('x').present ? block.at(axis) : block, 1, axis));
  const side = sideFor(art, Math.max(peak(x), peak(y)));
  const [across, down] = [x, y].map((track) => writeTrack(track, 'size', Math.abs));
  if (across !== down) return { size: side, 'scale-x': across, 'scale-y': down };
  return { size: writeTrack(x, 'size', (value) => Math.abs(value) * side) };
}

/** Reads a config of particle-flux: its two blocks, or their settings side by side. */
const importParticleFlux: Importer = async (file, context) => {
  const [config] = file.items();
  const blockOf = (...keys: string[]): Config => (config.at(...keys).present ? config.at(...keys) : config);
  const [emitter, particle] = [blockOf('emitterConfig'), blockOf('particleConfig', 'particleBehaviorsConfig')];
  const wave = Math.ceil(bounded(emitter.at('spawnParticlesPerWave'), 1, 0));
  const chance = bounded(emitter.at('spawnChance'), 100, 0, 100) / 100;
  const life = particle.at('lifeTime.value').present ? particle.at('lifeTime.value') : particle.at('lifeTime');
  const lifetime = times(readSpan(life, Infinity, 0), MS);
  const isEndless = !lifetime.every(Number.isFinite);

  const spawn = particle.at('spawnShape');
  const shape = readShape(spawn.at('shape').present ? spawn.at('shape') : spawn);
  const position = readPoint(particle.at('spawnPosition'));
  const area = { ...shape, center: plus(shape.center, position) };
  const source = writeArea(area, placer([area], position, context.box));

  const art = randomArt(await findPictures(config.at('textures'), context));
  const motion = readMotion(particle, mean(lifetime), wave);
  const own = {
    chance: chance < 1 && chance,
    limit: readLimit(emitter.at('maxParticles')),
    lifetime: isEndless ? 'infinite' : between(lifetime),
    ...motion.values,
    ...readSize(particle.at('scale'), art),
    opacity: writeOpacity(readNumbers(particle.at('alpha'), 1)),
    ...writeLook(art, writeColor(readColors(particle.at('color')))),
  };
  if (!spawn.at('isGroupWave').boolean() || wave < 2 || !shape.values) {
    const whole = node('particle-emitter', { ...source, ...readSchedule(emitter, wave), ...own });
    return writeSystem([whole, ...motion.parts, ...writeLayer(art)]);
  }
  // A wave that keeps together is the offspring of one unseen particle, which picks the place.
  const seed = { ...source, ...readSchedule(emitter, 1), lifetime: 0, speed: 0, size: 0, opacity: 0 };
  const group = node('particle-emitter', { ...own, burst: Math.round(wave * chance), chance: false }, ...motion.parts);
  return writeSystem([node('particle-emitter', seed, group), ...writeLayer(art)]);
};

export default importParticleFlux;
