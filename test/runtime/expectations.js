import { expect } from '@open-wc/testing';

/** Each field of `expected` is matched: a number to within `tolerance`, and anything else exactly. */
export function expectNear(actual, expected, tolerance = 1e-3, label = '') {
  for (const [name, value] of Object.entries(expected)) {
    if (actual[name] === value) continue;
    if (Number.isFinite(value)) expect(actual[name], `${label} ${name}`).to.be.closeTo(value, tolerance);
    else expect(actual[name], `${label} ${name}`).to.equal(value);
  }
}

/** All samples are from `low` to `high`, and pass a χ² test of evenness that chance fails once in 30,000. */
export function expectUniform(samples, low, high, bins = 16) {
  const counts = new Array(bins).fill(0);
  for (const sample of samples) {
    const share = (sample - low) / (high - low);
    if (!(share >= -1e-4 && share <= 1 + 1e-4)) expect.fail(`${sample} is not from ${low} to ${high}`);
    counts[Math.max(0, Math.min(bins - 1, Math.floor(share * bins)))]++;
  }
  const each = samples.length / bins;
  expect(each, 'samples a bin').to.be.at.least(20);
  const chiSquared = counts.reduce((sum, count) => sum + (count - each) ** 2 / each, 0);
  // The cube root of χ² over its degrees of freedom is near normal (Wilson and Hilferty).
  const variance = 2 / (9 * (bins - 1));
  expect(chiSquared, `χ² of ${counts}`).to.be.below((bins - 1) * (1 - variance + 4 * Math.sqrt(variance)) ** 3);
}

/** Pairs of numbers from 0 to 1 fill the unit square evenly, so neither tells anything of the other. */
export function expectIndependent(pairs) {
  const quarter = (share) => Math.max(0, Math.min(3, Math.floor(share * 4)));
  const cells = pairs.map(([u, v]) => quarter(u) * 4 + quarter(v) + 0.5);
  expectUniform(cells, 0, 16);
}

export const pluck = (list, name) => list.map((item) => item[name]);

export const sequence = (length, item = (i) => i) => Array.from({ length }, (_, i) => item(i));
