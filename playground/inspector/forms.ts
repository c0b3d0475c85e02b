import { joinValue, splitValue, type Parameter, type WrittenValue } from 'particle-elements/catalog';
import { literalOf, scaleOf, snap, standalone } from './amounts.ts';
import { defaultOf, problemOf } from './attributes.ts';

export type Form = WrittenValue['form'];

/** The forms that a parameter's value can be switched between. */
export function formsOf(parameter: Parameter): Form[] {
  if ('single' in parameter && parameter.single) return [];
  if (parameter.kind === 'number') return ['constant', 'range', 'choice', 'curve', 'expression'];
  if (parameter.kind === 'color') return ['constant', 'range', 'choice', 'curve'];
  return parameter.kind === 'texture' ? ['constant', 'choice', 'curve'] : [];
}

/** A value to start from where the parameter has none. */
export function seedOf(parameter: Parameter): string {
  if (parameter.kind === 'number') {
    const scale = scaleOf(parameter, '', [0]);
    return String(snap(scale, Math.max(0, scale.low)));
  }
  if ('options' in parameter) return parameter.options[0];
  return parameter.kind === 'vector' ? '0, 0' : 'white';
}

/** What is inside a constant that is a group in brackets. */
export const ungroup = (text: string): string | undefined => /^\((.*)\)$/s.exec(text)?.[1];

/** The single numbers, colours or textures of a value, in order and as typed. */
export function leavesOf(parameter: Parameter, text: string): string[] {
  const written = splitValue(parameter, text);
  if (written.form === 'expression') return [];
  const texts = parameter.kind === 'number' ? standalone(parameter, written) : written.parts.map(({ value }) => value);
  if (written.form !== 'constant') return texts.flatMap((part) => leavesOf(parameter, part));
  const inner = ungroup(texts[0]);
  if (inner) return leavesOf(parameter, inner);
  // A bare data: URL would swallow whatever follows it.
  return [/^data:/i.test(texts[0]) ? `"${texts[0].replaceAll('"', '%22')}"` : texts[0]];
}

/** A second value to go with a first, in the same unit. */
export function companionOf(parameter: Parameter, leaf: string): string {
  if ('options' in parameter) return parameter.options.find((option) => option !== leaf) ?? leaf;
  if (parameter.kind !== 'number') return leaf === 'gold' ? 'tomato' : 'gold';
  const { amount, suffix } = literalOf(leaf) ?? literalOf(seedOf(parameter))!;
  const scale = scaleOf(parameter, suffix, [amount]);
  const twice = amount * 2 || scale.high / 2;
  return `${snap(scale, twice > scale.high || twice < scale.low ? amount / 2 : twice)}${suffix}`;
}

/** The value in another form, made of as many of its own parts as that form can hold. */
export function convert(parameter: Parameter, text: string, form: Form): string {
  const isGood = text !== '' && !problemOf(parameter, text);
  const shared = isGood && form !== 'expression' ? splitValue(parameter, text).shared : undefined;
  const join = (leaves: string[]): string => joinValue({ form, shared, parts: leaves.map((value) => ({ value })) });
  const attempts = (leaves: string[]): string[] => {
    const [first] = leaves;
    if (first === undefined) return [];
    if (form === 'constant') return [join([first])];
    if (form === 'expression') return [`= ${first}`, `= ${parseFloat(first)}`];
    const pair = join([first, companionOf(parameter, first)]);
    if (leaves.length > 1) {
      const last = leaves.findLast((leaf) => leaf !== first) ?? first;
      if (form !== 'range') return [join(leaves), pair];
      // In a range, a bare first end would take the unit of the last.
      const wouldChange = literalOf(first)?.suffix === '' && parseFloat(first) && literalOf(last)?.suffix;
      return wouldChange ? [pair] : [join([first, last]), pair];
    }
    const nothing = parameter.kind === 'color' ? 'transparent' : `0${literalOf(first)?.suffix ?? ''}`;
    const fades = form === 'curve' && parameter.kind !== 'texture' && first !== nothing;
    return fades ? [join([first, nothing]), pair] : [pair];
  };
  const formula = /^\s*=\s*(.*)$/s.exec(text)?.[1] ?? '';
  return [isGood ? text : '', literalOf(formula) ? formula : '', defaultOf(parameter), seedOf(parameter)]
    .filter((source) => source && !problemOf(parameter, source))
    .flatMap((source) => attempts(leavesOf(parameter, source)))
    .find((attempt) => !problemOf(parameter, attempt))!;
}
