#!/usr/bin/env node
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { imageSize } from './image-size.js';

const USAGE = `Usage: particle-elements convert FILE [--json] [--texture IMAGE]... [--sheet JSON]...

Prints the markup of a saved effect, or of another particle library's config. FILE may be - for standard input.
What wasn't carried over is listed on standard error.

  --json            Print our JSON, which also holds any particles that the file has
  --texture IMAGE   An image for a format that names none, or NAME=IMAGE for one that the file names
  --sheet JSON      A sprite sheet that holds frames which the file names`;

const OPTIONS = {
  json: { type: 'boolean' },
  texture: { type: 'string', multiple: true },
  sheet: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
};
/** More than any effect, so that a file which is far too large is refused without being read. */
const MOST_BYTES = 2 ** 27;

/** A checkout runs from its sources, which a build may lag behind. */
async function loadFormats() {
  if (!existsSync(new URL('../src/formats/index.ts', import.meta.url))) return import('../lib/src/formats/index.js');
  await import('../scripts/register-typescript.js');
  return import('../src/formats/index.ts');
}

function read(file) {
  if (file === '-') return readFileSync(0);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(stats ? `"${file}" is a folder.` : `There is no file "${file}".`);
  if (stats.size > MOST_BYTES) throw new Error(`"${file}" is too large to be an effect: it has ${stats.size} bytes.`);
  return readFileSync(file);
}

/** A file is looked for beside the config, and then from here. */
const locate = (file, url) =>
  [resolve(dirname(file), url), resolve(url)].find((it) => existsSync(it) && statSync(it).isFile());

/** Nothing is fetched: a URL is kept as it is. */
const imageOpener = (file) => async (url) => {
  if (/^data:/i.test(url)) return { url, ...imageSize(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64')) };
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(url)) return { url };
  const path = locate(file, url);
  return path && { url, ...(statSync(path).size < MOST_BYTES && imageSize(readFileSync(path))) };
};

async function convert(file, { json, texture = [], sheet: sheets }) {
  const bytes = read(file);
  const { readEffect, toMarkup } = await loadFormats();
  const pairs = texture.map((text) => /^([^=]+)=(.+)$/.exec(text)?.slice(1));
  const textures = pairs.length && pairs.every(Boolean) ? Object.fromEntries(pairs) : texture;
  const name = file === '-' ? 'standard input' : basename(file);
  const openSheet = async (url) => read(locate(file, url) ?? url);
  const options = { name, textures, sheets, openImage: imageOpener(file), openSheet };
  const { effect, format, reasons } = await readEffect(bytes, options);
  console.log(json ? JSON.stringify(effect, null, 2) : toMarkup(effect));
  const lost = Object.entries(reasons).map(([path, reason]) => `\n  ${path}: ${reason}`);
  if (lost.length) console.error(`Read as ${format}. These weren't carried over:${lost.join('')}`);
  if (!json && effect.particles?.length)
    console.error(`Markup has no place for the file's ${effect.particles.length} particles. --json keeps them.`);
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (values.help) console.log(USAGE);
  else if (positionals[0] === 'convert' && positionals.length === 2) await convert(positionals[1], values);
  else throw new Error(USAGE);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
