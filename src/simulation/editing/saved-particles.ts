import { isTrait, ownBit } from '../../program/tag.ts';
import type { Simulation } from '../simulation.ts';
import { describer } from './particle-state.ts';
import { FIELDS, type ParticleInput } from './rows.ts';

/** The shortest decimal that reads back as the same 32-bit float. */
function shorten(value: number): number {
  for (let digits = 6; digits < 9; digits++)
    if (Math.fround(+value.toPrecision(digits)) === value) return +value.toPrecision(digits);
  return +value.toPrecision(9);
}

/** The living particles, as JSON can hold them. A look that follows its emitter is left out, and so goes on following it. */
export async function savedParticles(simulation: Simulation): Promise<ParticleInput[]> {
  const describe = describer(simulation);
  const transient = simulation.parts.flatMap(({ module }) => module?.transient ?? []);
  const snapshot = await simulation.runtime.read();
  const [tags, turns] = [snapshot.columns.get('tag')!, snapshot.columns.get('turn')];
  return describe(snapshot).map((particle, i) => {
    const isNeeded = ([name, value]: [string, unknown]): boolean =>
      isTrait(name)
        ? particle.emitter < 0 || !!(tags[i] & ownBit(name)) || (name === 'rotation' && !!turns?.[i])
        : value !== Infinity && value !== false && !transient.includes(name);
    return Object.fromEntries(
      Object.entries(particle)
        .filter(isNeeded)
        .map(([name, value]) => [name, Number.isInteger(value) || typeof value !== 'number' ? value : shorten(value)]),
    );
  });
}

/** A file's particles without the fields that this system has no place for, each of which is told to `note` once. */
export function fittingParticles(
  simulation: Simulation,
  particles: readonly ParticleInput[],
  note: (path: string, reason: string) => void,
): ParticleInput[] {
  simulation.sync();
  const known = new Set([...FIELDS, ...simulation.binding.trace.extraFields]);
  const emitters = simulation.emitters.length;
  const noted = new Set<string>();
  const fits = ([name, value]: [string, unknown], i: number): boolean => {
    if (known.has(name) && (name !== 'emitter' || (value as number) < emitters)) return true;
    if (!noted.has(name))
      note(`particles[${i}].${name}`, 'No element of the effect has a place for it, in this or any other particle.');
    return !noted.add(name);
  };
  const fitted = particles.map((particle, i) =>
    Object.fromEntries(Object.entries(particle).filter((entry) => fits(entry, i))),
  );
  for (const part of simulation.parts) {
    if (!part.module?.adopt || !part.parent) continue;
    const index = simulation.emitters.indexOf(part.parent);
    part.module.adopt(
      part,
      fitted.filter(({ emitter }) => emitter === index),
    );
  }
  return fitted;
}
