import { allPacks } from '../modules/all.ts';
import { Part, type Colors } from '../modules/part.ts';
import { addPack, allFamilies, findFamily } from '../modules/registry.ts';
import { Settings } from '../modules/settings.ts';
import { simulationParameters } from '../modules/system.ts';
import { CpuRuntime, type CpuBackend } from './cpu/cpu-runtime.ts';
import { keepDensity } from './density.ts';
import type { Point } from './emission.ts';
import { Joints } from './joints.ts';
import type { ParticleState } from './particle-state.ts';
import { GpuRuntime } from './gpu/gpu-runtime.ts';
import { Particles, type RadiusOptions, type RadiusResult } from './particles.ts';
import type { ParticleInput } from './rows.ts';
import { Simulation } from './simulation.ts';
import { ANCHOR } from '../modules/placement.ts';
import { parseCssColor } from '../values/css-color.ts';
import { didYouMean } from '../values/suggest.ts';

export type Values = Readonly<Record<string, unknown>>;

export interface SimulationOptions {
  /** The box that `%` and boundaries refer to: 800 × 600 by default. */
  readonly width?: number;
  readonly height?: number;
  /** `wasm` falls back to `interpreter` where WebAssembly SIMD can't be compiled. */
  readonly backend?: CpuBackend;
  /** A WebGPU device to simulate on, in place of the CPU. `count` then lags until `await settle()`. */
  readonly device?: GPUDevice;
  readonly capacity?: number;
  readonly seed?: number;
  readonly prewarm?: number | string;
  readonly stepRate?: number;
  readonly perspective?: number;
  readonly pitch?: number;
  readonly yaw?: number;
  readonly iterations?: number;
}

const CPU_BACKENDS: readonly CpuBackend[] = ['wasm', 'interpreter'];

const colors: Colors = { isColor: (css) => !!parseCssColor(css), resolve: (css) => parseCssColor(css)! };

/** A particle system with no page and no drawing, for Node and for workers. Bad input throws. */
export class StandaloneSimulation extends Simulation {
  readonly #particles = new Particles(this, colors);

  constructor({ width = 800, height = 600, backend, device, ...values }: SimulationOptions = {}) {
    if (backend !== undefined && !CPU_BACKENDS.includes(backend)) {
      throw new TypeError(`Simulation: there is no backend "${backend}"; expected ${CPU_BACKENDS.join(' or ')}.`);
    }
    allPacks.forEach(addPack);
    super(device ? new GpuRuntime(device) : new CpuRuntime(backend), new Settings());
    this.settings.useTable(simulationParameters);
    this.settings.onChange = this.invalidate;
    this.refit = keepDensity;
    this.onFailure = (part, message): never => {
      throw new Error(`${part.element}: ${message}`);
    };
    try {
      for (const side of [width, height]) {
        if (!(Number.isFinite(side) && side >= 0))
          throw new RangeError(`Simulation: ${side} is not a width or a height.`);
      }
      this.settings.assign('Simulation', values);
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.resize(width, height);
  }

  add(element: string, values: Values = {}, parent?: Part): Part {
    if (!findFamily(element)) {
      throw new TypeError(
        `There is no element "${element}".${didYouMean(
          element,
          allFamilies().map((family) => family.element),
        )}`,
      );
    }
    if (parent && !(parent.family?.role === 'emitter' && this.parts.includes(parent))) {
      throw new TypeError(`${element}: its parent must be an emitter of this simulation.`);
    }
    const part = new Part(element, colors);
    part.parent = parent;
    part.set(values);
    this.setParts([...this.parts, part]);
    return part;
  }

  remove(part: Part): void {
    this.setParts(this.parts.filter((other) => !other.isWithin(part)));
  }

  place(part: Part, at?: Point): void {
    part.setData(ANCHOR, at ? [at.x, at.y, 1] : [0, 0, 0]);
  }

  getParticles(): Promise<ParticleState[]> {
    return this.#particles.get();
  }

  setParticles(list: Iterable<ParticleInput>): void {
    this.#particles.set(list);
  }

  getParticlesInRadius(center: Point, radius: number, options?: RadiusOptions): Promise<RadiusResult> {
    return this.#particles.getInRadius(center, radius, options);
  }

  /** Resolves to its id, or to -1 where the capacity is reached. */
  addParticle(particle: ParticleInput): Promise<number> {
    return this.#particles.add(particle);
  }

  updateParticle(id: number, changes: ParticleInput): void {
    this.#particles.update(id, changes);
  }

  removeParticle(ids: number | Iterable<number>): void {
    this.#particles.remove(ids);
  }

  pinParticles(ids: number | Iterable<number>): void {
    this.#particles.pin(ids);
  }

  unpinParticles(ids: number | Iterable<number>): void {
    this.#particles.unpin(ids);
  }

  unpinAll(): void {
    this.#particles.unpinAll();
  }

  joints(part: Part): Joints {
    return new Joints(this, part);
  }

  /** Ends emission, and lets the living finish. */
  stop(): void {
    this.emission.stopped = true;
  }

  /** Lets emitters emit again. */
  play(): void {
    this.emission.stopped = false;
  }
}
