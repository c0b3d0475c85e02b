import type { Mode, Pose } from '../../modules/scene/sprite-animations.ts';

/** One frame of an animation. */
export interface Beat {
  readonly seconds: number;
  readonly pose: Pose;
  readonly sound?: string;
}

/** Times are sums of fixed steps, and a frame that is due on a step must not come one late. */
const SLACK = 1e-7;

/** Says which beat of an animation shows when. A turn is the count of beats since the start. */
export class Timeline<B extends Beat> {
  readonly beats: readonly B[];
  readonly mode: Mode;
  /** Of one pass, or of there and back. */
  readonly duration: number;
  readonly #smooth: boolean;
  readonly #order: number[];
  readonly #starts = [0];

  constructor(beats: readonly B[], mode: Mode, smooth = false) {
    this.beats = beats;
    this.mode = mode;
    this.#smooth = smooth;
    const forward = [...beats.keys()];
    this.#order = mode === 'bounce' ? [...forward, ...forward.slice(1, -1).reverse()] : forward;
    for (const index of this.#order) this.#starts.push(this.#starts.at(-1)! + beats[index].seconds);
    this.duration = this.#starts.at(-1)!;
  }

  isOver(time: number): boolean {
    return this.mode === 'once' && time + SLACK >= this.duration;
  }

  turnAt(time: number): number {
    const { length } = this.#order;
    if (this.isOver(time)) return length - 1;
    const laps = Math.floor((time + SLACK) / this.duration);
    const rest = time + SLACK - laps * this.duration;
    let [low, high] = [0, length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= rest) low = middle;
      else high = middle - 1;
    }
    return laps * length + low;
  }

  indexOf(turn: number): number {
    const { length } = this.#order;
    return this.#order[this.mode === 'once' ? Math.min(turn, length - 1) : turn % length];
  }

  poseAt(time: number): Pose {
    const turn = this.turnAt(time);
    const { pose, seconds } = this.beats[this.indexOf(turn)];
    if (!this.#smooth) return pose;
    const { length } = this.#order;
    const share = Math.min(
      1,
      (time - Math.floor(turn / length) * this.duration - this.#starts[turn % length]) / seconds,
    );
    const next = this.beats[this.indexOf(turn + 1)].pose;
    return pose.map((from, i) => from + (next[i] - from) * share) as unknown as Pose;
  }
}
