/** Takes each piece of the output, and throws when there is too much. */
type Sink = (piece: Uint8Array) => void;

async function unzip(bytes: Uint8Array<ArrayBuffer>, format: CompressionFormat, sink: Sink): Promise<void> {
  // A browser inflates all that it is given at once, up to a thousandfold, so it gets a little at a time.
  const STEP = 4096;
  let at = 0;
  const input = new ReadableStream<BufferSource>({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += STEP))) : stream.close()),
  });
  const reader = input.pipeThrough(new DecompressionStream(format)).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) sink(piece.value);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** The decoder allocates whatever window a frame asks for, and moves it for each block: bound both (RFC 8878, 3.1.1). */
function boundFrame(bytes: Uint8Array, size: number): void {
  const read = (at: number, length: number): number =>
    bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (read(0, 4) !== 0xfd2fb528) throw new Error('it has no zstd header');
  const flags = bytes[4];
  const single = (flags >> 5) & 1;
  const sizeLength = flags >> 6 ? 1 << (flags >> 6) : single;
  let at = 6 - single + [0, 1, 2, 4][flags & 3];
  const declared = read(at, sizeLength) + (sizeLength === 2 ? 256 : 0);
  if (sizeLength && declared !== size) throw new Error(`it holds ${declared} bytes, not ${size}`);
  if (!single) bytes[5] = Math.min(bytes[5], Math.max(0, Math.ceil(Math.log2(size + 1)) - 10) << 3);
  at += sizeLength;
  for (let blocks = 0, last = 0; !last; blocks++) {
    if (at + 3 > bytes.length) throw new Error('it ends too soon');
    if (blocks > 16 + Math.min(size / 1024, 2 ** 33 / size)) throw new Error('it has too many blocks for its size');
    const header = read(at, 3);
    last = header & 1;
    at += 3 + (((header >> 1) & 3) === 1 ? 1 : header >> 3);
  }
  if (at + (flags & 4) !== bytes.length) throw new Error('it is not one whole frame');
}

async function unzstd(bytes: Uint8Array, size: number, sink: Sink): Promise<void> {
  boundFrame(bytes, size);
  const { Decompress } = await import('fzstd');
  new Decompress(sink).push(bytes, true);
}

/** Inflates data that must come to `size` bytes, and stops as soon as it passes that. */
export async function inflate(
  bytes: Uint8Array<ArrayBuffer>,
  compression: 'zlib' | 'gzip' | 'zstd',
  size: number,
): Promise<Uint8Array> {
  const output = new Uint8Array(size);
  let length = 0;
  const sink: Sink = (piece) => {
    if (length + piece.length > size) throw new Error(`it inflates past the ${size} bytes of its cells`);
    output.set(piece, length);
    length += piece.length;
  };
  if (compression === 'zstd') await unzstd(bytes, size, sink);
  else await unzip(bytes, compression === 'zlib' ? 'deflate' : 'gzip', sink);
  return output.subarray(0, length);
}
