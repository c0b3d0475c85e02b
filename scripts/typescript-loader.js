import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';

const tsconfigRaw = await readFile(new URL('../tsconfig.json', import.meta.url), 'utf8');

/** Node's module hook: strips the types from .ts files. */
export async function load(url, context, nextLoad) {
  if (!url.startsWith('file:') || !new URL(url).pathname.endsWith('.ts')) return nextLoad(url, context);
  const { code } = await transform(await readFile(new URL(url), 'utf8'), {
    loader: 'ts',
    target: 'es2022',
    sourcefile: url,
    sourcemap: 'inline',
    tsconfigRaw,
  });
  return { format: 'module', source: code, shortCircuit: true };
}
