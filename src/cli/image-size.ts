import type { Box } from '../program/space.ts';

function jpegSize(bytes: Buffer): number[] | undefined {
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    // The markers from C0 to CF begin a frame, but for those of tables and an extension.
    if (bytes[at + 1] >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(bytes[at + 1]))
      return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
  }
  return undefined;
}

function webpSize(bytes: Buffer, kind: string): number[] {
  if (kind === 'VP8X') return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  if (kind === 'VP8 ') return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
  const bits = bytes.readUInt32LE(21);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

function svgSize(text: string): number[] | undefined {
  const [tag] = /<svg\b[^>]*/.exec(text) ?? [''];
  const sides = ['width', 'height'].map((name) =>
    Number(new RegExp(`\\s${name}=["']([\\d.]+)(px)?["']`).exec(tag)?.[1]),
  );
  return sides.every(Boolean)
    ? sides
    : /viewBox=["']([^"']*)/
        .exec(tag)?.[1]
        .trim()
        .split(/[\s,]+/)
        .slice(2)
        .map(Number);
}

function sidesOf(bytes: Buffer): number[] | undefined {
  const head = bytes.toString('latin1', 0, 4096);
  if (head.length < 30) return undefined;
  if (head.startsWith('\x89PNG')) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (head.startsWith('GIF8')) return [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
  if (head.startsWith('\xff\xd8')) return jpegSize(bytes);
  return head.slice(8, 12) === 'WEBP' ? webpSize(bytes, head.slice(12, 16)) : svgSize(head);
}

/** `{ width, height }` from the header of a PNG, GIF, JPEG, WebP or SVG. Undefined for anything else. */
export function imageSize(bytes: Buffer): Box | undefined {
  const [width, height] = sidesOf(bytes) ?? [];
  return width > 0 && height > 0 ? { width, height } : undefined;
}
