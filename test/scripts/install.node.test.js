import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { isInstalled } from '../../scripts/install.js';
import { root } from '../../scripts/root.js';

it('counts a folder as installed only when each required package has its locked version', (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'install-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const packages = {
    '': {},
    'node_modules/a': { version: '2.0.0' },
    'node_modules/b': { version: '1.0.0', optional: true },
  };
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages }));
  assert.equal(isInstalled(folder), false);

  mkdirSync(join(folder, 'node_modules/a'), { recursive: true });
  writeFileSync(join(folder, 'node_modules/a/package.json'), '{ "version": "1.0.0" }');
  assert.equal(isInstalled(folder), false);

  writeFileSync(join(folder, 'node_modules/a/package.json'), '{ "version": "2.0.0" }');
  assert.equal(isInstalled(folder), true);
});

it('ties no locked package to a registry', () => {
  for (const lock of ['package-lock.json', 'bench/package-lock.json']) {
    const { packages } = JSON.parse(readFileSync(join(root, lock), 'utf8'));
    assert.deepEqual(
      Object.keys(packages).filter((path) => packages[path].resolved),
      [],
      lock,
    );
  }
});
