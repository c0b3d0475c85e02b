import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { clamp, FRAME } from '../numbers.ts';
import { bounded, keyword } from '../read.ts';
import { squaring, type Look } from '../space/source.ts';
import { fitted, level } from '../space/stops.ts';
import type { Point3 } from '../space/vector.ts';
import { curve, num, range, type Values } from '../write.ts';
import { readTint, tinted } from './colors.ts';
import { readCurve, readValue, type Curve } from './values.ts';

type Drawing = Pick<Look, 'texture' | 'scaleX' | 'scaleY' | 'parts' | 'ribbon'>;

/** In the order of three.js's numbers for them. */
const BLENDINGS = ['No', 'Normal', 'Additive', 'Subtractive', 'Multiply'];
/** Our shapes that are like the editor's own images. For the rest there is the soft disc. */
const LOOKALIKES = new Map(
  Object.entries({
    ...{ POINT: 'disc', CIRCLE: 'ring', BUBBLES: 'ring', STAR: 'star', STAR_TOON: 'star', HEART: 'heart' },
    ...{ SQUARE: 'square', CONFETTI: 'square', CONFETTI_TOON: 'square', ROCKS: 'polygon' },
  }),
);
const SOLIDS = {
  ...{ BOX: 'cube', SPHERE: 'sphere', ICOSAHEDRON: 'icosahedron', CONE: 'cone', OCTAHEDRON: 'octahedron' },
  ...{ TETRAHEDRON: 'tetrahedron', DODECAHEDRON: 'icosahedron', CYLINDER: 'coin', TORUS: 'coin', TORUS_KNOT: 'gem' },
};
const FALLING: Curve = { at: (time) => 1 - time, knots: [] };

function blendOf(setting: Config): string | undefined {
  const given = setting.string('Normal');
  const name = BLENDINGS[+given] ?? given.replace(/^THREE\.|Blending$/g, '');
  if (name === 'Additive' || name === 'Multiply') return name === 'Additive' ? 'add' : 'multiply';
  if (name !== 'Normal') setting.refuse('There is no such blending here, so particles are drawn normally.');
  return undefined;
}

/** A config names no image, only the editor's id for one. The caller may give one. */
async function readSprite(system: Config, context: ImportContext, layer: Values): Promise<Drawing> {
  const [map, id, sheet] = ['map', '_editorData.textureId', 'textureSheetAnimation'].map((key) => system.at(key));
  const name = map.string() ?? context.textures[0];
  const image = name ? await context.image(map, name) : undefined;
  // The library cuts an image to the circle inside it.
  const parts: Drawing['parts'] = [['particle-layer', { ...layer, mask: image && 'disc' }]];
  if (!image) {
    const word = id.string();
    const texture = word ? LOOKALIKES.get(word) : name ? undefined : 'disc';
    if (word && word !== 'POINT' && word !== 'GRADIENT_POINT')
      id.refuse(`The editor's image isn't in the file, so a ${texture ?? 'soft disc'} is drawn in its place.`);
    sheet.ignore();
    return { texture, parts };
  }
  const discards = system.at('renderer.discardBackgroundColor');
  if (discards.boolean()) discards.refuse('No colour of an image is made transparent: give it an alpha channel.');
  const [columns, rows] = ['x', 'y'].map((axis) => Math.round(bounded(sheet.at('tiles').at(axis), 1, 1, 64)));
  const [scaleX, scaleY] = squaring(image, columns, rows).map((scale) => level(scale));
  if (columns * rows === 1) {
    sheet.ignore();
    return { texture: image.texture, scaleX, scaleY, parts };
  }
  const fps = bounded(sheet.at('fps'), 30, 0);
  const [first, last] = readValue(sheet.at('startFrame'), 0, 0, 4096).ends;
  const flipbook = {
    type: 'flipbook',
    fps: keyword(sheet.at('timeMode'), ['LIFETIME', 'FPS']) === 'FPS' && fps,
    // The library rounds the first frame, and ours floors it.
    skip: (first > 0 || last > 0) && range(first + 0.5, last + 0.5),
  };
  const texture = `grid(${image.texture}, ${columns}, ${rows})`;
  return { texture, scaleX, scaleY, parts: [['particle-behavior', flipbook], ...parts] };
}

function readMesh(mesh: Config, [x, y, z]: Point3): Drawing {
  const setting = mesh.at('geometryType');
  const kind = keyword(setting, Object.keys(SOLIDS) as (keyof typeof SOLIDS)[]);
  const shape = SOLIDS[kind];
  if (kind !== 'BOX' && kind.toLowerCase() !== shape) setting.refuse(`It is drawn as our ${shape}.`);
  const light = { 'light-elevation': 90, ambient: 0.7 };
  return { parts: [['particle-meshes', { shape, 'axis-x': -x, 'axis-y': y, 'axis-z': -z, ...light }]] };
}

function readTrail(system: Config, blend: string | undefined, speed: number): Drawing {
  const trail = system.at('renderer.trail');
  trail.ignore('smoothing', 'smoothingSubdivisions', 'twistPrevention');
  if (trail.at('ribbonId').present) trail.at('ribbonId').refuse('Each particle has a ribbon of its own.');
  const gap = Math.max(FRAME, bounded(trail.at('minVertexDistance'), 0, 0) / speed || 0);
  const longest = bounded(trail.at('maxTime'), 0, 0) || Infinity;
  const length = Math.min(10, longest, Math.max(1, bounded(trail.at('length'), 20, 0) - 1) * gap);
  const [widths, opacities] = ['width', 'opacity'].map((it) => readCurve(trail.at(`${it}OverTrail`), FALLING));
  const width = bounded(trail.at('width'), 1, 0);
  const opacity = fitted((it) => [clamp(opacities.at(it) * (1 - (it * length) / longest), 0, 1)], opacities.knots);
  const tint = readTint(trail.at('colorOverTrail'), false, FALLING);
  const ribbon = {
    // Its edges fade over a fifth of its width each.
    width: fitted((it) => [widths.at(it) * width * 0.8], widths.knots),
    color: tint && tinted(system, tint),
    rest: { duration: length, opacity: curve(opacity.map(([time, [value]]) => [time, num(value)])), blend },
  };
  return { ribbon, parts: [['particle-layer', { opacity: 0 }]] };
}

export const rendererOf = (system: Config): string =>
  keyword(system.at('renderer.rendererType'), ['POINTS', 'INSTANCED', 'MESH', 'TRAIL']);

/** `axis` is the system's z in the world, and `speed` a typical particle's. */
export async function readDrawing(
  system: Config,
  context: ImportContext,
  axis: Point3,
  speed: number,
): Promise<Drawing> {
  const [renderer, type] = [system.at('renderer'), rendererOf(system)];
  // These concern the rest of a three.js scene, or an image.
  renderer.ignore('depthTest', 'depthWrite', 'transparent', 'softParticles');
  renderer.ignore('discardBackgroundColor', 'backgroundColor', 'backgroundColorTolerance');
  if (type !== 'MESH') renderer.ignore('mesh');
  if (type !== 'TRAIL') renderer.ignore('trail');
  const blend = blendOf(renderer.at('blending'));
  if (type === 'POINTS' || type === 'INSTANCED') return readSprite(system, context, { blend });
  system.ignore('textureSheetAnimation');
  if (type === 'TRAIL') return readTrail(system, blend, speed);
  if (blend) renderer.at('blending').refuse('Solids are drawn normally.');
  return readMesh(renderer.at('mesh'), axis);
}
