import type { Color } from '../../kernel/color.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Gpu } from '../backends/gpu.ts';
import { GraphMesh } from './graph-mesh.ts';
import { GraphShader } from './graph-shader.ts';

/** A quad's first four settings are its x, y, width and height. */
export const QUAD_AREA = 0;

/** The point that is `fraction` of the way across the rectangle in four settings. */
export function across(graph: GraphShader, first: number, fraction: Vec2): Vec2 {
  const [x, y, width, height] = [0, 1, 2, 3].map((i) => graph.setting(first + i));
  return vec2(x, y).add(vec2(width, height).mul(fraction));
}

/** A mesh of one rectangle. `paint` is given the vertex's corner, from (0, 0) to (1, 1). */
export function createQuad(gpu: Gpu, paint: (graph: GraphShader, corner: Vec2) => Color): GraphMesh {
  const graph = new GraphShader();
  const { corner } = graph;
  const mesh = new GraphMesh(gpu, graph.output(across(graph, QUAD_AREA, corner), paint(graph, corner)));
  mesh.quads = 1;
  return mesh;
}
