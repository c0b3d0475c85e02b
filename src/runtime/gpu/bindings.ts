import { ALIVE } from '../../program/control.ts';

/** Buffers that columns are spread over. With the four others, that is the eight that WebGPU allows a stage by default. */
export const BANKS = 4;

export const WORKGROUP = 128;

/** The most that the uniforms of one dispatch can take. No system comes near 64 KiB, so no more is set aside. */
export const uniformBytes = ({ limits }: GPUDevice): number => Math.min(65_536, limits.maxUniformBufferBindingSize);

export const mostStorageBytes = ({ limits }: GPUDevice): number =>
  Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize);

/** What every compute shader asks of a device. */
const NEEDS = {
  maxStorageBuffersPerShaderStage: 4 + BANKS,
  maxComputeInvocationsPerWorkgroup: WORKGROUP,
  maxComputeWorkgroupSizeX: WORKGROUP,
  maxComputeWorkgroupStorageSize: WORKGROUP * 4,
} as const;

/** The limit that keeps a device from simulating at all, if one does. */
export function shortfall({ limits }: GPUDevice): string | undefined {
  const name = (Object.keys(NEEDS) as (keyof typeof NEEDS)[]).find((limit) => limits[limit] < NEEDS[limit]);
  return name && `this GPU's ${name} is ${limits[name]}, and simulating needs ${NEEDS[name]}`;
}

/** `GPUBufferUsage`, which doesn't exist where WebGPU doesn't. */
export const [MAP_READ, COPY_SRC, COPY_DST, UNIFORM, STORAGE] = [1, 4, 8, 64, 128];
const COMPUTE_STAGE = 4;

/** The storage buffers of every compute shader, in the order of their bindings, which follow the uniforms'. */
export interface Buffers {
  control: GPUBuffer;
  /** Every table that the host fills. */
  tables: GPUBuffer;
  /** Tables that only the GPU uses. */
  work: GPUBuffer;
  banks: GPUBuffer[];
}

/** WGSL for word `index` of the dispatch's uniforms. */
export const word = (index: number): string => `u[${index >> 2}].${'xyzw'[index & 3]}`;

/** The counters from ALIVE on are atomic. Those before it are plain, since atomic loads are slow and all threads read them. */
export function declarations(uniformWords: number, atomicWork = false): string {
  const banks = Array.from(
    { length: BANKS },
    (_, i) => `@group(0) @binding(${5 + i}) var<storage, read_write> bank${i}: array<i32>;`,
  );
  return `struct Control { head: array<i32, ${ALIVE}>, counts: array<atomic<i32>> }
@group(0) @binding(0) var<uniform> u: array<vec4<i32>, ${Math.max(1, Math.ceil(uniformWords / 4))}>;
@group(0) @binding(1) var<storage, read_write> control: Control;
@group(0) @binding(2) var<storage, read> tables: array<i32>;
@group(0) @binding(3) var<storage, read_write> work: array<${atomicWork ? 'atomic<i32>' : 'i32'}>;
@group(0) @binding(4) var<storage, read_write> output: array<i32>;
${banks.join('\n')}`;
}

export function createLayout(device: GPUDevice): GPUBindGroupLayout {
  const buffers: GPUBufferBindingLayout[] = [
    { type: 'uniform', hasDynamicOffset: true },
    { type: 'storage' },
    { type: 'read-only-storage' },
    ...Array.from({ length: 2 + BANKS }, () => ({ type: 'storage' as const })),
  ];
  return device.createBindGroupLayout({
    entries: buffers.map((buffer, binding) => ({ binding, visibility: COMPUTE_STAGE, buffer })),
  });
}

export const createStorage = (device: GPUDevice, words: number): GPUBuffer =>
  device.createBuffer({ size: Math.max(4, words) * 4, usage: STORAGE | COPY_SRC | COPY_DST });
