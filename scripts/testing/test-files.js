import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { root } from '../root.js';

const BACKENDS = ['webgl', 'webgpu'];

/** How many files run at once in the browser, and how many in Node beside them. */
export const CONCURRENCY = Math.min(4, availableParallelism());

export const isNodeTest = (file) => file.endsWith('.node.test.js');

/** Whether a file is a long sweep, which `npm run test:full` runs and `npm test` leaves out. */
export const isFullTest = (file) => basename(file).includes('.full.');

/** The test files that `patterns` name: files, folders or globs. */
export function findTestFiles(patterns = ['test']) {
  const files = patterns.flatMap((pattern) => {
    const matches = globSync(pattern, { cwd: root, absolute: true, ignore: '**/node_modules/**' });
    const tests = matches.filter((file) => file.endsWith('.test.js'));
    if (tests.length === 0) throw new Error(`No *.test.js file matches "${pattern}".`);
    return tests;
  });
  return [...new Set(files.map((file) => resolve(file)))].sort();
}

const testPage = (setup) => (framework) =>
  `<!doctype html><html><head><link rel="icon" href="data:,">` +
  `<script>globalThis.FUZZ = ${Number(process.env.FUZZ ?? 0)};${setup}</script></head>` +
  `<body><script type="module" src="${framework}"></script></body></html>`;

/** Web Test Runner's groups for `files`: each *.backends.test.js is in the group of every back end. */
export function browserGroups(files, only = process.env.BACKEND) {
  if (only && !BACKENDS.includes(only)) throw new Error(`BACKEND is "${only}", but must be ${BACKENDS.join(' or ')}.`);
  const perBackend = files.filter((file) => file.endsWith('.backends.test.js'));
  const once = files.filter((file) => !isNodeTest(file) && !perBackend.includes(file));
  return [
    { name: 'browser', files: once, testRunnerHtml: testPage('') },
    ...(only ? [only] : BACKENDS).map((name) => ({
      name,
      files: perBackend,
      testRunnerHtml: testPage(`globalThis.BACKEND = '${name}';`),
    })),
  ].filter((group) => group.files.length > 0);
}
