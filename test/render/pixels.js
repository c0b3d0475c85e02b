import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';

/** A decoded picture, in device pixels. Colours are `[r, g, b, a]` from 0 to 255, and not premultiplied. */
export class Pixels {
  constructor({ width, height, data }) {
    Object.assign(this, { width, height, data });
  }

  at(x, y) {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) {
      throw new RangeError(`(${x}, ${y}) is outside ${this.width} × ${this.height} pixels.`);
    }
    const index = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(index, index + 4)];
  }

  /** The area that is painted, each pixel counting by its weight: its alpha, or what `weigh(r, g, b, a)` gives. */
  coverage(weigh = alpha) {
    return this.#sum(weigh, () => 1);
  }

  /** The weighted mean of the pixels' centres, as `[x, y]`. */
  centroid(weigh = alpha) {
    const total = this.coverage(weigh);
    return [this.#sum(weigh, (x) => x) / total, this.#sum(weigh, (_, y) => y) / total];
  }

  /** The weighted variance about the centroid, along x and along y. */
  variance(weigh = alpha) {
    const total = this.coverage(weigh);
    const [cx, cy] = this.centroid(weigh);
    return [this.#sum(weigh, (x) => (x - cx) ** 2) / total, this.#sum(weigh, (_, y) => (y - cy) ** 2) / total];
  }

  #sum(weigh, term) {
    const { width, data } = this;
    let sum = 0;
    for (let i = 0; i < data.length; i += 4) {
      const weight = weigh(data[i], data[i + 1], data[i + 2], data[i + 3]);
      if (weight) sum += weight * term(((i / 4) % width) + 0.5, Math.floor(i / 4 / width) + 0.5);
    }
    return sum;
  }
}

const alpha = (r, g, b, a) => a / 255;

/** Weights, for `coverage`, `centroid` and `variance`. */
export const red = (r, g, b, a) => (r * a) / 255 ** 2;
export const green = (r, g, b, a) => (g * a) / 255 ** 2;
export const blue = (r, g, b, a) => (b * a) / 255 ** 2;

export async function decode(blob) {
  const image = await createImageBitmap(blob);
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return new Pixels(context.getImageData(0, 0, image.width, image.height));
}

/** What a system's `snapshot()` gives. */
export const snapshot = async (system) => decode(await system.snapshot());

/** What the browser shows in an element's box, with the page behind it. */
export async function screenshot(element) {
  const png = await executeServerCommand('screenshot', element.getBoundingClientRect().toJSON());
  return decode(new Blob([Uint8Array.from(atob(png), (character) => character.charCodeAt(0))]));
}

/** Asserts that two lists of numbers, such as colours or points, differ nowhere by more than `tolerance`. */
export function expectNear(actual, expected, tolerance = 2, label = '') {
  const near = actual.length === expected.length && expected.every((n, i) => Math.abs(actual[i] - n) <= tolerance);
  expect(near, `${label} [${actual.join(', ')}] is within ${tolerance} of [${expected.join(', ')}]`).to.equal(true);
}

/** The URL of a PNG of upright stripes of equal width, in CSS colours. */
export function stripes(width, height, ...colors) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  colors.forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect((i * width) / colors.length, 0, width / colors.length, height);
  });
  return context.canvas.toDataURL();
}
