import { unpackColor, type Color } from '../../kernel/color.ts';
import { mix } from '../../kernel/functions.ts';
import type { Float, Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import { CORNER_NUMBERS } from '../../modules/meshes/geometry.ts';
import { HALF_RANGE, SIZE_DROPPED, SIZE_SHIFT } from '../../modules/meshes/index.ts';
import { GraphShader } from './graph-shader.ts';

/** The settings. LIGHT is three: the unit vector towards the light. NEARNESS is 1 over the viewer's distance. */
export const [MIDDLE_X, MIDDLE_Y, NEARNESS, FACE_COUNT, LIGHT, AMBIENT, GLOSS, CLOSED] = [0, 1, 2, 3, 4, 7, 8, 9];

/** In px: the depth buffer covers this far before the page and behind it, after perspective. */
const DEPTH_REACH = 32_768;
/** A highlight is the cosine to the power of 2 to this. */
const SHARPNESS = 5;

/** Four words for each corner: x and y; z; its normal; and its face's normal. A normal is three times ten bits. */
export function packCorners(faces: ArrayLike<number>, words: Uint32Array): void {
  for (let corner = 0; corner < faces.length / CORNER_NUMBERS; corner++) {
    const at = corner * CORNER_NUMBERS;
    const place = (i: number): number => Math.round((faces[at + i] + 1) * HALF_RANGE);
    const normal = (i: number): number =>
      [0, 1, 2].reduce((word, axis) => word | (Math.round((faces[at + i + axis] + 1) * 511) << (axis * 10)), 0);
    words.set([place(0) | (place(1) << 16), place(2), normal(3), normal(6)], corner * 4);
  }
}

const pairOf = (word: Int): Vec2 =>
  vec2(word.and(0xffff).toFloat(), word.shr(16).toFloat()).div(HALF_RANGE).sub(vec2(1, 1));

function normalOf(word: Int): Vec3 {
  const [x, y, z] = [0, 10, 20].map((shift) => word.shr(shift).and(1023).toFloat().div(511).sub(1));
  return vec3(vec2(x, y), z);
}

/** A vector's parts along three axes, summed. */
const inFrame = ({ xy, z }: Vec3, [a, b, c]: Vec3[]): Vec3 => a.mul(xy.x).add(b.mul(xy.y)).add(c.mul(z));

/** Draws a quad for each face of each record, lit by Lambert's law with a Blinn-Phong highlight. */
export function solidShader(): GraphShader {
  const graph = new GraphShader();
  const setting = (index: number): Float => graph.setting(index);
  const faces = setting(FACE_COUNT).toInt();
  // A GPU's division may be a little out, so it is rounded to the nearest and then checked.
  const guess = graph.quad.toFloat().div(setting(FACE_COUNT)).add(0.5).toInt();
  const particle = guess.sub(graph.quad.lt(guess.mul(faces)).selectInt(1, 0));
  const face = graph.quad.sub(particle.mul(faces));
  const [x, y, color, pose] = graph.words(particle.shl(1));
  const [z, ...axes] = graph.words(particle.shl(1).add(1));
  const corner = graph.words(face.shl(2).add(graph.corner.dot(vec2(1, 2)).toInt()), 'corners');

  const [across, down] = [vec3(pairOf(axes[0]), pairOf(axes[1]).x), vec3(pairOf(axes[2]), pairOf(axes[1]).y)];
  const away = across.cross(down).withLength(across.length());
  const size = pose.shr(SIZE_SHIFT).shl(SIZE_DROPPED).asFloat();
  const local = vec3(pairOf(corner[0]), pairOf(corner[1]).x);
  const center = vec3(vec2(x.asFloat(), y.asFloat()), z.asFloat());
  const point = center.add(inFrame(local, [across, down, away]).mul(size));
  const scale = point.z.mul(setting(NEARNESS)).add(1).max(0.02).inverse();
  const position = vec2(setting(MIDDLE_X), setting(MIDDLE_Y)).add(point.xy.mul(scale));

  // Normals go by the cofactors, which keep them square to a stretched surface.
  const cofactors = [down.cross(away), away.cross(across), across.cross(down)];
  const toViewer = vec3(vec2(0, 0), -1).sub(point.mul(setting(NEARNESS)));
  // Every corner of a face must agree on which side is seen, so that is judged at its first.
  const first = graph.words(face.shl(2), 'corners');
  const anchor = center.add(inFrame(vec3(pairOf(first[0]), pairOf(first[1]).x), [across, down, away]).mul(size));
  const front = inFrame(normalOf(first[3]), cofactors)
    .dot(vec3(vec2(0, 0), -1).sub(anchor.mul(setting(NEARNESS))))
    .gt(0);
  const drawn = graph.wanted.and(size.gt(0)).and(front.or(setting(CLOSED).eq(0)));

  const pass = (way: Vec3): Vec3 => vec3(graph.passVec2(way.xy), graph.pass(way.z));
  const toLight = vec3(vec2(setting(LIGHT), setting(LIGHT + 1)), setting(LIGHT + 2));
  const normal = pass(inFrame(normalOf(corner[2]), cofactors).withLength(front.select(1, -1))).withLength();
  const lit = normal.dot(pass(toLight)).max(0);
  let highlight = normal.dot(pass(toViewer.withLength().add(toLight).withLength())).clamp();
  for (let i = 0; i < SHARPNESS; i++) highlight = highlight.squared();
  const shine = highlight.mul(graph.pass(setting(GLOSS))).mul(lit.mul(8).min(1));
  const brightness = mix(graph.pass(setting(AMBIENT)), 1, lit);
  const [r, g, b, a] = graph.passColor(unpackColor(color));
  const paint = [...[r, g, b].map((channel) => mix(channel.mul(brightness), 1, shine).mul(a)), a] as unknown as Color;

  // z times the scale is linear across the screen, so faces that cross meet in the right line.
  graph.depth = point.z.mul(scale).div(DEPTH_REACH).clamp(-1, 0.9999).add(1).mul(0.5);
  return graph.output(position.where(drawn, vec2(0, 0)), paint);
}
