type Fields = Record<string, unknown>;

/** Something inside a choice or a curve, in brackets where it has a structure of its own. */
function inner(input: unknown): string {
  const text = valueText(input);
  return /^data:/i.test(text) ? `url("${text}")` : /->|\|/.test(text) ? `(${text})` : text;
}

/** What a property was given, as its attribute would spell it. The input must be one that has been parsed. */
export function valueText(input: unknown, isVector = false): string {
  if (typeof input !== 'object') return input === true ? '' : input === Infinity ? 'infinite' : String(input);
  const { x, y, r, g, b, a = 1, min, max, from = min, to = max, oneOf = input, curve, easing } = input as Fields;
  if (isVector) return (Array.isArray(input) ? input : [x, y]).map((side) => valueText(side)).join(', ');
  if (r !== undefined) return `rgb(${r} ${g} ${b} / ${a})`;
  // In text, the unit of the last end would be carried to a bare first one.
  if (from !== undefined)
    return `${/\d(%|ms|rad|turn)\s*$/i.test(`${to}`) ? `(${valueText(from)})` : valueText(from)}..${valueText(to)}`;
  if (Array.isArray(oneOf)) return oneOf.map(inner).join(' | ');
  const stops = (curve as unknown[]).map(
    (stop) => ((stop as Fields).value === undefined ? { value: stop } : stop) as Fields,
  );
  const shared = easing ?? stops.at(-1)!.easing;
  return stops
    .map(({ value, at, easing = shared }, i) =>
      [inner(value), at != null && `@${at}`, i && easing].filter(Boolean).join(' '),
    )
    .join(' -> ');
}
