import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Settings } from '../../src/modules/base/settings.ts';
import { parseCssColor } from '../../src/values/css-color.ts';
import { kebabCase } from '../../src/values/names.ts';
import { FUZZ, holds, settings as seeded } from '../property.js';
import { brokenFields, oddValues, plainValue, uses } from './attributes.js';
import { run, stage } from './attributes-trial.js';

/** One use of each parameter: many modules share those of their family. */
const distinct = [...new Map(uses.map((use) => [use.parameter, use])).values()];
const MOST_BYTES = 2 ** 27;

async function expectSound(sim, where) {
  assert.doesNotThrow(() => run(sim), where);
  assert.deepEqual(brokenFields(await sim.getParticles()), [], where);
  assert.ok(sim.allocatedBytes < MOST_BYTES, `${where} takes ${sim.allocatedBytes} bytes`);
}

describe('every attribute', () => {
  it('either takes an odd value, or says what it expects and keeps the last good one', () => {
    for (const { name, parameter, label } of distinct) {
      const settings = new Settings((css) => !!parseCssColor(css));
      settings.useTable({ [name]: parameter });
      settings.write(name, plainValue(parameter, 0.5));
      assert.deepEqual([...settings.problems], [], `${label} takes the middle of its range`);
      for (const value of oddValues(parameter)) {
        const [before, where] = [settings.value(name), `${label}="${value}"`];
        settings.write(name, value);
        const problem = settings.problems.get(name);
        if (/number|vector|color/.test(parameter.kind) && /^(|NaN|-Infinity|1e39|.*nonsense.*)$/.test(value))
          assert.ok(problem, `${where} is refused`);
        if (problem) assert.match(problem.message, /expected \S/, where);
        if (problem) assert.equal(settings.value(name), before, where);
        else assert.equal(settings.input(name), value, where);
      }
    }
  });

  it('leaves particles finite, in little memory, at any value that it takes', async () => {
    const numeric = uses.filter(({ parameter }) => /number|vector|text$/.test(parameter.kind));
    const some = fc.sample(fc.noBias(fc.constantFrom(...numeric)), seeded(25));
    for (const use of FUZZ ? numeric : some) {
      const { sim, settings } = stage(use);
      // A module may refuse a value that its parameter's kind allows, if it says which.
      sim.onFailure = (_, message) => assert.ok(message.includes(`\`${kebabCase(use.name)}\``), message);
      for (const value of settings.has(use.name) ? oddValues(use.parameter) : []) {
        const where = `${use.label}="${value}"`;
        settings.write(use.name, value);
        if (settings.problems.delete(use.name)) continue;
        await expectSound(sim, where);
      }
      sim.destroy();
    }
  });

  it('does so too among other odd and plain values, in depth and in a sub-emitter', async () => {
    const modules = distinct.filter(({ tag }) => !/-(system|renderer)$/.test(tag));
    const shares = fc.infiniteStream(fc.noBias(fc.nat(999)).map((n) => n / 1000));
    await holds(30, fc.noBias(fc.constantFrom(...modules)), shares, async (use, stream) => {
      const share = () => stream.next().value;
      const { sim, settings } = stage(use);
      const given = { ...use.chosen };
      sim.onFailure = (_, message) => assert.match(message, /expected|needs/);
      if (share() < 0.3) sim.settings.write('perspective', (given.perspective = 300));
      if (use.tag === 'particle-emitter' && share() < 0.4) {
        settings.parent = sim.add('particle-emitter', { burst: 9, lifetime: (given.parentLifetime = 0.05) });
        sim.setParts([settings.parent, settings]);
      }
      for (const [name, parameter] of Object.entries(settings.table)) {
        const [how, odd] = [share(), oddValues(parameter)];
        if (how > 0.5 || name in given) continue;
        given[name] = how < 0.12 ? odd[Math.floor(share() * odd.length)] : plainValue(parameter, share());
        settings.write(name, given[name]);
      }
      await expectSound(sim, `${use.tag} ${JSON.stringify(given)}`);
      sim.destroy();
    });
  });
});
