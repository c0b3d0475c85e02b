import { format } from 'node:util';
import { startTestRunner } from '@web/test-runner';
import config from '../../web-test-runner.config.mjs';
import { describeError, print } from './tally.js';
import { TestBundle } from './test-bundle.js';

function testsOf(suite, path = []) {
  if (!suite) return [];
  const names = suite.name ? [...path, suite.name] : path;
  return [
    ...suite.tests.map((test) => ({ ...test, name: [...names, test.name].join(' › ') })),
    ...suite.suites.flatMap((child) => testsOf(child, names)),
  ];
}

function detailOf(error, bundle) {
  if (!error) return 'It did not run.';
  // Chai cuts arrays and objects short in its message.
  const isCutShort = error.actual !== undefined && /…|\.\.\.|Array\(|Object \(/.test(error.message);
  const values = isCutShort
    ? `\nactual: ${error.actual}\nexpected: ${error.expected}`.replace(/\n +|\n(?=[\]}])/g, ' ')
    : '';
  const [message, stack] = [error.message, error.stack].map((text) => bundle.withSourcePlaces(String(text ?? '')));
  return describeError({ message, stack }) + values.slice(0, 2000);
}

function resultOf(session, bundle) {
  const tests = testsOf(session.testResults);
  const failures = [
    ...session.errors.map((error) => ({ name: 'The file did not run to its end.', detail: detailOf(error, bundle) })),
    ...tests
      .filter((test) => !test.passed && !test.skipped)
      .map(({ name, error }) => ({ name, detail: detailOf(error, bundle) })),
  ];
  if (!session.passed && failures.length === 0) failures.push({ name: 'The test runner failed the file.' });
  const missing = failures.length > 0 ? session.request404s.map((url) => `404 ${url}`) : [];
  return {
    file: session.testFile,
    backend: session.group.name === 'browser' ? undefined : session.group.name,
    passed: tests.filter((test) => test.passed).length,
    skipped: tests.filter((test) => test.skipped).length,
    failures,
    logs: [...session.logs.map((values) => bundle.withSourcePlaces(format(...values))), ...missing],
    seconds: session.browser.seconds?.get(session.id),
  };
}

/** Only what went wrong: the runner's own progress lines are left out. */
const logger = {
  log() {},
  debug() {},
  group() {},
  groupEnd() {},
  warn: (...values) => print(format(...values)),
  error: (...values) => print(format(...values)),
  logSyntaxError: ({ filePath, line, column, message }) => print(`${filePath}:${line}:${column} ${message}`),
};

/** Runs Web Test Runner's `groups` in Chromium, and adds each page's result to `tally`. */
export async function runBrowserTests(groups, tally) {
  const bundle = new TestBundle();
  await bundle.add([...new Set(groups.flatMap(({ files }) => files))]);
  const reporter = {
    reportTestFileResults: ({ sessionsForTestFile }) =>
      sessionsForTestFile.forEach((session) => tally.add(resultOf(session, bundle))),
  };
  const runner = await startTestRunner({
    config: { ...config, groups, middleware: [bundle.middleware], logger, reporters: [reporter], staticLogging: true },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) throw new Error('Web Test Runner did not start.');
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  if (!runner.passed && tally.failed === 0) throw new Error('Web Test Runner stopped before the end.');
}
