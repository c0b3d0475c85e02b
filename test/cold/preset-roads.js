import assert from 'node:assert/strict';
import { paintedPixels, until } from './pages.js';

/** It lies below the part of the window whose pixels are counted. */
const BUTTON = '<button style="position: fixed; left: 0; top: 150px">Fire</button>';

/** Makes the button call `fire`, and keeps the effect's rejection. */
const onClick = (fire) => `${BUTTON}<script>
  document.querySelector('button').onclick = () => ${fire}.finished.catch((error) => console.error(error.message));
</script>`;

const AIM = '{ at: [40, 50], target: [90, 50] }';

/** The ways to play a preset. Each fired one is started by another kind of input. */
export const ROADS = {
  "a system's attribute": { markup: (name) => `<particle-system preset="${name}"></particle-system>` },
  "an emitter's attribute": {
    markup: (name) => `<particle-system><particle-emitter preset="${name}"></particle-emitter></particle-system>`,
  },
  'fire()': {
    markup: (name) =>
      `<particle-system></particle-system>${onClick(`document.querySelector('particle-system').fire('${name}', ${AIM})`)}`,
    act: (page) => page.click('button'),
  },
  'firePreset()': {
    markup: (name) => onClick(`pe.firePreset('${name}', ${AIM})`),
    act: (page) => page.tap('button'),
  },
};

/** Pauses the first system that has particles, so that a short effect is still there however slow the machine is. */
function pauseAtFirstParticles() {
  const shadowRoots = [];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    shadowRoots.push(attachShadow.call(this, options));
    return shadowRoots.at(-1);
  };
  const look = () => {
    window.playing = shadowRoots.find(({ host }) => host.count > 0)?.host;
    if (window.playing) window.playing.pause();
    else requestAnimationFrame(look);
  };
  look();
}

export async function playsCold(cold, t, name, road) {
  const { markup, act } = ROADS[road];
  const visit = await cold.open(t, markup(name), {
    viewport: { width: 100, height: 180, hasTouch: true },
    prepare: (page) => page.evaluateOnNewDocument(pauseAtFirstParticles),
  });
  const { page, logged } = visit;
  await act?.(page);
  await until(visit, async () => logged.length || (await page.evaluate('!!window.playing')));
  assert.deepEqual(logged, []);
  // Particles may fade in, or come from outside the box.
  let painted = 0;
  for (let steps = 0; steps < 40 && !painted; steps++) {
    await page.evaluate('playing.step(0.1)');
    painted = await paintedPixels(page);
  }
  assert.ok(painted > 0, 'Nothing is drawn.');
  assert.deepEqual(logged, []);
}
