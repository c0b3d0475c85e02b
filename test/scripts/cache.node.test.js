import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { CACHE, cachedFolder } from '../../scripts/cache.js';
import { load } from '../../scripts/typescript-loader.js';

function newName(t) {
  const name = `test-${randomUUID()}`;
  t.after(() => rm(join(CACHE, name), { recursive: true, force: true }));
  return name;
}

describe('a cached folder', () => {
  it('is filled once for those who ask together', async (t) => {
    const name = newName(t);
    const fill = t.mock.fn((folder) => writeFile(join(folder, 'a'), ''));
    const folders = await Promise.all([cachedFolder(name, fill), cachedFolder(name, fill)]);
    assert.deepEqual(await Promise.all(folders.map((folder) => readdir(folder))), [['a'], ['a']]);
    assert.equal(fill.mock.callCount(), 1);
  });

  it('is filled anew after a failure, and past the lock of a process that has ended', async (t) => {
    const name = newName(t);
    const fail = (folder) => writeFile(join(folder, 'half'), '').then(() => assert.fail('No build'));
    await assert.rejects(cachedFolder(name, fail), /No build/);
    await mkdir(CACHE, { recursive: true });
    await writeFile(join(CACHE, `${name}.lock`), String(spawnSync(process.execPath, ['--version']).pid));
    assert.deepEqual(await readdir(await cachedFolder(name, (folder) => writeFile(join(folder, 'a'), ''))), ['a']);
  });
});

describe('the TypeScript loader', () => {
  it('follows an edit to a file that it has cached', async (t) => {
    const folder = await mkdtemp(join(tmpdir(), 'loader-'));
    t.after(() => rm(folder, { recursive: true }));
    const file = join(folder, 'a.ts');
    for (const value of [1, 2, 1]) {
      await writeFile(file, `export const a: number = ${value};`);
      assert.match((await load(pathToFileURL(file).href)).source, new RegExp(`export const a = ${value};`));
    }
  });
});
