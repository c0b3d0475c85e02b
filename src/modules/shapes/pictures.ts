import { float, type Bool, type Float } from '../../kernel/graph.ts';
import { direction, vec2, type Vec2 } from '../../kernel/vec2.ts';
import { ownBit } from '../../program/tag.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Context, Module, Params } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';
import type { placement } from '../base/placement.ts';
import { shape } from '../emitters/family.ts';
import { TEXT_ROOM, fitting, imaging, lettering } from './picture-params.ts';
import { MAX_SIDE, PIXELS, PIXELS_START, PIXEL_WORDS } from './pixels.ts';
import { edge, sample } from './sampling.ts';

type Fitting = Params<typeof fitting & typeof placement>;

interface Pixel {
  readonly exists: Bool;
  /** From the anchor. */
  readonly offset: Vec2;
  readonly normal: Vec2;
  readonly color: Float;
  readonly alpha: Float;
}

function pixelAt(
  along: Float,
  { width, height, anchorX, anchorY, orientation }: Fitting,
  context: Context,
  room: number,
): Pixel {
  const pixels = context.data(PIXELS);
  const count = pixels.length.sub(PIXELS_START).toFloat().div(PIXEL_WORDS);
  const first = along.mul(count).floor().min(count.sub(1)).toInt().mul(PIXEL_WORDS).add(PIXELS_START);
  const [place, color, alpha, angle] = [0, 1, 2, 3].map((word) => pixels.at(first.add(word)));
  const size = vec2(pixels.at(0).max(1), pixels.at(1).max(1));
  const fits =
    width || height
      ? [width?.div(size.x), height?.div(size.y)]
      : [pixels.at(2), context.box.x.mul(room).div(size.x), context.box.y.mul(room).div(size.y)];
  const scale = fits.filter((fit) => !!fit).reduce((least, fit) => least.min(fit));
  const row = place.mul(1 / MAX_SIDE).floor();
  const at = vec2(place.sub(row.mul(MAX_SIDE)).add(context.random('x')), row.add(context.random('y')));
  return {
    exists: count.gt(0),
    offset: at
      .sub(size.mul(vec2(anchorX, anchorY)))
      .mul(scale)
      .rotate(orientation),
    normal: direction(angle.add(orientation)),
    color: context.given('color') ? float(-1) : color,
    alpha,
  };
}

/** Notes a particle's pixel, and gives it that pixel's colour if this has changed. */
function settle(p: Particle, { offset, color, alpha }: Pixel, { x, y }: Fitting, known: Float): void {
  p.set('pixelX', x.add(offset.x));
  p.set('pixelY', y.add(offset.y));
  p.when(color.eq(known).not(), () => {
    p.setBits('color', color.toInt().or(alpha.toInt().shl(24)));
    p.setBits('tag', p.getBits('tag').and(color.lt(0).selectInt(~ownBit('color'), -1)));
  });
  p.set('pixelColor', color);
}

/** Each particle keeps its rank among the pixels, so when they change it has a place among the new ones. */
const picture = (name: string, help: string, own: ParameterTable, room: number): Module =>
  shape({
    name,
    help,
    params: { ...(own as Record<never, never>), ...fitting, edge },
    columns: {
      originX: (p) => p.x,
      originY: (p) => p.y,
      pixelRank: (_p, _params, { random }) => random('along'),
      pixelX: (p) => p.get('originX'),
      pixelY: (p) => p.get('originY'),
      pixelColor: () => -1,
    },
    spawn(p, params, context) {
      const [along] = sample(p, params, context);
      const pixel = pixelAt(along, params, context, room);
      p.kill(pixel.exists.not());
      p.position = p.position.add(pixel.offset);
      p.normal = pixel.normal;
      p.set('pixelRank', along);
      settle(p, pixel, params, float(-1));
    },
    prepare(p, params, context) {
      const pixel = pixelAt(p.get('pixelRank'), params, context, room);
      p.when(pixel.exists, () => {
        const before = vec2(p.get('pixelX'), p.get('pixelY'));
        settle(p, pixel, params, p.get('pixelColor'));
        p.set('originX', p.get('originX').add(p.get('pixelX').sub(before.x)));
        p.set('originY', p.get('originY').add(p.get('pixelY').sub(before.y)));
      });
    },
  });

const text = picture(
  'text',
  "Anywhere in the letters of a text, which shrinks to fit the system's box. Emoji give their colours unless `color` is set.",
  lettering,
  TEXT_ROOM,
);

const image = picture(
  'image',
  "Anywhere in an image but its transparent pixels, in its colours unless `color` is set. It shrinks to fit the system's box.",
  imaging,
  1,
);

export const pictures = [text, image];
