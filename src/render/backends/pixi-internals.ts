/** All that we use of Pixi which it doesn't make public, and may change in any version. */
import { Geometry, VERSION, createIdFromString, type GlProgram, type Renderer, type WebGLRenderer } from 'pixi.js';

interface Extension {
  name: string;
  value: unknown;
}

type Extensions = Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', Extension[]>;

interface Internals {
  config: Extensions;
  _initOptions: object;
  _addSystem(Class: unknown, name: string): void;
  _addPipes(pipes: Extension[], adaptors: Extension[]): void;
}

interface Started {
  init?(options: object): unknown;
  contextChange?(context: unknown): void;
}

/** What an app that shares our copy of Pixi registers for every renderer. They listen to the page, and take that app's ticker. */
const PAGE_EXTENSIONS = ['events', 'accessibility', 'dom'];

const RENDERER_MEMBERS = ['config', '_initOptions', '_addSystem', '_addPipes'];

/** For each renderer of ours, the lists that extensions join, before any was left out. */
const registered = new WeakMap<Renderer, Extensions>();

function expectMembers(owner: object, ...names: string[]): void {
  const missing = names.find((name) => (owner as Record<string, unknown>)[name] === undefined);
  if (missing) throw new Error(`Pixi ${VERSION} has no ${missing}, which particle-elements needs. Use pixi.js 8.23.`);
}

/** Throws unless this Pixi has what is needed of any renderer. */
export function checkInternals(pixi: Renderer): void {
  expectMembers(pixi, ...RENDERER_MEMBERS);
  expectMembers((pixi as unknown as Internals).config, 'systems', 'renderPipes', 'renderPipeAdaptors');
  expectMembers(new Geometry({ attributes: {} }), '_layoutKey');
}

/** Marks a renderer that hasn't started as ours, and keeps the page's extensions from it. */
export function claimRenderer(pixi: Renderer): void {
  checkInternals(pixi);
  const { config } = pixi as unknown as Internals;
  registered.set(pixi, { ...config });
  for (const list of ['systems', 'renderPipes'] as const) {
    config[list] = config[list].filter(({ name }) => !PAGE_EXTENSIONS.includes(name));
  }
}

/** A host's renderer must not be patched. */
export const isOurs = (pixi: Renderer): boolean => registered.has(pixi);

/** The blend factors and equations of each mode, by name. */
export function glBlendModes({ state }: WebGLRenderer): Record<string, number[]> {
  expectMembers(state, 'blendModesMap');
  return (state as unknown as { blendModesMap: Record<string, number[]> }).blendModesMap;
}

/** Gives a geometry's layout a place of its own in the cache of pipelines. */
export function nameLayout(geometry: Geometry, name: string): void {
  geometry._layoutKey = createIdFromString(name, 'geometry');
}

/** Links a program now, if its renderer hasn't yet. */
export function linkedProgram({ shader }: WebGLRenderer, program: GlProgram): WebGLProgram {
  expectMembers(shader, '_getProgramData');
  return shader._getProgramData(program).program;
}

/**
 * Pixi gives a renderer the systems and pipes that were registered when it started. Ours starts before filters,
 * graphics or text are loaded, so their code calls this once it is. It does nothing to a renderer that has them.
 */
export function adoptExtensions(pixi: Renderer): void {
  const internals = pixi as unknown as Internals;
  const { systems, renderPipes } = registered.get(pixi) ?? internals.config;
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
