import { ContextEvent, createContext } from '@lit/context';
import { SharedRenderer } from '../src/render/backends/shared-renderer.ts';

/** The key is this copy's own, since another copy of the library has its own Pixi. */
export const rendererContext = createContext<SharedRenderer>(Symbol('particle-renderer'));

let pageRenderer: SharedRenderer | undefined;

/** The renderer of the nearest `<particle-renderer>` above an element, or else the page's. */
export function findRenderer(element: HTMLElement): SharedRenderer {
  let found: SharedRenderer | undefined;
  element.dispatchEvent(new ContextEvent(rendererContext, element, (renderer) => (found = renderer)));
  return found ?? (pageRenderer ??= new SharedRenderer());
}

/** Called when a `<particle-renderer>` is connected, which may be above systems that were there first. */
export const rendererListeners = new Set<() => void>();
