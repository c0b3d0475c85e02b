import { Container, Mesh, MeshGeometry, type Texture } from 'pixi.js';
import type { Matrix } from '../../kernel/matrix.ts';
import type { Slot } from './tile-atlas.ts';

interface Run {
  readonly texture: Texture;
  readonly opacity: number;
  readonly depth: number;
  readonly positions: number[];
  readonly uvs: number[];
}

const TRIANGLES = [0, 1, 2, 1, 2, 3];

/** Textured quads in the order in which they were added: one mesh for each run that shares a texture and a depth. */
export class QuadRuns {
  /** The meshes of each depth. Whoever shows them gives them a parent. */
  readonly bands = new Map<number, Container>();
  #runs: Run[] = [];

  /** `matrix` places the slot's own px, which are then moved by x and y. */
  add(slot: Slot, [a, b, c, d, e, f]: Matrix, x: number, y: number, depth = 0, opacity = 1): void {
    const { texture } = slot;
    let run = this.#runs.at(-1);
    if (run?.texture !== texture || run.opacity !== opacity || run.depth !== depth)
      this.#runs.push((run = { texture, opacity, depth, positions: [], uvs: [] }));
    // A repeating image may be any number of repeats from its origin, where a float has no room for the fraction.
    const left = slot.x % texture.width;
    const top = slot.y % texture.height;
    for (let corner = 0; corner < 4; corner++) {
      const u = (corner & 1) * slot.width;
      const v = (corner >> 1) * slot.height;
      run.positions.push(a * u + c * v + e + x, b * u + d * v + f + y);
      run.uvs.push((left + u) / texture.width, (top + v) / texture.height);
    }
  }

  /** Shows what has been added since the last call, in place of what was shown. */
  commit(): void {
    for (const band of this.bands.values()) {
      for (const mesh of band.removeChildren() as Mesh[]) {
        const { geometry } = mesh;
        mesh.destroy();
        geometry.destroy(true);
      }
      band.destroy();
    }
    this.bands.clear();
    for (const { texture, opacity, depth, positions, uvs } of this.#runs.splice(0)) {
      const indices = new Uint32Array((positions.length / 8) * 6);
      for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + TRIANGLES[i % 6];
      const geometry = new MeshGeometry({
        positions: new Float32Array(positions),
        uvs: new Float32Array(uvs),
        indices,
      });
      // A batched mesh would have its vertices moved on the CPU whenever the camera moves.
      geometry.batchMode = 'no-batch';
      if (!this.bands.has(depth)) this.bands.set(depth, new Container());
      this.bands.get(depth)!.addChild(new Mesh({ geometry, texture, alpha: opacity }));
    }
  }

  destroy(): void {
    this.#runs = [];
    this.commit();
  }
}
