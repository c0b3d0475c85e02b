import { Filter, GlProgram, GpuProgram, UniformGroup } from 'pixi.js';
import type { Color } from '../../kernel/color.ts';
import { Float, VARYING } from '../../kernel/graph.ts';
import { printValues, type Dialect } from '../../kernel/shader-text.ts';
import type { Gpu } from '../backends/gpu.ts';

/** Gives a pixel's colour from what it was, both premultiplied, and four settings. */
export type PixelFunction = (color: Color, settings: readonly Float[]) => Color;

const components = (name: string): Color =>
  [...'xyzw'].map((axis) => new Float('foreign', [], VARYING, `${name}.${axis}`)) as unknown as Color;

function print(paint: PixelFunction, dialect: Dialect): string {
  const [body, color] = printValues(paint(components('source'), components('uSettings')), dialect);
  return `${body}\nreturn vec4(${color});`;
}

// Pixi's filter system gives these uniforms. The z of `uOutputTexture` is −1 where the target is upside down.
const CLIP =
  'vec4(((aPosition * uOutputFrame.zw + uOutputFrame.xy) * 2.0 / uOutputTexture.xy - 1.0) * vec2(1.0, uOutputTexture.z), 0.0, 1.0)';
const UV = 'aPosition * uOutputFrame.zw * uInputSize.zw';
const HEAD = '#version 300 es\nprecision highp float;\nprecision highp int;';

const glProgram = (paint: PixelFunction): GlProgram =>
  GlProgram.from({
    vertex: `${HEAD}
in vec2 aPosition;
out vec2 uv;
uniform vec4 uInputSize;
uniform vec4 uOutputFrame;
uniform vec4 uOutputTexture;
void main() { gl_Position = ${CLIP}; uv = ${UV}; }`,
    fragment: `${HEAD}
in vec2 uv;
out vec4 fragmentColor;
uniform highp sampler2D uTexture;
uniform vec4 uSettings;
vec4 paint(vec4 source) {
${print(paint, 'glsl')}
}
void main() { fragmentColor = paint(texture(uTexture, uv)); }`,
  });

function gpuProgram(paint: PixelFunction): GpuProgram {
  const source = `struct GlobalFilterUniforms { uInputSize: vec4<f32>, uInputPixel: vec4<f32>, uInputClamp: vec4<f32>, uOutputFrame: vec4<f32>, uGlobalFrame: vec4<f32>, uOutputTexture: vec4<f32> }
struct Settings { uSettings: vec4<f32> }
@group(0) @binding(0) var<uniform> gfu: GlobalFilterUniforms;
@group(0) @binding(1) var uTexture: texture_2d<f32>;
@group(0) @binding(2) var uSampler: sampler;
@group(1) @binding(0) var<uniform> settings: Settings;
struct Passed { @builtin(position) position: vec4<f32>, @location(0) uv: vec2<f32> }
@vertex fn vertex(@location(0) aPosition: vec2<f32>) -> Passed {
let uInputSize = gfu.uInputSize;
let uOutputFrame = gfu.uOutputFrame;
let uOutputTexture = gfu.uOutputTexture;
return Passed(${CLIP}, ${UV});
}
@fragment fn fragment(passed: Passed) -> @location(0) vec4<f32> {
let source = textureSample(uTexture, uSampler, passed.uv);
let uSettings = settings.uSettings;
${print(paint, 'wgsl')}
}`;
  return GpuProgram.from({ vertex: { source, entryPoint: 'vertex' }, fragment: { source, entryPoint: 'fragment' } });
}

/** A filter of each pixel by itself, written once as an expression graph. */
export class PixelFilter extends Filter {
  readonly settings: Float32Array;

  constructor(gpu: Gpu, paint: PixelFunction = (color) => color) {
    const value = new Float32Array(4);
    super({
      ...(gpu.name === 'webgl' ? { glProgram: glProgram(paint) } : { gpuProgram: gpuProgram(paint) }),
      resources: { settings: new UniformGroup({ uSettings: { value, type: 'vec4<f32>' } }) },
    });
    this.settings = value;
  }
}
