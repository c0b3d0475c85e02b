import { DefaultShader, type InstructionSet, type Renderer, type Shader } from 'pixi.js';

const served = new WeakSet<Renderer>();

/**
 * Pixi's batchers all use one shader, made for as many textures as the page's first renderer binds. WebGL may bind 32
 * and WebGPU 16, so after a change of kind that shader is refused. This gives a renderer one that fits it.
 */
export function fitBatchShader(pixi: Renderer): void {
  if (served.has(pixi)) return;
  served.add(pixi);
  const pipe = pixi.renderPipes.batch;
  const buildStart = pipe.buildStart.bind(pipe);
  const count = pixi.limits.maxBatchableTextures;
  let shader: Shader | undefined;
  pipe.buildStart = (instructions: InstructionSet): void => {
    buildStart(instructions);
    const batcher = (pipe as unknown as { _activeBatch: { shader: Shader & { maxTextures?: number } } })._activeBatch;
    if (batcher.shader.maxTextures !== count) batcher.shader = shader ??= new DefaultShader(count);
  };
}
