import { Filter, GlProgram, TexturePool, UniformGroup, type FilterSystem, type Texture } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import type { Images } from '../../textures/images.ts';
import { resolve } from '../../trace/resources.ts';
import type { NumberParameter } from '../../values/parameter.ts';
import type { Gpu } from '../backends/gpu.ts';
import { inHighPrecision } from '../backends/precision.ts';
import type { DrawState } from '../layers/layer-view.ts';

/** Draws one texture into another, of the same size in CSS pixels. */
export interface FilterPass {
  apply(system: FilterSystem, input: Texture, output: Texture, clear: boolean): void;
}

/** What draws one `<particle-filter>`. */
export interface FilterStep extends FilterPass {
  /** What it waits for. */
  readonly loading?: Promise<unknown>;
  /** Reads the part, and gives how far a pixel reaches, in CSS pixels; or nothing, to be left out of this frame. */
  update(part: Part, frame: DrawState): number | undefined;
  destroy(): void;
}

export interface FilterHost {
  readonly gpu: Gpu;
  readonly images: Images;
  /** Asks for a frame, since something has loaded. */
  redraw(): void;
}

/** A parameter's number. A percentage is held within the limits of a length too. */
export function numberOf(part: Part, name: string, { simulation: { box } }: DrawState): number {
  const { axis, min = -Infinity, max = Infinity } = part.table[name] as NumberParameter;
  return Math.max(min, Math.min(max, resolve(part.quantity(name)!, axis, box)));
}

/** Runs passes one after another, through textures of Pixi's pool. */
export function applyInTurn(
  passes: readonly FilterPass[],
  system: FilterSystem,
  input: Texture,
  output: Texture,
  clear: boolean,
): void {
  let source = input;
  for (let i = 0; i < passes.length; i++) {
    const last = i === passes.length - 1;
    const target = last ? output : TexturePool.getSameSizeTexture(input);
    passes[i].apply(system, source, target, !last || clear);
    if (source !== input) TexturePool.returnTexture(source);
    source = target;
  }
}

/**
 * Pixi's filters ask for `mediump`, which is 16 bits on phones: too few for a hash, or to tell a large texture's texels
 * apart. This gives one, and its inner filters, programs of their own. Those that Pixi shares with a host stay as they are.
 */
export function precise<T extends Filter>(filter: T): T {
  for (const member of Object.values(filter)) if (member instanceof Filter) precise(member);
  const { glProgram } = filter;
  if (glProgram) {
    const [vertex, fragment] = [glProgram.vertex!, glProgram.fragment!].map(inHighPrecision);
    filter.glProgram = GlProgram.from({ vertex, fragment, preferredFragmentPrecision: 'highp' });
  }
  return filter;
}

/** Pixi leaves a filter's inner filters and its uniform buffers to a collector, which our renderers don't run. */
export function destroyFilters(...filters: Filter[]): void {
  for (const filter of filters) {
    const members: unknown[] = Object.values(filter);
    destroyFilters(...members.filter((member) => member instanceof Filter));
    const resources = Object.values(filter.groups ?? {})
      .slice(1)
      .flatMap((group) => Object.values(group.resources));
    const groups = [...members, ...resources].filter((resource) => resource instanceof UniformGroup);
    filter.destroy();
    for (const group of new Set(groups)) group.buffer?.destroy();
  }
}
