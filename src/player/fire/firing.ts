import type { Copies, Copy } from '../../runtime/emission/copies.ts';
import type { Binding } from '../../trace/binding.ts';
import type { Locator, SortedRequest } from './options.ts';
import type { Template } from './template.ts';

export interface StopOptions {
  /** Removes the living particles too. */
  readonly immediately?: boolean;
}

/** An effect that has been fired. */
export interface Effect {
  /** Resolves when nothing of it is left. Rejects for a bad name or option. */
  readonly finished: Promise<void>;
  /** Ends its emission. It resolves when nothing is left. */
  stop(options?: StopOptions): Promise<void>;
}

function placeOf(locator: Locator): ReturnType<Locator['locate']> {
  const place = locator.locate();
  locator.last &&= place ?? locator.last;
  return place;
}

/** One firing of a template, from the call to the end of its copy. */
export class Firing implements Effect {
  readonly finished: Promise<void>;
  readonly template: Template;
  readonly request: SortedRequest;
  /** Absent until its template has been traced. */
  copy?: Copy;
  stopped = false;
  resolve!: () => void;
  reject!: (error: unknown) => void;
  readonly #onStop: (firing: Firing, immediately: boolean) => void;

  constructor(template: Template, request: SortedRequest, onStop: (firing: Firing, immediately: boolean) => void) {
    this.template = template;
    this.request = request;
    this.#onStop = onStop;
    this.finished = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
  }

  /** The seconds from its start for which it emits, at most. */
  get emittingTime(): number {
    if (this.stopped) return 0;
    const times = (this.copy?.spawners ?? []).map(({ schedule, emitter }) => {
      const goesOn = schedule.streams || emitter.interval || schedule.loops;
      return goesOn ? schedule.delay + (schedule.loops ? Infinity : schedule.duration) : schedule.delay;
    });
    return Math.max(0, ...times);
  }

  async stop({ immediately = false }: StopOptions = {}): Promise<void> {
    this.stopped = true;
    this.#onStop(this, immediately);
    await this.finished.catch(() => {});
  }

  /** Writes its own values into its row and its schedules. */
  write(binding: Binding, { table, stride }: Copies): void {
    const { row, spawners } = this.copy!;
    const { roots } = this.template.built;
    for (const { part } of roots) part.standIns = this.request.values;
    for (const { emitter, schedule } of spawners) {
      const { part } = roots.find((root) => root.part.serial === emitter.id)!;
      binding.writeCopy(part, schedule, table.f32, row * stride);
    }
    for (const { part } of roots) part.standIns = undefined;
    table.version++;
  }

  /** Tells its copy where what it follows and aims at is. */
  follow(copies: Copies): void {
    const { follow, target, inputs } = this.request;
    if (follow) {
      const found = placeOf(follow);
      const place = found ?? follow.last;
      copies.place(this.copy!, place);
      // A short effect plays to its end where its source was: a click often removes the button.
      if (!found && follow.holds && !this.stopped && (inputs.has('duration') || this.emittingTime === Infinity))
        void this.stop();
    }
    if (target) copies.aim(this.copy!, placeOf(target) ?? target.last);
  }
}
