import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Simulation, defineModule, float, mixColors, rgba } from '../../src/engine.ts';
import { overNeighbours } from '../../src/neighbours.ts';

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

  it('emits nothing from stop() until play(), and bursts where it is triggered', async () => {
    const sim = new Simulation({ seed: 5 });
    const emitter = sim.add('particle-emitter', { rate: 60, speed: 0, lifetime: 9 });
    sim.stop();
    sim.step(1);
    assert.deepEqual([sim.count, sim.seed], [0, 5]);
    sim.play();
    sim.step(1);
    assert.equal(sim.count, 60);
    emitter.set({ rate: 0, burst: 2 });
    sim.trigger(emitter, { x: 7, y: 9 });
    assert.equal((await sim.getParticles()).filter(({ x, y }) => x === 7 && y === 9).length, 2);
    sim.destroy();
  });

  it('lets a module colour each particle by its nearest neighbour', async (test) => {
    const correct = (p, _, context) => {
      const [gap] = overNeighbours(p, context, { reach: 50 }, [float(50)], ([least], { distance }) => ({
        when: distance.lt(least),
        next: [distance],
      }));
      p.color = mixColors(rgba(0, 0, 0), rgba(1, 0, 0), gap.div(50));
    };
    test.after(defineModule({ name: 'lonely', correct }));
    const sim = new Simulation();
    sim.add('particle-behavior', { type: 'lonely' });
    sim.setParticles([0, 10, 40, 300].map((x) => ({ x, y: 0 })));
    sim.step(0.1);
    const colors = (await sim.getParticles()).map(({ color }) => color);
    assert.deepEqual(colors, ['#330000', '#330000', '#990000', '#ff0000']);
    sim.destroy();
  });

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
