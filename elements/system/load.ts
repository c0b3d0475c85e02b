import type { EffectContent, EffectNode, LoadOptions, LoadResult } from '../../src/formats/effect/effect-file.ts';
import { readEffect, type EffectSource } from '../../src/formats/effect/read-effect.ts';
import { simulationParameters } from '../../src/modules/system.ts';
import { Joints } from '../../src/runtime/joints.ts';
import { fittingParticles } from '../../src/runtime/saved-particles.ts';
import { isText } from '../base/nodes.ts';
import { PartElement } from '../base/part-element.ts';
import { fire } from '../events.ts';
import type { ParticleSystem } from '../particle-system.ts';
import { isOfEffect } from './describe.ts';
import { unpack, type Preset } from './preset.ts';
import type { Show } from './show.ts';

/** They say how the page shows a system and not what it shows, so a file that doesn't name them leaves them. */
const OF_THE_PAGE = ['paused', 'runtime', 'seed', 'motion', 'max-fps', 'quality', 'fullscreen', 'over'];

/** The attributes that the last `load()` set, each with what it set and what was there before. */
const lastLoad = new WeakMap<ParticleSystem, Map<string, { set: string; before?: string }>>();
const newest = new WeakMap<ParticleSystem, unknown>();

type Loaded = LoadResult & { effect: EffectContent };

function read(system: ParticleSystem, source: EffectSource, options?: LoadOptions): Promise<Loaded> {
  const { clientWidth: width, clientHeight: height } = system;
  return readEffect(source, { ...options, box: width && height ? { width, height } : undefined });
}

function checkRoom({ particles = [] }: EffectContent, capacity: string | undefined): void {
  const room = Number(capacity ?? simulationParameters.capacity.default);
  if (particles.length > room)
    throw new RangeError(`The file has ${particles.length} particles, which is more than the capacity, ${room}.`);
}

function* jointsOf(nodes: readonly EffectNode[], elements: Element[]): Generator<[PartElement, EffectNode]> {
  for (const [i, node] of nodes.entries()) {
    if (node.joints) yield [elements[i] as PartElement, node];
    yield* jointsOf(
      node.children ?? [],
      [...elements[i].children].filter((child) => child instanceof PartElement),
    );
  }
}

/** Has the system start again, with the file's particles, as soon as the new elements have loaded. */
function start(
  system: ParticleSystem,
  { effect, ...result }: Loaded,
  elements: Element[],
  now: boolean,
): Promise<unknown> {
  const joints = [...jointsOf(effect.children ?? [], elements)];
  const note = (path: string, reason: string): void => {
    result.unsupported.push(path);
    result.reasons[path] = reason;
  };
  return system.beginEffect(async ({ simulation, particles }: Show) => {
    try {
      if (effect.particles) particles.set(fittingParticles(simulation, effect.particles, note));
      for (const [{ enginePart }, node] of joints) new Joints(simulation, enginePart).setJoints(node.joints!);
    } catch (error) {
      note('particles', (error as Error).message);
    }
    simulation.sync();
    await simulation.settle();
    fire(system, 'particle-load', result);
  }, now);
}

/** What `src` brings. */
export async function fetchEffect(system: ParticleSystem, url: string): Promise<Preset> {
  const loaded = await read(system, new URL(url, document.baseURI));
  const { effect, unsupported } = loaded;
  checkRoom(effect, system.getAttribute('capacity') ?? effect.attributes?.capacity);
  const built = unpack(effect);
  const onUse = (): void => {
    if (unsupported.length)
      console.warn(
        `<${system.localName} src="${url.slice(0, 80)}">: these weren't carried over: ${unsupported.join(', ')}.`,
      );
    // A system that can't start reports that itself.
    start(system, loaded, built.elements, false).catch(() => {});
  };
  return { ...built, onUse };
}

/** Takes our elements out, and leaves the page's own content where they were. */
function removeEffect(parent: Element): void {
  for (const child of [...parent.children]) {
    const isOurs = isOfEffect(child);
    if (!isOurs && 'flush' in child) continue;
    removeEffect(child);
    if (isOurs) child.replaceWith(...(child.enginePart.element === 'text-layer' ? [] : contentOf(child)));
  }
}

const contentOf = ({ childNodes }: Element): Node[] =>
  [...childNodes].filter((node) => !isText(node) || node.data.trim());

/** The system's attributes once a file is loaded. One of ours describes the whole system, and another library's only a part. */
function attributesAfter(system: ParticleSystem, { effect, format }: Loaded): Record<string, string | undefined> {
  const after: Record<string, string | undefined> = system.savedAttributes();
  for (const [name, { set, before }] of lastLoad.get(system) ?? []) if (after[name] === set) after[name] = before;
  for (const name of Object.keys(after))
    if (name === 'preset' || name === 'src' || (format === 'particle-elements' && !OF_THE_PAGE.includes(name)))
      after[name] = undefined;
  const given = Object.entries(effect.attributes ?? {});
  checkRoom(effect, effect.attributes?.capacity ?? after.capacity);
  lastLoad.set(system, new Map(given.map(([name, set]) => [name, { set, before: after[name] }])));
  return { ...after, ...effect.attributes };
}

export async function loadEffect(
  system: ParticleSystem,
  source: EffectSource,
  options?: LoadOptions,
): Promise<LoadResult> {
  const reading = read(system, source, options);
  newest.set(system, reading);
  const loaded = await reading;
  if (newest.get(system) !== reading)
    throw new DOMException('A later load() took the place of this one.', 'AbortError');
  const { elements } = unpack(loaded.effect);
  const [before, after] = [system.savedAttributes(), attributesAfter(system, loaded)];

  removeEffect(system);
  for (const [name, value] of Object.entries(after)) {
    if (value !== undefined && value === before[name]) continue;
    // Where it was set as a property there is no attribute to remove, so it is given one first.
    system.setAttribute(name, value ?? before[name] ?? '');
    if (value === undefined) system.removeAttribute(name);
  }
  system.prepend(...elements);
  await start(system, loaded, elements, true);
  const { format, unsupported, reasons } = loaded;
  return { format, unsupported, reasons };
}
