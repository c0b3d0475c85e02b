export function summarise(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, min: sorted[0], max: sorted.at(-1) };
}

/**
 * Takes a sample from each contender in turn, round after round, so that a slow spell of the machine falls on all.
 * A contender is a function that gives milliseconds, or an object of several such times.
 */
export async function interleave(contenders, { warmUp = 3, rounds = 15 } = {}) {
  const entries = Object.entries(contenders);
  const samples = {};
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [name, sample] of round % 2 === warmUp % 2 ? entries : entries.toReversed()) {
      // No contender pays for another's garbage.
      await globalThis.gc({ type: 'major', execution: 'async' });
      const result = await sample();
      if (round < warmUp) continue;
      if (typeof result === 'number') (samples[name] ??= []).push(result);
      else for (const [part, time] of Object.entries(result)) (samples[`${name}, ${part}`] ??= []).push(time);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, summarise(times)]));
}

/**
 * A contender that times one step of the world that `create` makes. Each sample has a new world, because
 * gravity soon pulls the particles out of the attractor's reach, which changes the work. A world on a GPU has
 * `finish`, which waits for its queue.
 */
export const stepTime =
  (create, { untimed = 10, timed = 20 } = {}) =>
  async () => {
    const world = await create();
    for (let step = 0; step < untimed; step++) world.step();
    await world.finish?.();
    const start = performance.now();
    for (let step = 0; step < timed; step++) world.step();
    await world.finish?.();
    const time = (performance.now() - start) / timed;
    await world.destroy?.();
    return time;
  };

/** The main thread's processor time for `work`, less that of reading the clock. Other processes and waits for the GPU add nothing. */
export async function processorTime(work) {
  const before = await globalThis.threadTime();
  const start = await globalThis.threadTime();
  work();
  return (await globalThis.threadTime()) - start - (start - before);
}
