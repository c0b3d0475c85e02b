// Links are out in the world, so this format never changes: #effect=BASE64URL(ZLIB(the saved JSON))&name=NAME.
import { readEffect, type EffectFile, type ReadResult } from 'particle-elements/formats';

/** Bytes of JSON in a link. */
export const MAX_LINKED_BYTES = 8 * 2 ** 20;
/** Characters in a link. Firefox opens none that is longer than 1 MiB. */
const MAX_LINK_LENGTH = 1_000_000;

const parametersOf = (hash: string): URLSearchParams => new URLSearchParams(hash.replace(/^#/, ''));

export const isShareHash = (hash: string): boolean => parametersOf(hash).has('effect');

export async function toShareHash(effect: EffectFile, name: string): Promise<string> {
  const json = new Blob([JSON.stringify(effect)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (json.size > MAX_LINKED_BYTES || text.length > MAX_LINK_LENGTH)
    throw new RangeError('This effect is too large for a link. Save it as JSON, or use smaller images.');
  return `#${new URLSearchParams({ effect: text, name })}`;
}

/** Undefined where it is past the limit. */
async function unpack(text: string): Promise<Blob | undefined> {
  if (text.length > MAX_LINK_LENGTH) return undefined;
  const packed = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (it) => it.charCodeAt(0));
  let offset = 0;
  // A chunk is inflated whole, to as much as a thousand times its size, so they are kept small.
  const source = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < packed.length ? stream.enqueue(packed.slice(offset, (offset += 1024))) : stream.close(),
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_LINKED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

export async function readShareHash(hash: string): Promise<ReadResult & { name: string }> {
  const parameters = parametersOf(hash);
  const json = await unpack(parameters.get('effect') ?? '').catch(() => {
    throw new TypeError('The link is damaged. It may have been cut short when it was copied.');
  });
  if (!json) throw new RangeError(`The link holds more than ${MAX_LINKED_BYTES / 2 ** 20} MiB, which is the limit.`);
  const name = parameters.get('name')?.slice(0, 80) || 'Shared effect';
  return { ...(await readEffect(json, { name })), name };
}
