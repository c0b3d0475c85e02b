import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { judge } from '../../scripts/package/budget.js';
import { root } from '../../scripts/root.js';

describe('the weight check', () => {
  const chunk = (name, bytes, ...modules) => ({ name, bytes, modules });
  const entry = chunk('entry.js', 45_000, '/elements/index.ts');
  const pixi = chunk('pixi.js', 125_000, '/node_modules/pixi.js/lib/index.mjs');
  const lazy = chunk(
    'lazy.js',
    0,
    ...['constraints/boundary', 'obstacles/index', 'pointers/modes', 'layers/trails'].map(
      (name) => `/src/modules/${name}.ts`,
    ),
    '/src/formats/presets/fire.ts',
    '/src/formats/effect/read-effect.ts',
    '/src/runtime/gpu/queue.ts',
    '/src/canvas/stamps.ts',
    '/src/player/fire/fired-effects.ts',
    '/lib/WebGPURenderer.mjs',
  );
  const byte = chunk('byte.js', 1);
  const faultsOf = (changes) =>
    judge({ built: [entry, pixi, lazy], fetched: [entry, pixi], offScreen: [entry], ...changes }).faults.join('\n');

  it('passes a page that is exactly on budget', () => assert.equal(faultsOf({}), ''));

  it('counts a byte more against the budgets that it comes before', () => {
    assert.match(faultsOf({ fetched: [entry, byte, pixi] }), /^beforePixi is 45001 .*\nfirstFrame is 170001 /);
    assert.match(faultsOf({ fetched: [entry, pixi, byte] }), /^firstFrame is 170001 /);
  });

  it('fails Pixi off screen, a lazy family that is fetched, and one that it no longer finds', () => {
    assert.match(faultsOf({ offScreen: [entry, pixi] }), /pixi.js holds Pixi, and loads far off screen/);
    assert.match(faultsOf({ fetched: [entry, pixi, lazy] }), /lazy.js holds trails/);
    assert.match(faultsOf({ built: [entry, pixi] }), /No chunk holds presets/);
  });
});

describe('prepare', () => {
  it("builds for npm pack, and not for installing the checkout's own packages", (test) => {
    const cwd = mkdtempSync(join(tmpdir(), 'prepare-'));
    test.after(() => rmSync(cwd, { recursive: true }));
    for (const name of ['prepare.js', 'root.js']) cpSync(join(root, 'scripts', name), join(cwd, 'scripts', name));
    const scripts = { prepare: 'node scripts/prepare.js', build: 'mkdir built' };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ name: 'a', version: '1.0.0', type: 'module', scripts }));
    const builds = (command) => {
      assert.equal(spawnSync(`npm ${command} --offline --no-audit`, { cwd, shell: true }).status, 0);
      return existsSync(join(cwd, 'built'));
    };
    assert.deepEqual(['install', 'ci', 'pack'].map(builds), [false, false, true]);
  });
});
