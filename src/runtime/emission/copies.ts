import { Table } from '../../kernel/table.ts';
import type { Emitter, Program } from '../../program/program.ts';
import type { Point } from '../../program/space.ts';
import { COPIES, COPY_ANCHOR, COPY_HEAD, COPY_REMOVED, COPY_TARGET, LIVING } from '../../program/tables.ts';
import { COPY_WORDS } from '../../program/uniforms.ts';
import { setInteger } from '../passes.ts';
import type { Runtime } from '../runtime.ts';
import type { Emission } from './emission.ts';
import { Spawner } from './spawner.ts';

/** One firing of an effect. It shares that effect's kernels, and has a row of numbers and a clock of its own. */
export interface Copy {
  readonly row: number;
  /** One for each of the effect's outermost emitters. */
  readonly spawners: readonly Spawner[];
  /** The ids of all the effect's emitters. */
  readonly emitters: readonly number[];
  /** Called when it has no more to emit, and nothing of it is alive. */
  readonly onEnd: () => void;
}

/** The live copies of the effects that have been fired in a system. */
export class Copies {
  /** The oldest first. */
  readonly live = new Set<Copy>();
  readonly table = new Table(COPY_HEAD);
  /** The words in a row. */
  stride = COPY_HEAD;
  readonly #emission: Emission;
  readonly #freeRows: number[] = [];
  readonly #removed = new Set<Copy>();
  #rows = 1;
  #serial = 0;
  #reading = false;

  constructor(emission: Emission) {
    this.#emission = emission;
  }

  /** Gives a program the table, with rows of `stride` words. Past its head, each row must then be written again. */
  attach(program: Program, stride: number): void {
    if (stride > this.stride) {
      const old = this.table.i32.slice();
      this.table.reserve(this.#rows * stride);
      for (let row = 0; row < this.#rows; row++)
        this.table.i32.set(old.subarray(row * this.stride, row * this.stride + COPY_HEAD), row * stride);
      this.stride = stride;
    }
    program.tables.set(COPIES, this.table);
    setInteger(program, COPY_WORDS, this.stride);
    this.#countSharers();
  }

  /** `emitters` are all the effect's. Each that is `copied` starts, with a schedule that the caller then fills in. */
  start(emitters: readonly Emitter[], onEnd: () => void): Copy {
    const row = this.#freeRows.pop() ?? this.#rows++;
    const salt = Math.imul(++this.#serial, 0x9e3779b9);
    this.table.reserve(this.#rows * this.stride);
    this.table.i32.fill(0, row * this.stride, (row + 1) * this.stride);
    this.table.version++;
    const spawners = emitters
      .filter(({ copied }) => copied)
      .map((emitter) => new Spawner(emitter, { ...emitter.schedule }, row, salt));
    // Its first count comes after its first frame, in which it could take the other copies' shares of the limit.
    if (emitters.length === 1) spawners[0].room = spawners[0].schedule.limit ?? Infinity;
    const copy = { row, spawners, emitters: emitters.map(({ id }) => id), onEnd };
    this.#emission.spawners.push(...spawners);
    for (const { slot } of emitters) this.#emission.copiesBySlot[slot]++;
    this.live.add(copy);
    return copy;
  }

  /** Tells a copy where what it follows is, and how many degrees that is turned, or that it is away. */
  place(copy: Copy, place?: Point & { readonly turn?: number }): void {
    const at = this.#write(copy, COPY_ANCHOR, place);
    const { f32 } = this.table;
    f32[at + 3] = place?.turn ?? f32[at + 3];
    for (let i = 0; i < copy.spawners.length; i++) {
      const { schedule } = copy.spawners[i];
      schedule.x = f32[at];
      schedule.y = f32[at + 1];
      schedule.present = !!place;
    }
  }

  aim(copy: Copy, place?: Point): void {
    this.#write(copy, COPY_TARGET, place);
  }

  /** Ends its emission. With `remove`, its particles go too, at the next `sweep`. */
  stop(copy: Copy, remove: boolean): void {
    for (const spawner of copy.spawners) spawner.stopped = true;
    if (!remove || !this.live.has(copy)) return;
    this.table.f32[copy.row * this.stride + COPY_REMOVED] = 1;
    this.table.version++;
    this.#removed.add(copy);
  }

  sweep({ removeCopies }: Program, runtime: Runtime): void {
    if (!this.#removed.size) return;
    this.#removed.clear();
    if (removeCopies) runtime.run(removeCopies);
  }

  /** Ends the copies that are over. A GPU's counts come later, and it never waits for them. */
  review(runtime: Runtime): void {
    if (!this.live.size) return;
    if (runtime.peekTable) return this.#endEmpty(runtime.peekTable(LIVING), runtime.now);
    if (this.#reading) return;
    this.#reading = true;
    const moment = runtime.now;
    this.settle(runtime).then(
      () => {
        this.#reading = false;
        if (runtime.now !== moment) this.review(runtime);
      },
      () => (this.#reading = false),
    );
  }

  async settle(runtime: Runtime): Promise<void> {
    if (!this.live.size || runtime.peekTable) return;
    const moment = runtime.now;
    this.#endEmpty(await runtime.readTable(LIVING), moment);
  }

  endAll(): void {
    this.end([...this.live]);
  }

  /** `living` has each row's count as it stood at `moment`. */
  #endEmpty(living: Int32Array, moment: number): void {
    let over: Copy[] | undefined;
    for (const copy of this.live) {
      const { row, spawners, emitters } = copy;
      const { limit } = spawners[0].schedule;
      // With more emitters, the count doesn't tell whose particles they are, and the copies share their limits.
      if (limit !== undefined && emitters.length === 1) spawners[0].room = limit - living[row];
      if (living[row]) continue;
      const goesOn = spawners.some((it) => it.lastBirth > moment || (it.hasMore && !this.#emission.stopped));
      if (!goesOn) (over ??= []).push(copy);
    }
    if (over) this.end(over);
  }

  end(over: readonly Copy[]): void {
    const rows = new Set(over.map(({ row }) => row));
    this.#emission.spawners = this.#emission.spawners.filter(({ copy }) => !rows.has(copy));
    for (const copy of over) {
      this.live.delete(copy);
      this.#removed.delete(copy);
      this.#freeRows.push(copy.row);
      this.#share(copy, -1);
    }
    for (const copy of over) copy.onEnd();
  }

  #countSharers(): void {
    this.#emission.copiesBySlot.fill(0);
    for (const copy of this.live) this.#share(copy, 1);
  }

  #share({ emitters }: Copy, change: number): void {
    for (const id of emitters) this.#emission.copiesBySlot[this.#emission.spawnerOf(id)?.emitter.slot ?? 0] += change;
  }

  /** What is away is taken to be where it was last. */
  #write({ row }: Copy, offset: number, place?: Point): number {
    const { f32 } = this.table;
    const at = row * this.stride + offset;
    if (place) {
      f32[at] = place.x;
      f32[at + 1] = place.y;
    }
    f32[at + 2] = place ? 1 : 0;
    this.table.version++;
    return at;
  }
}
