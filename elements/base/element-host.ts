// What the controllers that deal with the page are given, beyond what any controller is.
import type { ControllerHost } from '../../src/player/controller.ts';
import type { PlayerHost, PlayerState } from '../../src/player/host.ts';
import type { Page } from '../system/page.ts';
import type { ParameterElement } from './parameter-element.ts';
import type { Target } from './target.ts';

/** A system's side of the page. */
export interface PageView extends PlayerHost {
  readonly page: Page;
  /** Each is called once a frame's picture is in the page. */
  readonly beforeDraw: Set<() => void>;
  /** Applies pending changes at once, where nothing has to load for it. Says whether it could. */
  catchUp(): boolean;
  /** Takes the size of the system's box. */
  measure(): void;
  onResize(): void;
  /** The elements of scene layers may lie far outside the system, and must not make the page scroll. */
  clipLayers(): void;
  /** Tells what follows or aims at a scene layer that it has moved. */
  senseLayer(layer: Element): void;
}

export type PagePlayer = PlayerState<PageView>;

export interface ElementHost extends ControllerHost {
  readonly element: ParameterElement;
  target(name: string): Target;
  run(work: (player: PagePlayer) => unknown): unknown;
}
