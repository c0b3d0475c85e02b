import { afterTest } from './page.js';

/** Holds back the timers that a system and a renderer linger by, and gives the function that runs them out. */
export function holdTimers() {
  const real = { setTimeout, clearTimeout };
  const held = new Map();
  let lastId = 1e9;
  window.setTimeout = (work, delay) =>
    delay >= 100 && delay < 10_000 ? (held.set(++lastId, work), lastId) : real.setTimeout.call(window, work, delay);
  window.clearTimeout = (id) => void (held.delete(id) || real.clearTimeout.call(window, id));
  async function runOut() {
    for (const [id, work] of held) if (held.delete(id)) work();
    await new Promise((resolve) => real.setTimeout.call(window, resolve));
  }
  afterTest(() => runOut().then(() => Object.assign(window, real)));
  return runOut;
}
