import type { ParticleShader } from '../src/modules/layers/shader.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleLayerProperties } from './generated/properties.ts';

export interface ParticleLayer extends ParticleLayerProperties {}

/**
 * Draws particles. Layers are drawn in document order; with none, a system draws soft discs.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleLayer extends PartElement {
  static override readonly tag = 'particle-layer';

  /** A function that gives the colour of each pixel of a particle. It is written with the same values as a module. */
  get shader(): ParticleShader | undefined {
    return this.settings.shader;
  }

  set shader(value: ParticleShader | null | undefined) {
    this.write('shader', value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // One that was set before the element was defined hides the accessor.
    const { shader } = this;
    if (Object.hasOwn(this, 'shader') && Reflect.deleteProperty(this, 'shader')) this.shader = shader;
  }

  protected override write(name: string, input: unknown): void {
    if (name !== 'shader') return super.write(name, input);
    if (input != null && typeof input !== 'function')
      return this.report(name, input, 'expected a function, set by script.');
    super.write(name, null);
    if ((input ?? undefined) !== this.settings.shader)
      this.settings.shader = (input ?? undefined) as ParticleShader | undefined;
  }
}
