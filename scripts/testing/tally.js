import { relative } from 'node:path';
import { root } from '../root.js';

// Web Test Runner takes the console over, and mixes cursor movements into what goes through it.
export const print = (text) => process.stdout.write(`${text}\n`);

const indent = (text) => text.replace(/^/gm, '    ');

/** Prints a line for each file, with its failures and logs, and keeps the totals. */
export class Tally {
  passed = 0;
  failed = 0;
  skipped = 0;

  /** `failures` are `{ name, detail }`. A file with no tests counts as a failure. */
  add({ file, backend, passed, skipped, failures, logs, seconds }) {
    if (passed + skipped + failures.length === 0) failures = [{ name: 'The file has no tests.' }];
    this.passed += passed;
    this.skipped += skipped;
    this.failed += failures.length;
    const label = relative(root, file) + (backend ? ` [${backend}]` : '');
    const time = seconds === undefined ? '' : ` ${seconds.toFixed(1)} s`;
    print(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${label} (${passed}/${passed + failures.length})${time}`);
    for (const { name, detail } of failures) print(`  ✗ ${name}${detail ? `\n${indent(detail)}` : ''}`);
    for (const log of logs) print(indent(`log: ${log}`));
  }

  /** Prints the totals, and returns whether the run passed. */
  finish() {
    if (this.skipped > 0) print(`${this.skipped} skipped`);
    print(`${this.passed} passed, ${this.failed} failed`);
    return this.failed === 0 && this.passed > 0;
  }
}

/** An error's message and the frames of its stack that are in this project. */
export function describeError({ message, stack = '' }) {
  const frames = stack
    .split('\n')
    .filter((line) => /^\s+at .*:\d+/.test(line) && !/node_modules|node:|__web-/.test(line))
    .map((line) => line.trim().replace(/http:\/\/[^/]+\/|\?wtr-[^:]*/g, ''));
  return [message, ...frames.slice(0, 5)].join('\n');
}
