import { exec } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cp, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { isInstalled } from '../install.js';
import { root } from '../root.js';

const EXAMPLES = join(root, 'examples');

const INSTALL_FLAGS = '--include=dev --no-audit --no-fund --loglevel=error';

export const APPS = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Resolves to whether a command failed, and what it printed. A shell runs it: on Windows npm is a batch file. */
export const attempt = (command, cwd, variables = {}) =>
  new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, ...variables }, timeout: 600_000, maxBuffer: 2 ** 26 };
    exec(command, options, (error, stdout, stderr) =>
      resolve({ failed: !!error, stdout, stderr, output: stripVTControlCharacters(stdout + stderr) }),
    );
  });

/** As `attempt`, but it rejects if the command fails. */
export async function run(command, cwd, variables) {
  const result = await attempt(command, cwd, variables);
  if (result.failed) throw new Error(`"${command}" failed:\n${result.output.slice(-4000)}`);
  return result;
}

/** Builds and packs the package, and resolves to the tarball's path. */
export async function pack(folder) {
  await run('npm pack', root, { npm_config_pack_destination: folder });
  const { name, version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  return join(folder, `${name}-${version}.tgz`);
}

/** The apps share one style sheet, which lies beside their folders. */
export const copyStyle = (scratch) => cp(join(EXAMPLES, 'style.css'), join(scratch, 'style.css'));

export async function copyAndInstall({ name, folder }) {
  const filter = (path) => !['node_modules', 'dist', '.angular'].includes(basename(path));
  await cp(join(EXAMPLES, name), folder, { recursive: true, filter });
  if (!isInstalled(folder)) await run(`npm ci ${INSTALL_FLAGS}`, folder);
}

/** The tarball differs with every edit, so it is in no app's lock file. */
export async function addPackage({ folder }, tarball) {
  await rm(join(folder, 'node_modules/particle-elements'), { recursive: true, force: true });
  await cp(tarball, join(folder, 'package.tgz'));
  await run(`npm install --no-save ./package.tgz ${INSTALL_FLAGS}`, folder);
}
