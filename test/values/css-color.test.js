import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { COLOR_NAMES } from '../../src/values/color-names.ts';
import { parseCssColor } from '../../src/values/css-color.ts';
import { forAll } from './notation.js';

const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** Paints over black, so that the pixel is the colour times its alpha. */
function expectPixel(css, tolerance = 1.5) {
  expect(CSS.supports('color', css), css).to.equal(true);
  for (const style of ['black', css]) {
    context.fillStyle = style;
    context.fillRect(0, 0, 1, 1);
  }
  const pixel = context.getImageData(0, 0, 1, 1).data;
  const rgba = parseCssColor(css);
  for (let i = 0; i < 3; i++) expect(rgba[i] * rgba[3] * 255, css).to.be.closeTo(pixel[i], tolerance);
}

describe('parseCssColor', () => {
  it('knows the 148 names of CSS, and transparent', () => {
    expect(Object.keys(COLOR_NAMES)).to.have.length(149);
    for (const name of Object.keys(COLOR_NAMES)) expectPixel(name.toUpperCase(), 1e-9);
  });

  for (const css of [
    ...['#09F', '#09f8', '#123456', '#12345680', 'rgb(1,2,3)', 'rgba(10%, 50%, 100%, .5)', 'rgb( 300 -4 none/50% )'],
    ...['hsla(200, 80%, 40%, 0.5)', 'hsl(-.25turn 80 40)', 'hsl(100grad 50% 50%)', 'hwb(2rad 10% 20%)'],
    ...['oklab(60% 25% -25%)', 'oklch(0.7 30% 140deg / 2)'],
  ]) {
    it(`gives the pixel that the browser paints for ${css}`, () => expectPixel(css));
  }

  it('agrees with the browser across each colour space', () => {
    forAll(fc.integer({ min: -720, max: 720 }), fc.nat(100), fc.nat(100), (hue, a, b) => {
      expectPixel(`hsl(${hue} ${a}% ${b}%)`);
      expectPixel(`hwb(${hue} ${a}% ${b}%)`);
      expectPixel(`oklch(${a}% ${b / 2}% ${hue})`);
    });
  });

  it('gives undefined for other text', () => {
    for (const css of [
      ...['', '#12345', 'bleu', 'constructor', 'currentcolor', 'var(--a)', 'rgb(1 2)', 'rgb(1 2 3 4)', 'rgb(1,2,3,)'],
      ...['rgb(1px 2 3)', 'hsl(10% 1% 1%)', 'hwb(1, 2%, 3%)', 'rgb(1, 2, 3 / 1)'],
    ]) {
      expect(parseCssColor(css), css).to.equal(undefined);
    }
  });
});
