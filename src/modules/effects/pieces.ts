import { packColor, type Color } from '../../kernel/color.ts';
import { isWithin, mod } from '../../kernel/functions.ts';
import { float, type Float, type FloatLike, type Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import type { Context } from '../base/module.ts';
import type { Inputs, PartState } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';

/** As host data, the picture's x, y, width and height in the world. Among a part's objects, its pixels. */
export const PICTURE = 'picture';

/** Past this, grains are made larger. */
export const MOST_FRAGMENTS = 250_000;

/** A record keeps the rotation in this many bits, below a word that is 0 for a fragment that isn't shown. */
export const TURN_BITS = 13;

/** Fragments outlive the effect by this many seconds, since a simulation runs up to a step ahead of what it shows. */
const SPARE = 0.05;

/** The picture's x, y, width and height, and the columns and rows that it is cut into. With no picture, the box is cut. */
export function gridOf({ table }: PartState, box: Box, { data, number }: Inputs): number[] {
  const [x = 0, y = 0, width = box.width, height = box.height] = data(PICTURE);
  const place = [x, y, width, height];
  if (table.columns) return [...place, number('columns'), number('rows')];
  if (!table.size) return [...place, 1, 1];
  const side = Math.max(number('size'), Math.sqrt((width * height) / MOST_FRAGMENTS));
  return [...place, ...[width, height].map((length) => Math.max(1, Math.floor(length / side)))];
}

export interface Piece {
  /** Its column and row. */
  readonly cell: Vec2;
  readonly size: Vec2;
  /** Where its centre belongs: in the world, and as a share of the picture's sides. */
  readonly home: Vec2;
  readonly share: Vec2;
  /** The picture's centre and size. */
  readonly middle: Vec2;
  readonly whole: Vec2;
}

/** `piece` is a fragment's index, row by row. `freed` is the age at which it comes loose. */
export const columns = { piece: (): number => 0, freed: (): number => 0 };

export function pieceOf(p: Particle, { data, machinery }: Context): Piece {
  const grid = data('grid', (box, inputs) => gridOf(machinery.part, box, inputs));
  const [corner, whole, count] = [0, 2, 4].map((i) => vec2(grid.at(i), grid.at(i + 1)));
  const row = p.get('piece').add(0.5).div(count.x).floor();
  const cell = vec2(p.get('piece').sub(row.mul(count.x)), mod(row.add(0.5), count.y).floor());
  const each = vec2(count.x.inverse(), count.y.inverse());
  const share = cell.add(vec2(0.5, 0.5)).mul(each);
  const [home, middle] = [corner.add(whole.mul(share)), corner.add(whole.mul(0.5))];
  return { cell, size: whole.mul(each), home, share, middle, whole };
}

/** Gives a newborn its piece of the picture, and puts it there. */
export function cut(p: Particle, context: Context, duration: Float): Piece {
  p.set('piece', context.birth.index);
  const piece = pieceOf(p, context);
  p.position = piece.home;
  p.velocity = vec2(0, 0);
  p.size = piece.size.x.min(piece.size.y);
  p.lifetime = duration.add(SPARE);
  return piece;
}

/** The seconds for which it has been loose. */
export const looseFor = (p: Particle): Float => p.age.sub(p.get('freed')).max(0);

/** Keeps a fragment in the picture until it is freed, ready to leave at `velocity`. */
export function hold(p: Particle, context: Context, velocity: Vec2 = vec2(0, 0)): void {
  p.when(p.age.lt(p.get('freed')), () => {
    p.position = p.lastPosition = pieceOf(p, context).home;
    p.velocity = velocity;
  });
}

/** From −1 to 1, and the same all through a fragment's life. */
export const signed = (context: Context, name: string): Float => context.random(name).mul(2).sub(1);

/** 1, and then down to 0 over the last `seconds` of `total`. */
export const fadeOut = (age: Float, total: Float, seconds: Float): Float =>
  total.sub(age).div(seconds.min(total).max(1e-4)).clamp();

export interface FragmentLook {
  /** Where `color` and `opacity` are on their curves. */
  readonly life: Float;
  readonly alpha?: FloatLike;
  readonly position?: Vec2;
  readonly rotation?: FloatLike;
  readonly scale?: Vec2;
  /** From 0, the piece as it was cut, to 1, an ellipse. */
  readonly round?: FloatLike;
}

/** A record: x; y; the tint; whether it shows, and its rotation; its scale in two words; its roundness; its cell. */
export function recordOf(p: Particle, context: Context, look: FragmentLook): Int[] {
  const { life, alpha = 1, position = p.position, rotation = 0, scale = vec2(1, 1), round = 0 } = look;
  const [r, g, b, a] = (context.at('color', life) as unknown as Color).map((channel, i) => channel.mul(p.color[i]));
  const opacity = a.mul(context.at('opacity', life)).mul(p.opacity).mul(alpha);
  const turns = p.rotation.add(rotation).div(360).fract();
  const shown = p.alive.and(opacity.gt(1 / 510)).and(isWithin(position.length().add(turns), 1e12));
  const turn = turns
    .mul(2 ** TURN_BITS)
    .add(0.5)
    .toInt()
    .and(2 ** TURN_BITS - 1);
  const { cell } = pieceOf(p, context);
  const stretch = scale.mul(p.scale);
  return [
    position.x.bits(),
    position.y.bits(),
    packColor([r, g, b, opacity]),
    shown.selectInt(float(1).bits().shr(12).shl(TURN_BITS).or(turn), 0),
    stretch.x.bits(),
    stretch.y.bits(),
    float(round).bits(),
    cell.x.toInt().or(cell.y.toInt().shl(16)),
  ];
}
