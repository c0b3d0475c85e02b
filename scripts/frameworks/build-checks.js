import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MISTAKES, WRONG } from './mistakes.js';
import { attempt, run } from './scratch.js';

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

async function checkServer({ folder }) {
  await run('npm run build:server', folder);
  // Vite leaves the package out of a server's bundle, so it is Node that imports it.
  assert.match(await readFile(join(folder, 'dist/server/server.js'), 'utf8'), /import ["']particle-elements\//);
  const { stdout, stderr } = await run('node dist/server/server.js', folder);
  assert.equal(stderr, '');
  assert.match(stdout, /<particle-system [^>]*background="#0b0b14"/);
  assert.equal(stdout.match(/<particle-emitter [^>]*rate="120"/g)?.length, 3, stdout);
}

/** Runs an app's own toolchain, and resolves to whether it built. */
export async function buildChecks(app) {
  const { name, folder, check } = app;
  const { scripts } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  // StrictMode does nothing in React's production build.
  const variables = { NODE_ENV: name === 'react' ? 'development' : 'production' };
  const isBuilt = await check('builds', () => run('npm run build', folder, variables));
  // Angular checks types as it builds.
  if (scripts.check) await check('passes its type check, which refuses wrong attributes', () => checkTypes(app));
  if (scripts['build:server']) await check('renders to a string in Node', () => checkServer(app));
  return isBuilt;
}
