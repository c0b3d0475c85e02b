import { DefaultShader, type Batch, type Renderer, type Shader } from 'pixi.js';
import { isOurs } from '../backends/pixi-internals.ts';

const served = new WeakSet<Renderer>();

/**
 * Pixi's batchers all use one shader, made for as many textures as the page's first renderer binds. WebGL may bind 32
 * and WebGPU 16, so after a change of kind that shader is refused. This gives a renderer of ours one that fits it.
 */
export function fitBatchShader(pixi: Renderer): void {
  if (served.has(pixi) || !isOurs(pixi)) return;
  served.add(pixi);
  const pipe = pixi.renderPipes.batch;
  const execute = pipe.execute.bind(pipe);
  const count = pixi.limits.maxBatchableTextures;
  let shader: Shader | undefined;
  pipe.execute = (batch: Batch): void => {
    const { batcher } = batch;
    if (batcher.shader instanceof DefaultShader && batcher.shader.maxTextures !== count) {
      shader ??= new DefaultShader(count);
      batcher.shader = shader;
    }
    execute(batch);
  };
}
