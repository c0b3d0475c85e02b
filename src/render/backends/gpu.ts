import type { BindResource, GlProgram, GpuProgram, Renderer, TEXTURE_FORMATS } from 'pixi.js';
import type { Simulation } from '../../simulation/simulation.ts';
import type { LayerDrawing } from '../../trace/drawing.ts';
import type { GraphShader } from '../shaders/graph-shader.ts';

/** Told why something can't be drawn. */
export type OnFailure = (message: string) => void;

/** Where a mesh's records wait for its vertex shader. */
export interface RecordStore {
  /** It may be another after each `fill`. */
  readonly resource: BindResource;
  /** Has the simulation draw into it, and gives the number of records. */
  fill(simulation: Simulation, drawing: LayerDrawing, elapsed: number): number;
  destroy(): void;
}

/** A Pixi renderer, with what differs between WebGL2 and WebGPU when particles are drawn on it. */
export interface Gpu {
  readonly name: 'webgl' | 'webgpu';
  readonly pixi: Renderer;
  /** The device that particles can be simulated on, and whether it only imitates a GPU. */
  readonly device?: GPUDevice;
  readonly isSoftware?: boolean;
  /** The longest side that a texture can have. */
  readonly maxSize: number;
  /** Half floats where they can be drawn into, which fade to nothing where bytes would stick. */
  readonly deepFormat: TEXTURE_FORMATS;
  program(graph: GraphShader): { glProgram: GlProgram } | { gpuProgram: GpuProgram };
  createRecordStore(): RecordStore;
}

/** Blend modes of our own. Both add or take away the source's colour times (1 − the target's alpha), and keep that alpha. */
export const ADD_BENEATH = 'particle-add-beneath';
export const TAKE_BENEATH = 'particle-take-beneath';
/** Adds every channel, alpha too. */
export const SUM = 'particle-sum';
