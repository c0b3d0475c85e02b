import { parseExpression } from '../../../values/expression.ts';
import { MAX_EXPRESSION_LENGTH } from '../../../values/limits.ts';
import type { Config } from '../config.ts';
import { node, type Written } from '../write.ts';

const SAME = 'x e pi abs acos asin atan atan2 ceil cos exp floor hypot log max min pow round sign sin sqrt tan'.split(
  ' ',
);

/** The rest of JavaScript's `Math`, in our terms. `#` is the argument. */
const SPELT_OUT: Readonly<Record<string, string>> = {
  ln2: 'log(2)',
  ln10: 'log(10)',
  log2e: '1 / log(2)',
  log10e: '1 / log(10)',
  sqrt2: 'sqrt(2)',
  sqrt1_2: 'sqrt(0.5)',
  fround: '#',
  log2: 'log(#) / log(2)',
  log10: 'log(#) / log(10)',
  log1p: 'log(1 + #)',
  expm1: 'exp(#) - 1',
  cbrt: 'sign(#) * pow(abs(#), 1 / 3)',
  sinh: '(exp(#) - exp(-#)) / 2',
  cosh: '(exp(#) + exp(-#)) / 2',
  tanh: '1 - 2 / (exp(2 * #) + 1)',
  asinh: 'log(# + hypot(#, 1))',
  acosh: 'log(# + sqrt(#^2 - 1))',
  atanh: 'log((1 + #) / (1 - #)) / 2',
};

function checkLength(text: string): string {
  if (text.length > MAX_EXPRESSION_LENGTH) throw new Error('it is too long');
  return text;
}

/** Takes tokens up to the bracket that closes them, or to the end. */
function translate(tokens: string[]): string {
  let text = '';
  for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
    const isName = /^[a-z]/.test(token);
    // `2sin(10x)` is two products.
    if (/^[\w.(]/.test(token) && /[\w.)]$/.test(text)) text += ' * ';
    const isCall = isName && !/^(x|e|pi)$/.test(token) && tokens[0] === '(';
    const inside = token === '(' || (isCall && tokens.shift()) ? `(${translate(tokens)})` : '';
    if (!isName) text += inside || (token === ',' ? ', ' : /^[\d.]/.test(token) ? token : ` ${token} `);
    else if (SAME.includes(token)) text += token + inside;
    else if (Object.hasOwn(SPELT_OUT, token)) text += `(${SPELT_OUT[token].replaceAll('#', () => inside)})`;
    else throw new Error(`"${token.slice(0, 20)}" has no equivalent`);
    checkLength(text);
  }
  return text.trim();
}

/** A behaviour for a path that is written as a function of `x`, the distance flown. */
export function readPath(setting: Config, fallback = ''): Written | undefined {
  const source = setting.string(fallback).toLowerCase().replaceAll('math.', '');
  if (!source.trim()) return undefined;
  try {
    const tokens = checkLength(source).match(/[\d.]+(?:e[+-]?\d+)?|[a-z]\w*|\*\*|\S/g)!;
    const offset = translate(tokens);
    if (tokens.length) throw new Error('its brackets are not in pairs');
    parseExpression(` ${offset}`, 'px');
    return node('particle-behavior', { type: 'path', offset: `= ${offset}` });
  } catch (error) {
    setting.refuse(`Particles fly straight, since the path can't be read: ${(error as Error).message.slice(0, 200)}.`);
    return undefined;
  }
}
