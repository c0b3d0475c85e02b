import { readRecord, type ParticleRecord } from '../paint/records.ts';
import { LEAST_WIDTH } from '../paint/shapes.ts';
import { shapeNumber } from '../program/looks.ts';
import type { Records } from '../runtime/runtime.ts';
import type { Framing } from '../view/view.ts';
import type { StampStyle, Stamps } from './stamps.ts';

export interface PaintSettings extends StampStyle {
  readonly anchorX: number;
  readonly anchorY: number;
  readonly roundPixels: boolean;
  /** Multiplies a particle's opacity. */
  readonly weigh?: (record: ParticleRecord) => number;
}

const SOFT = shapeNumber('soft');
/** The longest side of a stamp. A soft disc has no edge to lose when it is enlarged. */
const [MOST_SIDE, MOST_SOFT_SIDE] = [512, 64];
/** A small stamp has more pixels than it covers, since drawing it between pixels blurs it. */
const [FINE_BELOW, FINENESS] = [48, 1.5];
const FAINT = 0.5;

/** Sides go up in quarters of an octave, so that few stamps serve all sizes. */
function stampSide(pixels: number, most: number): number {
  const wanted = Math.max(pixels, Math.min(pixels * FINENESS, FINE_BELOW));
  return Math.min(most, Math.round(2 ** (Math.ceil(Math.log2(wanted) * 4) / 4)));
}

const record: ParticleRecord = {
  x: 0,
  y: 0,
  color: 0,
  width: 0,
  height: 0,
  rotation: 0,
  tail: 0,
  shape: 0,
  from: 0,
  to: 0,
};
const size = { width: 0, height: 0, tail: 0 };

/** Paints each record with a stamp, where the vertex shader would put its quad. `common` is as `readRecord` takes it. */
export function paintParticles(
  pen: CanvasRenderingContext2D,
  { count, words }: Records,
  common: Int32Array | undefined,
  style: PaintSettings,
  stamps: Stamps,
  { toPicture, pixels, area }: Framing,
): void {
  const [a, b, c, d, e, f] = toPicture;
  const least = LEAST_WIDTH / pixels;
  for (let i = 0; i < count; i++) {
    readRecord(words, i, common, record);
    if (!(record.width > 0 && record.color >>> 24)) continue;
    const { tail, rotation } = record;
    const width = Math.max(record.width, least);
    const height = Math.max(record.height, least);
    const right = (0.5 - style.anchorX) * record.width;
    const down = (0.5 - style.anchorY) * record.height;
    let { x, y } = record;
    const reach = width + height + tail + Math.abs(right) + Math.abs(down);
    if (x < area.x - reach || x > area.x + area.width + reach) continue;
    if (y < area.y - reach || y > area.y + area.height + reach) continue;
    if (style.roundPixels) {
      x += toWhole((x - style.anchorX * record.width - area.x) * pixels) / pixels;
      y += toWhole((y - style.anchorY * record.height - area.y) * pixels) / pixels;
    }

    const most = record.shape === SOFT && !style.mask ? MOST_SOFT_SIDE : MOST_SIDE;
    size.width = stampSide(width * pixels, most);
    size.height = stampSide(height * pixels, most);
    const length = tail && 2 ** (Math.round(Math.log2(1 + tail / width) * 4) / 4);
    size.tail = tail && Math.min(MOST_SIDE, Math.round((length - 1) * size.width));
    const stamp = stamps.get(record, size, style, record.color);

    const faint = (record.width / width) * (tail ? 1 : record.height / height);
    pen.globalAlpha = ((record.color >>> 24) / 255) * faint * (style.weigh?.(record) ?? 1);
    // Chromium's quick way rounds every pixel down, which takes a third off a heap of faint particles.
    pen.imageSmoothingQuality = pen.globalAlpha < FAINT ? 'high' : 'low';
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    pen.setTransform(
      a * cos + c * sin,
      b * cos + d * sin,
      c * cos - a * sin,
      d * cos - b * sin,
      a * x + c * y + e,
      b * x + d * y + f,
    );
    // The stamp's border, in the world.
    const across = (width + tail) / (size.width + size.tail);
    const along = height / size.height;
    pen.drawImage(
      stamp,
      right - width / 2 - tail - across,
      down - height / 2 - along,
      width + tail + 2 * across,
      height + 2 * along,
    );
  }
}

const toWhole = (value: number): number => Math.round(value) - value;
