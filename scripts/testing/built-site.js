import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeDist } from '../package/cached-dist.js';

/** A temporary folder with a current dist/ in it, as `{ folder, remove }`. The repository's own dist/ isn't touched. */
export async function builtSite() {
  const folder = await mkdtemp(join(tmpdir(), 'particle-site-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    await writeDist(join(folder, 'dist'));
  } catch (error) {
    await remove();
    throw error;
  }
  return { folder, remove };
}
