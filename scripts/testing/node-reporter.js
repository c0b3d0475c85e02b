import { describeError } from './tally.js';

/** A reporter for `node --test` on one file: it writes that file's result as JSON. */
export default async function* report(events) {
  const result = { passed: 0, skipped: 0, failures: [], logs: [] };
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') result.logs.push(data.message.trimEnd());
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const { error } = data.details;
      result.failures.push({ name: data.name, detail: describeError(error.cause?.message ? error.cause : error) });
    }
    // Node reports a file with no tests as one passing test, named after the file.
    if (type === 'test:pass' && data.details.type !== 'suite' && !data.name.endsWith('.node.test.js')) {
      result[data.skip || data.todo ? 'skipped' : 'passed']++;
    }
  }
  yield JSON.stringify(result);
}
