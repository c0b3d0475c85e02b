import fc from 'fast-check';

/** `FUZZ=100 npm test -- FILE` runs a hundred times the cases, from a new seed, which a failure prints. */
export const FUZZ = Number(globalThis.process?.env.FUZZ ?? globalThis.FUZZ ?? 0);

export const settings = (numRuns) => (FUZZ ? { numRuns: numRuns * FUZZ } : { numRuns, seed: 1 });

/** Checks a property on `numRuns` seeded cases. The arguments after that are fast-check's. */
export const holds = (numRuns, ...args) =>
  fc.assert(fc.asyncProperty(...args), { ...settings(numRuns), includeErrorInReport: true });
