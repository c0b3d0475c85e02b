/** A value that the grammar refuses. Its message leaves the element and the attribute for the caller to add. */
export class ValueError extends Error {
  override name = 'ValueError';
}

const SHOWN_LENGTH = 40;

/** Any input, as a message shows it. An object isn't asked to print itself, since it may be cyclic, huge or unable. */
export function describe(input: unknown): string {
  if (Object(input) === input) return Array.isArray(input) ? 'the array' : `the ${typeof input}`;
  const text = String(input);
  const shown = text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
  return typeof input === 'string' ? `"${shown}"` : shown;
}

/** Throws "INPUT PROBLEM; expected EXPECTED", and then a suggestion from `didYouMean` if there is one. */
export function refuse(input: unknown, problem: string, expected: string, suggestion = ''): never {
  throw new ValueError(`${describe(input)} ${problem}; expected ${expected}${suggestion && `.${suggestion}`}`);
}

export function checkLimit(input: unknown, count: number, limit: number, things: string): void {
  if (count > limit) refuse(input, `has too many ${things}`, `at most ${limit}`);
}
