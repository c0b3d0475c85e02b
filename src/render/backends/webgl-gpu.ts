import { BufferImageSource, GlProgram, type WebGLRenderer } from 'pixi.js';
import { RECORD_BLOCK } from '../../runtime/runtime.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { LayerDrawing } from '../../trace/drawing.ts';
import { ROW_TEXELS, type GraphShader } from '../shaders/graph-shader.ts';
import { ADD_BENEATH, SUM, TAKE_BENEATH, type Gpu, type OnFailure, type RecordStore } from './gpu.ts';
import { glBlendModes } from './pixi-internals.ts';

const LEAST_WORDS = 256;

const programs = new WeakMap<GraphShader, GlProgram>();

class RecordTexture implements RecordStore {
  resource!: BufferImageSource;
  readonly #pixi: WebGLRenderer;
  readonly #mostRows: number;
  readonly #onFailure: OnFailure;

  constructor(pixi: WebGLRenderer, mostRows: number, onFailure: OnFailure) {
    this.#pixi = pixi;
    this.#mostRows = mostRows;
    this.#onFailure = onFailure;
  }

  fill(simulation: Simulation, drawing: LayerDrawing, elapsed: number): number {
    const { count: wanted, words } = simulation.draw(drawing, elapsed);
    if (!wanted) return 0;
    const each = drawing.common ? 4 : 8;
    const most = this.#mostRows * RECORD_BLOCK;
    const count = Math.min(wanted, most / each);
    if (count < wanted) this.#onFailure(`this GPU draws ${count} particles in a layer, and the rest are left out.`);
    const old = this.resource as BufferImageSource | undefined;
    const had = old ? old.width * old.height * 4 : 0;
    const needed = had >= count * each ? had : Math.max(LEAST_WORDS, 2 ** Math.ceil(Math.log2(count * each)));
    const length = Math.min(needed, words.length & ~3, most);
    let view = old?.resource as Uint32Array | undefined;
    if (view?.buffer !== words.buffer || view.byteOffset !== words.byteOffset || length !== had)
      view = new Uint32Array(words.buffer, words.byteOffset, length);
    if (old && length === had) {
      old.resource = view;
      // For a part of a texture Pixi makes a new view, which costs more than the rest of a single row.
      old.update(0, old.height > 1 ? (count * each) / 4 : Infinity);
    } else {
      this.resource = new BufferImageSource({
        resource: view,
        width: Math.min(ROW_TEXELS, length / 4),
        height: Math.ceil(length / RECORD_BLOCK),
        scaleMode: 'nearest',
      });
      // The words are good only until the next drawing, so they can't wait for the texture's first use.
      this.#pixi.texture.initSource(this.resource);
      if (old) queueMicrotask(old.destroy.bind(old));
    }
    return count;
  }

  destroy(): void {
    this.resource?.destroy();
  }
}

export function webglGpu(pixi: WebGLRenderer, onFailure: OnFailure): Gpu {
  const { gl } = pixi;
  const beneath = (equation: number): number[] => [
    gl.ONE_MINUS_DST_ALPHA,
    gl.ONE,
    gl.ZERO,
    gl.ONE,
    equation,
    gl.FUNC_ADD,
  ];
  Object.assign(glBlendModes(pixi), {
    [ADD_BENEATH]: beneath(gl.FUNC_ADD),
    [SUM]: [gl.ONE, gl.ONE],
    [TAKE_BENEATH]: beneath(gl.FUNC_REVERSE_SUBTRACT),
  });
  const deep = gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
  const maxSize = Math.min(
    gl.getParameter(gl.MAX_TEXTURE_SIZE) as number,
    gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
    ...((gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array | null) ?? []),
  );
  return {
    name: 'webgl',
    pixi,
    maxSize,
    deepFormat: deep ? 'rgba16float' : 'rgba8unorm',
    program(graph) {
      if (!programs.has(graph)) programs.set(graph, GlProgram.from(graph.glsl()));
      return { glProgram: programs.get(graph)! };
    },
    createRecordStore: () => new RecordTexture(pixi, maxSize, onFailure),
  };
}

/** WebGL throws nothing for a program that doesn't link, and draws nothing with it. */
export function checkLink(gl: WebGL2RenderingContext, program: WebGLProgram, onFailure: OnFailure): void {
  if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost())
    onFailure(`the GPU couldn't link a shader, so a part isn't drawn. ${gl.getProgramInfoLog(program)}`.trim());
}
