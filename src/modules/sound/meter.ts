import { LOWEST, NAMED, PER_OCTAVE, POINTS } from './bands.ts';

/** Samples in a window: 43 ms at 48 kHz. */
export const WINDOW = 2048;

/** The mean square of the Blackman window that Web Audio's analyser applies. */
const WINDOW_POWER = 0.42 ** 2 + 0.5 ** 2 / 2 + 0.08 ** 2 / 2;
/** That window spreads a tone over this many bins each way. */
const SPREAD = 2.5;
/** In Hz, in the order of NAMED. */
const RANGES = [
  [20, 20_000],
  [20, 250],
  [250, 4000],
  [4000, 20_000],
];
const [BASS, BEAT] = [NAMED.indexOf('bass'), NAMED.indexOf('beat')];
/** A beat is the bass rising past RISE times its mean over MEMORY seconds, plus FLOOR. */
const [RISE, MEMORY, FLOOR] = [1.5, 0.5, 0.02];

/** Turns the spectra of an analyser into bands. */
export class Meter {
  /** To be filled before each `measure`: the level of each bin. */
  readonly decibels = new Float32Array(WINDOW / 2);
  readonly bands = new Float32Array(NAMED.length + POINTS);
  /** The power in all the bins before each. */
  readonly #sums = new Float64Array(WINDOW / 2 + 1);
  #meanBass = 0;
  #inBeat = false;

  /** `seconds` have passed since the last measure. */
  measure(sampleRate: number, seconds: number, sensitivity: number, decay: number): void {
    const { bands, decibels } = this;
    const sums = this.#sums;
    for (let i = 0; i < decibels.length; i++) sums[i + 1] = sums[i] + (10 ** (decibels[i] / 10) || 0);
    const perHertz = WINDOW / sampleRate;
    const kept = Math.exp(-decay * seconds);
    for (let i = 0; i < bands.length; i++) bands[i] = bands[i] < 1e-4 ? 0 : bands[i] * kept;

    for (let i = 0; i < RANGES.length; i++) {
      const amplitude = sensitivity * this.#amplitude(RANGES[i][0] * perHertz, RANGES[i][1] * perHertz);
      this.#raise(i, amplitude);
      if (i === BASS) this.#findBeat(amplitude, seconds);
    }
    for (let i = 0; i < POINTS; i++) {
      const middle = LOWEST * 2 ** (i / PER_OCTAVE) * perHertz;
      // Each reaches past the points beside it, so that a tone between two is whole in both.
      const reach = middle * (2 ** (1 / PER_OCTAVE) - 1) + SPREAD;
      this.#raise(NAMED.length + i, sensitivity * this.#amplitude(middle - reach, middle + reach));
    }
  }

  /** The amplitude of the sine that has the power of these bins, by Parseval's theorem. */
  #amplitude(from: number, to: number): number {
    const last = WINDOW / 2;
    const power = this.#sums[Math.min(Math.ceil(to), last)] - this.#sums[Math.min(Math.max(Math.ceil(from), 1), last)];
    return Math.sqrt((4 * Math.max(power, 0)) / WINDOW_POWER);
  }

  /** Loudness grows about as the root of amplitude, by Stevens's law. */
  #raise(band: number, amplitude: number): void {
    this.bands[band] = Math.max(this.bands[band], Math.min(Math.sqrt(amplitude), 1));
  }

  #findBeat(bass: number, seconds: number): void {
    const above = bass > RISE * this.#meanBass + FLOOR;
    if (above && !this.#inBeat) this.bands[BEAT] = 1;
    this.#inBeat = above;
    this.#meanBass += (Math.min(bass, 1e6) - this.#meanBass) * (1 - Math.exp(-seconds / MEMORY));
  }
}
