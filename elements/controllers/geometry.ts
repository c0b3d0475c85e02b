import { FACES, facesOf } from '../../src/modules/meshes/geometry.ts';
import type { Controller } from '../../src/player/controller.ts';
import { ValueError } from '../../src/values/value-error.ts';
import type { ElementHost, PageView } from '../base/element-host.ts';
import type { ParticleMeshes } from '../particle-meshes.ts';

/** Hands an element's `geometry` to its part. A bad one leaves the last good one in place. */
export default class GeometryController implements Controller<PageView> {
  readonly #host: ElementHost;
  #seen: unknown = this;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  update(): void {
    const { element, part } = this.#host;
    const { geometry } = element as ParticleMeshes;
    if (geometry === this.#seen) return;
    this.#seen = geometry;
    try {
      part.setData(FACES, geometry == null ? [] : facesOf(geometry));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      element.report('geometry', geometry, error.message);
    }
  }
}
