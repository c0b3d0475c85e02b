export const code = (text) => `\`${text}\``;

export const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

/** A parameter's default as an attribute's text, if it has one. */
export const defaultOf = ({ kind, default: value }) => (kind === 'boolean' ? 'false' : value?.toString());

const numeral = (number) => (Math.abs(number) >= 1e9 ? number.toExponential(0).replace('+', '') : String(number));

function bounds({ min, max }) {
  // Bounds this wide are only those of the number format.
  if (min === undefined ? max === undefined : min < -1e12) return undefined;
  if (min === undefined) return `up to ${numeral(max)}`;
  return max === undefined ? `${numeral(min)} or more` : `${numeral(min)} to ${numeral(max)}`;
}

/** What a parameter takes, in a few words of Markdown. */
export function accepted(parameter) {
  const { kind, unit, axis, single, integer, infinite, options } = parameter;
  if (kind === 'keyword') return options.map(code).join(', ') || "a module's name";
  if (kind === 'texture') return [...options.map(code), 'a URL'].join(', ');
  const noun = kind === 'color' ? 'colour' : integer ? 'integer' : kind;
  return [
    `${single ? 'one ' : ''}${noun}${unit ? ` in ${unit}` : ''}`,
    axis && `% of the ${axis === 'x' ? 'width' : 'height'}`,
    bounds(parameter),
    infinite && `or ${code('infinite')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function sentence(parameter) {
  const fallback = parameter.kind === 'boolean' ? undefined : defaultOf(parameter);
  const unit = parameter.unit && ` In ${parameter.unit}.`;
  return `${parameter.help}${unit ?? ''}${fallback === undefined ? '' : ` Default: ${code(fallback)}.`}`;
}

/** The help for a property, with a line for each meaning that modules give it. */
export function helpOf({ family, meanings }, name) {
  const owners = new Map();
  for (const { parameter, module } of meanings.get(name)) {
    const text = sentence(parameter);
    owners.set(text, [...(owners.get(text) ?? []), ...(module ? [module.name] : [])]);
  }
  const lines = [...owners].map(([text, names]) =>
    names.length ? `With ${names.map((owner) => code(`${family.selector}="${owner}"`)).join(', ')}: ${text}` : text,
  );
  return lines.length > 1 ? lines.map((line) => `- ${line}`).join('\n') : lines[0];
}
