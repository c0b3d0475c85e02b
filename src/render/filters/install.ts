import { Rectangle, type Renderer } from 'pixi.js';
import 'pixi.js/filters';
import { adoptExtensions, isOurs } from '../backends/pixi-internals.ts';

const installed = new WeakSet<Renderer>();

/** Lets a renderer that has started already draw filters. */
export function installFilters(pixi: Renderer): void {
  if (installed.has(pixi)) return;
  installed.add(pixi);
  adoptExtensions(pixi);
  if (!isOurs(pixi)) return;
  // The last to be added is destroyed first. After the uniform batches that it has bound, Pixi would warn.
  pixi.runners.destroy.add(pixi.filter);

  // A system may have only a corner of a shared canvas. Pixi comes back from a filter to the whole canvas, which
  // would stretch whatever is drawn next.
  const { filter, renderTarget: targets } = pixi;
  const pop = filter.pop.bind(filter);
  const frame = new Rectangle();
  filter.pop = (): void => {
    pop();
    const { renderTarget, rootRenderTarget, viewport, rootViewPort: root } = targets;
    if (renderTarget !== rootRenderTarget || (viewport.width === root.width && viewport.height === root.height)) return;
    const { resolution } = renderTarget;
    frame.set(root.x / resolution, root.y / resolution, root.width / resolution, root.height / resolution);
    targets.bind({ target: targets.renderSurface, clear: false, frame });
  };
}
