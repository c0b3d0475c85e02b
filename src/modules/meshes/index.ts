import { packColor } from '../../kernel/color.ts';
import { isWithin } from '../../kernel/functions.ts';
import type { Float, Int } from '../../kernel/graph.ts';
import { direction, vec2 } from '../../kernel/vec2.ts';
import { vec3, type Vec3 } from '../../kernel/vec3.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';
import { SOLIDS } from './solids.ts';

const axisPart = (way: string) =>
  ({
    kind: 'number',
    default: '-1..1',
    range: [-1, 1],
    help: `How far the axis of \`rotation\` and \`spin\` points ${way}. Once one part is set, the others are 0 by default.`,
  }) as const;

const degrees = (fallback: number, help: string) =>
  ({ kind: 'number', unit: 'deg', default: fallback, range: [-180, 180], help }) as const;

const share = (fallback: number, help: string) =>
  ({ kind: 'number', default: fallback, min: 0, max: 1, single: true, help }) as const;

const params = {
  shape: {
    kind: 'keyword',
    options: Object.keys(SOLIDS),
    default: 'cube',
    help: 'The solid, unless `geometry` is set.',
  },
  axisX: axisPart('to the right'),
  axisY: axisPart('down'),
  axisZ: axisPart('away from the viewer'),
  pitch: degrees(0, "Tips the solid's top away from the viewer, before it is turned about its axis."),
  yaw: degrees(0, "Turns the solid's right side away from the viewer, before `pitch`."),
  lightAngle: { ...degrees(60, 'Where the light shines: 0 is to the right and 90 is down.'), single: true },
  lightElevation: {
    ...degrees(45, "Tilts the light out of the page's plane: 90 is straight away from the viewer."),
    range: [-90, 90],
    single: true,
  },
  ambient: share(0.35, 'The brightness of a face that the light misses.'),
  gloss: share(0, 'The strength of the white highlight.'),
  opacity: { kind: 'number', default: 1, min: 0, max: 1, help: "Multiplies each particle's opacity." },
  scale: { kind: 'number', default: 1, min: 0, range: [0, 8], help: "Multiplies each particle's drawn size." },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-meshes', role: 'layer', default: 'meshes', params };

/** A number from −1 to 1 is kept in 16 bits as (n + 1) × this. */
export const HALF_RANGE = 32767;
/** The size is kept without its lowest bits, where a flat particle's record has it. */
export const [SIZE_DROPPED, SIZE_SHIFT] = [12, 13];

function packPair(low: Float, high: Float): Int {
  const [a, b] = [low, high].map((value) => value.clamp(-1, 1).add(1).mul(HALF_RANGE).add(0.5).toInt());
  return a.or(b.shl(16));
}

/**
 * A record is in the viewer's frame, from the middle of the box: x; y; the colour; the size, which is 0 for one that
 * isn't shown; z; and in three words the solid's x and y axes, each as long as its share of that size.
 */
const meshes = membersOf(family)({
  name: 'meshes',
  help: 'Draws each particle as a lit solid.',
  record(p, params, { viewpoint, given }) {
    const names = ['axisX', 'axisY', 'axisZ'] as const;
    const [x, y, z] = names.map((name) => params[name].mul(+(given(name) || !names.some(given))));
    // An axis of no length is taken to point away from the viewer.
    const axis = vec3(vec2(x, y), z.add(1e-6)).withLength();
    const { x: cosine, y: sine } = direction(p.rotation);
    const orient = (way: Vec3): Vec3 => {
      const v = way.tilt(direction(params.pitch), direction(params.yaw));
      // Rodrigues' rotation formula.
      const along = axis.mul(axis.dot(v).mul(cosine.oneMinus()));
      return viewpoint.turn(v.mul(cosine).add(axis.cross(v).mul(sine)).add(along));
    };
    const stretch = p.scale.abs();
    const most = stretch.x.max(stretch.y).max(1e-6);
    const across = orient(vec3(vec2(1, 0), 0)).mul(stretch.x.div(most));
    const down = orient(vec3(vec2(0, 1), 0)).mul(stretch.y.div(most));

    const seen = p.deep ? viewpoint.see() : undefined;
    const offset = seen?.offset ?? vec3(p.position.sub(viewpoint.middle), 0);
    const [r, g, b, a] = p.color;
    const alpha = a.mul(p.opacity.mul(params.opacity)).mul(seen?.opacity ?? 1);
    const size = p.size.mul(params.scale).mul(most).max(0);
    const shown = p.alive.and(alpha.gt(1 / 510)).and(isWithin(offset.length().add(size).add(sine), 1e12));
    const rounded = size.bits().add(1 << (SIZE_DROPPED - 1));
    return [
      offset.xy.x.bits(),
      offset.xy.y.bits(),
      packColor([r, g, b, alpha]),
      shown.selectInt(rounded.shr(SIZE_DROPPED).shl(SIZE_SHIFT), 0),
      offset.z.bits(),
      packPair(across.xy.x, across.xy.y),
      packPair(across.z, down.z),
      packPair(down.xy.x, down.xy.y),
    ];
  },
});

export default { families: [family], modules: [meshes] } satisfies Pack;
