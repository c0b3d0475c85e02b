import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CACHE } from './cache.js';

const tsconfigRaw = readFileSync(new URL('../tsconfig.json', import.meta.url), 'utf8');
const OPTIONS = { loader: 'ts', target: 'es2022', sourcemap: 'inline', sourcesContent: false, tsconfigRaw };
const { version } = createRequire(import.meta.url)('esbuild/package.json');
const folder = join(CACHE, `typescript-${version}`);

function readCached(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

function writeCached(file, code) {
  const draft = `${file}-${randomUUID()}`;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, code);
    // Another process may be reading it, so it appears whole.
    renameSync(draft, file);
  } catch {
    // A checkout that is read-only does without the cache.
  }
}

/** Node's module hook: strips the types from .ts files, and keeps the result for the next process. */
export async function load(url, context, nextLoad) {
  if (!url.startsWith('file:') || !new URL(url).pathname.endsWith('.ts')) return nextLoad(url, context);
  const text = readFileSync(new URL(url), 'utf8');
  const options = { ...OPTIONS, sourcefile: url };
  const file = join(folder, createHash('sha1').update(JSON.stringify(options)).update(text).digest('hex'));
  let source = readCached(file);
  if (source === undefined) {
    const { transform } = await import('esbuild');
    source = (await transform(text, options)).code;
    writeCached(file, source);
  }
  return { format: 'module', source, shortCircuit: true };
}
