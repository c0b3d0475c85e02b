// npm runs "prepare" to pack, to install from git, and also to install this checkout's own packages, which needs no build.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { root } from './root.js';

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const packs = ['pack', 'publish', 'run', 'run-script'].includes(command);
// Other package managers don't name the project that they install into, and get a build.
const installsHere = project && realpathSync(project) === realpathSync(root);

if (packs || !installsHere) {
  // The output goes to stderr, since `npm pack` prints the tarball's name, or JSON, on stdout.
  const { status } = spawnSync('npm run build', { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
