import { ContextProvider } from '@lit/context';
import { css } from '@lit/reactive-element';
import { Settings } from '../src/modules/base/settings.ts';
import { SharedRenderer, type BackendChoice } from '../src/render/backends/shared-renderer.ts';
import { ParameterElement } from './base/parameter-element.ts';
import type { ParticleRendererProperties } from './generated/properties.ts';
import { rendererContext, rendererListeners } from './renderer-context.ts';
import { rendererParameters } from './system/parameters.ts';

export interface ParticleRenderer extends ParticleRendererProperties {}

/**
 * Owns the one GPU context that the systems inside it draw with. Systems outside any share a page-wide one, so it is
 * needed only to choose a back end.
 *
 * @slot - Any content, with systems at any depth.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad.
 */
export class ParticleRenderer extends ParameterElement {
  static override readonly tag = 'particle-renderer';

  static override styles = css`
    :host {
      display: contents;
    }
  `;

  protected readonly settings = new Settings();
  readonly #renderer = new SharedRenderer();

  constructor() {
    super();
    this.settings.useTable(rendererParameters);
    this.settings.onChange = () => (this.#renderer.choice = this.settings.value('backend') as BackendChoice);
    new ContextProvider(this, { context: rendererContext, initialValue: this.#renderer });
  }

  /** The back end in use. Undefined until a system has started. */
  get activeBackend(): 'canvas' | 'webgl' | 'webgpu' | undefined {
    return this.#renderer.backend?.name;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const listener of rendererListeners) listener();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }
}
