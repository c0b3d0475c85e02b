import { expect } from '@open-wc/testing';
import { errorsDelivered } from '../runtime/gpu-errors.js';

/** What has gone wrong since the test began, and no test has yet taken. */
const found = { errors: [], warnings: [], faults: [] };
const contexts = new Set();
const devices = new Set();

console.warn = (...values) => found.warnings.push(values.join(' '));
console.error = (...values) => found.faults.push(`console.error: ${values.join(' ')}`);
addEventListener('particle-error', ({ detail }) => found.errors.push(detail));
addEventListener('unhandledrejection', ({ reason }) => found.faults.push(`unhandled: ${reason?.stack ?? reason}`));

// Neither API tells a script of an error unless it asks, so each context and device is noted as it is made.
const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (...args) {
  const context = getContext.apply(this, args);
  if (context instanceof WebGL2RenderingContext) contexts.add(context);
  return context;
};
if (globalThis.GPUAdapter) {
  const { requestDevice } = GPUAdapter.prototype;
  GPUAdapter.prototype.requestDevice = async function (...args) {
    const device = await requestDevice.apply(this, args);
    device.addEventListener('uncapturederror', ({ error }) => found.faults.push(`WebGPU: ${error.message}`));
    device.lost.then(() => devices.delete(device));
    devices.add(device);
    return device;
  };
}

/** The page's WebGL2 contexts and WebGPU devices that aren't lost or destroyed, the oldest first. */
export const liveGpus = () => [...[...contexts].filter((gl) => !gl.isContextLost()), ...devices];

/** Loses a context or a device, and resolves once the page has been told. */
export function loseGpu(gpu) {
  if (!gpu.canvas) return (gpu.destroy(), gpu.lost);
  const lost = new Promise((resolve) => gpu.canvas.addEventListener('webglcontextlost', resolve));
  gpu.getExtension('WEBGL_lose_context').loseContext();
  return lost;
}

/** Takes the `detail` of each `particle-error` so far, and the console's warnings, so that they don't fail the test. */
export const takeErrors = () => ({ errors: found.errors.splice(0), warnings: found.warnings.splice(0) });

/** Asserts that there has been one error for each pattern, in any order, each warned of once. Gives their details. */
export function expectErrors(...patterns) {
  const { errors, warnings } = takeErrors();
  const messages = errors.map(({ message }) => message);
  expect(messages, messages.join('\n')).to.have.length(patterns.length);
  expect(warnings, 'the warnings').to.have.members(messages);
  return patterns.map((pattern) => {
    const index = errors.findIndex(({ message }) => pattern.test(message));
    expect(index, `${pattern} among\n${messages.join('\n')}\n`).to.be.at.least(0);
    return errors.splice(index, 1)[0];
  });
}

/** Takes all that has gone wrong, as lines of text, once the GPU has answered. */
export async function takeComplaints() {
  for (const gl of contexts) {
    for (let code; !gl.isContextLost() && (code = gl.getError());) found.faults.push(`WebGL: 0x${code.toString(16)}`);
  }
  for (const device of [...devices]) {
    await errorsDelivered(device);
  }
  const { errors, warnings } = takeErrors();
  return [
    ...errors.map(({ message }) => `particle-error: ${message}`),
    ...warnings.map((warning) => `console.warn: ${warning}`),
    ...found.faults.splice(0),
  ];
}
