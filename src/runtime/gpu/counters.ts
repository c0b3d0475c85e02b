import { ALIVE, CONTROL_WORDS, NEXT_ID, USED } from '../../program/control.ts';
import type { Queue } from './queue.ts';

/** What the host knows of the counters on the GPU. It reads them back in passing, and never waits for them. */
export class Counters {
  readonly values = new Int32Array(CONTROL_WORDS);
  now = 0;
  known = 0;
  /** No fewer than the slots in use. */
  bound = 0;
  onRead?: () => void;
  readonly #queue: Queue;
  readonly #buffer: GPUBuffer;
  readonly #staging: GPUBuffer;
  /** All the births that have been asked for. */
  #asked = 0;
  #askedWhenKnown = 0;
  #swept = 0;
  #polling = false;
  #destroyed = false;

  constructor(queue: Queue, buffer: GPUBuffer) {
    this.#queue = queue;
    this.#buffer = buffer;
    this.#staging = queue.createStaging(CONTROL_WORDS);
  }

  /** No more than the dead that hold slots. */
  get dead(): number {
    return this.known < this.#swept ? 0 : this.values[USED] - this.values[ALIVE];
  }

  /** To be called after any work that may change them. */
  touch(): void {
    this.now++;
    if (this.#polling) return;
    this.#polling = true;
    queueMicrotask(this.#poll);
  }

  noteBirths(count: number, slots: number): void {
    this.#asked += count;
    this.bound = Math.min(slots, this.bound + count);
    this.touch();
  }

  discount(births: number): void {
    this.bound = Math.min(this.bound, this.values[USED] + this.#asked - this.#askedWhenKnown - births);
  }

  noteSweep(): void {
    this.touch();
    this.#swept = this.now;
  }

  /** Sets them all, here and on the GPU. With no `nextId`, ids go on from the GPU's own. */
  set(values: Int32Array | undefined, nextId?: number): void {
    const lastKnownId = this.values[NEXT_ID];
    if (values) this.values.set(values);
    else this.values.fill(0);
    this.values[NEXT_ID] = nextId ?? lastKnownId;
    if (nextId === undefined) {
      this.#queue.write(this.#buffer, 0, this.values.subarray(0, NEXT_ID));
      this.#queue.write(this.#buffer, NEXT_ID + 1, this.values.subarray(NEXT_ID + 1));
    } else this.#queue.write(this.#buffer, 0, this.values);
    this.bound = this.values[USED];
    this.known = ++this.now;
    this.#askedWhenKnown = this.#asked;
  }

  /** The counters as they stand after the work asked for so far. */
  async read(staging?: GPUBuffer): Promise<Int32Array> {
    if (this.#destroyed) return this.values;
    const [moment, asked] = [this.now, this.#asked];
    const values = await this.#queue.read(this.#buffer, 0, CONTROL_WORDS, staging);
    await this.#queue.checked;
    // Work has been dropped, so the counters hold for no moment, and must not pass for the end of an effect.
    if (this.#queue.failure) this.values.set(values);
    else if (moment >= this.known && !this.#destroyed) {
      this.known = moment;
      this.#askedWhenKnown = asked;
      this.values.set(values);
      this.bound = Math.min(this.bound, values[USED] + this.#asked - asked);
      this.onRead?.();
    }
    return values;
  }

  destroy(): void {
    this.#destroyed = true;
    this.values.fill(0);
    this.bound = 0;
    this.known = this.now;
    this.#staging.destroy();
  }

  readonly #poll = async (): Promise<void> => {
    try {
      while (this.known < this.now && !this.#destroyed && !this.#queue.failure) await this.read(this.#staging);
      this.#polling = false;
    } catch {
      // The device is lost or the runtime destroyed. Its owner hears of either by other means, and polling ends here.
    }
  };
}
