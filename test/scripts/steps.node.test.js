import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { attempt, within } from '../../scripts/frameworks/steps.js';

describe('a step of the framework checks', () => {
  it('fails by its name when it never ends', () =>
    assert.rejects(within(0, 'Waiting', new Promise(() => {})), /^Error: Waiting did not finish within 0 s/));

  it('ends a command that overruns, and names it', () =>
    assert.rejects(
      attempt('node -e "setInterval(() => {}, 1000)"', '.', { seconds: 0 }),
      /"node -e .* did not finish/,
    ));

  it('gives a command no input to wait for', async () => {
    const { failed, stdout } = await attempt(`node -p "fs.readFileSync(0).length"`, '.');
    assert.deepEqual([failed, stdout.trim()], [false, '0']);
  });
});
