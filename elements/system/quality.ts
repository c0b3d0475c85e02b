/** Shares of the full resolution and of the full emission. */
export interface QualityLevel {
  readonly resolution: number;
  readonly emission: number;
}

/** From the best down. Resolution goes first, since it is missed least. */
const LEVELS: readonly QualityLevel[] = [
  [1, 1],
  [0.75, 1],
  [0.5, 1],
  [0.5, 0.7],
  [0.5, 0.45],
  [0.5, 0.25],
].map(([resolution, emission]) => Object.freeze({ resolution, emission }));

/** Frames are judged over at least this many milliseconds, and this many frames. */
const [SPELL_MS, SPELL_FRAMES] = [1000, 4];
/** A frame is slow when it takes this many times what it should. */
const SLOW = 1.3;
/** Spells of quick frames before a better level is tried: at first, and at most. */
const [PATIENCE, MOST_PATIENCE] = [2, 32];
const HALF_RATE_MS = 1000 / 30;

/** Lowers a system's quality while its frames are slow, and raises it again once they are not. */
export class Quality {
  #index = 0;
  #time = 0;
  #frames = 0;
  #slowFrames = 0;
  #quickSpells = 0;
  #patience = PATIENCE;
  /** Whether the last change was upwards, and has yet to prove itself. */
  #onTrial = false;
  /** Whether each spell since it was at its best has run at 30 frames a second. */
  #halfRate = true;
  #displayMs = 1000 / 60;

  get level(): QualityLevel {
    return LEVELS[this.#index];
  }

  /** Takes the milliseconds between two frames. */
  observe(interval: number, maxFps: number): void {
    this.#time += interval;
    this.#frames++;
    // With a limit, a frame may have to wait for the display's next.
    if (interval > Math.max(this.#displayMs * SLOW, 1000 / maxFps + this.#displayMs * 0.9)) this.#slowFrames++;
    if (this.#time < SPELL_MS || this.#frames < SPELL_FRAMES) return;
    const [mean, slowShare] = [this.#time / this.#frames, this.#slowFrames / this.#frames];
    this.#time = this.#frames = this.#slowFrames = 0;
    if (mean < HALF_RATE_MS / SLOW) this.#displayMs = 1000 / 60;
    // Counting frames, and not their time, lets a single stall pass.
    if (slowShare > 0.3) this.#lower(mean);
    else if (slowShare > 0.1) this.#quickSpells = 0;
    else if (++this.#quickSpells >= this.#patience) this.#raise();
  }

  #lower(mean: number): void {
    this.#halfRate = (this.#halfRate || !this.#index) && Math.abs(mean - HALF_RATE_MS) < 1;
    if (this.#onTrial) this.#patience = Math.min(MOST_PATIENCE, this.#patience * 2);
    this.#onTrial = false;
    this.#quickSpells = 0;
    if (this.#index < LEVELS.length - 1) this.#index++;
    else if (this.#halfRate) {
      // Nothing made any difference: it is the display, as on a phone that saves power.
      this.#displayMs = HALF_RATE_MS;
      this.#index = 0;
    }
  }

  #raise(): void {
    if (this.#onTrial) this.#patience = PATIENCE;
    this.#onTrial = this.#index > 0;
    this.#index = Math.max(0, this.#index - 1);
    this.#quickSpells = 0;
  }
}
