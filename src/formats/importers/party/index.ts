import { simulationParameters } from '../../../modules/base/simulation-parameters.ts';
import { isRecord } from '../../read-text.ts';
import { toNumber, type Config } from '../config.ts';
import type { Importer } from '../importer.ts';
import { clamp, HUGE } from '../numbers.ts';
import { bounded } from '../read.ts';
import { attributes, choice, node, type Written } from '../write.ts';
import { fluids, dropSize } from './fluids.ts';
import { boundary, collisions, environment, grab, interaction, wallsOf } from './forces.ts';
import { readColor, readInputs } from './inputs.ts';
import { joints, lines } from './joints.ts';
import { painter, pictureFading, tint, trails } from './looks.ts';
import { convert, readOscillators, type Oscillator } from './oscillators.ts';
import { readPopulation, type Modules, type Population } from './population.ts';
import { births } from './spawner.ts';
import { place, type Conversion, type Viewport } from './viewport.ts';
import { behavior, sensors, steers } from './steering.ts';

const NAMES = 'environment boundary collisions behavior fluids sensors interaction joints grab trails lines particles';
/** The most of the box that the particles' discs may cover. Sensors need more room, for their trails. */
const [COVER, SENSING_COVER] = [0.5, 0.25];
/** Our `iterations` are whole substeps: this many particles × iterations still run on a CPU. */
const SUBSTEP_BUDGET = 80_000;
/** And so do this many pairs of neighbours in a step. */
const PAIR_BUDGET = 1e6;

/** A session has its modules in `modules`, and an `export()` is those alone. */
function readModules(all: Config): Modules {
  // The user's own modules, which are listed unless they are off.
  for (const [, block] of all.entries()) if (isRecord(block.raw) && toNumber(block.raw.enabled) === 0) block.ignore();
  const blocks = NAMES.split(' ').map((name) => [name, all.at(name)] as const);
  return Object.fromEntries(blocks.filter(([, block]) => isRecord(block.raw) && block.enabled(true)));
}

/** A session doesn't say how large its window was, so the view draws back until the start fits in the box. */
function fit(
  zoom: number,
  { reach, count, radius, bodies }: Population,
  box: Viewport['box'],
  modules: Modules,
): number {
  const walled = !!modules.boundary && wallsOf(modules.boundary) !== 'none';
  const cover = modules.sensors ? SENSING_COVER : COVER;
  const roomy = Math.sqrt((cover * box.width * box.height) / (count * Math.PI * radius ** 2));
  // With no walls, saved particles may have left the view long ago.
  const whole = bodies && !walled ? [] : [box.width / 2 / (reach.x + radius), box.height / 2 / (reach.y + radius)];
  return Math.min(zoom, Math.max(zoom / 10, Math.min(roomy, ...whole)));
}

const importParty: Importer = async (file, context) => {
  const all = file.at('modules').present ? file.at('modules') : file;
  const modules = readModules(all);
  const engine = file.at('engine');
  file.ignore('version', 'id', 'name', 'metadata', 'engine.gridCellSize');
  const oscillators = readOscillators(file);
  const swinging = (name: string): Oscillator[] => oscillators.filter(({ module }) => module === name);
  const build = (name: string, read: (block: Config) => Conversion, block = modules[name]): Written[] =>
    block ? convert(block, read(block), swinging(name)) : [];

  const camera = readInputs(engine.at('camera'), { x: [0, -HUGE, HUGE], y: [0, -HUGE, HUGE] });
  const population = await readPopulation(file, modules, camera, context);
  const { bodies, spawner, joined, drawn, count, radius, mass } = population;
  const box = { width: Math.max(1, context.box.width), height: Math.max(1, context.box.height) };
  const scale = fit(bounded(engine.at('zoom'), 1, 0.01, 100), population, box, modules);
  const neighbours = Math.min(bounded(engine.at('maxNeighbors'), 100, 1, HUGE), Math.max(12, PAIR_BUDGET / count));
  const horizon = Math.sqrt((neighbours * box.width * box.height) / (Math.PI * Math.max(1, count)));
  const viewport = { box, camera, scale, count, mass, horizon };

  const inverted = file.at('render.invertColors').boolean();
  const paint = painter(inverted);
  const { color, cycle } = modules.particles ? tint(modules.particles, swinging('particles'), inverted) : {};
  const hidden = isRecord(all.at('particles').raw) && !modules.particles;

  // Party's sensors overwrite the velocity after its fluid has pushed.
  const steered = !!modules.sensors && steers(modules.sensors);
  const liquid = steered ? undefined : modules.fluids;
  const diameter = 2 * radius * scale;
  // A drop of our fluid takes up its size, so it is made larger and drawn smaller.
  const swell = liquid && diameter ? clamp(dropSize(liquid, viewport, swinging('fluids')) / diameter, 1, 100) : 1;
  if (liquid) modules.collisions?.ignore();
  const drowned = steered && !!modules.behavior;
  if (drowned) modules.fluids?.refuse('Sensors and a flock set the velocities, so the fluid is left out.');
  // Party's trails can't be brighter than white, which keeps a network branched. Ours allow for a crowd's strong scent.
  const saturation = modules.behavior || modules.fluids ? 5 : 1;

  const solid = liquid || modules.collisions || joined.length > 0;
  const passes = bounded(engine.at('constrainIterations'), 5, 0, HUGE);
  const iterations = Math.round(
    clamp(Math.min(liquid ? 4 : Math.max(passes, steered ? 1 : 2), SUBSTEP_BUDGET / count), 1, 8),
  );
  if (!joined.length) modules.joints?.ignore();
  if (!drawn.length) modules.lines?.ignore();

  // Our sensors turn only what moves.
  const start = spawner && steered && !spawner.speed ? { ...spawner, speed: 1, direction: 'random' } : spawner;
  const colors = (color ? [color] : (spawner?.colors ?? [])).map(paint);
  const emitters = (start ? births(start, scale) : []).map((values) =>
    node('particle-emitter', {
      ...values,
      lifetime: 'infinite',
      size: diameter * swell,
      mass: mass !== 1 && mass,
      color: colors.length > 0 && choice(colors),
    }),
  );
  const held = joined.map(({ a, b, length }) => ({ a, b, ...(length !== undefined && { length: length * scale }) }));
  return {
    attributes: attributes({
      background: paint(readColor(engine.at('clearColor')) ?? [0, 0, 0, 1]),
      iterations: !!solid && iterations,
      capacity: count > simulationParameters.capacity.default && count,
    }),
    children: [
      ...emitters,
      ...build('environment', (block) => environment(block, viewport)),
      ...build('boundary', (block) => boundary(block, viewport)),
      ...(liquid ? [] : build('collisions', collisions)),
      ...(drowned ? [] : build('fluids', (block) => fluids(block, viewport, liquid && diameter * swell))),
      ...build('behavior', (block) => behavior(block, viewport)),
      ...build('sensors', (block) => sensors(block, viewport, { ...pictureFading(modules.trails), saturation })),
      ...build('interaction', (block) => interaction(block, viewport)),
      ...build('grab', grab),
      ...(held.length ? build('joints', (block) => joints(block, held.length), all.at('joints')) : []).map((it) => ({
        ...it,
        joints: held,
      })),
      ...(cycle ? build('particles', () => cycle) : []),
      ...(hidden ? [] : build('trails', trails)),
      ...(drawn.length ? build('lines', (block) => lines(block, drawn, joined, paint), all.at('lines')) : []),
      node('particle-layer', { shape: 'disc', scale: swell > 1 && 1 / swell, opacity: hidden && 0 }),
    ],
    particles: bodies?.map((body) => ({
      id: body.id,
      ...place(viewport, body),
      vx: body.vx * scale,
      vy: body.vy * scale,
      size: 2 * body.radius * scale * swell,
      mass: Math.abs(body.mass),
      color: paint(color ?? body.color),
      ...(body.mass < 0 && { pinned: true }),
    })),
  };
};

export default importParty;
