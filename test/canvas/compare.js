import { expect } from '@open-wc/testing';
import { place, renderer } from '../elements/mount.js';
import { snapshot } from '../render/pixels.js';

export const painter = document.createElement('particle-renderer');
painter.setAttribute('backend', 'canvas');
document.body.append(painter);

/** A paused system in a renderer, `seconds` on. */
export async function played(parent, { attributes = '', children = '', seconds = 0.5, side = 120 }) {
  const style = `width: ${side}px; height: ${side}px`;
  const markup = `<particle-system paused seed="1" style="${style}" ${attributes}>${children}</particle-system>`;
  const system = place(markup, parent).firstChild;
  await system.ready;
  await system.step(seconds);
  expect(system.activeBackend).to.equal(parent.getAttribute('backend'));
  return system;
}

/** Premultiplied channels, summed over squares of `block` pixels. */
function sums({ width, height, data }, block) {
  const columns = Math.ceil(width / block);
  const result = new Float64Array(columns * Math.ceil(height / block) * 4);
  for (let i = 0; i < data.length; i++) {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)].map((at) => Math.floor(at / block));
    result[(y * columns + x) * 4 + (i & 3)] += (i & 3) === 3 ? data[i] : (data[i] * data[i | 3]) / 255;
  }
  return result;
}

/** Holds the painter to WebGL's picture: what differs is at most the share `within` of all that WebGL paints. */
export async function expectAsWebgl({ within = 0.05, block = 2, then, ...effect }) {
  const pictures = [];
  for (const parent of [renderer, painter]) {
    const system = await played(parent, effect);
    await then?.(system);
    pictures.push(sums(await snapshot(system), block));
    system.remove();
  }
  const [wanted, painted] = pictures;
  const total = wanted.reduce((sum, value) => sum + value);
  expect(total, 'what WebGL paints').to.be.above(2000);
  expect(wanted.reduce((sum, value, i) => sum + Math.abs(value - painted[i]), 0) / total).to.be.below(within);
}
