import { errorsDelivered } from './gpu-errors.js';

let asked;
let device;
const errors = [];

/** The page's one device, with the default limits. With no adapter it throws, so a GPU test fails and never skips. */
export function gpuDevice() {
  return (asked ??= (async () => {
    const adapter = await navigator.gpu?.requestAdapter();
    if (!adapter) throw new Error('There is no WebGPU adapter.');
    device = await adapter.requestDevice();
    device.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));
    return device;
  })());
}

afterEach(async function () {
  if (device) await errorsDelivered(device);
  if (errors.length) this.test.error(new Error(`WebGPU: ${errors.splice(0)[0]}`));
});

export async function readBuffer(buffer) {
  const staging = device.createBuffer({ size: buffer.size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const encoder = device.createCommandEncoder();
  encoder.copyBufferToBuffer(buffer, 0, staging, 0, buffer.size);
  device.queue.submit([encoder.finish()]);
  await staging.mapAsync(GPUMapMode.READ);
  const words = new Int32Array(staging.getMappedRange().slice());
  staging.destroy();
  return words;
}
