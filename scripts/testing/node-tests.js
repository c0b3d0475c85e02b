import { spawnSync } from 'node:child_process';
import { root } from '../root.js';

const FLAGS = [
  '--expose-gc',
  '--enable-source-maps',
  `--import=${new URL('../register-typescript.js', import.meta.url)}`,
  '--test',
  '--test-timeout=300000',
  `--test-reporter=${new URL('node-reporter.js', import.meta.url)}`,
];

/** Runs each of `files` under `node --test`, and adds its result to `tally`. */
export function runNodeTests(files, tally) {
  // With NODE_TEST_CONTEXT inherited from an outer run, Node would run nothing.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  for (const file of files) {
    const { stdout, stderr, status } = spawnSync(process.execPath, [...FLAGS, file], {
      cwd: root,
      env,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const result = stdout ? JSON.parse(stdout) : { passed: 0, skipped: 0, failures: [], logs: [] };
    if (status !== 0 && result.failures.length === 0) result.failures.push({ name: 'Node failed.', detail: stderr });
    tally.add({ file, ...result });
  }
}
