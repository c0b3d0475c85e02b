import type { EffectContent, LoadOptions, LoadResult } from '../../src/formats/effect/effect-file.ts';
import { readEffect, type EffectSource } from '../../src/formats/effect/read-effect.ts';
import { checkRoom, restoreParticles } from '../../src/player/files.ts';
import { isText } from '../base/nodes.ts';
import { fire } from '../events.ts';
import { buildEffect, withDescendants, type BuiltEffect } from './build.ts';
import { isOfEffect } from './describe.ts';
import type { EffectStart, SystemElement } from './system-element.ts';

/** What loading needs of a `<particle-system>`. */
export interface LoadingSystem extends SystemElement {
  readonly renderRoot: HTMLElement | DocumentFragment;
  savedAttributes(): Record<string, string>;
  beginEffect(start: EffectStart, now: boolean): Promise<void>;
}

/** They say how the page shows a system and not what it shows, so a file that doesn't name them leaves them. */
const OF_THE_PAGE = ['paused', 'runtime', 'seed', 'motion', 'max-fps', 'quality', 'fullscreen', 'over'];

/** The attributes that the last `load()` set, each with what it set and what was there before. */
const lastLoad = new WeakMap<LoadingSystem, Map<string, { set: string; before?: string }>>();
const newest = new WeakMap<LoadingSystem, unknown>();

type Loaded = LoadResult & { effect: EffectContent };

function read(system: LoadingSystem, source: EffectSource, options?: LoadOptions): Promise<Loaded> {
  const { clientWidth: width, clientHeight: height } = system;
  return readEffect(source, { ...options, box: width && height ? { width, height } : undefined });
}

/** Has the system start again, with the file's particles, as soon as the new elements have loaded. */
function start(
  system: LoadingSystem,
  { effect, ...result }: Loaded,
  elements: Element[],
  now: boolean,
): Promise<unknown> {
  const parts = withDescendants(elements).map(({ enginePart }) => enginePart);
  return system.beginEffect(async (player) => {
    const { simulation } = player;
    restoreParticles(player, effect, parts, result);
    simulation.sync();
    await simulation.settle();
    fire(system, 'particle-load', result);
  }, now);
}

/** What `src` brings. */
export async function fetchEffect(system: LoadingSystem, url: string): Promise<BuiltEffect> {
  const loaded = await read(system, new URL(url, document.baseURI));
  const { effect, unsupported } = loaded;
  checkRoom(effect, system.getAttribute('capacity') ?? effect.attributes?.capacity);
  const built = buildEffect(effect);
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
function attributesAfter(system: LoadingSystem, { effect, format }: Loaded): Record<string, string | undefined> {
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
  system: LoadingSystem,
  source: EffectSource,
  options?: LoadOptions,
): Promise<LoadResult> {
  const reading = read(system, source, options);
  newest.set(system, reading);
  const loaded = await reading;
  if (newest.get(system) !== reading)
    throw new DOMException('A later load() took the place of this one.', 'AbortError');
  const { elements } = buildEffect(loaded.effect);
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
