import { expect } from '@open-wc/testing';
import { defineModule } from '../../src/engine.ts';
import { fold } from '../../src/kernel/fold.ts';
import { bool, float, int } from '../../src/kernel/graph.ts';
import { pluck, sequence } from '../runtime/expectations.js';
import { after, describeOnBackends } from '../runtime/simulate.js';

describeOnBackends('A fold', (simulate) => {
  let undefine;
  afterEach(() => undefine());

  /** Runs `traced` for particles at x = 0 to 10, which is not a whole number of lane groups. */
  async function evaluate(traced) {
    undefine = defineModule({
      name: 'folded',
      columns: { out: () => 0 },
      correct: (p, _, context) => p.set('out', traced(p.x, context)),
    });
    const sim = await simulate();
    const part = sim.add('particle-behavior', { type: 'folded' });
    sim.setParticles(sequence(11, (x) => ({ x, y: 0 })));
    return async (numbers = []) => (part.setData('list', numbers), pluck(await after(sim, 1 / 60), 'out'));
  }

  it("goes through each particle's own ranges, and skips those that are empty or backwards", async () => {
    const run = await evaluate((x) => {
      const n = x.toInt();
      const ranges = [
        [0, n],
        [n.add(100), n.add(102)],
        [n, n],
        [50, n],
      ];
      return fold(ranges, [float(0)], ([sum], { index }) => ({
        when: bool(true),
        next: [sum.add(index.toFloat())],
      }))[0];
    });
    expect(await run()).to.deep.equal(sequence(11, (n) => (n * (n - 1)) / 2 + 2 * n + 201));
  });

  it('updates all its values at once', async () => {
    const run = await evaluate((x) =>
      fold([[0, x.toInt()]], [int(0), int(1)], ([a, b]) => ({ when: bool(true), next: [b, a.add(b)] }))[0].toFloat(),
    );
    expect(await run()).to.deep.equal([0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55]);
  });

  it('takes only the records that meet its condition, as host data grows and empties', async () => {
    const run = await evaluate(
      (x, { data }) =>
        data('list').fold(2, [float(7)], ([sum], word) => ({ when: word(0).lt(x), next: [sum.add(word(1))] }))[0],
    );
    expect(await run([2, 10, 8, 100])).to.deep.equal([7, 7, 7, 17, 17, 17, 17, 17, 17, 117, 117]);
    expect(await run(sequence(300, (i) => [i % 10, 1]).flat())).to.deep.equal(sequence(11, (x) => 7 + 30 * x));
    expect(await run([])).to.deep.equal(sequence(11, () => 7));
  });

  it("can use another fold's result, and leaves out the particles that aren't wanted", async () => {
    const run = await evaluate((x, { data }) => {
      const total = (term, wanted) =>
        data('list').fold(
          1,
          [float(0)],
          ([sum], word) => ({ when: bool(true), next: [sum.add(term(word(0)))] }),
          wanted,
        )[0];
      const mean = total((value) => value).div(4);
      return total((value) => value.sub(mean).squared(), x.gt(4));
    });
    expect(await run([1, 3, 5, 7])).to.deep.equal(sequence(11, (x) => (x > 4 ? 20 : 0)));
  });
});
