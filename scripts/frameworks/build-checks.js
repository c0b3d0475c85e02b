import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MISTAKES, WRONG } from './mistakes.js';
import { attempt, run } from './steps.js';

/** An error's file and line, as tsc and vue-tsc print them, or as svelte-check does. */
const ERROR = /^(\S+)\((\d+),\d+\): error|^\d+ ERROR "(.+?)" (\d+):/gm;

/** One run shows both that the app is sound and that the typings can refuse something. */
async function checkTypes({ name, folder }) {
  const { path, lines } = MISTAKES[name];
  await writeFile(join(folder, path), lines.join('\n'));
  const { failed, output } = await attempt('npm run check', folder);
  const found = [...output.matchAll(ERROR)].map((match) =>
    match.slice(1).filter(Boolean).join(':').replace(/\\+/g, '/'),
  );
  const expected = lines.flatMap((line, index) => (line.includes(WRONG) ? `${path}:${index + 1}` : []));
  assert.deepEqual(new Set(found), new Set(expected), `Expected errors at ${expected.join(', ')} alone:\n${output}`);
  assert.ok(failed, 'The check printed errors, but passed.');
}

/** Leaves what the server has rendered in the built page, which the app then hydrates. */
async function checkServer({ folder }) {
  await run('npm run build:server', folder);
  // Vite leaves the package out of a server's bundle, so it is Node that imports it.
  assert.match(await readFile(join(folder, 'dist/server/server.js'), 'utf8'), /(import|from) ["']particle-elements\//);
  const { stdout, stderr } = await run('node dist/server/server.js', folder);
  assert.equal(stderr, '');
  assert.match(stdout, /<particle-system [^>]*background="#0b0b14"/);
  assert.equal(stdout.match(/<particle-emitter [^>]*rate="120"/g)?.length, 3, stdout);
  const page = join(folder, 'dist/index.html');
  const [before, after] = (await readFile(page, 'utf8')).split('<div id="app"></div>');
  assert.ok(after, 'The page has no place for the app.');
  await writeFile(page, `${before}<div id="app">${stdout.trim()}</div>${after}`);
}

/** Runs an app's own toolchain, and resolves to whether it built. */
export async function buildChecks(app) {
  const { name, folder, check } = app;
  const { scripts } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const variables = {
    // Only their development builds warn of each mismatch in hydration, and run React's StrictMode.
    NODE_ENV: ['react', 'vue'].includes(name) ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    // Or else Next may ask the registry for the binaries of other platforms, to add them to the lock file.
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  };
  // With no list of its chunks to print, Vite doesn't compress each to measure it.
  const build = scripts.build.startsWith('vite') ? 'npm run build -- --logLevel warn' : 'npm run build';
  const isBuilt = await check('builds', () => run(build, folder, { variables }));
  // Angular and Next check types as they build.
  if (scripts.check) await check('passes its type check, which refuses wrong attributes', () => checkTypes(app));
  if (!isBuilt || !scripts['build:server']) return isBuilt;
  return check('renders to a string in Node', () => checkServer(app));
}
