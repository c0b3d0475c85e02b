import { FACES, facesOf } from '../../src/modules/meshes/geometry.ts';
import { ValueError } from '../../src/values/value-error.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import type { ParticleMeshes } from '../particle-meshes.ts';

/** Hands an element's `geometry` to its part. A bad one leaves the last good one in place. */
export default class GeometryController implements Controller {
  readonly #host: ControllerHost;
  #seen: unknown = this;

  constructor(host: ControllerHost) {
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
