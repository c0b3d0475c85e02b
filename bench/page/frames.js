const requestFrame = requestAnimationFrame.bind(window);

export const nextFrame = () => new Promise(requestFrame);

/** Takes over the page's animation frames. The function that it gives runs one, 1/60 s after the last, and gives its milliseconds. */
export function driveFrames() {
  const waiting = new Map();
  let [id, now] = [0, 0];
  window.requestAnimationFrame = (callback) => (waiting.set(++id, callback), id);
  window.cancelAnimationFrame = (key) => waiting.delete(key);
  return async () => {
    const due = [...waiting.values()];
    waiting.clear();
    now += 1000 / 60;
    const start = performance.now();
    for (const callback of due) callback(now);
    // What the callbacks have put off until their end is a part of the frame.
    await null;
    return performance.now() - start;
  };
}
