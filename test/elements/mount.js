import { expect } from '@open-wc/testing';
import '../../elements/index.ts';
import { place } from './page.js';

export { expectErrors, takeErrors } from './complaints.js';
export { afterTest, next, place, rendered } from './page.js';

/** The back end under test. A file that runs only once has WebGL. */
export const backend = globalThis.BACKEND ?? 'webgl';

/** The one renderer of the page. It outlives each test, and so does its GPU context. */
export const renderer = document.createElement('particle-renderer');
renderer.setAttribute('backend', backend);
document.body.append(renderer);

/**
 * Puts markup in the page, at its top left, and gives its systems once they are ready. `width` and `height` are for
 * those whose `style` has none. The test fails at its end if a warning, an error or a GPU error was not expected.
 */
export async function mountAll(markup, { width = 100, height = 100 } = {}) {
  const systems = [...place(markup, renderer).querySelectorAll('particle-system')];
  for (const { style } of systems) {
    style.width ||= `${width}px`;
    style.height ||= `${height}px`;
  }
  await Promise.all(systems.map((system) => system.ready));
  expect(renderer.activeBackend, 'the active back end').to.equal(backend);
  return systems;
}

/** As `mountAll`, for one system. Markup with no system is put inside `<particle-system paused seed="1">`. */
export async function mount(markup = '', size = {}) {
  const whole = /<particle-system\b/.test(markup)
    ? markup
    : `<particle-system paused seed="1">${markup}</particle-system>`;
  return (await mountAll(whole, size))[0];
}
