/** Seeded randomness for what the host decides, such as how many are born in a step. */
export class SeededRandom {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** Above 0 and below 1: a Weyl sequence through the kernels' own hash. */
  next(): number {
    let x = (this.#state = (this.#state + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x7feb352d);
    x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
    return (((x ^ (x >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  }

  /** How many of `count` succeed. */
  binomial(count: number, chance: number): number {
    if (chance >= 1 || chance <= 0) return chance > 0 ? count : 0;
    if (count * chance > FEW) return Math.min(count, this.#normal(count * chance, count * chance * (1 - chance)));
    // The gaps between successes are geometric.
    let successes = -1;
    for (let at = 0; at <= count; at += Math.floor(Math.log(this.next()) / Math.log1p(-chance)) + 1) successes++;
    return successes;
  }

  poisson(mean: number): number {
    if (mean > FEW) return this.#normal(mean, mean);
    let count = -1;
    for (let time = 0; time <= mean; time -= Math.log(this.next())) count++;
    return count;
  }

  #normal(mean: number, variance: number): number {
    return Math.max(
      0,
      Math.round(mean + Math.sqrt(-2 * variance * Math.log(this.next())) * Math.cos(2 * Math.PI * this.next())),
    );
  }
}

/** Past this many, a count is drawn from the normal distribution, which is then close and takes a constant time. */
const FEW = 100;
