import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from './limits.ts';
import type { Unit } from './parameter.ts';
import { checkMagnitude, NUMBER, parseQuantity, splitLiteral, toBaseUnit } from './quantity.ts';
import { didYouMean } from './suggest.ts';
import { checkLimit, describe, refuse } from './value-error.ts';
import type { Expression } from './value.ts';

// prettier-ignore
export const VARIABLES = [
  'x', 'y', 'z', 'vx', 'vy', 'vz', 'speed', 'age', 'lifetime', 'life', 'id', 'size', 'mass',
  'time', 'width', 'height', 'pointerx', 'pointery', 'level', 'bass', 'mid', 'treble', 'beat',
] as const;

/** The least and the most arguments that each function takes. */
// prettier-ignore
export const FUNCTIONS = {
  sin: [1, 1], cos: [1, 1], tan: [1, 1], asin: [1, 1], acos: [1, 1], atan: [1, 1], atan2: [2, 2],
  sqrt: [1, 1], abs: [1, 1], sign: [1, 1], floor: [1, 1], ceil: [1, 1], round: [1, 1], fract: [1, 1],
  exp: [1, 1], log: [1, 1], pow: [2, 2], min: [2, 8], max: [2, 8], clamp: [3, 3], mix: [3, 3],
  step: [2, 2], smoothstep: [3, 3], hypot: [2, 2], mod: [2, 2], noise: [1, 3], random: [0, 2],
  radians: [1, 1], degrees: [1, 1], band: [1, 1],
} as const;

// prettier-ignore
export type Operator =
  | 'add' | 'sub' | 'mul' | 'div' | 'mod' | 'pow' | 'neg'
  | 'lt' | 'le' | 'gt' | 'ge' | 'eq' | 'ne' | 'and' | 'or' | 'not' | 'if';

const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, tau: 2 * Math.PI, e: Math.E };

/** The left-associative operators, loosest first. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': 'or' },
  { '&&': 'and' },
  { '==': 'eq', '!=': 'ne' },
  { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' },
  { '+': 'add', '-': 'sub' },
  { '*': 'mul', '/': 'div', '%': 'mod' },
];

// A `%` belongs to its number unless an operand follows. A sign starts an operand only where the `%` stands apart
// from the number, so `50% - 10` is a difference and `7 % -3` a modulo.
const PERCENT = String.raw`(?:%|\s+%(?!\s*[+-]))(?!\s*(?:[\w.($]|!(?!=)))`;
const TOKEN = new RegExp(String.raw`${NUMBER}(?:${PERCENT}|\s*[a-z]\w*)?|\$?\w+|[<>=!]=|&&|\|\||\*\*|\S`, 'gu');

const OPERAND = 'a number, a variable, a function or "("';

const call = (name: Operator, ...args: Expression[]): Expression => ({ node: 'call', name, args });
const number = (amount: number): Expression => ({ node: 'number', value: { amount, relative: false } });

/** Parses what follows the `=`. The unit is the parameter's, and decides what a percentage means. */
export function parseExpression(source: string, unit?: Unit): Expression {
  checkLimit(source, source.length, MAX_EXPRESSION_LENGTH, 'characters');
  const tokens = source.toLowerCase().match(TOKEN) ?? [];
  let index = 0;
  let depth = 0;
  let inRadians = false;

  const peek = (): string => tokens[index] ?? '';
  const accept = (token: string): boolean => peek() === token && ++index > 0;
  const unexpected = (expected: string): never =>
    refuse(source, peek() ? `has an unexpected ${describe(peek())}` : 'ends too soon', expected);

  function expect(token: string): void {
    if (!accept(token)) unexpected(`"${token}"`);
  }

  function nested(parse: () => Expression): Expression {
    checkLimit(source, ++depth, MAX_EXPRESSION_DEPTH, 'levels of nesting');
    const tree = parse();
    depth--;
    return tree;
  }

  function conditional(): Expression {
    const condition = binary(0);
    if (!accept('?')) return condition;
    const whenTrue = nested(conditional);
    expect(':');
    return call('if', condition, whenTrue, nested(conditional));
  }

  function binary(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return unary();
    let tree = binary(level + 1);
    while (Object.hasOwn(operators, peek())) tree = call(operators[tokens[index++]], tree, binary(level + 1));
    return tree;
  }

  function unary(): Expression {
    if (accept('-')) return call('neg', nested(unary));
    if (accept('!')) return call('not', nested(unary));
    if (accept('+')) return nested(unary);
    const base = operand();
    return accept('^') || accept('**') ? call('pow', base, nested(unary)) : base;
  }

  function operand(): Expression {
    if (accept('(')) {
      const tree = nested(conditional);
      expect(')');
      return tree;
    }
    const token = peek();
    if (/^\$\w/.test(token)) return { node: 'variable', name: tokens[index++] };
    if (!/^(\w|\.\d)/.test(token)) unexpected(OPERAND);
    index++;
    if (/^[\d.]/.test(token)) return literal(token);
    if (accept('(')) return functionCall(token);
    if (Object.hasOwn(CONSTANTS, token)) return number(CONSTANTS[token]);
    if (VARIABLES.some((name) => name === token)) return { node: 'variable', name: token };
    if (Object.hasOwn(FUNCTIONS, token)) refuse(token, 'is a function', `${token}(…)`);
    const names = [...VARIABLES, ...Object.keys(CONSTANTS)];
    return refuse(token, 'is not a variable', `one of ${names.join(', ')}`, didYouMean(token, names));
  }

  function literal(token: string): Expression {
    const [amount, suffix] = splitLiteral(token);
    if (suffix === '%') return { node: 'number', value: parseQuantity(token, { unit }) };
    if (!/^(|px|m?s|deg|rad|turn)$/.test(suffix)) refuse(token, 'has an unknown unit', 'px, s, ms, deg, rad or turn');
    const converted = toBaseUnit(amount, suffix);
    checkMagnitude(token, converted);
    if (inRadians && suffix === 'rad') return number(amount);
    return number(inRadians && /deg|turn/.test(suffix) ? (converted / 180) * Math.PI : converted);
  }

  function functionCall(name: string): Expression {
    if (!Object.hasOwn(FUNCTIONS, name)) {
      const names = Object.keys(FUNCTIONS);
      refuse(name, 'is not a function', `one of ${names.join(', ')}`, didYouMean(name, names));
    }
    const outer = inRadians;
    // `degrees()` takes radians and `radians()` takes degrees, wherever they stand.
    inRadians = /^(sin|cos|tan|degrees)$/.test(name) || (outer && name !== 'radians');
    const args: Expression[] = [];
    if (!accept(')')) {
      do args.push(nested(conditional));
      while (accept(','));
      expect(')');
    }
    inRadians = outer;
    const [least, most] = FUNCTIONS[name as keyof typeof FUNCTIONS];
    if (args.length < least || args.length > most) {
      const problem = `has too ${args.length < least ? 'few' : 'many'} arguments`;
      refuse(name, problem, least < most ? `${least} to ${most}` : `${least}`);
    }
    return { node: 'call', name, args };
  }

  const tree = conditional();
  return peek() ? unexpected('an operator') : tree;
}
