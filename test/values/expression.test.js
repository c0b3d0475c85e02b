import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FUNCTIONS, VARIABLES } from '../../src/values/expression.ts';
import { expectRefusal, forAll, number, relative } from './notation.js';

const tree = (source, unit) => number(`= ${source}`, { unit }).tree;

/** Prints a tree as nested calls. */
function calls(node) {
  if (node.node === 'number') return `${node.value.amount}`;
  return node.args ? `${node.name}(${node.args.map(calls).join(' ')})` : node.name;
}

// Name, symbol, precedence and meaning, as in C; `^` is as in mathematics.
const BINARY = [
  ['or', '||', 1, (a, b) => +(!!a || !!b)],
  ['and', '&&', 2, (a, b) => +(!!a && !!b)],
  ['eq', '==', 3, (a, b) => +(a === b)],
  ['ne', '!=', 3, (a, b) => +(a !== b)],
  ['lt', '<', 4, (a, b) => +(a < b)],
  ['le', '<=', 4, (a, b) => +(a <= b)],
  ['gt', '>', 4, (a, b) => +(a > b)],
  ['ge', '>=', 4, (a, b) => +(a >= b)],
  ['add', '+', 5, (a, b) => a + b],
  ['sub', '-', 5, (a, b) => a - b],
  ['mul', '*', 6, (a, b) => a * b],
  ['div', '/', 6, (a, b) => a / b],
  ['mod', '%', 6, (a, b) => a % b],
  ['pow', '^', 8, (a, b) => a ** b],
];
const MEANINGS = {
  ...Object.fromEntries(BINARY.map(([name, , , apply]) => [name, apply])),
  neg: (a) => -a,
  not: (a) => +!a,
  if: (condition, a, b) => (condition ? a : b),
};

const evaluate = (node) => (node.args ? MEANINGS[node.name](...node.args.map(evaluate)) : node.value.amount);

/** Text with no more brackets than precedence needs, and the number that it stands for. */
function formula(depth) {
  const literal = fc.integer({ min: 1, max: 9 }).map((n) => ({ text: `${n}`, level: 9, result: n }));
  if (!depth) return literal;
  const part = formula(depth - 1);
  const at = (level, operand) => (operand.level < level ? `(${operand.text})` : operand.text);
  const binary = fc.tuple(fc.constantFrom(...BINARY), part, part).map(([[name, symbol, level, apply], a, b]) => ({
    text: name === 'pow' ? `${at(9, a)} ^ ${at(7, b)}` : `${at(level, a)} ${symbol} ${at(level + 1, b)}`,
    level,
    result: apply(a.result, b.result),
  }));
  const unary = fc.tuple(fc.boolean(), part).map(([minus, a]) => ({
    text: (minus ? '-' : '!') + at(7, a),
    level: 7,
    result: minus ? -a.result : +!a.result,
  }));
  const conditional = fc.tuple(part, part, part).map(([condition, a, b]) => ({
    text: `${at(1, condition)} ? ${a.text} : ${b.text}`,
    level: 0,
    result: condition.result ? a.result : b.result,
  }));
  return fc.oneof(literal, unary, conditional, { arbitrary: binary, weight: 6 });
}

describe('an expression', () => {
  it('follows the precedence of C, with powers above signs', () => {
    forAll(formula(4), ({ text, result }) => Object.is(evaluate(tree(text)), result));
  });

  for (const [source, expected] of [
    ['200 * SIN(Time*2 + y/40)', 'mul(200 sin(add(mul(time 2) div(y 40))))'],
    ['-2 ** 3 ^ -x', 'neg(pow(2 pow(3 neg(x))))'],
    ['x ? 1 : y ? 2 : +3', 'if(x 1 if(y 2 3))'],
    ['max(PI, tau, e, 1e3)', `max(${Math.PI} ${2 * Math.PI} ${Math.E} 1000)`],
    ['250 ms + 2s + 3px', 'add(add(0.25 2) 3)'],
    ['50% - 10', 'sub(0.5 10)'],
    ['50 % * 2 != 5%', 'ne(mul(0.5 2) 0.05)'],
    ['10%3', 'mod(10 3)'],
    ['10% (x)', 'mod(10 x)'],
    ['7 % -3', 'mod(7 neg(3))'],
    ['50% % id', 'mod(0.5 id)'],
    ['.5turn + sin(abs(180deg)) * 90deg', `add(180 mul(sin(abs(${Math.PI})) 90))`],
    [`cos(2rad) + ${Math.PI}rad`, 'add(cos(2) 180)'],
    ['sin(radians(90deg)) + degrees(2rad)', 'add(sin(radians(90)) degrees(2))'],
  ]) {
    it(`reads ${source} as ${expected}`, () => {
      expect(calls(tree(source))).to.equal(expected);
    });
  }

  it('takes a percentage as its parameter does', () => {
    expect(tree('50%', 'px')).to.deep.equal({ node: 'number', value: relative(0.5) });
    expect(tree('50%').value.relative).to.equal(false);
    expectRefusal(() => tree('50%', 's'), 'is not a time');
  });

  it('knows each variable', () => {
    for (const name of VARIABLES) expect(tree(name.toUpperCase())).to.deep.equal({ node: 'variable', name });
  });

  it('holds each function to its number of arguments', () => {
    for (const [name, [least, most]] of Object.entries(FUNCTIONS)) {
      const withArguments = (count) => tree(`${name}(${Array(count).fill('x')})`);
      for (const count of [least, most]) expect(withArguments(count).args).to.have.length(count);
      expectRefusal(() => withArguments(most + 1), 'too many arguments');
      if (least) expectRefusal(() => withArguments(least - 1), 'too few arguments');
    }
  });

  for (const [source, message] of [
    ['', 'ends too soon'],
    ['(1 + 2', 'expected ")"'],
    ['x ? 1', 'expected ":"'],
    ['1 2', 'unexpected "2"; expected an operator'],
    ['x.y', 'unexpected "."'],
    ['2x', 'unknown unit'],
    ['1e31', 'too large'],
    ['tiem', 'Did you mean "time"?'],
    ['sqr(2)', 'Did you mean "sqrt"?'],
    ['random', 'is a function'],
    ['add(1, 2)', 'is not a function'],
    ['constructor', 'is not a variable'],
    ['__proto__(1)', 'is not a function'],
    ['1 + (2) constructor 3', 'expected an operator'],
  ]) {
    it(`refuses "${source}"`, () => expectRefusal(() => tree(source), message));
  }

  it('is only ever the whole value', () => {
    for (const input of ['1 -> = x', '(= x)', ['= x', 1]]) expectRefusal(() => number(input), "can't be an expression");
  });
});
