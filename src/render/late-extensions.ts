import type { Renderer } from 'pixi.js';
import { PAGE_EXTENSIONS } from './backend.ts';

interface Extension {
  name: string;
  value: unknown;
}

/** What Pixi's renderers have, and don't make public. */
interface Internals {
  config: Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', Extension[]>;
  /** The lists that extensions join, before any was left out. */
  registered?: Record<'systems' | 'renderPipes', Extension[]>;
  _initOptions: object;
  _addSystem(Class: unknown, name: string): void;
  _addPipes(pipes: Extension[], adaptors: Extension[]): void;
}

interface Started {
  init?(options: object): unknown;
  contextChange?(context: unknown): void;
}

/**
 * Pixi gives a renderer the systems and pipes that were registered when it started. Ours starts before filters,
 * graphics or text are loaded, so their code calls this once it is. It is harmless on a renderer that has them.
 */
export function adoptExtensions(pixi: Renderer): void {
  const internals = pixi as unknown as Internals;
  const { systems, renderPipes } = internals.registered ?? internals.config;
  const members = pixi as unknown as Record<string, Started | undefined> & {
    renderPipes: Record<string, Started | undefined>;
  };
  const lacking = (list: Extension[], owner: Record<string, unknown>): Extension[] =>
    list.filter(({ name }) => !owner[name] && !PAGE_EXTENSIONS.includes(name));

  const newSystems = lacking(systems, members);
  const newPipes = lacking(renderPipes, members.renderPipes);
  for (const { name, value } of newSystems) internals._addSystem(value, name);
  internals._addPipes(newPipes, internals.config.renderPipeAdaptors);
  for (const { name } of newSystems) members[name]!.init?.(internals._initOptions);
  const context = 'gl' in pixi ? pixi.gl : 'gpu' in pixi ? pixi.gpu : undefined;
  for (const added of [
    ...newSystems.map(({ name }) => members[name]),
    ...newPipes.map(({ name }) => members.renderPipes[name]),
  ])
    added?.contextChange?.(context);
}
