// This runs before anything is installed, so it imports from Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './root.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Whether `folder` has every package of its lock file, at the locked version. */
export function isInstalled(folder) {
  const { packages } = readJson(join(folder, 'package-lock.json'));
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (path === '') return true;
    const manifest = join(folder, path, 'package.json');
    // Optional packages are mostly the binaries of other platforms.
    return existsSync(manifest) ? readJson(manifest).version === version : Boolean(optional);
  });
}

/** Runs `npm ci` in `folder` unless its packages are up to date. */
export function install(folder = root) {
  if (isInstalled(folder)) return;
  console.log(`Installing packages in ${resolve(folder)}`);
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`npm ci failed in ${resolve(folder)}.`);
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) install();
