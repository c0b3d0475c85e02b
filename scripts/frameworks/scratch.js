import { existsSync, readdirSync } from 'node:fs';
import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isInstalled } from '../install.js';
import { root } from '../root.js';
import { run } from './steps.js';

const EXAMPLES = join(root, 'examples');

const INSTALL_FLAGS = '--include=dev --prefer-offline --no-audit --no-fund --loglevel=error';

const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

export const APPS = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Builds and packs the package, and resolves to the tarball's path. */
export async function pack(folder) {
  await run('npm pack', root, { variables: { npm_config_pack_destination: folder } });
  const { name, version } = await readJson(root, 'package.json');
  return join(folder, `${name}-${version}.tgz`);
}

/** The apps share one style sheet, which lies beside their folders. */
export const copyStyle = (scratch) => cp(join(EXAMPLES, 'style.css'), join(scratch, 'style.css'));

export async function copyAndInstall({ name, folder }) {
  const filter = (path) => !['node_modules', 'dist', '.angular', '.next'].includes(basename(path));
  await cp(join(EXAMPLES, name), folder, { recursive: true, filter });
  if (!isInstalled(folder)) await run(`npm ci ${INSTALL_FLAGS}`, folder);
}

/** The tarball differs with every edit, so it is in no app's lock file. It is installed once, for all of them. */
export async function installPackage(folder, tarball) {
  await rm(join(folder, 'node_modules/particle-elements'), { recursive: true, force: true });
  await rm(join(folder, 'package-lock.json'), { force: true });
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'package.json'), '{}');
  await cp(tarball, join(folder, 'package.tgz'));
  await run(`npm install ./package.tgz ${INSTALL_FLAGS}`, folder);
}

/** Gives an app the package that is installed in `from`, and those of its dependencies that the app lacks. */
export async function addPackage({ folder }, from) {
  await rm(join(folder, 'node_modules/particle-elements'), { recursive: true, force: true });
  const { packages } = await readJson(from, 'package-lock.json');
  const missing = Object.keys(packages).filter((path) => !existsSync(join(folder, path)));
  // A package that is inside another is copied with it.
  for (const path of missing.filter((path) => !path.includes('/node_modules/'))) {
    await cp(join(from, path), join(folder, path), { recursive: true, filter: (file) => !file.endsWith('.map') });
  }
}
