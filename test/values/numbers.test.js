import { expect } from '@open-wc/testing';
import { choice, constant, curve, expectRefusal, number, range, relative } from './notation.js';

describe('a number', () => {
  for (const [text, unit, expected] of [
    ['12px', 'px', 12],
    ['1E3', 'px', 1000],
    ['-0', 'px', 0],
    ['50%', 'px', relative(0.5)],
    ['50%', 'px/s', relative(0.5)],
    ['50%', 'px/s²', relative(0.5)],
    ['50%', undefined, 0.5],
    ['250 MS', 's', 0.25],
    ['.25turn', 'deg', 90],
    [`${Math.PI}rad`, 'deg', 180],
    ['2turn/s', 'deg/s', 720],
    ['90deg', 'deg/s', 90],
    ['5 px / s', 'px/s', 5],
    ['5px/s2', 'px/s²', 5],
    ['5px/s²', 'px/s²', 5],
    ['5Hz', '1/s', 5],
    ['5/s', '1/s', 5],
    ['5/s^2', '1/s²', 5],
  ]) {
    it(`reads ${text} in ${unit ?? 'no unit'}`, () => {
      expect(number(text, { unit })).to.deep.equal(constant(expected));
    });
  }

  it('says what is wrong and what is expected', () => {
    const message = '"3kg" is not a time; expected a number of seconds such as 2, 2s or 250ms';
    expectRefusal(() => number('3kg', { unit: 's' }), message);
  });

  it('refuses the unit of another quantity', () => {
    expectRefusal(() => number('50%', { unit: 's' }), 'is not a time');
    expectRefusal(() => number('50%', { unit: 'deg' }), 'is not an angle');
    expectRefusal(() => number('2s', { unit: 'px' }), 'is not a length');
    expectRefusal(() => number('2px'), 'is not a number');
  });

  it('refuses what is not a finite number', () => {
    for (const input of ['', NaN, '0x10', '1 2', null, undefined, true, -Infinity, Symbol(), 'constructor']) {
      expectRefusal(() => number(input), 'is not a number');
    }
    for (const input of [1.1e30, '-1e31', '1e999']) expectRefusal(() => number(input, { infinite: true }), 'too large');
  });

  it('checks its bounds on every leaf, after conversion', () => {
    const rules = { unit: 's', min: 0, max: 10, integer: true };
    expect(number('0..10000ms', rules)).to.deep.equal(range(0, 10));
    expectRefusal(() => number('1 -> (2 | -1..3)', rules), 'at least 0');
    expectRefusal(() => number([1, { min: 2, max: 11 }], rules), 'at most 10');
    expectRefusal(() => number('1 | 1500ms', rules), 'a whole number');
  });

  it('judges only the sign of a relative amount', () => {
    const rules = { unit: 'px', min: 1, max: 2, integer: true };
    expect(number('50..350%', rules)).to.deep.equal(range(relative(0.5), relative(3.5)));
    expectRefusal(() => number('-1%', rules), 'too small');
  });

  it('is infinite only where the parameter allows, and never at the end of a range', () => {
    for (const input of ['Infinite', Infinity]) {
      expect(number(input, { infinite: true })).to.deep.equal(constant(Infinity));
      expectRefusal(() => number(input), 'is not allowed');
    }
    expectRefusal(() => number('1..infinite', { infinite: true }), 'end of a range');
    expectRefusal(() => number('infinte', { infinite: true }), 'Did you mean "infinite"?');
  });

  it('takes no other form where the parameter is single', () => {
    for (const input of ['1..2', '1|2', '1->2', '= 1', [1, 2], { min: 1, max: 2 }, { curve: [1, 2] }]) {
      expectRefusal(() => number(input, { single: true }), 'expected a single value');
    }
  });
});

describe('a range', () => {
  it('tells its dots from decimal points, and may be reversed', () => {
    expect(number('1...5')).to.deep.equal(range(1, 0.5));
    expect(number('-30..-10')).to.deep.equal(range(-30, -10));
    expect(number('1.5..2.5')).to.deep.equal(range(1.5, 2.5));
  });

  it('carries the unit of its last end to a bare first end, and no further', () => {
    const time = { unit: 's' };
    expect(number('100 .. 200 MS', time)).to.deep.equal(range(0.1, 0.2));
    expect(number('1s..200ms', time)).to.deep.equal(range(1, 0.2));
    expect(number('100ms..2', time)).to.deep.equal(range(0.1, 2));
    expect(number('0.5..1turn', { unit: 'deg' })).to.deep.equal(range(180, 360));
    expect(number('1 | 200ms', time)).to.deep.equal(choice(1, 0.2));
    expect(number('1 -> 200ms', time)).to.deep.equal(curve([0, 1], [1, 0.2]));
  });

  it('has two plain ends', () => {
    expectRefusal(() => number('1..2..3'), 'too many ends');
    expectRefusal(() => number('(1|2)..3'), 'end of a range');
    expectRefusal(() => number('1..'), 'empty part');
  });
});

describe('a curve', () => {
  const easeOut = { kind: 'bezier', points: [0, 0, 0.58, 1] };
  const twoSteps = { kind: 'steps', count: 2, jump: 'end' };

  it('binds looser than a choice, which binds looser than a range', () => {
    expect(number('4 | 10..12->0')).to.deep.equal(curve([0, choice(4, range(10, 12))], [1, 0]));
    expect(number('(1 -> 2) | 3')).to.deep.equal(choice(curve([0, 1], [1, 2]), 3));
  });

  it('spreads stops evenly between those that are placed', () => {
    expect(number('1 -> 2 -> 3 @25% -> 4 -> 5 -> 6').stops.map(({ at }) => at)).to.eql([0, 0.125, 0.25, 0.5, 0.75, 1]);
    expect(number('1@0.25 -> 2 -> 3@0.75')).to.deep.equal(curve([0.25, 1], [0.5, 2], [0.75, 3]));
  });

  it('lets two stops share a position', () => {
    expect(number('1 @50% -> 2 @50%')).to.deep.equal(curve([0.5, 1], [0.5, 2]));
  });

  it('refuses a position out of order or outside the life', () => {
    expectRefusal(() => number('1 -> 2 @60% -> 3 @40%'), '"40%" is out of order');
    expectRefusal(() => number('1 -> 2 @20'), 'is not a position');
    expectRefusal(() => number('1 -> 2 @half'), '"half" is not a number');
  });

  it('gives the last easing to each segment without its own', () => {
    const expected = curve([0, 1], [0.2, 2, twoSteps], [0.6, 3, easeOut], [1, 4, easeOut]);
    expect(number('1 -> 2 @20% steps(2) -> 3 @60% -> 4 ease-out')).to.deep.equal(expected);
    expect(number('1->2@20%STEPS(2)->3@.6->4ease-out')).to.deep.equal(expected);
  });

  it('keeps an inner easing to its own segment', () => {
    expect(number('1 -> 2 ease-out -> 3')).to.deep.equal(curve([0, 1], [0.5, 2, easeOut], [1, 3]));
  });

  it('tells a unit from an easing', () => {
    expect(number('1 s -> 2 s ease-out', { unit: 's' })).to.deep.equal(curve([0, 1], [1, 2, easeOut]));
  });

  it('refuses an easing that is misspelt or has no segment', () => {
    expectRefusal(() => number('1 -> 0 ease-uot'), 'Did you mean "ease-out"?');
    expectRefusal(() => number('1 -> 0 easeOutWobble'), 'is not an easing');
    expectRefusal(() => number('1 ease -> 0'), 'follows the first stop');
  });
});

describe('a property', () => {
  it('takes arrays and objects for the written forms', () => {
    for (const [input, text] of [
      [5, '5'],
      [[5], '5'],
      [[1, '2..3'], '1 | 2..3'],
      [{ oneOf: [1, 2] }, '1 | 2'],
      [{ min: 0, max: '50%' }, '0px..50%'],
      [{ from: 5, to: 0 }, '5..0'],
      [{ curve: [4, { at: 0.2, value: [1, 2], easing: 'linear' }, 0], easing: 'ease' }, '4->1|2@20% linear->0 ease'],
    ]) {
      expect(number(input, { unit: 'px' })).to.deep.equal(number(text, { unit: 'px' }));
    }
  });

  it('refuses other shapes', () => {
    for (const input of [{}, { min: 1 }, Object.create(null)]) expectRefusal(() => number(input), 'unknown shape');
    expectRefusal(() => number([]), 'is empty');
    expectRefusal(() => number(new Array(2)), 'undefined is not a number');
    expectRefusal(() => number({ curve: [1] }), 'too few stops');
  });
});
