// Element ids are from the Matroska specification, RFC 9559.

export interface Frame {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly isKey: boolean;
}

const bigEndian = (value: number, length: number): Uint8Array<ArrayBuffer> =>
  Uint8Array.from({ length }, (_, i) => Math.floor(value / 256 ** (length - 1 - i)) % 256);

/** Every size takes eight bytes, the first of which says so. */
function element(id: number, ...content: (BlobPart | number)[]): Blob {
  const body = new Blob(content.map((it) => (typeof it === 'number' ? bigEndian(it, 4) : it)));
  return new Blob([bigEndian(id, Math.ceil(Math.log2(id) / 8)), Uint8Array.of(1), bigEndian(body.size, 7), body]);
}

/** A WebM file of VP8 frames, which starts with a key frame. Times are in milliseconds. */
export function writeWebm(frames: readonly Frame[], width: number, height: number, fps: number): Blob {
  const timeOf = (frame: number): number => Math.round((frame * 1000) / fps);
  const duration = new DataView(new ArrayBuffer(8));
  duration.setFloat64(0, timeOf(frames.length));
  const app = 'particle-elements';
  const info = element(
    0x1549a966,
    element(0x2ad7b1, 1_000_000),
    element(0x4489, duration),
    element(0x4d80, app),
    element(0x5741, app),
  );
  const video = element(0xe0, element(0xb0, width), element(0xba, height));
  const track = element(0xae, element(0xd7, 1), element(0x73c5, 1), element(0x83, 1), element(0x86, 'V_VP8'), video);

  const starts = frames.flatMap(({ isKey }, i) => (isKey ? i : []));
  const clusters = starts.map((start, i) => {
    const blocks = frames.slice(start, starts[i + 1]).map(({ bytes, isKey }, j) => {
      const time = bigEndian(timeOf(start + j) - timeOf(start), 2);
      return element(0xa3, Uint8Array.of(0x81, ...time, isKey ? 0x80 : 0), bytes);
    });
    return element(0x1f43b675, element(0xe7, timeOf(start)), ...blocks);
  });

  // Cues let a player seek. Their size doesn't depend on the positions in them, so they can come first.
  const head = [info, element(0x1654ae6b, track)];
  const cuesFrom = (position: number): Blob =>
    element(
      0x1c53bb6b,
      ...clusters.map(({ size }, i) => {
        const place = element(0xb7, element(0xf7, 1), element(0xf1, (position += size) - size));
        return element(0xbb, element(0xb3, timeOf(starts[i])), place);
      }),
    );
  const cues = cuesFrom(new Blob([...head, cuesFrom(0)]).size);
  const header = element(0x1a45dfa3, element(0x4282, 'webm'), element(0x4287, 2), element(0x4285, 2));
  return new Blob([header, element(0x18538067, ...head, cues, ...clusters)], { type: 'video/webm' });
}
