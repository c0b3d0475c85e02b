import { mean, type Span } from '../numbers.ts';
import { node, num, type Values, type Written } from '../write.ts';
import { formula, plain, type Factor } from './amounts.ts';
import { readAnimated, type Ending } from './animation.ts';
import type { Spawning } from './color.ts';
import { readBounds } from './edges.ts';
import { hasMode, pointers } from './interactivity.ts';
import { readDrawing } from './layers.ts';
import { endingAfter, lifetime, readLife, type Life } from './life.ts';
import { readLinks } from './links.ts';
import { readMotion, type Motion } from './motion.ts';
import { Options } from './options.ts';
import type { Scene } from './scene.ts';
import { readShapes, type Looks } from './shapes.ts';
import { readTurning } from './turning.ts';

/** Where and when particles are born. */
export interface Source {
  /** The emitter's attributes and further children, for a share of the particles. */
  write(share: number, kind: { life: Life; motion: Motion }): { values: Values; children?: Written[] };
  /** Whether it replaces particles that have several lives. */
  readonly revives?: boolean;
  /** The age, in seconds, at which newer particles crowd one out. */
  readonly oldest?: number;
  readonly spawning?: Spawning;
  /** For the pieces of a particle that splits. */
  readonly piece?: { generation: number; size: number; boost: number; ownColor: boolean };
}

/** The pieces of a split can't be destroyed for this many seconds. */
const UNBREAKABLE = 0.5;
const MAX_GENERATIONS = 3;

/** What `zIndex` multiplies the size, the opacity and the speed by: (1 − z) to the power of each one's rate. */
function readDepth(zIndex: Options, { root }: Scene): Factor[] {
  const layers = root.at('zLayers').number(100, 1);
  const [near, far] = zIndex.value(0).map((z) => 1 - Math.min(1, z / layers));
  return ['sizeRate', 'opacityRate', 'velocityRate'].map((key) => {
    const rate = zIndex.at(key).number(1, 0, 100);
    return near === far || !rate ? near ** rate : `pow(${formula([far, near], 'depth')}, ${num(rate)})`;
  });
}

/** How many times faster than at its birth a particle is when it splits. Its pieces take up to that much more speed. */
function gain({ launch: { pace }, gravity, drag }: Motion, seconds: number, height: number): number {
  if (!pace || !gravity || drag) return 1;
  const pull = Math.abs(gravity);
  const fall = Math.min((gravity < 0 ? 0.8 : 0.5) * height, pace * seconds + (pull * seconds ** 2) / 2);
  return Math.min(10, Math.sqrt(1 + (2 * pull * fall) / pace ** 2));
}

async function readSplit(particles: Options, { piece }: Source, boost: number, scene: Scene): Promise<Written[]> {
  const destroy = particles.at('destroy');
  const [mode, split] = [destroy.at('mode').word('none'), destroy.at('split')];
  if (mode !== 'split' && mode !== 'none') destroy.at('mode').refuse('A particle can only split when it is destroyed.');
  if (mode !== 'split') {
    destroy.ignore('split', 'explode');
    return [];
  }
  destroy.ignore('explode', 'split.sizeOffset');
  // Each generation counts twice.
  const count = split.at('count').number(1, -1);
  const [generation, last] = [(piece?.generation ?? 0) + 1, count < 0 ? Infinity : Math.floor(count / 2) + 1];
  if (generation > last) return [];
  if (generation > MAX_GENERATIONS) {
    split.at('count').refuse(`It splits ${MAX_GENERATIONS} times at most.`);
    return [];
  }
  const burst: Span = split.at('rate').main().present ? split.at('rate').value(0, 0, 1000) : [4, 9];
  const shrink = 1 / Math.max(0.01, mean(split.at('factor').value(3)));
  const kinds = split.at('particles').items(8);
  const color = split.at('fillColor', 'color');
  const pieces: Written[] = [];
  for (const own of kinds.length ? kinds : [new Options()]) {
    const ownColor = color.present || own.at('paint.fill.color', 'fill.color', 'paint.color', 'color').present;
    const size = own.at('size').main().present ? 1 : Math.min(100, (piece?.size ?? 1) * shrink);
    own.ignore('number');
    const source: Source = {
      piece: { generation, size, boost, ownColor },
      spawning: color.present ? { color, rate: 0, step: 0 } : undefined,
      write: (share) => ({
        values: { on: 'death', burst: plain(burst, share), choice: kinds.length > 1 && 'pieces' },
      }),
    };
    pieces.push(...(await readParticles(own.over(particles), source, scene)));
  }
  return pieces;
}

async function readKind(particles: Options, looks: Looks, source: Source, scene: Scene): Promise<Written> {
  const { classic } = scene.dialect;
  const { piece } = source;
  const [size, opacity] = [readAnimated(particles, 'size', classic), readAnimated(particles, 'opacity', classic)];
  const [sizeDepth, opacityDepth, depth] = readDepth(particles.at('zIndex'), scene);
  const radius = mean(size.span) * (piece?.size ?? 1);

  const [low, high] = size.span;
  const bySize = particles.at('move').at('size').boolean() && low < high;
  const boosts = [
    bySize ? formula([low / high, 1], 'size') : 1,
    piece && piece.boost > 1 ? formula([1, piece.boost], 'boost') : 1,
  ];
  const motion = readMotion(particles, { depth, boosts, pushed: hasMode(scene, 'repulse', 'attract') }, scene);
  const turning = readTurning(particles, motion.sway);

  const life = readLife(particles.at('life'));
  if (!source.revives && life.ending && life.lives > 1)
    particles.at('life').refuse('Emitted particles live once, and are not born again elsewhere.');
  else if (!source.revives && life.wait[1]) particles.at('life').at('delay').refuse('Emitted particles show at once.');
  const crowded = source.oldest ? endingAfter([source.oldest, source.oldest]) : undefined;
  const endings = [life.ending, size.ending, opacity.ending, crowded].filter((it): it is Ending => !!it);
  const seconds = lifetime(endings, piece && UNBREAKABLE);
  const rules = (ending?: Ending): boolean => !!ending && seconds === lifetime([ending]);

  // Links take their particles' opacity. Where they can't make up for it, the layer has it in the particles' place.
  const links = readLinks(particles, scene);
  const alpha = opacity.write(rules(opacity.ending), opacityDepth);
  const onLayer = !!links && !(+alpha >= links.strongest && +alpha > 0);
  const shown = alpha !== '1' && alpha;
  const drawing = readDrawing(
    particles,
    looks,
    { radius, varies: high > 4 * low, opacity: (onLayer && shown) || undefined, spawning: source.spawning },
    scene,
  );
  const dimmed = onLayer ? Math.max(0.01, mean(opacity.span)) : 1;

  const soonest = Math.min(...endings.map(({ typical }) => typical));
  const own = source.write(looks.share, { life, motion });
  const inherits = piece && !piece.ownColor;
  const aim = motion.launch.values;
  const arrives = 'target-x' in aim && !aim.angle && !endings.length && motion.launch.pace > 0;
  particles.ignore('reduceDuplicates', 'groups', 'number', 'move.trail');
  if (piece) particles.ignore('destroy.bounds');
  return node(
    'particle-emitter',
    {
      ...own.values,
      lifetime: !arrives && seconds,
      ...motion.launch.values,
      size: size.write(rules(size.ending), 2, piece?.size ?? 1, sizeDepth),
      color: own.values.color ?? (!inherits && drawing.color),
      'inherit-color': inherits,
      opacity: !onLayer && shown,
      ...drawing.values,
      ...turning.values,
    },
    ...motion.children,
    ...(piece ? [] : readBounds(particles.at('destroy').at('bounds'))),
    motion.collisions,
    ...turning.behaviors,
    ...(own.children ?? []),
    ...pointers({ radius, dimmed, recovers: motion.recovers }, scene),
    ...(links?.write(onLayer ? 1 : +alpha) ?? []),
    ...drawing.children,
    ...(await readSplit(particles, source, gain(motion, soonest, scene.box.height), scene)),
  );
}

/** The emitters for a `particles` block: one, or several where its shapes or paints differ too much for that. */
export async function readParticles(particles: Options, source: Source, scene: Scene, share = 1): Promise<Written[]> {
  const emitters: Written[] = [];
  const paints = Array.isArray(particles.at('paint').raw) ? particles.at('paint').items(16) : [];
  const isFull = (): boolean => {
    if (scene.room <= 0) particles.refuse('The file has too many kinds of particle, so the last are left out.');
    return scene.room <= 0;
  };
  for (const looks of isFull() ? [] : await readShapes(particles.at('shape'), scene))
    for (const paint of paints.length ? paints : [new Options()]) {
      if (isFull()) return emitters;
      scene.room--;
      const part = { ...looks, share: (share * looks.share) / (paints.length || 1) };
      emitters.push(await readKind(looks.overrides.over(paint, particles), part, source, scene));
    }
  return emitters;
}
