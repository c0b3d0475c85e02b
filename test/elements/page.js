import { takeComplaints } from './complaints.js';

const cleanups = [];

/** Has `work` done when the running test ends, the newest first. */
export const afterTest = (work) => void cleanups.push(work);

/** Puts markup in the page until the test ends, and gives the `<div>` that holds it. It may have declarative shadow roots. */
export function place(markup, parent = document.body) {
  const holder = document.createElement('div');
  holder.setHTMLUnsafe(markup);
  afterTest(() => holder.remove());
  return parent.appendChild(holder);
}

const requestFrame = requestAnimationFrame.bind(window);

/** Waits until the browser has laid the page out and told its observers, even while frames are driven by hand. */
export async function rendered() {
  await new Promise(requestFrame);
  await new Promise(requestFrame);
  // Intersections are told in a task of their own, which a busy browser may put off for frames, and in no fixed order.
  await new Promise((resolve) => {
    const observer = new IntersectionObserver(() => setTimeout(resolve, 0, observer.disconnect()));
    observer.observe(document.documentElement);
  });
}

/** Resolves with the next event of a type. */
export const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

document.body.style.margin = '0';

afterEach(async function () {
  while (cleanups.length) await cleanups.pop()();
  const complaints = await takeComplaints();
  if (!complaints.length) return;
  const failure = this.currentTest.err?.message ?? 'Unexpected:';
  // Throwing in a hook would skip the file's other tests.
  this.test.error(new Error([failure, ...complaints].join('\n')));
});
