import { expect } from '@open-wc/testing';
import { parseValue } from '../../src/values/parse.ts';
import { choice, constant, curve, expectRefusal, number, range, relative } from './notation.js';

describe('a vector', () => {
  const vector = (input) => parseValue({ kind: 'vector', unit: 'px' }, input);

  it('takes any number value for each component', () => {
    expect(vector('-5..5, 50%')).to.deep.equal([range(-5, 5), constant(relative(0.5))]);
    expect(vector('= min(x, y), 1 -> 0 steps(2, end)')).to.eql([number('= min(x, y)'), number('1 -> 0 steps(2)')]);
  });

  it('takes an array or {x, y}', () => {
    expect(vector([0, [1, 2]])).to.deep.equal([constant(0), choice(1, 2)]);
    expect(vector(new DOMPoint(0, 980))).to.deep.equal([constant(0), constant(980)]);
  });

  it('has exactly two components', () => {
    for (const input of ['1', '1 2', '1,2,3', 1, [1], { x: 1 }]) expectRefusal(() => vector(input), 'not a vector');
  });
});

describe('a colour', () => {
  const supports = (css) => CSS.supports('color', css);
  const color = (input) => parseValue({ kind: 'color' }, input, supports);

  it('takes ranges, choices and curves', () => {
    expect(color('red..blue')).to.deep.equal(range('red', 'blue'));
    expect(color('red | linen -> #00eace')).to.deep.equal(curve([0, choice('red', 'linen')], [1, '#00eace']));
    expect(color('(red -> blue) | (gold -> green)')).to.deep.equal(
      choice(curve([0, 'red'], [1, 'blue']), curve([0, 'gold'], [1, 'green'])),
    );
  });

  it('keeps the case of custom properties alone', () => {
    expect(color('VAR(--Brand, RED)..currentColor')).to.deep.equal(range('var(--Brand, red)', 'currentcolor'));
  });

  it('keeps a function whole', () => {
    const mix = 'color-mix(in srgb, rgb(0 0 0 / 50%) 20%, red)';
    expect(color(`red -> ${mix} @50%`)).to.deep.equal(curve([0, 'red'], [0.5, mix]));
  });

  it('takes {r, g, b, a}', () => {
    expect(
      color([
        { r: 255, g: 0, b: 9, a: 0.5 },
        { r: 1, g: 2, b: 3 },
      ]),
    ).to.deep.equal(choice('rgb(255 0 9 / 0.5)', 'rgb(1 2 3 / 1)'));
    expectRefusal(() => color({ r: 256, g: 0, b: 0 }), 'from 0 to 255');
  });

  it('refuses what the validator refuses, and without one only what has no shape of a colour', () => {
    expectRefusal(() => color('red -> bleu'), '"bleu" is not a colour');
    expect(parseValue({ kind: 'color' }, 'bleu')).to.deep.equal(constant('bleu'));
    for (const input of ['#12345', 'var(--a) red', 12, '']) {
      expectRefusal(() => parseValue({ kind: 'color' }, input), 'is not a colour');
    }
    expectRefusal(() => color('rgb(0 0 0'), 'unbalanced brackets');
  });

  it('is never an expression, nor a choice where the parameter is single', () => {
    expectRefusal(() => color('= 1'), "can't be an expression");
    expectRefusal(() => parseValue({ kind: 'color', single: true }, 'red | blue'), 'a single value');
  });
});

describe('a texture', () => {
  const texture = (input) => parseValue({ kind: 'texture', options: ['softDisc', 'star'] }, input);

  for (const [text, expected] of [
    ['SOFTDISC', 'softDisc'],
    ['../Art/Spark@2x.png', '../Art/Spark@2x.png'],
    ["it's (1).png", "it's (1).png"],
    ['"a|b->c).png"', 'a|b->c).png'],
    ['URL( A|b.png )', 'A|b.png'],
    ["url('a).png')", 'a).png'],
    ['data:image/svg+xml,<!-- ( | --><svg/>', 'data:image/svg+xml,<!-- ( | --><svg/>'],
    ['smoke', 'smoke'],
    ['"stra"', 'stra'],
  ]) {
    it(`reads ${text} as ${expected}`, () => {
      expect(texture(text)).to.deep.equal(constant(expected));
    });
  }

  it('takes choices and curves', () => {
    expect(texture('star|"a.png" -> b@2x.png @25% -> c@2x.png')).to.deep.equal(
      curve([0, choice('star', 'a.png')], [0.25, 'b@2x.png'], [1, 'c@2x.png']),
    );
  });

  it('refuses a range, a near miss and a broken quotation', () => {
    for (const input of ['star..softDisc', { from: 'a', to: 'b' }]) expectRefusal(() => texture(input), 'is a range');
    expectRefusal(() => texture('stra'), 'Did you mean "star"?');
    for (const input of ['', 'url()', '"a.png', '"a" b', 3]) expectRefusal(() => texture(input), 'is not a texture');
  });
});

describe('a boolean', () => {
  it('is true when present, unless it says false', () => {
    const boolean = (input) => parseValue({ kind: 'boolean' }, input);
    for (const input of ['', 'true', 'paused', '0', true]) expect(boolean(input)).to.equal(true);
    for (const input of ['false', ' FALSE ', false]) expect(boolean(input)).to.equal(false);
    expectRefusal(() => boolean({}), 'is not a boolean');
  });
});

describe('a keyword', () => {
  const keyword = (input) => parseValue({ kind: 'keyword', options: ['bounce', 'wrap'] }, input);

  it('gives the option, in any case', () => {
    expect(keyword(' WRAP ')).to.equal('wrap');
  });

  it('lists the options and suggests the nearest', () => {
    expectRefusal(() => keyword('warp'), '"warp" is not an option; expected one of bounce, wrap. Did you mean "wrap"?');
    expectRefusal(() => keyword('__proto__'), /wrap$/);
  });
});

describe('a text', () => {
  it('is kept as typed, but for the spaces round it', () => {
    expect(parseValue({ kind: 'text' }, ' A  | (b -> ')).to.equal('A  | (b ->');
    expect(parseValue({ kind: 'text' }, 42)).to.equal('42');
    expectRefusal(() => parseValue({ kind: 'text' }, {}), 'is not text');
  });
});
