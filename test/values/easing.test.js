import { expect } from '@open-wc/testing';
import { ease, parseEasing } from '../../src/values/easing.ts';
import { expectRefusal } from './notation.js';

function browserProgress(easing, t) {
  const effect = new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' });
  new Animation(effect).currentTime = t * 1000;
  return effect.getComputedTiming().progress;
}

describe('an easing', () => {
  for (const text of [
    ...['linear', 'ease', 'ease-in', 'ease-out', 'EASE-IN-OUT', 'step-start', 'step-end'],
    ...['cubic-bezier(.3, -0.8, .6, 1.9)', 'cubic-bezier(0,1,1,0)', 'steps(4)', 'steps(4, start)'],
    ...['steps(3, jump-start)', 'steps(3, jump-end)', 'steps(4, jump-both)', 'steps(4, jump-none)'],
  ]) {
    it(`gives the browser's progress for ${text}`, () => {
      for (let t = 0; t <= 1; t += 1 / 32) {
        expect(ease(parseEasing(text), t), `at ${t}`).to.be.closeTo(browserProgress(text, t), 1e-5);
      }
    });
  }

  it('solves a Bézier curve with x = s³ and y = 3s² − 2s³', () => {
    const easing = parseEasing('cubic-bezier(0, 0, 0, 1)');
    for (const s of [0.001, 0.3, 0.9]) expect(ease(easing, s ** 3)).to.be.closeTo(3 * s ** 2 - 2 * s ** 3, 1e-14);
  });

  it('holds its ends outside 0..1', () => {
    expect([-1, 2].map((t) => ease(parseEasing('ease'), t))).to.deep.equal([0, 1]);
  });

  it('is refused where CSS refuses it', () => {
    for (const text of [
      ...['cubic-bezier(2, 0, 1, 1)', 'cubic-bezier(0, 0, 1)', 'cubic-bezier(0, , 1, 1)', 'ease()', 'constructor'],
      ...['steps', 'steps(0)', 'steps(1.5)', 'steps(1, jump-none)', 'steps(2, both)', 'steps(2, end, end)'],
    ]) {
      expect(CSS.supports('transition-timing-function', text), text).to.equal(false);
      expectRefusal(() => parseEasing(text), 'is not an easing');
    }
  });
});
