import type { Container } from 'pixi.js';
import type { Matrix } from '../kernel/matrix.ts';
import type { Part } from '../modules/part.ts';
import type { Simulation } from '../runtime/simulation.ts';
import type { SceneLayer } from '../runtime/trace/scene.ts';
import type { Atlas } from './atlas.ts';
import type { Gpu } from './gpu.ts';
import type { Area } from './graph-mesh.ts';
import type { Scenery } from './scene/scenery.ts';

/** What a layer needs to know to get ready for a frame. */
export interface Frame {
  readonly simulation: Simulation;
  readonly atlas: Atlas;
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
export interface Layer {
  readonly container: Container;
  /** Of a scene layer: its own picture, without the layers inside it. */
  readonly content?: Container;
  /** A scene layer brings the code that a scene needs. */
  readonly Scenery?: typeof Scenery;
  /** Whether it will change with time, even with no particle alive. */
  readonly busy?: boolean;
  /** The seconds of past frames that still show in it. */
  readonly memory?: number;
  /** Starts loading what it needs, if anything. The system's `ready` and `step()` wait for it. It must not reject. */
  load?(part: Part, frame: Frame): Promise<unknown> | undefined;
  update(scene: SceneLayer, frame: Frame): void;
  destroy(): void;
}

export type LayerClass = new (gpu: Gpu) => Layer;
