import { emittersAmong, type Part } from '../modules/base/part.ts';
import type { Settings } from '../modules/base/settings.ts';
import type { Point } from '../program/space.ts';
import { checkCount } from '../runtime/checks.ts';
import { Runner } from '../runtime/runner.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Binding } from '../trace/binding.ts';
import type { Trace } from '../trace/trace.ts';
import type { Features } from '../trace/tracer.ts';
import { MAX_EMITTERS, PartList } from './part-list.ts';
import { Retracer, canStandIn } from './retracer.ts';

/** A runner whose program follows a list of parts, which may be edited while it runs. */
export class Simulation extends Runner {
  readonly settings: Settings;
  readonly box = { width: 0, height: 0 };
  readonly features: Features = { owned: new Set(), strays: false, pins: false, depth: false };
  readonly retracer = new Retracer();
  /** While true, a new program that differs only by its forces waits until the runtime has compiled it. @internal */
  patient = false;

  /** Called when something has changed that `sync` will apply. */
  onChange?: () => void;
  /** Called when the program's numbers have been written again. */
  onRefresh?: (binding: Binding) => void;
  /** Called when an emitter has no more to emit, and the last of its particles has died. */
  onEmitterComplete?: (emitter: Part) => void;
  /** Called when a part has to be left out. */
  onFailure?: (part: Part, message: string) => void;
  /** Fits the particles to the box at each `sync`. It is given by whoever has loaded it. @internal */
  refit?: (simulation: Simulation) => void;

  readonly #partList = new PartList();
  readonly #randomSeed = Math.floor(Math.random() * 2 ** 32);
  readonly #deferred = new Set<() => void>();
  readonly #failures = new WeakMap<Part, string>();
  #binding?: Binding;
  #stale = true;
  #restarted = false;

  /** `settings` has a table with at least `simulationParameters`. */
  constructor(runtime: Runtime, settings: Settings) {
    super(runtime);
    this.settings = settings;
    this.emission.onEmitterEnd = (id): void => {
      const emitter = this.parts.find(({ serial }) => serial === id);
      if (emitter) this.onEmitterComplete?.(emitter);
    };
  }

  /** As of the last `sync`. */
  get binding(): Binding {
    if (!this.#binding) this.sync();
    return this.#binding!;
  }

  get parts(): readonly Part[] {
    return this.#partList.present;
  }

  get emitters(): Part[] {
    return emittersAmong(this.parts);
  }

  /** The slots of the emitters, in the same order. */
  get emitterSlots(): number[] {
    return this.emitters.map((part) => this.#partList.ordinals.get(part)!);
  }

  override get busy(): boolean {
    return this.#stale || super.busy;
  }

  get columnCount(): number {
    return this.loaded?.columns.length ?? 0;
  }

  /** Whether its particles are sorted into a grid, to find their neighbours. */
  get usesNeighbours(): boolean {
    return !!this.loaded?.sortedWords;
  }

  get bytesPerParticle(): number {
    return this.program.columns.length * 4;
  }

  get allocatedBytes(): number {
    return this.runtime.allocatedBytes;
  }

  /** The one that it was given, or else its own. */
  get seed(): number {
    return this.settings.quantity('seed')?.amount ?? this.#randomSeed;
  }

  get stepSeconds(): number {
    return 1 / this.settings.quantity('stepRate')!.amount;
  }

  readonly invalidate = (): void => {
    this.#stale = true;
    this.onChange?.();
  };

  /** Has `work` done once, at the next `sync`. */
  defer(work: () => void): void {
    this.#deferred.add(work);
    this.invalidate();
  }

  /** Something that is traced only when it is first needed. The numbers that it reads are written before it is given. */
  extra<T>(key: string, make: (trace: Trace) => T): T {
    const { trace } = this.binding;
    const made = trace.extra(key, () => make(trace));
    this.#refresh();
    return made;
  }

  /** Gives it its parts, in document order. Those that it has already keep their state. */
  setParts(parts: readonly Part[]): void {
    for (const part of this.parts) if (part.onChange === this.invalidate) part.onChange = undefined;
    this.#partList.update(parts, this.living.emitterHasLiving);
    for (const part of this.parts) part.onChange = this.invalidate;
    for (const part of this.#partList.refused)
      this.#fail(part, `a system can have ${MAX_EMITTERS} emitters, and this is one more.`);
    this.invalidate();
  }

  resize(width: number, height: number): void {
    if (width === this.box.width && height === this.box.height) return;
    Object.assign(this.box, { width, height });
    this.emission.forgetPlaces();
    this.invalidate();
  }

  /** Emits at once. It resolves when the last of these particles has died. */
  emit(emitter: Part, count: number, at?: Point): Promise<void> {
    checkCount(count);
    if (at && !(Number.isFinite(at.x) && Number.isFinite(at.y))) {
      throw new TypeError('emit: at must have a finite x and y.');
    }
    this.sync();
    return new Promise((done) => {
      this.#emit(emitter, Math.round(count), at, this.living.openBatch(done));
      this.review();
    });
  }

  /** As `emit`, with nobody waiting for the end. */
  release(emitter: Part, count: number, at?: Point): void {
    this.sync();
    this.#emit(emitter, count, at);
    this.unfinished = true;
    this.onChange?.();
  }

  /** Starts an emitter's schedule from its beginning: its burst, at `at` if that is given, and then its rate. */
  trigger(emitter: Part, at?: Point): void {
    const program = this.sync();
    this.emission.spawnerOf(emitter.serial)?.start(at);
    this.emission.burst(program, this.runtime);
    this.unfinished = true;
    this.onChange?.();
  }

  /** As `trigger`, at its own place. One that has only just begun doesn't burst twice. */
  start(emitter: Part): void {
    this.sync();
    const spawner = this.emission.spawnerOf(emitter.serial);
    if (!spawner || spawner.dormant || spawner.clock.elapsed) this.trigger(emitter);
  }

  override clear(): void {
    if (this.#deferred.size) this.sync();
    for (const part of this.parts) part.onClear?.();
    super.clear();
    this.onChange?.();
  }

  override restart(): void {
    super.restart();
    this.#restarted = true;
    this.invalidate();
  }

  /** It also lets go of the emitters that have left, once nothing of theirs is alive. */
  override review(): void {
    if (this.#partList.release(this.living.emitterHasLiving)) this.invalidate();
    super.review();
  }

  override async moveTo(next: Runtime): Promise<void> {
    await super.moveTo(next);
    if (!this.destroyed) this.invalidate();
  }

  override apply(): void {
    if (this.#stale) this.#rebind();
  }

  #rebind(): void {
    this.#stale = false;
    this.fresh = true;
    if (this.#restarted) this.#partList.renumber();
    this.#restarted = false;
    this.features.depth = ['perspective', 'pitch', 'yaw'].some((name) => this.settings.value(name));
    const previous = this.#binding;
    const binding = this.retracer.bind(this.#partList, this.features, this);
    if (binding === previous) return this.#refresh();
    const mayWait = this.patient && this.warm && !!previous && canStandIn(previous.trace, binding.trace);
    this.#stale = mayWait && !!this.runtime.isCompiling?.(binding.program);
    if (this.#stale) return this.#refresh();
    const migration = previous && binding.trace.migration(previous.trace);
    this.#binding = binding;
    // A program that has waited has old numbers, and a migration may read new ones.
    if (previous) binding.refresh();
    this.useProgram(binding.program);
    this.onRefresh?.(binding);
    if (migration) this.runtime.run(migration);
    for (const { part, message } of this.retracer.failures) this.#fail(part, message);
  }

  protected override beforeBursts(): void {
    super.beforeBursts();
    if (!this.#deferred.size) return;
    for (const work of this.#deferred) work();
    this.#deferred.clear();
  }

  protected override afterBursts(): void {
    this.refit?.(this);
  }

  #refresh(): void {
    const binding = this.#binding!;
    binding.refresh();
    this.runtime.capacity = binding.program.capacity;
    this.onRefresh?.(binding);
  }

  #emit(emitter: Part, count: number, at?: Point, batch?: number): void {
    const spawner = this.emission.spawnerOf(emitter.serial);
    if (spawner && !emitter.disabled) this.emission.emit(this.program, this.runtime, spawner, count, at, batch);
  }

  #fail(part: Part, message: string): void {
    if (this.#failures.get(part) !== message) this.onFailure?.(part, message);
    this.#failures.set(part, message);
  }
}
