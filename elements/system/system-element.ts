import type { Settings } from '../../src/modules/base/settings.ts';
import type { PlayerState } from '../../src/player/host.ts';
import type { PageColors } from '../base/page-colors.ts';
import type { CanvasBox } from './canvas-box.ts';
import type { ChildrenList } from './children-list.ts';

/** An element that holds a system: `<particle-system>`, or the box inside a `<particle-effect>`. */
export interface SystemElement extends HTMLElement {
  flush(): void;
  report(name: string | undefined, value: unknown, problem: string): void;
}

/** Starts an effect that has just been loaded, once its elements are ready. */
export type EffectStart = (player: PlayerState) => Promise<void>;

/** What that element keeps for as long as it lives, in a page or out of one. */
export interface SystemState {
  readonly element: SystemElement;
  readonly settings: Settings;
  readonly children: ChildrenList;
  readonly box: CanvasBox;
  readonly colors: PageColors;
  /** What is on its way from `preset`, `src` or `load()`. */
  readonly effect: { readonly loading?: Promise<void>; start?: EffectStart };
  /** Whether emission has been stopped. */
  stopped(): boolean;
  /** It has come within reach of the viewport. */
  onNear(): void;
}
