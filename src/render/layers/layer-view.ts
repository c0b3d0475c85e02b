import type { Container, TextureSource } from 'pixi.js';
import type { Matrix } from '../../kernel/matrix.ts';
import type { Part } from '../../modules/base/part.ts';
import type { Area } from '../../program/space.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { Atlas } from '../../textures/atlas.ts';
import type { Images } from '../../textures/images.ts';
import type { SceneLayer } from '../../trace/scene.ts';
import type { Gpu } from '../backends/gpu.ts';

/** What a layer needs to know to get ready for a frame. */
export interface DrawState {
  readonly simulation: Simulation;
  readonly atlas: Atlas;
  /** The atlas on the GPU. */
  readonly atlasTexture: { readonly source: TextureSource };
  /** Asks for another frame, as when something has loaded. */
  wake(): void;
  /** Simulated seconds since the last frame. 0 when the same moment is drawn again. */
  elapsed: number;
  /** The part of the world that is in view. */
  readonly area: Area;
  /** Where only a part of the system's box is drawn: that part, which is then all that `area` holds. */
  crop?: Area;
  /** From the world to the system's box. */
  view: Matrix;
  /** Device pixels to a unit of the world. */
  pixels: number;
  /** Reports what is wrong with one of a part's properties. */
  fail(part: Part, name: string, message: string): void;
}

/** What draws one layer element, in the world's coordinates. */
export interface LayerView {
  readonly container: Container;
  /** Of a scene layer: its own picture, without the layers inside it. */
  readonly content?: Container;
  /** A scene layer brings the code that a scene needs. */
  readonly SceneTree?: new (gpu: Gpu, images: Images, frame: DrawState) => LayerTree;
  /** Whether it will change with time, even with no particle alive. */
  readonly busy?: boolean;
  /** The seconds of past frames that still show in it. */
  readonly memory?: number;
  /** Starts loading what it needs, if anything. The system's `ready` and `step()` wait for it. It must not reject. */
  load?(part: Part, frame: DrawState): Promise<unknown> | undefined;
  update(scene: SceneLayer, frame: DrawState): void;
  destroy(): void;
}

/** What acts on all the layers of a system together. */
export interface LayerTree {
  load(layers: ReadonlyMap<Part, LayerView>): Promise<unknown>;
  update(layers: ReadonlyMap<Part, LayerView>): void;
  destroy(): void;
}

export type LayerClass = new (gpu: Gpu) => LayerView;
