import { expect } from '@open-wc/testing';
import { ease, parseEasing } from '../../src/values/easing.ts';
import { enableMoreEasings } from '../../src/values/more-easings.ts';
import { expectRefusal } from './notation.js';

enableMoreEasings();

describe('linear()', () => {
  it("gives the browser's progress", () => {
    for (const easing of [
      'linear(0, 0.25, 1)',
      'linear(0.2, 75% 1.4, -1, 0, 1)',
      'linear(0, .5 25% 75%, .7 50%, 1)',
      'linear(0 20%, 1 80%)',
    ]) {
      const effect = new KeyframeEffect(null, null, { duration: 32, easing, fill: 'both' });
      const animation = new Animation(effect);
      for (let i = 0; i <= 32; i++) {
        animation.currentTime = i;
        expect(ease(parseEasing(easing), i / 32), `${easing} at ${i}`).to.be.closeTo(
          effect.getComputedTiming().progress,
          1e-5,
        );
      }
    }
  });

  it('is refused where CSS refuses it', () => {
    for (const text of [
      'linear()',
      'linear(1)',
      'linear(0, 50%)',
      'linear(0, 1 2)',
      'linear(0,, 1)',
      'linear(0, 1 1% 2% 3%)',
    ]) {
      expect(CSS.supports('transition-timing-function', text), text).to.equal(false);
      expectRefusal(() => parseEasing(text), 'is not an easing');
    }
  });
});

describe("Penner's easings", () => {
  it('run from 0 to 1, in every direction', () => {
    for (const name of 'sine quad cubic quart quint expo circ back elastic bounce'.split(' '))
      for (const way of ['in', 'out', 'in-out'])
        for (const t of [0, 1]) expect(ease(parseEasing(`ease-${way}-${name}`), t), name).to.be.closeTo(t, 1e-12);
  });

  it('follow their formulas', () => {
    for (const [name, t, value] of [
      ['ease-in-quint', 0.5, 1 / 32],
      ['easeInOutCubic', 0.75, 15 / 16],
      ['ease-out-sine', 1 / 3, 0.5],
      ['ease-out-circ', 0.4, 0.8],
      ['ease-in-expo', 0.8, 0.25],
      ['ease-in-back', 0.42, -0.1],
      ['ease-out-elastic', 0.15, 1 + 2 ** -1.5],
      ['easeOutBounce', 0.2, 7.5625 * 0.04],
      ['easeOutBounce', 1.5 / 2.75, 0.75],
    ])
      expect(ease(parseEasing(name), t), name).to.be.closeTo(value, 1e-4);
  });

  it('suggest a name for a near miss', () =>
    expectRefusal(() => parseEasing('ease-in-bonce'), 'Did you mean "bounce"'));
});
