import type { EffectNode } from '../../src/formats/effect/effect-file.ts';
import { findPreset } from '../../src/formats/find-preset.ts';
import type { Definitions } from '../../src/formats/preset-registry.ts';
import { outsideZone } from '../../src/platform/clock.ts';
import { timeToSettle } from '../../src/player/advance.ts';
import { FiredEffects } from '../../src/player/fire/fired-effects.ts';
import type { Firing, StopOptions } from '../../src/player/fire/firing.ts';
import type { Locator } from '../../src/player/fire/options.ts';
import type { BuiltMembers } from '../../src/player/member.ts';
import type { Player } from '../../src/player/player.ts';
import type { Point } from '../../src/program/space.ts';
import type { PageView } from '../base/element-host.ts';
import { isElement } from '../base/nodes.ts';
import { parentSystems } from '../base/part-element.ts';
import type { Place, Spot } from '../base/places.ts';
import { Target } from '../base/target.ts';
import { build, withDescendants } from './build.ts';
import type { Page } from './page.ts';

/** What firing needs of a `<particle-system>`. */
export interface FiringSystem extends HTMLElement {
  readonly renderRoot: HTMLElement | DocumentFragment;
  readonly isSeen: boolean;
  readonly paused?: unknown;
}

/** A script's call, as things stood when it was made. */
export interface FireCall {
  readonly preset: string;
  readonly connected: boolean;
  readonly definitions: Definitions;
  readonly options: { readonly at?: Place | string; readonly target?: Place | string };
  readonly spots: Record<'at' | 'target', Spot | undefined>;
}

/** How often effects look whether their systems are seen, in milliseconds. */
const WATCH_MS = 250;

const playing = new Set<Playback>();
let watch: ReturnType<typeof setInterval> | undefined;

/** Elements for a system's shadow root. */
function buildIn(system: FiringSystem, nodes: readonly EffectNode[]): BuiltMembers {
  const elements = nodes.map(build);
  return {
    roots: elements.map(({ member }) => member),
    all: withDescendants(elements).map(({ member }) => member),
    attach: () => system.renderRoot.append(...elements),
    remove: () => elements.forEach((element) => element.remove()),
  };
}

/** One call of `fire()` in a page: it turns elements and events into places, and ends an effect that nobody sees. */
export class Playback {
  readonly system: FiringSystem;
  readonly finished: Promise<void>;
  readonly #inWindow: boolean;
  #player?: Player<PageView>;
  #firing?: Firing;
  #stopped = false;
  /** When its system was last seen. */
  #seen = performance.now();

  /** `inWindow`: its points are the window's, and not the world's. */
  constructor(system: FiringSystem, call: FireCall, inWindow = false) {
    this.system = system;
    this.#inWindow = inWindow;
    playing.add(this);
    watch ??= outsideZone(() => setInterval(() => playing.forEach((it) => it.#review()), WATCH_MS));
    this.finished = this.#play(call).finally(() => {
      playing.delete(this);
      if (playing.size) return;
      clearInterval(watch);
      watch = undefined;
    });
  }

  async stop(options?: StopOptions): Promise<void> {
    this.#stopped = true;
    void this.#firing?.stop(options);
    await this.finished.catch(() => {});
  }

  async #play({
    preset,
    connected,
    definitions,
    options: { at, target, ...overrides },
    spots,
  }: FireCall): Promise<void> {
    const effect = findPreset(preset, definitions);
    // It has left the page while this code was loading, which ends an effect.
    if (connected && !this.system.isConnected) return;
    await parentSystems.get(this.system)!.run((state) => {
      if (this.#stopped) return;
      const player = state as Player<PageView>;
      const { page } = player.host;
      const fired = (player.fired as FiredEffects) ?? new FiredEffects(player, (nodes) => buildIn(this.system, nodes));
      this.#player = player;
      this.#seen = performance.now();
      this.#firing = fired.fire(effect, {
        at: this.#resolve(page, 'at', at, spots.at),
        target: this.#resolve(page, 'target', target, spots.target),
        overrides,
      });
    });
    await this.#firing?.finished;
  }

  /** What is followed is taken to stay where it was last seen. */
  #resolve(page: Page, option: string, place?: Place | string, spot?: Spot): Point | Locator | undefined {
    if (place == null) return undefined;
    if (typeof place !== 'string' && !isElement(place)) {
      const point = page.locate(place, spot, `fire: \`${option}\``);
      // The overlay's corner isn't the window's where the page is zoomed, or has a scrollbar on its left.
      return this.#inWindow && !spot ? page.toWorld(point.x, point.y) : point;
    }
    const target = new Target(this.system);
    if (!target.set(place))
      throw new TypeError(`fire: \`${option}\` is not a CSS selector; expected one such as #logo.`);
    const middle = { x: page.box.width / 2, y: page.box.height / 2 };
    // A selector with no match waits for one.
    const last = spot ? page.spotToWorld(spot) : target.given || target.isPointer ? middle : undefined;
    return { locate: () => page.placeOf(target), last, holds: !!target.given };
  }

  /** A system that isn't seen takes no steps, so what would be over by now is removed. */
  #review(): void {
    const [player, firing, now] = [this.#player, this.#firing, performance.now()];
    if (!player || !firing || player.simulation.destroyed) return;
    const { isSeen, paused } = this.system;
    if (isSeen || paused) this.#seen = now;
    if (isSeen) {
      // Nothing tells a resting system that a selector has come to match.
      if (firing.request.follow && !paused) player.host.wake();
      return;
    }
    if (firing.copy) firing.follow(player.simulation.copies!);
    if ((now - this.#seen) / 1000 > firing.emittingTime + timeToSettle(player.simulation))
      void firing.stop({ immediately: true });
  }
}

/** Plays in a system that covers the window, and gives that back at the end. */
export function playOver({ system, release }: { system: FiringSystem; release(): void }, call: FireCall): Playback {
  const playback = new Playback(system, call, true);
  playback.finished.then(release, release);
  return playback;
}

/** Stops the effects of a system, or of all. */
export function stopAll(system: FiringSystem | undefined, options?: StopOptions): Promise<unknown> {
  return Promise.all([...playing].filter((it) => !system || it.system === system).map((it) => it.stop(options)));
}
