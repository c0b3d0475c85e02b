import { describeElement, tags } from '../../elements/catalog.ts';

/** Every attribute of the manifest, once under each module that has it. `chosen` is the attribute that names the module. */
export const uses = tags.map(describeElement).flatMap(({ tag, selector, parameters, modules }) =>
  (selector ? modules : [{}]).flatMap((module) =>
    Object.entries({ ...parameters, ...module.parameters }).map(([name, parameter]) => ({
      tag,
      chosen: selector ? { [selector]: module.name } : {},
      name,
      parameter,
      label: [tag, module.name, name].filter(Boolean).join(' '),
    })),
  ),
);

const ANY = ['', '-1', '0', '1e-30', '1e30', '1e39', 'NaN', 'Infinity', '-Infinity', '&$ nonsense (', '__proto__'];
const NUMBERS = ['-1e30', '1e6', '1e-6', '1e5%', '1e30%', '-1e30..1e30', '= 0 / 0', '= 1 / 0', '= -1 / 0'];

/** Empty, negative, zero, tiny, huge and senseless values, and a number's own bounds. */
export function oddValues({ kind, min, max }) {
  if (kind === 'vector') return [...ANY, ...[...ANY, ...NUMBERS].map((value) => `${value}, ${value}`)];
  if (kind !== 'number') return ANY;
  return [...new Set([...ANY, ...[min, max].filter(Number.isFinite).map(String), ...NUMBERS])];
}

/** A value that a user might well give, by `share` from 0 to 1. Undefined for text, whose grammar is its own. */
export function plainValue({ kind, options, integer, min = 0, max = min + 10, range = [min, max] }, share) {
  const among = (list) => list[Math.floor(share * list.length)];
  const number = range[0] + share * (range[1] - range[0]);
  if (kind === 'number') return String(integer ? Math.round(number) : number);
  if (kind === 'vector') return `${number}, ${10 - number}`;
  if (kind === 'color') return among(['gold', '#09f8', 'rgb(255 0 0)']);
  if (kind === 'boolean') return among(['', 'false']);
  return options && among(options);
}

/** The fields of any of these particles that aren't numbers that mean something. */
export function brokenFields(particles) {
  const isBroken = ([name, value]) =>
    typeof value === 'number' && !Number.isFinite(value) && !(name === 'lifetime' && value > 0);
  return [...new Set(particles.flatMap((particle) => Object.entries(particle).filter(isBroken)).map(([name]) => name))];
}
