import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ImageOpener } from '../formats/index.ts';
import { imageSize } from './image-size.ts';

/** More than any effect, so that a file which is far too large is refused without being read. */
const MOST_BYTES = 2 ** 27;

/** `-` is standard input. */
export function readBytes(file: string): Buffer {
  if (file === '-') return readFileSync(0);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(stats ? `"${file}" is a folder.` : `There is no file "${file}".`);
  if (stats.size > MOST_BYTES) throw new Error(`"${file}" is too large to be an effect: it has ${stats.size} bytes.`);
  return readFileSync(file);
}

/** A file is looked for beside the config, and then from here. */
export const locate = (file: string, url: string): string | undefined =>
  [resolve(dirname(file), url), resolve(url)].find((it) => existsSync(it) && statSync(it).isFile());

/** Nothing is fetched: a URL is kept as it is. */
export const imageOpener =
  (file: string): ImageOpener =>
  async (url) => {
    if (/^data:/i.test(url)) return { url, ...imageSize(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64')) };
    if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(url)) return { url };
    const path = locate(file, url);
    return path ? { url, ...(statSync(path).size < MOST_BYTES && imageSize(readFileSync(path))) } : undefined;
  };
