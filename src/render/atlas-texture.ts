import { CanvasSource, Texture, type TextureSource } from 'pixi.js';
import type { Atlas } from '../textures/atlas.ts';

const shared = new WeakMap<HTMLCanvasElement, { source: CanvasSource; users: number }>();

/** An atlas as a texture. Systems whose atlases are one canvas share it. */
export class AtlasTexture {
  readonly #atlas: Atlas;
  #canvas?: HTMLCanvasElement;

  constructor(atlas: Atlas) {
    this.#atlas = atlas;
  }

  get source(): TextureSource {
    const { canvas } = this.#atlas;
    if (canvas !== this.#canvas) {
      this.release();
      this.#canvas = canvas;
      if (canvas) take(canvas);
    }
    return canvas ? shared.get(canvas)!.source : Texture.EMPTY.source;
  }

  release(): void {
    const entry = this.#canvas && shared.get(this.#canvas);
    this.#canvas = undefined;
    // Meshes hold it until they next draw, and Pixi warns if it is destroyed before. This frees its GPU memory.
    if (entry && !--entry.users) entry.source.unload();
  }
}

function take(resource: HTMLCanvasElement): void {
  if (!shared.has(resource)) {
    const { width, height } = resource;
    const source = new CanvasSource({ resource, width, height, autoGenerateMipmaps: true, mipmapFilter: 'nearest' });
    shared.set(resource, { source, users: 0 });
  }
  shared.get(resource)!.users++;
}
