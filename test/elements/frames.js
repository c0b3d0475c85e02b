import { afterTest, rendered } from './page.js';

/** Takes over `requestAnimationFrame` until the test ends. Call it before mounting. */
export async function driveFrames() {
  const real = { requestAnimationFrame, cancelAnimationFrame };
  const waiting = new Map();
  let lastId = 1e9;
  let now = 1000;

  function frame(milliseconds) {
    now += milliseconds;
    const due = [...waiting.values()];
    waiting.clear();
    for (const callback of due) callback(now);
  }

  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => void (waiting.delete(id) || real.cancelAnimationFrame.call(window, id));
  afterTest(() => {
    Object.assign(window, real);
    frame(0);
  });
  // A real frame may have been asked for already.
  await rendered();

  return {
    /** How many callbacks wait for a frame. */
    get waiting() {
      return waiting.size;
    },
    /** Lets the systems find that they are on screen, and gives them the frame that their time starts from. */
    async start() {
      await rendered();
      frame(0);
    },
    /** Runs `count` frames of a display that has `hertz` a second. */
    run(count, hertz = 60) {
      for (let i = 0; i < count; i++) frame(1000 / hertz);
    },
  };
}
