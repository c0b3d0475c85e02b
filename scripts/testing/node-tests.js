import { execFile } from 'node:child_process';
import { root } from '../root.js';

const FLAGS = [
  '--expose-gc',
  '--enable-source-maps',
  `--import=${new URL('../register-typescript.js', import.meta.url)}`,
  '--test',
  ...(process.env.FUZZ ? [] : ['--test-timeout=600000']),
  `--test-reporter=${new URL('node-reporter.js', import.meta.url)}`,
];

function run(file) {
  // With NODE_TEST_CONTEXT inherited from an outer run, Node would run nothing.
  const options = { cwd: root, env: { ...process.env, NODE_TEST_CONTEXT: undefined }, maxBuffer: Infinity };
  return new Promise((resolve) =>
    execFile(process.execPath, [...FLAGS, file], options, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    ),
  );
}

/** Runs each of `files` under `node --test`, and adds its result to `tally`. */
export async function runNodeTests(files, tally) {
  for (const file of files) {
    const { error, stdout, stderr } = await run(file);
    const result = stdout ? JSON.parse(stdout) : { passed: 0, skipped: 0, failures: [], logs: [] };
    if (error && result.failures.length === 0) result.failures.push({ name: 'Node failed.', detail: stderr });
    tally.add({ file, ...result });
  }
}
