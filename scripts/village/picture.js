import { deflateSync, gzipSync } from 'node:zlib';

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  // A gzip trailer starts with the CRC-32 that PNG wants.
  const zipped = gzipSync(bytes.subarray(4, -4));
  bytes.writeUInt32BE(zipped.readUInt32LE(zipped.length - 8), bytes.length - 4);
  return bytes;
}

/** Pixels to paint on. A colour is `rrggbb` or `rrggbbaa`. */
export class Picture {
  constructor(width, height) {
    Object.assign(this, { width, height, pixels: Array(width * height).fill('') });
  }

  at(x, y) {
    return this.pixels[y * this.width + x];
  }

  /** `paint` is a colour, or gives one for a place within the box, or nothing to leave it. */
  fill(left, top, width, height, paint) {
    for (let y = Math.max(0, top); y < Math.min(this.height, top + height); y++)
      for (let x = Math.max(0, left); x < Math.min(this.width, left + width); x++) {
        const color = typeof paint === 'string' ? paint : paint(x - left, y - top);
        if (color) this.pixels[y * this.width + x] = color;
      }
    return this;
  }

  /** Rows of letters, each a colour of the palette. */
  stamp(left, top, rows, palette) {
    return this.fill(left, top, rows[0].length, rows.length, (x, y) => palette[rows[y][x]]);
  }

  toPng() {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
    header.writeUInt32BE(this.width, 0);
    header.writeUInt32BE(this.height, 4);
    const hex = this.pixels.map((color, i) => (i % this.width ? '' : '00') + (color || '00000000').padEnd(8, 'f'));
    const data = deflateSync(Buffer.from(hex.join(''), 'hex'), { level: 9 });
    const signature = Buffer.from('89504e470d0a1a0a', 'hex');
    return Buffer.concat([signature, chunk('IHDR', header), chunk('IDAT', data), chunk('IEND', Buffer.alloc(0))]);
  }
}
