import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';

describe('the static server', () => {
  const folder = mkdtempSync(join(tmpdir(), 'serve-'));
  let server;

  before(async () => {
    mkdirSync(join(folder, 'site/a b'), { recursive: true });
    for (const name of ['outside.txt', 'site/.hidden', 'site/a b/index.html']) writeFileSync(join(folder, name), name);
    server = await serve(join(folder, 'site'), { headers: { 'x-extra': 'yes' } });
  });

  after(async () => {
    await server.close();
    rmSync(folder, { recursive: true });
  });

  it("gives a folder's page, with its type and the extra headers", async () => {
    const response = await fetch(`${server.url}/a b`);
    assert.equal(response.url, `${server.url}/a%20b/`);
    assert.equal(await response.text(), 'site/a b/index.html');
    assert.match(response.headers.get('content-type'), /^text\/html/);
    assert.equal(response.headers.get('x-extra'), 'yes');
  });

  it('answers 404 for what is missing, hidden, malformed or outside its folder', async () => {
    for (const path of ['/missing', '/.hidden', '/%', '/..%2Foutside.txt']) {
      assert.equal((await fetch(server.url + path)).status, 404, path);
    }
  });
});
