import type { Config } from '../config.ts';
import type { ImportContext, Importer } from '../importer.ts';
import { mean } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { findPictures, randomArt, sideFor, textureOf, writeLayer, writeLook, type Art } from '../sprites/art.ts';
import { placer, plus, readPoint, writeArea, ZERO } from '../sprites/place.ts';
import { between, readSpan, sum } from '../sprites/spans.ts';
import { peak, steady, writeColor, writeOpacity, writeTrack } from '../sprites/track.ts';
import { readLimit, writeSystem, writeWaves } from '../sprites/waves.ts';
import { node, type Written } from '../write.ts';
import { readBehaviors } from './behaviors.ts';
import { readFlat } from './flat.ts';
import { fanOffset, writeFlight, writeForces } from './flight.ts';
import { readEase } from './lists.ts';
import type { Plan } from './plan.ts';

const MAX_CONFIGS = 8;
/** Pictures that are taken in turn have an emitter each. */
const MAX_TURNS = 24;
const DEFAULT_LIMIT = 1000;

interface Waves {
  /** Seconds from one to the next, and before the first. */
  readonly interval: number;
  readonly delay: number;
  readonly size: number;
  readonly count: number;
}

/** One emitter's share of the particles. `rank` is a term for a particle's place in its wave. */
interface Share {
  readonly art: Art;
  readonly waves: Waves;
  readonly rank: string;
}

function readWaves(config: Config): Waves {
  const frequency = bounded(config.at('frequency'), 1);
  const interval = frequency > 0 ? Math.max(frequency, 1e-6) : 1;
  const lasts = bounded(config.at('emitterLifetime'), -1);
  return {
    interval,
    delay: 0,
    size: Math.max(1, Math.ceil(bounded(config.at('particlesPerWave'), 1, 0))),
    // Pixi takes the interval from what is left before each wave, and stops if that leaves nothing.
    count: lasts > 0 ? Math.max(1, Math.ceil(lasts / interval - 1e-9) - 1) : Infinity,
  };
}

/** The ids of a wave are consecutive, so each remainder comes up once in it. */
const rankIn = (size: number): string => (size > 1 ? `mod(id, ${size})` : '0');

function shareOut({ art, ordered = [] }: Plan, waves: Waves, setting: Config): Share[] {
  const turns = ordered.length;
  const whole = [{ art: art ?? randomArt(ordered), waves, rank: rankIn(waves.size) }];
  if (new Set(ordered.map(textureOf)).size < 2) return whole;
  if (turns > MAX_TURNS || (waves.size > 1 && waves.size % turns)) {
    setting.refuse(
      `Textures are picked at random: to go in turn there must be ${MAX_TURNS} at most, and waves of one or of whole rounds.`,
    );
    return whole;
  }
  const shares = ordered.map((picture, i): Share => {
    const { interval, size, count } = waves;
    const art = randomArt([picture]);
    if (size === 1)
      return {
        art,
        rank: '0',
        waves: { interval: interval * turns, delay: interval * i, size, count: Math.ceil((count - i) / turns) },
      };
    const rank = size === turns ? `${i}` : `(${sum(`${i}`, `${turns} * ${rankIn(size / turns)}`)})`;
    return { art, rank, waves: { ...waves, size: size / turns } };
  });
  return shares.filter((share) => share.waves.count > 0);
}

async function readEmitters(
  config: Config,
  context: ImportContext,
): Promise<{ emitters: Written[]; parts: Written[] }> {
  const lifetime = readSpan(config.at('lifetime'), 1, 0);
  const reading = { context, ease: readEase(config.at('ease')), lifetime: mean(lifetime) };
  const behaviors = config.at('behaviors');
  const plan = await (behaviors.present ? readBehaviors(behaviors, reading) : readFlat(config, reading));
  if (!plan.art && !plan.ordered) plan.art = randomArt(await findPictures(config.at('textures'), context));
  const { scale = steady(1), spawn = { center: ZERO }, blend } = plan;

  config.ignore('autoUpdate');
  // The other blends give the same whatever the order.
  if (config.at('addAtBack').boolean() && !blend)
    config.at('addAtBack').refuse('New particles are drawn in front of the old.');
  const chance = bounded(config.at('spawnChance'), 1);
  const limit = readLimit(config.at('maxParticles')) ?? DEFAULT_LIMIT;
  const position = readPoint(config.at('pos'));
  const area = { ...spawn, center: plus(spawn.center, position) };
  const place = placer([area], position, context.box);

  const shares = shareOut(plan, readWaves(config), config.at(behaviors.present ? 'particlesPerWave' : 'orderedArt'));
  const emitters = shares.map(({ art, waves: { interval, delay, size, count }, rank }) =>
    node('particle-emitter', {
      ...writeArea(area, place, fanOffset(plan, rank)),
      ...writeWaves([interval, interval], size, count),
      delay: delay || undefined,
      chance: chance > 0 && chance < 1 && chance,
      limit: Math.ceil(limit / shares.length),
      stopped: !config.at('emit').boolean(true),
      lifetime: between(lifetime),
      ...writeFlight(plan, rank),
      size: writeTrack(scale, 'size', (value) => Math.abs(value) * sideFor(art, peak(scale))),
      opacity: writeOpacity(plan.alpha),
      ...writeLook(art, plan.color && writeColor(plan.color)),
    }),
  );
  return { emitters, parts: [...writeForces(plan), ...writeLayer(shares[0].art, { blend })] };
}

/** Reads a config of `@pixi/particle-emitter` or of its forerunner `pixi-particles`, or a list of them. */
const importPixiParticleEmitter: Importer = async (file, context) => {
  const configs = await Promise.all(firstItems(file, MAX_CONFIGS).map((config) => readEmitters(config, context)));
  if (configs.length === 1) return writeSystem([...configs[0].emitters, ...configs[0].parts]);
  return writeSystem(
    configs.flatMap(({ emitters, parts }) => {
      // Once there is any layer, an emitter without one isn't drawn.
      const children = parts.at(-1)?.tag === 'particle-layer' ? parts : [...parts, node('particle-layer')];
      return emitters.map((emitter) => ({ ...emitter, children }));
    }),
  );
};

export default importPixiParticleEmitter;
