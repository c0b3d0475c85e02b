import { SceneElement } from './base/scene-element.ts';
import type { LayerGroupProperties } from './generated/properties.ts';

export interface LayerGroup extends LayerGroupProperties {}

/**
 * Holds layers, which move, fade and pause with it. Those that have no x and y are laid out in it by CSS.
 *
 * @slot - Layers, emitters and forces.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class LayerGroup extends SceneElement {
  static override readonly tag = 'layer-group';
}
