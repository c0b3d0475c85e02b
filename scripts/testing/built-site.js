import { cp, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { root } from '../root.js';

const modified = async (path) => (await stat(join(root, path)).catch(() => ({ mtimeMs: 0 }))).mtimeMs;

async function isDistStale() {
  const sources = await glob(['elements/**', 'src/**', 'rollup.config.js', 'package-lock.json'], { cwd: root });
  return Math.max(...(await Promise.all(sources.map(modified)))) >= (await modified('dist/particle-elements.js'));
}

async function buildDist(dir) {
  const { rollup } = await import('rollup');
  const { output, ...input } = (await import('../../rollup.config.js')).default[0];
  const bundle = await rollup(input);
  await bundle.write({ ...output, dir });
  await bundle.close();
}

/** A temporary folder with a current dist/ in it, as `{ folder, remove }`. The repository's own dist/ isn't touched. */
export async function builtSite() {
  const folder = await mkdtemp(join(tmpdir(), 'particle-site-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    if (await isDistStale()) await buildDist(join(folder, 'dist'));
    else await cp(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
  } catch (error) {
    await remove();
    throw error;
  }
  return { folder, remove };
}
