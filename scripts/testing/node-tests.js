import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../root.js';

// Without `--test`, which would start a second process for the file.
const FLAGS = [
  '--expose-gc',
  '--enable-source-maps',
  `--import=${new URL('../register-typescript.js', import.meta.url)}`,
  `--test-reporter=${new URL('node-reporter.js', import.meta.url)}`,
];

/** Milliseconds, after which a file is taken to hang. */
const TIMEOUT = process.env.FUZZ ? 0 : 900_000;

function run(file, report) {
  // With NODE_TEST_CONTEXT inherited from an outer run, Node would report to that.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const options = { cwd: root, env, maxBuffer: Infinity, timeout: TIMEOUT };
  return new Promise((resolve) => {
    const flags = [...FLAGS, `--test-reporter-destination=${report}`];
    execFile(process.execPath, [...flags, file], options, (error, stdout, stderr) =>
      resolve({ error, output: (stdout + stderr).trimEnd() }),
    );
  });
}

async function resultOf(file, report) {
  const start = performance.now();
  const { error, output } = await run(file, report);
  const lines = (await readFile(report, 'utf8').catch(() => '')).split('\n').filter(Boolean);
  const outcomes = lines.map((line) => JSON.parse(line));
  const having = (status) => outcomes.filter((outcome) => outcome.status === status);
  const failures = having('failed');
  if (error?.killed) failures.push({ name: `The file did not end in ${TIMEOUT / 1000} seconds.` });
  if (error && failures.length === 0) failures.push({ name: 'Node failed.' });
  return {
    file,
    passed: having('passed').length,
    skipped: having('skipped').length,
    failures,
    logs: [...having('noted').map(({ message }) => message), output].filter(Boolean),
    seconds: (performance.now() - start) / 1000,
  };
}

/** Runs each of `files` in a Node of its own, `concurrency` at a time, and adds its result to `tally`. */
export async function runNodeTests(files, tally, concurrency) {
  const folder = await mkdtemp(join(tmpdir(), 'particle-reports-'));
  const queue = files.entries();
  async function runQueue() {
    for (const [index, file] of queue) tally.add(await resultOf(file, join(folder, `${index}.jsonl`)));
  }
  await Promise.all(Array.from({ length: concurrency }, runQueue)).finally(() => rm(folder, { recursive: true }));
}
