import { expect } from '@open-wc/testing';
import { driveFrames } from '../elements/frames.js';
import { rendered } from '../elements/mount.js';
import { holdTimers } from '../elements/timers.js';
import { holds } from '../property.js';
import { expectNear } from '../runtime/expectations.js';
import { ALL_EDITS, MARKUP_EDITS, edit, sequences } from './edits.js';
import { gpuResources, heapIsEmpty, pageListeners, untilCollected } from './edits-ledger.js';
import { World } from './edits-world.js';

/** A structure numbers its copies for as long as its element lasts. */
const withoutBookkeeping = (particle) =>
  Object.fromEntries(Object.entries(particle).filter(([name]) => !name.startsWith('joint')));

describe('under random edits, systems', function () {
  // Each lost context has its shaders compiled again, in software.
  this.timeout(this.timeout() * 10);
  let clocks;
  beforeEach(async () => (clocks = { frames: await driveFrames(), runOutTimers: holdTimers() }));

  /** Gives what `look` finds after the edits, and fails if anything has gone wrong by the time that all have left. */
  async function after(sequence, look, markup) {
    const world = new World(clocks, markup);
    const found = await edit(world, sequence)
      .then(() => look(world))
      .catch((error) => world.faults.push(error.stack));
    const faults = await world.end();
    expect(faults, [...faults, ...world.log].join('\n')).to.eql([]);
    return found;
  }

  it('never throw or leave NaN, and let go of their memory, their listeners and their elements', async () => {
    const listeners = pageListeners();
    const elements = [];
    await holds(3, sequences(ALL_EDITS, 60), async (sequence) => {
      await after(sequence, async (world) => {
        await world.settle();
        await rendered();
        clocks.frames.run(3);
        elements.push(...world.ours.map((element) => new WeakRef(element)));
      });
      expect(heapIsEmpty(), 'the heap is empty').to.equal(true);
      expect(pageListeners()).to.eql(listeners);
    });
    await untilCollected(elements, clocks);
  });

  it('start again as new ones with the same markup would', async () => {
    async function restart(world) {
      for (const system of world.systems) system.pause();
      await world.settle();
      const markup = world.holder.getHTML({ serializableShadowRoots: true });
      for (const system of world.systems) system.restart();
      return { markup, states: await world.settle(0.2) };
    }
    await holds(3, sequences(MARKUP_EDITS, 40), async (sequence) => {
      const { markup, states } = await after(sequence, restart);
      const fresh = await after([], (world) => world.settle(0.2), markup);
      expect(
        states.map(({ length }) => length),
        markup,
      ).to.eql(fresh.map(({ length }) => length));
      fresh.flat().forEach((particle, i) => expectNear(states.flat()[i], withoutBookkeeping(particle), 0.1, markup));
    });
  });

  it('leave nothing more on the GPU each time that they come and go', async () => {
    await holds(1, sequences({ add: 6, set: 2, move: 1, runtime: 1 }, 12, 12), async (sequence) => {
      // Every state is drawn, so that the first round has filled all of Pixi's pools that the second uses.
      const stepwise = sequence.flatMap((one) => [one, ['settle']]);
      const round = () => after(stepwise, () => {}).then(gpuResources);
      const first = await round();
      expect(await round()).to.eql(first);
    });
  });
});
