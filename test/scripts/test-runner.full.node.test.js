import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { after, describe, it } from 'node:test';
import { root } from '../../scripts/root.js';
import { CONCURRENCY } from '../../scripts/testing/test-files.js';

// The browser can load only what is inside the repository.
const scratch = mkdtempSync(join(root, '.scratch-'));
writeFileSync(join(scratch, '.gitignore'), '*');
after(() => rmSync(scratch, { recursive: true }));

function npmTest(files, env = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const pattern = `${relative(root, folder).replaceAll('\\', '/')}/*`;
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'scripts/test.js'), pattern], {
    env: { ...process.env, BACKEND: '', ...env },
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr, lastLine: stdout.trimEnd().split('\n').at(-1) };
}

const nodeTest = (body) => `import { it } from 'node:test'; ${body}`;

describe('npm test', () => {
  it('counts browser and Node tests together, and fails each broken or empty file', () => {
    const { status, output, lastLine } = npmTest({
      'cause.ts': `type Line = 1;\n\nexport function fail(): never { throw new Error('browser cause'); }`,
      'a.test.js': `import { fail } from './cause.ts'; it('passes', () => {}); it('fails', fail);`,
      'b.test.js': `import './missing.ts';`,
      'c.test.js': '',
      'a.node.test.js': nodeTest(`it('passes', () => {}); it('fails', () => { throw new Error('node cause'); });`),
      'b.node.test.js': `import './absent.ts';`,
      'c.node.test.js': '',
    });
    assert.equal(lastLine, '2 passed, 6 failed', output);
    assert.equal(status, 1);
    for (const cause of ['browser cause', '/cause.ts:3:', 'node cause', 'missing.ts', 'absent.ts'])
      assert.ok(output.includes(cause), output);
  });

  it('imports TypeScript in both places, and runs only the back end that BACKEND names', () => {
    const { status, output, lastLine } = npmTest(
      {
        'name.ts': `export const name: string = 'webgpu';`,
        'a.backends.test.js': `import { name } from './name.ts'; it('is', () => { if (BACKEND !== name) throw new Error(BACKEND); });`,
        'a.node.test.js': nodeTest(`it('imports', () => import('./name.ts'));`),
      },
      { BACKEND: 'webgpu' },
    );
    assert.equal(lastLine, '2 passed, 0 failed', output);
    assert.equal(status, 0);
  });

  it('starts each file with new modules, and with nothing that a command has changed', () => {
    const text = `import { setViewport } from '@web/test-runner-commands';
      import { uses } from './uses.ts';
      it('is the first user, by either kind of import', async () => {
        if (uses.push(0) !== 1 || (await import('./uses.ts')).uses !== uses) throw new Error('Shared');
      });
      it('has the usual viewport', async () => {
        if (innerWidth === 123) throw new Error('Leaked');
        if (import.meta.url.endsWith('/0.test.js')) await setViewport({ width: 123, height: 123 });
      });`;
    const files = Array.from({ length: CONCURRENCY + 2 }, (_, i) => [`${i}.test.js`, text]);
    const { output, lastLine } = npmTest({ 'uses.ts': 'export const uses = [];', ...Object.fromEntries(files) });
    assert.equal(lastLine, `${files.length * 2} passed, 0 failed`, output);
  });

  for (const [mistake, files, env, message] of [
    ['a pattern that matches nothing', {}, {}, /No \*\.test\.js file matches/],
    ['an unknown BACKEND', { 'a.test.js': '' }, { BACKEND: 'vulkan' }, /"vulkan", but must be webgl or webgpu/],
    ['a wrong CHROME_PATH', { 'a.test.js': '' }, { CHROME_PATH: scratch }, /CHROME_PATH .* not an executable file/],
  ]) {
    it(`fails on ${mistake}, and says so`, () => {
      const { status, output } = npmTest(files, env);
      assert.match(output, message);
      assert.equal(status, 1);
    });
  }
});
