// npm test [-- FILES, FOLDERS OR GLOBS]
import { parseArgs } from 'node:util';
import { install } from './install.js';

async function test() {
  const { values, positionals: patterns } = parseArgs({
    options: { full: { type: 'boolean' } },
    allowPositionals: true,
  });
  install();
  // These need the packages that may only now have been installed.
  const { browserGroups, CONCURRENCY, findTestFiles, isFullTest, isNodeTest } = await import('./testing/test-files.js');
  const { runNodeTests } = await import('./testing/node-tests.js');
  const { Tally } = await import('./testing/tally.js');

  const files =
    patterns.length > 0
      ? findTestFiles(patterns)
      : findTestFiles().filter((file) => isFullTest(file) === Boolean(values.full));
  const groups = browserGroups(files);
  const tally = new Tally();
  if (groups.length > 0) await (await import('./chromium.js')).findChromium();
  await Promise.all([
    groups.length > 0 && (await import('./testing/browser-tests.js')).runBrowserTests(groups, tally),
    runNodeTests(files.filter(isNodeTest), tally, CONCURRENCY),
  ]);
  return tally.finish();
}

const passed = await test().catch((error) => console.error(error.message));
// The test runner leaves timers behind. Exit once the output has drained.
process.stdout.write('', () => process.exit(passed ? 0 : 1));
