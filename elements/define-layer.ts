import type { LayerDefinition } from '../src/render/scene/custom-layer.ts';

export type { LayerContext, LayerDefinition, LayerPainter, LayerState } from '../src/render/scene/custom-layer.ts';

/** Defines an element that is a scene layer, and is drawn by a script with Pixi. Rejects where the definition is bad. */
export async function defineLayer(tag: string, definition: LayerDefinition): Promise<void> {
  if (typeof customElements !== 'undefined') (await import('./custom-layer.ts')).define(tag, definition);
}
