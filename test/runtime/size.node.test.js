import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_CAPACITY, sampleSize, sizeAt } from '../../src/program/size.ts';

test('a size that is linear in the slots is exact at any number of them', () => {
  const size = [];
  sampleSize(size, (slots) => 18 * slots + 5);
  for (const slots of [...Array(300).keys(), 99_999, 100_000, MAX_CAPACITY - 1, MAX_CAPACITY])
    assert.equal(sizeAt(size, slots), 18 * slots + 5);
});
