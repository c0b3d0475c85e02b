import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './root.js';

export const CACHE = join(root, 'node_modules/.cache/particle-elements');

/** Milliseconds, after which a lock is taken to be stale. */
const PATIENCE = 300_000;

async function isHeld(lock) {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(Number(await readFile(lock, 'utf8')) || process.pid, 0);
  } catch {
    return false;
  }
}

/** Waits for a process that holds `lock`, and then takes it. It only saves doing work twice, so a race does no harm. */
async function takeLock(lock) {
  try {
    await writeFile(lock, String(process.pid), { flag: 'wx' });
  } catch {
    const deadline = Date.now() + PATIENCE;
    while (Date.now() < deadline && (await isHeld(lock))) await sleep(200);
    await writeFile(lock, String(process.pid));
  }
}

/**
 * The folder `name` in node_modules/.cache, which `fill(folder)` makes the first time.
 * It appears whole or not at all, so that runs at the same time can share it.
 */
export async function cachedFolder(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  const lock = `${folder}.lock`;
  await takeLock(lock);
  const draft = await mkdtemp(`${folder}-draft-`);
  try {
    if (existsSync(folder)) return folder;
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
    await rm(lock, { force: true });
  }
  return folder;
}
