import { DENSITY_AREA, bursts } from '../modules/emitters/counts.ts';
import { CpuRuntime } from '../runtime/cpu/cpu-runtime.ts';
import type { GpuRuntime } from '../runtime/gpu/gpu-runtime.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { leavesOf } from '../values/inspect.ts';
import type { Backend } from '../view/view.ts';

type Hardware = Pick<Backend, 'device' | 'isSoftware'>;

/** From this many particles on, a hardware GPU gains more than its dispatches and its lagging counters cost. */
const GPU_WORTHWHILE = 50_000;
/** The same where particles look at their neighbours, which is far more work for each. */
const GPU_WORTHWHILE_WITH_NEIGHBOURS = 5_000;

/** How many particles the emitters will keep alive, going by the largest of their numbers. */
function expectedCount({ parts, settings, box }: Simulation): number {
  const sum = parts.reduce((total, part) => {
    const most = (name: string): number =>
      Math.max(0, ...leavesOf(part.value<'number'>(name)).map(({ amount }) => amount));
    if (part.family?.role !== 'emitter' || part.disabled) return total;
    const rate = part.input('rate') === undefined && bursts(part) ? 0 : most('rate');
    // A stream of immortal particles may take hours to add up, and is judged by its count as that grows.
    return (
      total +
      most('burst') +
      (most('density') * box.width * box.height) / DENSITY_AREA +
      rate * Math.min(most('lifetime'), most('duration'), 10)
    );
  }, 0);
  return Math.min(sum, settings.quantity('capacity')!.amount);
}

/** Keeps a simulation on the runtime that its `runtime` attribute and its renderer call for. */
export class RuntimeChoice {
  /** While particles are on their way from one runtime to the other. */
  moving?: Promise<void>;
  readonly #simulation: Simulation;
  readonly #report: (name: string, message: string) => void;
  #Gpu?: typeof GpuRuntime;
  /** The capacity at which the GPU ran out of memory. */
  #tooMany = Infinity;
  /** A device that has failed for another reason. */
  #unfit?: GPUDevice;

  /** A host that has the GPU runtime's code gives it here. */
  constructor(simulation: Simulation, report: (name: string, message: string) => void, Gpu?: typeof GpuRuntime) {
    this.#simulation = simulation;
    this.#report = report;
    this.#Gpu = Gpu;
  }

  /** Whether the particles are where they should be, given how many there are, or with `foresee` will be. */
  isSettled(gpu: Hardware, foresee = false): boolean {
    return !this.moving && this.#wanted(gpu, foresee) === this.#simulation.runtime.kind;
  }

  async settle(gpu: Hardware): Promise<void> {
    await this.moving;
    const simulation = this.#simulation;
    if (this.isSettled(gpu, true)) return;
    if (this.#wanted(gpu, true) === 'gpu') this.#Gpu ??= (await import('../runtime/gpu/gpu-runtime.ts')).GpuRuntime;
    if (simulation.destroyed || this.isSettled(gpu, true)) return;
    if (simulation.runtime.kind === 'gpu') return this.leaveGpu();
    const runtime = new this.#Gpu!(gpu.device!);
    this.watch(runtime, gpu.device!);
    await this.#move(runtime);
  }

  /** Has the CPU take over if a runtime fails. */
  watch(runtime: GpuRuntime, device: GPUDevice): void {
    runtime.onFailure = (message, bySize): void => {
      if (bySize) this.#tooMany = runtime.capacity;
      else this.#unfit = device;
      // It may be in the middle of a step, which a listener must not edit.
      queueMicrotask(() => {
        this.#report(bySize ? 'capacity' : 'runtime', `${message}, so the CPU is used.`);
        this.#simulation.invalidate();
      });
    };
  }

  /** Brings the particles to the CPU, or, if the device is lost, goes on without them. */
  async leaveGpu(): Promise<void> {
    if (this.moving) await this.moving;
    if (this.#simulation.runtime.kind === 'gpu' && !this.#simulation.destroyed) await this.#move(new CpuRuntime());
  }

  #move(runtime: CpuRuntime | GpuRuntime): Promise<void> {
    return (this.moving = this.#simulation.moveTo(runtime).finally(() => (this.moving = undefined)));
  }

  #wanted({ device, isSoftware }: Hardware, foresee: boolean): 'cpu' | 'gpu' {
    const { settings, runtime } = this.#simulation;
    const asked = settings.value('runtime');
    if (asked === 'cpu') return 'cpu';
    if (asked === 'auto') {
      const count =
        foresee && device ? Math.max(this.#simulation.count, expectedCount(this.#simulation)) : this.#simulation.count;
      const worthwhile = this.#simulation.usesNeighbours ? GPU_WORTHWHILE_WITH_NEIGHBOURS : GPU_WORTHWHILE;
      // Once on the GPU it stays, so that a count near the threshold doesn't carry the particles to and fro.
      if (isSoftware || (count < worthwhile && runtime.kind === 'cpu')) return 'cpu';
    }
    if (!device) {
      if (asked === 'gpu') this.#report('runtime', 'its renderer has no WebGPU, so the CPU is used.');
      return 'cpu';
    }
    const shortfall = this.#Gpu?.shortfall(device);
    if (shortfall && asked === 'gpu') this.#report('runtime', `${shortfall}, so the CPU is used.`);
    if (shortfall || device === this.#unfit) return 'cpu';
    const capacity = settings.quantity('capacity')!.amount;
    const refusal = this.#Gpu?.refusal(device, capacity, this.#simulation.columnCount);
    if (refusal && asked === 'gpu') this.#report('capacity', `${refusal}, so the CPU is used.`);
    return refusal || capacity >= this.#tooMany ? 'cpu' : 'gpu';
  }
}
