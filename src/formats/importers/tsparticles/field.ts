import { FPS, mean } from '../numbers.ts';
import { node, type Values, type Written } from '../write.ts';
import { readPoint } from './dialect.ts';
import { hasMode, modeOptions } from './interactivity.ts';
import { readMask } from './masks.ts';
import type { Options } from './options.ts';
import { readParticles, type Source } from './particles.ts';
import type { Scene } from './scene.ts';

const ANYWHERE = { x: '0..100%', y: '0..100%' };

export interface Population {
  /** How many there are at the start, in the box as it is, and to each 100 × 100 px where they go by its area. */
  readonly count: number;
  readonly density?: number;
  readonly limit?: number;
  /** Whether a birth at the limit removes the oldest. */
  readonly evicts: boolean;
}

export function readPopulation(number: Options, fallback: number, { box }: Scene): Population {
  const [density, limit] = [number.at('density'), number.at('limit', 'max')];
  const most = limit.main().number(0, -1);
  const value = Math.min(number.main().number(fallback), most > 0 ? most : Infinity);
  let area: number | undefined;
  if (density.enabled()) {
    // The older `area` is in thousands of px².
    const isOld = !density.at('width').present && density.at('area', 'value_area').present;
    const [width, height] = [density.at('width', 'area', 'value_area'), density.at('height', 'factor')];
    area = width.number(1920, 1) * height.number(isOld ? 1000 : 1080, 1);
  }
  const factor = area ? (box.width * box.height) / area : 1;
  // Enough to fill the default capacity in a box of 800 × 600.
  const [asked, densest] = [area && (value * 100 ** 2) / area, 2000];
  if (asked && asked > densest) density.refuse(`It is held to ${densest} particles in 100 × 100 px.`);
  return {
    count: Math.min(1e5, value * factor),
    density: asked && Math.min(asked, densest),
    limit: most > 0 ? Math.min(1e6, Math.ceil(most * factor)) : undefined,
    evicts: limit.at('mode').word('delete') === 'delete',
  };
}

const portion = (whole: Population, count: number): Population => ({
  ...whole,
  count,
  density: whole.density && whole.count && (whole.density * count) / whole.count,
});

/** Particles that are there from the start, all over the box. `more` gives what else emits them. */
function scattered(
  particles: Options,
  { count, density, limit }: Population,
  more?: (share: number) => Written[],
  place?: Values,
): Source {
  return {
    revives: true,
    write(share, { life: { ending, lives, wait }, motion }) {
      const whole = Math.ceil(count * share - 1e-6);
      const start = density ? { density: density * share } : { burst: whole };
      const cycle = Math.max(1 / FPS, (ending?.typical ?? 0) + mean(wait));
      const delay = wait[0] > 0 && mean(wait);
      let again: Values = {};
      // Later lives are new particles, which come as fast as the old ones go.
      if (whole && ending && lives > 1) {
        const isRegular = ending.span && ending.span[0] === ending.span[1] && wait[0] === wait[1];
        again = isRegular ? { interval: cycle } : { rate: whole / cycle, limit: whole };
        if (lives < Infinity) again = { ...again, duration: cycle * (lives - (isRegular ? 0.5 : 1)) };
      } else if (whole && motion.replaced) {
        again = { rate: whole * 2, limit: whole };
        if (motion.launch.values.angle)
          particles
            .at('move')
            .at('direction')
            .refuse('Particles that leave are replaced anywhere, and not at the centre.');
      }
      const values = { ...ANYWHERE, ...place, ...start, delay, limit: limit && Math.ceil(limit * share), ...again };
      return { values, children: more?.(share) };
    },
  };
}

/** The pointer's ways to emit. */
function pushes(scene: Scene, name: 'push' | 'trail' | 'cannon', share: number): Written[] {
  if (!hasMode(scene, name)) return [];
  const options = modeOptions(scene, name);
  const quantity = mean(
    options.at('quantity', 'particles_nb').span({ push: 4, trail: 1, cannon: 50 }[name], 0, 10_000),
  );
  if (name !== 'trail') {
    scene.modes.press.get('cannon')?.refuse('A click bursts, and there is no drag to aim with.');
    return [node('particle-pointer', { mode: 'emit', burst: Math.ceil(quantity * share) })];
  }
  const rate = (quantity * share) / Math.max(1 / FPS, options.at('delay').number(1));
  return [node('particle-pointer', { mode: 'emit', on: !scene.modes.hover.has(name) && 'press', rate })];
}

/** The particles that no emitter makes: the scattered, their groups, those placed by hand and the pointer's. */
export async function readField(particles: Options, population: Population, scene: Scene): Promise<Written[]> {
  const emitters: Written[] = [];
  const add = async (options: Options, source: Source): Promise<number> =>
    emitters.push(...(await readParticles(options, source, scene)));
  const groups = particles.at('groups');
  groups.ignore();
  if (groups.keys().length > 16) groups.refuse('Only its first 16 groups are used.');
  const members = groups
    .keys()
    .slice(0, 16)
    .map((name) => groups.at(name).over(particles));
  // The farthest are drawn first.
  const depth = (options: Options): number => options.at('zIndex').value(0)[1];
  // The groups are a part of the whole number, and not in addition to it.
  let left = population.count;
  const sized = members.map((group) => {
    const count = Math.min(left, readPopulation(group.at('number'), 0, scene).count);
    left -= count;
    return { group, part: portion(population, count) };
  });
  for (const { group, part } of sized.sort((a, b) => depth(b.group) - depth(a.group)))
    if (part.count) await add(group, scattered(group, part));

  const ways = (['push', 'trail', 'cannon'] as const).filter((name) => hasMode(scene, name));
  const own = (name: string): Options => modeOptions(scene, name).at('particles');
  const shared = ways.filter((name) => !own(name).present);
  const mask = await readMask(scene);
  const more = (share: number): Written[] => [
    ...shared.flatMap((name) => pushes(scene, name, share)),
    ...(mask?.walls ?? []),
  ];
  if (left || shared.length)
    await add(
      mask?.overrides.over(particles) ?? particles,
      scattered(particles, portion(population, left), more, mask?.place),
    );
  for (const name of ways.filter((way) => !shared.includes(way)))
    await add(own(name).over(particles), {
      write: (share) => ({ values: { burst: 0 }, children: pushes(scene, name, share) }),
    });

  for (const manual of scene.root.at('manualParticles').items()) {
    const [x, y] = manual.at('position').present ? readPoint(manual.at('position')) : [ANYWHERE.x, ANYWHERE.y];
    await add(manual.at('options').over(particles), {
      write: (share) => ({ values: { x, y, burst: 1, chance: share < 1 && share } }),
    });
  }
  return emitters;
}
