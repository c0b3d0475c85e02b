import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Simulation } from '../../src/engine.ts';

const url = (path) => new URL(`../../${path}`, import.meta.url).href;

/** What a module prints in a Node of its own. */
function run(source) {
  const loader = `--import=${url('scripts/register-typescript.js')}`;
  const input = source.replaceAll('particle-elements/engine', url('src/engine.ts'));
  return execFileSync(process.execPath, [loader, '--input-type=module'], { input, encoding: 'utf8' });
}

describe('the engine in Node', () => {
  for (const backend of ['wasm', 'interpreter']) {
    it(`gives free fall and CSS colours on ${backend}`, async () => {
      const sim = new Simulation({ backend });
      sim.add('particle-emitter', { burst: 1, y: 0, speed: 0, color: 'hsl(120 100% 50%)' });
      sim.add('force-field', { type: 'gravity' });
      sim.step(1);
      const [{ y, color }] = await sim.getParticles();
      assert.deepEqual([sim.runtime.backend, y.toFixed(2), color], [backend, '490.00', '#00ff00']);
      sim.destroy();
    });
  }

  it('names the back ends when given another', () => {
    assert.throws(() => new Simulation({ backend: 'wsam' }), /wsam.*wasm.*interpreter/);
  });

  it('falls back to the interpreter where there is no WebAssembly', () => {
    const source = `
      const { Simulation } = await import('particle-elements/engine');
      delete globalThis.WebAssembly;
      const sim = new Simulation();
      sim.add('particle-emitter', { rate: 5000 });
      sim.step(1);
      console.log(sim.runtime.backend, (await sim.getParticles()).length);`;
    assert.equal(run(source), 'interpreter 5000\n');
  });

  it('runs the worked example of the page on modules, which reaches the speed that it says', () => {
    const page = readFileSync(new URL(url('docs/writing-a-module.md')), 'utf8');
    const [definition, use] = [...page.matchAll(/```js\n(.*?)```/gs)].map((match) => match[1]);
    const printed = run(definition.replace("'particle-elements'", "'particle-elements/engine'") + use);
    assert.equal(printed, `${(-(300 / 2) * (1 - Math.exp(-2))).toFixed(1)}\n`);
  });
});
