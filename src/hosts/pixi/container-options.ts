import { Container, type ContainerOptions, type Renderer, type Ticker } from 'pixi.js';
import type { EffectContent } from '../../formats/effect/effect-file.ts';
import type { EffectSource } from '../../formats/effect/read-effect.ts';
import { playerParameters } from '../../player/parameters.ts';
import type { Values } from '../engine/part-tree.ts';
import type { SimulationOptions } from '../engine/standalone-simulation.ts';
import type { Textures } from './textures.ts';

/** `width` and `height` are the system's box. The rest of a Container's own options work as in any. */
export interface ParticleSystemOptions
  extends Omit<SimulationOptions, 'device'>, Omit<ContainerOptions, 'width' | 'height'> {
  /** The host's renderer, once it has been initialised. */
  readonly renderer: Renderer;
  /** Advances the system at each tick. Without one, call `update`. */
  readonly ticker?: Ticker;
  /** What it plays, at once: a preset's name, or an effect from `Assets.load()` or `loadEffect()`. */
  readonly preset?: string;
  readonly effect?: EffectContent;
  /** What it plays once that has loaded: whatever `load()` takes. */
  readonly src?: EffectSource;
  readonly textures?: Textures;
  /** Its outermost emitters go and turn with this, and leave their particles behind. */
  readonly follow?: Container;
  /** `gpu` simulates on the renderer's device where it has WebGPU, and on the CPU elsewhere. */
  readonly runtime?: 'cpu' | 'gpu';
  /** Multiplies the seconds that it is advanced by. */
  readonly timeScale?: number;
  /** As the properties of these names. */
  readonly emitting?: boolean;
  readonly paused?: boolean;
  readonly onComplete?: () => void;
  readonly onError?: (error: Error) => void;
}

const SETTINGS = [...Object.keys(playerParameters), 'width', 'height', 'backend'];
/** Options that a Container has no property for until they are set, or until Pixi's events have loaded. */
const UNLISTED = /^(boundsArea|eventMode|interactive(Children)?|hitArea|cursor|accessible\w*|tabIndex|on[a-z]+)$/;

let plainContainer: Container | undefined;

/** Sorts options into the simulation's and the Container's. The simulation refuses one that is neither's. */
export function sortOptions(options: Values): [settings: SimulationOptions, container: ContainerOptions] {
  const [settings, container]: Record<string, unknown>[] = [{}, {}];
  plainContainer ??= new Container();
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const isContainers = !SETTINGS.includes(name) && (name in plainContainer || UNLISTED.test(name));
    (isContainers ? container : settings)[name] = value;
  }
  return [settings, container];
}

/** Throws for an option of the container's own that is bad. */
export function checkOptions({ runtime, ticker, preset, effect }: Partial<ParticleSystemOptions>): void {
  if (runtime !== 'cpu' && runtime !== 'gpu')
    throw new TypeError(`There is no runtime "${runtime}"; expected cpu or gpu.`);
  if (ticker !== undefined && typeof ticker?.add !== 'function')
    throw new TypeError('ticker: expected a Pixi Ticker, such as app.ticker.');
  if (preset !== undefined && effect !== undefined) throw new TypeError('Expected a preset or an effect, not both.');
  if (effect !== undefined && !Array.isArray(effect?.children))
    throw new TypeError(
      "effect: expected one from Assets.load(), loadEffect() or save(). Give a URL or another library's config as `src`.",
    );
}
