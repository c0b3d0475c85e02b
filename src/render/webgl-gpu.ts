import { BufferImageSource, GlProgram, type WebGLRenderer } from 'pixi.js';
import { RECORD_BLOCK } from '../runtime/runtime.ts';
import type { Simulation } from '../runtime/simulation.ts';
import type { Drawing } from '../runtime/trace/drawing.ts';
import { ADD_BENEATH, SUM, TAKE_BENEATH, type Gpu, type RecordStore } from './gpu.ts';
import { ROW_TEXELS } from './graph-shader.ts';

class RecordTexture implements RecordStore {
  resource!: BufferImageSource;
  readonly #pixi: WebGLRenderer;

  constructor(pixi: WebGLRenderer) {
    this.#pixi = pixi;
  }

  fill(simulation: Simulation, drawing: Drawing, elapsed: number): number {
    const { count, words } = simulation.draw(drawing, elapsed);
    if (!count) return 0;
    const rows = Math.ceil((count * (drawing.common ? 4 : 8)) / RECORD_BLOCK);
    const old = this.resource as BufferImageSource | undefined;
    const height =
      old && old.height >= rows ? old.height : Math.min(2 ** Math.ceil(Math.log2(rows)), words.length / RECORD_BLOCK);
    let view = old?.resource as Uint32Array | undefined;
    if (view?.buffer !== words.buffer || view.byteOffset !== words.byteOffset || height !== old!.height) {
      view = new Uint32Array(words.buffer, words.byteOffset, Math.min(words.length, height * RECORD_BLOCK));
    }
    if (height === old?.height && view.length === height * RECORD_BLOCK) {
      old.resource = view;
      old.update(0, rows * ROW_TEXELS);
    } else {
      this.resource = new BufferImageSource({
        resource: view,
        width: ROW_TEXELS,
        height: view.length / RECORD_BLOCK,
        scaleMode: 'nearest',
      });
      // The words are good only until the next drawing, so they can't wait for the texture's first use.
      this.#pixi.texture.initSource(this.resource);
      if (old) queueMicrotask(() => old.destroy());
    }
    return count;
  }

  destroy(): void {
    this.resource?.destroy();
  }
}

export function webglGpu(pixi: WebGLRenderer): Gpu {
  const { gl } = pixi;
  const beneath = (equation: number): number[] => [
    gl.ONE_MINUS_DST_ALPHA,
    gl.ONE,
    gl.ZERO,
    gl.ONE,
    equation,
    gl.FUNC_ADD,
  ];
  Object.assign((pixi.state as unknown as { blendModesMap: object }).blendModesMap, {
    [ADD_BENEATH]: beneath(gl.FUNC_ADD),
    [SUM]: [gl.ONE, gl.ONE],
    [TAKE_BENEATH]: beneath(gl.FUNC_REVERSE_SUBTRACT),
  });
  const deep = gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
  return {
    name: 'webgl',
    pixi,
    maxSize: gl.getParameter(gl.MAX_TEXTURE_SIZE) as number,
    deepFormat: deep ? 'rgba16float' : 'rgba8unorm',
    program: (graph) => ({ glProgram: GlProgram.from(graph.glsl()) }),
    createRecordStore: () => new RecordTexture(pixi),
  };
}
