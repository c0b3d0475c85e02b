import { readEffect, type ReadOptions, type ReadResult } from 'particle-elements/formats';
import { editor } from '../document/editor.ts';
import { addImage } from '../document/images.ts';
import { isShareHash, readShareHash } from '../document/share-link.ts';
import { restoreWork } from '../document/storage.ts';
import { EXAMPLE, LINKED, newKey, toWork } from '../document/work.ts';
import { WELCOME, readExample } from '../gallery/examples.ts';
import { preview } from '../preview/preview.ts';
import { isImage, readImage, useImages } from './dropped-images.ts';

/** Says what was made of a file, unless it was ours and came through whole. */
function report({ format, unsupported, reasons }: ReadResult, name: string): void {
  const { length } = unsupported;
  const opened = format === 'particle-elements' ? `Opened ${name}.` : `Converted ${name} from ${format}.`;
  const lost = length ? `${length} setting${length > 1 ? 's were' : ' was'} not carried over:` : '';
  if (!length && format === 'particle-elements') return;
  editor.notify({ topic: 'file', kind: length ? 'report' : 'note', text: `${opened} ${lost}`, details: reasons });
}

/** `images` came with it: data URLs by file name. On failure the work stays as it was. */
export function openEffect(source: File | string, images: Record<string, string> = {}): Promise<void> {
  return editor.attempt('file', async () => {
    const name = source instanceof File ? source.name : source.split('/').at(-1)!;
    const { clientWidth: width, clientHeight: height } = preview.holder;
    const read = (textures: ReadOptions['textures']): Promise<ReadResult> =>
      readEffect(source, { textures, box: width && height ? { width, height } : undefined });
    const urls = Object.values(images);
    let result = await read(images);
    // Some formats name no images, and take them in order.
    if (urls.length && !urls.some((url) => JSON.stringify(result.effect).includes(url))) result = await read(urls);
    const known = {};
    for (const [file, url] of Object.entries(images)) addImage(known, url, file);
    await editor.settle();
    editor.open(toWork(result.effect, newKey(), name.replace(/\.\w+$/, '') || 'Effect', known));
    report(result, name);
  });
}

/** An effect, with any images that it uses; or images alone, for the effect that is open. */
export function openFiles(files: readonly File[]): Promise<void> {
  return editor.attempt('file', async () => {
    const effects = files.filter((file) => !isImage(file));
    if (effects.length > 1)
      throw new RangeError(`Open one effect at a time: these are ${effects.map(({ name }) => name).join(', ')}.`);
    const pairs = await Promise.all(files.filter(isImage).map(async (file) => [file.name, await readImage(file)]));
    const images = Object.fromEntries(pairs) as Record<string, string>;
    if (effects.length) await openEffect(effects[0], images);
    else if (pairs.length) useImages(images);
  });
}

export function chooseFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void openFiles([...input.files!]));
  input.click();
}

/** Opens the effect in the page's address, if there is one. Nothing is stored until it is edited. */
export function openLink(): Promise<void> {
  return editor.attempt('link', async () => {
    if (!isShareHash(location.hash)) return;
    const result = await readShareHash(location.hash);
    editor.dismiss('link');
    editor.open(toWork(result.effect, LINKED, result.name));
    report(result, result.name);
  });
}

/** A link, or else the last work, or else the welcome. */
export async function openAtStart(): Promise<void> {
  await openLink();
  if (editor.work.name) return;
  let work;
  await editor.attempt('restore', async () => (work = await restoreWork()));
  editor.open(work ?? toWork(await readExample(WELCOME), EXAMPLE, WELCOME.title));
}
