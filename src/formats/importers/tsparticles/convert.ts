import type { EffectContent } from '../../effect/effect-file.ts';
import type { ImportContext } from '../importer.ts';
import { attributes, type Written } from '../write.ts';
import { absorberDiscs } from './absorbers.ts';
import { readBlend, readCanvas } from './canvas.ts';
import { paletteColors } from './color.ts';
import { readEmitters } from './emitters.ts';
import { readField, readPopulation } from './field.ts';
import { obstacles, readModes } from './interactivity.ts';
import { Options } from './options.ts';
import type { Dialect, Scene } from './scene.ts';

const MAX_EMITTERS = 32;
/** What acts between particles, and so between those of different emitters. */
const MUTUAL = ['particle-links', 'particle-collisions'];

/** Moves what every emitter has of a tag up to the system. */
function hoist(emitters: Written[], tag: string): [Written[], Written[]] {
  const own = emitters.map(({ children = [] }) => children.filter((child) => child.tag === tag));
  const keys = own.map((nodes) => JSON.stringify(nodes, (key, value) => (/opacity$/.test(key) ? undefined : value)));
  if (new Set(keys).size !== 1) return [[], emitters];
  return [own[0], emitters.map((it) => ({ ...it, children: it.children?.filter((child) => child.tag !== tag) }))];
}

/** Takes out the names of random numbers that nothing else in an emitter shares. */
function tidy(emitter: Written): Written {
  const text = JSON.stringify(emitter, (_, value) => (value !== emitter && value?.tag === emitter.tag ? 0 : value));
  const isShared = (name: string): boolean => text.split(new RegExp(`\\${name}\\b`)).length > 2;
  const clean = (it: Written): Written => ({
    ...it,
    attributes: Object.fromEntries(
      Object.entries(it.attributes ?? {}).map(([key, value]) => [
        key,
        value.replace(/^(\S+\.\.\S+) (\$[a-z]+)$/, (all, range, name) => (isShared(name) ? all : range)),
      ]),
    ),
    children: it.children?.map((child) => (child.tag === emitter.tag ? tidy(child) : clean(child))),
  });
  return clean(emitter);
}

/** The effect for the options of either library. */
export async function convert(options: Options, dialect: Dialect, context: ImportContext): Promise<EffectContent> {
  const root = options.over(Options.of(dialect.defaults));
  const modes = readModes(root.at('interactivity'));
  const scene: Scene = { ...context, dialect, root, modes, blend: readBlend(root.at('blend')), room: MAX_EMITTERS };
  const colors = paletteColors(root.at('palette'));
  const particles = root.at('particles').over(Options.of(colors && { color: colors }));
  // Version 1 has 100 particles by default, and later versions none. A file with no other source is meant for the first.
  const isBare = !root.at('emitters').present && !root.at('manualParticles').present && !modes.hover.has('trail');
  const population = readPopulation(particles.at('number'), isBare ? 100 : 0, scene);
  const { values, trails } = readCanvas(root);
  let emitters = [
    ...(await readField(particles, population, scene)),
    ...(await readEmitters(particles, population, scene)),
  ];
  if (!emitters.length) particles.ignore();
  const shared = MUTUAL.flatMap((tag) => {
    const [moved, rest] = hoist(emitters, tag);
    emitters = rest;
    return moved;
  });
  const children = [
    ...(trails ? [trails] : []),
    ...absorberDiscs(scene),
    ...shared,
    ...emitters.map(tidy),
    ...obstacles(scene),
  ];
  return { attributes: attributes(values), children };
}
