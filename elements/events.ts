import type { LoadResult } from '../src/formats/effect/effect-file.ts';
import { afterHydration } from './base/hydration.ts';

export interface ParticleErrorDetail {
  readonly element: HTMLElement;
  /** Absent where no one attribute is at fault. */
  readonly attribute?: string;
  readonly value?: unknown;
  /** Names the element, the attribute, the value and what is expected. */
  readonly message: string;
}

export type ParticleErrorEvent = CustomEvent<ParticleErrorDetail>;

export interface ParticleEventMap {
  'particle-ready': CustomEvent<undefined>;
  'particle-load': CustomEvent<LoadResult>;
  'particle-complete': CustomEvent<undefined>;
  'particle-emitter-complete': CustomEvent<undefined>;
  'particle-animation-end': CustomEvent<{ animation?: string }>;
  'particle-progress': CustomEvent<{ loaded: number; total: number; progress: number }>;
  'particle-error': ParticleErrorEvent;
}

declare global {
  interface GlobalEventHandlersEventMap extends ParticleEventMap {}
}

export function fire<Name extends keyof ParticleEventMap>(
  target: HTMLElement,
  name: Name,
  detail?: ParticleEventMap[Name]['detail'],
): void {
  afterHydration(target, () => target.dispatchEvent(new CustomEvent(name, { bubbles: true, composed: true, detail })));
}
