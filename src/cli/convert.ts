import { basename } from 'node:path';
import { readEffect, toMarkup } from '../formats/index.ts';
import { imageOpener, locate, readBytes } from './files.ts';

export interface ConvertOptions {
  readonly json?: boolean;
  readonly texture?: string[];
  readonly sheet?: string[];
}

/** Prints a file as our markup or our JSON, and on standard error what wasn't carried over. */
export async function convert(file: string, { json, texture = [], sheet: sheets }: ConvertOptions): Promise<void> {
  const bytes = readBytes(file);
  const pairs = texture.map((text) => /^([^=]+)=(.+)$/.exec(text)?.slice(1));
  const textures = pairs.length && pairs.every(Boolean) ? Object.fromEntries(pairs as string[][]) : texture;
  const name = file === '-' ? 'standard input' : basename(file);
  const openSheet = async (url: string): Promise<Uint8Array> => readBytes(locate(file, url) ?? url);
  const options = { name, textures, sheets, openImage: imageOpener(file), openSheet };
  const { effect, format, reasons } = await readEffect(bytes, options);
  console.log(json ? JSON.stringify(effect, null, 2) : toMarkup(effect));
  const lost = Object.entries(reasons).map(([path, reason]) => `\n  ${path}: ${reason}`);
  if (lost.length) console.error(`Read as ${format}. These weren't carried over:${lost.join('')}`);
  if (!json && effect.particles?.length)
    console.error(`Markup has no place for the file's ${effect.particles.length} particles. --json keeps them.`);
}
