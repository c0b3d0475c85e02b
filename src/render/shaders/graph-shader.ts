import type { Color } from '../../kernel/color.ts';
import { Float, Int, Node, VARYING, float, type Bool } from '../../kernel/graph.ts';
import { printValues, type Dialect } from '../../kernel/shader-text.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';

/** Texels in a row of the texture that holds records on WebGL, which has no storage buffers. */
export const ROW_TEXELS = 2048;

class Vec4 extends Node {
  readonly type = 'vec4';
}

class IntVec4 extends Node {
  readonly type = 'ivec4';
}

const AXES = ['x', 'y', 'z', 'w'];
const foreign = (text: string, ...args: Node[]): Float => new Float('foreign', args, VARYING, text);
const channels = (vector: Node): Color => AXES.map((axis) => foreign(`$0.${axis}`, vector)) as unknown as Color;
const vectors = (floats: number): number[] => Array.from({ length: Math.ceil(floats / 4) }, (_, i) => i);

/** A mesh's shader, written once as an expression graph and printed as GLSL or WGSL. The mesh is quads, with no attributes. */
export class GraphShader {
  /** The index of the vertex's quad, and whether that is one of those that were asked for. For the vertex stage. */
  readonly quad: Int;
  readonly wanted: Bool;
  /** Which corner of its quad the vertex is, from (0, 0) to (1, 1). */
  readonly corner: Vec2;
  /** The premultiplied tint and alpha of the mesh and its ancestors. For the vertex stage. */
  readonly tint = channels(new Vec4('foreign', [], VARYING, 'tint'));
  /** Floats that `setting` has been asked for. */
  settings = 0;
  /** The tables of words that it reads. */
  readonly tables = new Set<string>();
  /** The vertex's depth, from 0, nearest, to 1, for a target with a depth buffer. */
  depth = float(0);
  readsImage = false;
  readonly #passed: Float[] = [];
  #position?: Vec2;
  #color?: Color;

  constructor() {
    const [vertex, instance] = ['vertexIndex', 'instanceIndex'].map((name) => new Int('foreign', [], VARYING, name));
    this.quad = instance.mul(foreign('batch.x').toInt()).add(vertex.shr(2));
    this.wanted = this.quad.lt(foreign('batch.y').toInt());
    this.corner = vec2(vertex.and(1).toFloat(), vertex.shr(1).and(1).toFloat());
  }

  /** The unit vector at an angle in radians, by the GPU's own sine, which is quicker than the graph's and good enough to draw with. */
  direction(radians: Float): Vec2 {
    return vec2(foreign('cos($0)', radians), foreign('sin($0)', radians));
  }

  /** One of the mesh's own uniforms. For the vertex stage. */
  setting(index: number): Float {
    this.settings = Math.max(this.settings, index + 1);
    return foreign(`s_${index >> 2}.${AXES[index & 3]}`);
  }

  /** Four words of a table, by their index in fours. For the vertex stage. */
  words(index: Int, table = 'records'): Int[] {
    this.tables.add(table);
    const texel = new IntVec4('foreign', [index], VARYING, `fetch_${table}($0)`);
    return AXES.map((axis) => new Int('foreign', [texel], VARYING, `$0.${axis}`));
  }

  /** Hands a value of the vertex stage to the fragment stage, interpolated. */
  pass(value: Float): Float {
    if (value.op === 'constant') return value;
    const index = this.#passed.includes(value) ? this.#passed.indexOf(value) : this.#passed.push(value) - 1;
    return foreign(`v${index >> 2}.${AXES[index & 3]}`);
  }

  passVec2({ x, y }: Vec2): Vec2 {
    return vec2(this.pass(x), this.pass(y));
  }

  passColor(color: Color): Color {
    return color.map((channel) => this.pass(channel)) as unknown as Color;
  }

  /** The image's premultiplied colour. For the fragment stage. */
  sample({ x, y }: Vec2): Color {
    this.readsImage = true;
    return channels(new Vec4('foreign', [x, y], VARYING, 'sampleImage($0, $1)'));
  }

  /** `position` is the vertex's, in the mesh's own space. `color` is the fragment's, premultiplied. */
  output(position: Vec2, color: Color): this {
    this.#position = position;
    this.#color = color;
    return this;
  }

  #stages(dialect: Dialect): {
    vertex: string;
    position: string;
    z: string;
    passed: string[];
    fragment: string;
    color: string;
  } {
    const outputs = [this.#position!.x, this.#position!.y, this.depth, ...this.#passed];
    const [vertex, [x, y, z, ...passed]] = printValues(outputs, dialect);
    const [fragment, color] = printValues(this.#color!, dialect);
    const groups = vectors(passed.length).map((i) => `vec4(${[0, 1, 2, 3].map((k) => passed[i * 4 + k] ?? '0.0')})`);
    return { vertex, position: `vec3(${x}, ${y}, 1.0)`, z, passed: groups, fragment, color: `vec4(${color})` };
  }

  glsl(): { vertex: string; fragment: string } {
    const { vertex, position, z, passed, fragment, color } = this.#stages('glsl');
    const head = '#version 300 es\nprecision highp float;\nprecision highp int;';
    const lines = (list: unknown[], line: (i: number) => string): string => list.map((_, i) => line(i)).join('\n');
    return {
      vertex: `${head}
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;
uniform vec4 uWorldColorAlpha;
uniform vec4 uColor;
uniform vec4 batch;
${lines(vectors(this.settings), (i) => `uniform vec4 s_${i};`)}
${lines(passed, (i) => `out vec4 v${i};`)}
${[...this.tables].map((name) => `uniform highp usampler2D ${name};\nivec4 fetch_${name}(int i) { return ivec4(texelFetch(${name}, ivec2(i & ${ROW_TEXELS - 1}, i >> ${Math.log2(ROW_TEXELS)}), 0)); }`).join('\n')}
void main() {
int vertexIndex = gl_VertexID;
int instanceIndex = gl_InstanceID;
vec4 tint = uWorldColorAlpha * uColor;
${vertex}
${lines(passed, (i) => `v${i} = ${passed[i]};`)}
gl_Position = vec4((uProjectionMatrix * (uWorldTransformMatrix * (uTransformMatrix * ${position}))).xy, ${z}, 1.0);
}`,
      fragment: `${head}
${lines(passed, (i) => `in vec4 v${i};`)}
${this.readsImage ? 'uniform highp sampler2D image;\nvec4 sampleImage(float u, float v) { return texture(image, vec2(u, v)); }' : ''}
out vec4 fragmentColor;
void main() {
${fragment}
fragmentColor = ${color};
}`,
    };
  }

  wgsl(): string {
    const { vertex, position, z, passed, fragment, color } = this.#stages('wgsl');
    const settings = vectors(this.settings);
    // Pixi finds its own uniforms by these names and groups.
    return `struct GlobalUniforms { uProjectionMatrix: mat3x3<f32>, uWorldTransformMatrix: mat3x3<f32>, uWorldColorAlpha: vec4<f32>, uResolution: vec2<f32> }
struct LocalUniforms { uTransformMatrix: mat3x3<f32>, uColor: vec4<f32>, uRound: f32 }
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
@group(1) @binding(0) var<uniform> localUniforms: LocalUniforms;
struct Settings { batch: vec4<f32>, ${settings.map((i) => `s_${i}: vec4<f32>`)} }
@group(2) @binding(0) var<uniform> settings: Settings;
${[...this.tables].map((name, i) => `@group(2) @binding(${i ? i + 3 : 1}) var<storage, read> ${name}: array<vec4<i32>>;\nfn fetch_${name}(i: i32) -> vec4<i32> { return ${name}[i]; }`).join('\n')}
${this.readsImage ? '@group(2) @binding(2) var image: texture_2d<f32>;\n@group(2) @binding(3) var imageSampler: sampler;\nfn sampleImage(u: f32, v: f32) -> vec4<f32> { return textureSample(image, imageSampler, vec2(u, v)); }' : ''}
struct Passed { @builtin(position) position: vec4<f32>, ${passed.map((_, i) => `@location(${i}) v${i}: vec4<f32>`)} }
@vertex fn vertex(@builtin(vertex_index) index: u32, @builtin(instance_index) instance: u32) -> Passed {
let vertexIndex = i32(index);
let instanceIndex = i32(instance);
let batch = settings.batch;
let tint = globalUniforms.uWorldColorAlpha * localUniforms.uColor;
${settings.map((i) => `let s_${i} = settings.s_${i};`).join('\n')}
${vertex}
let clip = globalUniforms.uProjectionMatrix * (globalUniforms.uWorldTransformMatrix * (localUniforms.uTransformMatrix * ${position}));
return Passed(vec4(clip.xy, ${z}, 1.0), ${passed});
}
@fragment fn fragment(passed: Passed) -> @location(0) vec4<f32> {
${passed.map((_, i) => `let v${i} = passed.v${i};`).join('\n')}
${fragment}
return ${color};
}`;
  }
}
