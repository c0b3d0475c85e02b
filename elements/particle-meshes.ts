import type { MeshGeometry } from '../src/modules/meshes/geometry.ts';
import type { ControllerLoader } from '../src/player/controller.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleMeshesProperties } from './generated/properties.ts';

export interface ParticleMeshes extends ParticleMeshesProperties {}

const loadGeometry: ControllerLoader = () => import('./controllers/geometry.ts');

/**
 * A layer that draws each particle as a lit solid, which tumbles about an axis of its own.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute or the geometry is bad.
 */
export class ParticleMeshes extends PartElement {
  static override readonly tag = 'particle-meshes';
  static override properties = { geometry: { attribute: false } };

  /** Triangles to draw in place of `shape`: `{ positions, indices, normals }`. Assign a new object to change them. */
  declare geometry?: MeshGeometry | null;

  protected override get wantedControllers(): ControllerLoader[] {
    return this.geometry === undefined && !this.member.controllers.list.length ? [] : [loadGeometry];
  }
}
