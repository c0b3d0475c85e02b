import { expect } from '@open-wc/testing';
import { place, renderer } from '../elements/mount.js';
import { fragmentsOf } from './fragments.js';
import { blue, expectNear, green, red, snapshot, stripes } from './pixels.js';

const grey = (level) => `rgb(${level} ${level} ${level})`;

/** The picture is 32 × 16, and its top left is at (10, 10) in the result. */
async function drawn(attributes, progress, ...colors) {
  const image = `<img src="${stripes(32, 16, ...colors)}" alt="" style="display: block">`;
  const markup = `<particle-effect margin="10" ${attributes}>${image}</particle-effect>`;
  const effect = place(markup, renderer).querySelector('particle-effect');
  await effect.seek(progress);
  return snapshot(fragmentsOf(effect));
}

const row = (pixels, y) => Array.from({ length: 32 }, (_, x) => pixels.at(10 + x, 10 + y)[0]);

describe('shader effects', () => {
  it('pixel-sort orders each run, and moves nothing past a pixel that is out of range', async () => {
    const levels = Array.from({ length: 32 }, (_, x) => (x === 16 ? 255 : 60 + ((x * 13) % 32) * 4));
    const pixels = await drawn('type="pixel-sort" length="32"', 1, ...levels.map(grey));
    const sorted = (list) => list.toSorted((a, b) => a - b);
    for (let y = 0; y < 16; y++) {
      const line = row(pixels, y);
      expectNear(sorted(line.slice(0, 16)), sorted(levels.slice(0, 16)), 1);
      expect(line[16]).to.equal(255);
      // A line falls after the white pixel, and at most once more, where one block ends.
      expect(line.filter((level, x) => level < line[x - 1]).length).to.be.at.most(2);
    }
  });

  it('prism moves red and blue by its dispersion, and keeps their light', async () => {
    const pixels = await drawn('type="prism" dispersion="4" angle="90"', 0.5, 'white');
    expectNear(
      [red, green, blue].map((channel) => pixels.centroid(channel)[1]),
      [22, 18, 14],
      0.1,
    );
    expect(pixels.coverage(red)).to.be.closeTo(32 * 16, 3);
  });

  it('glitch drops strips whole', async () => {
    const pixels = await drawn('type="glitch" slices="16" flicker="1" dispersion="0"', 0.5, 'red');
    const lines = Array.from({ length: 16 }, (_, y) => row(pixels, y).filter(Boolean).length);
    expect([...new Set(lines)]).to.have.members([0, 32]);
  });

  it('crystallize gives a cell the mean of its colours', async () => {
    const pixels = await drawn('type="crystallize" jitter="0" highlight="0"', 1, 'red', 'blue', 'lime', 'lime');
    expectNear([...pixels.at(12, 18), ...pixels.at(21, 14)], [128, 0, 128, 255, 128, 0, 128, 255]);
  });

  it('slit-scan shifts each line by a sine', async () => {
    const pixels = await drawn('type="slit-scan" amplitude="6" wavelength="16" frequency="0"', 0.5, 'red');
    for (let y = 0; y < 16; y++) {
      const first = Array.from({ length: 20 }, (_, x) => pixels.at(x, 10 + y)[3]).findIndex((alpha) => alpha > 127);
      expect(first).to.be.closeTo(10 + 6 * Math.sin((2 * Math.PI * (y + 0.5)) / 16), 0.6);
    }
  });

  it('mercury at full reflectivity is grey, whatever the picture', async () => {
    const pixels = await drawn('type="mercury" reflectivity="1" roundness="1"', 1, 'red');
    expect(pixels.coverage()).to.be.within(250, 800);
    expect(pixels.coverage(green) / pixels.coverage(red)).to.be.closeTo(1, 0.05);
  });
});
