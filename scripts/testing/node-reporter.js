import { describeError } from './tally.js';

function outcomeOf({ type, data }) {
  if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
    const { error } = data.details;
    return { status: 'failed', name: data.name, detail: describeError(error.cause?.message ? error.cause : error) };
  }
  if (type === 'test:pass' && data.details.type !== 'suite') {
    return { status: data.skip || data.todo ? 'skipped' : 'passed' };
  }
  // Node tells in this way of an error that is thrown after its test has ended.
  if (type === 'test:diagnostic' && /^(Error|Warning):/.test(data.message)) {
    return { status: 'noted', message: data.message };
  }
}

/** A reporter for `node:test`. It writes a line of JSON for each test, so a file that hangs still tells what it found. */
export default async function* report(events) {
  for await (const event of events) {
    const outcome = outcomeOf(event);
    if (outcome) yield `${JSON.stringify(outcome)}\n`;
  }
}
