// What the specifications let a GPU do, done to the real one. Each lasts until the end of the test.
import { afterTest } from '../elements/page.js';

/** `replacement` is given the original, bound, and then the arguments. */
export function wrap(prototype, name, replacement) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    return replacement.call(this, original.bind(this), ...args);
  };
  afterTest(() => (prototype[name] = original));
}

/** Devices that are made from now on report these limits. */
export function lowerLimits(lower) {
  wrap(GPUAdapter.prototype, 'requestDevice', async (request, descriptor) => {
    const device = await request(descriptor);
    const limits = {};
    for (const name in device.limits) limits[name] = device.limits[name];
    return Object.defineProperty(device, 'limits', { value: { ...limits, ...lower } });
  });
}

/**
 * While `when(descriptor)` holds, a method of a device gives an invalid object, and raises an error of the kind `filter`:
 * in the innermost scope for that kind, or else uncaptured.
 */
export function failCreation(method, filter, when) {
  const { pushErrorScope, popErrorScope } = GPUDevice.prototype;
  const scopes = [];
  wrap(GPUDevice.prototype, 'pushErrorScope', (push, kind) => {
    scopes.push({ kind });
    push(kind);
  });
  wrap(GPUDevice.prototype, 'popErrorScope', async (pop) => {
    const scope = scopes.pop();
    return (await pop()) ?? scope.error ?? null;
  });
  wrap(GPUDevice.prototype, method, function (create, descriptor) {
    if (!when(descriptor)) return create(descriptor);
    const stage = descriptor.compute ? 'compute' : 'vertex';
    const spoilt = descriptor.usage ? { usage: 0 } : { [stage]: { ...descriptor[stage], entryPoint: 'none' } };
    pushErrorScope.call(this, 'validation');
    const invalid = create({ ...descriptor, ...spoilt });
    popErrorScope.call(this);
    const error = new (filter === 'internal' ? GPUInternalError : GPUOutOfMemoryError)('the driver gave up');
    const scope = scopes.findLast(({ kind }) => kind === filter);
    if (scope) scope.error ??= error;
    else setTimeout(() => this.dispatchEvent(new GPUUncapturedErrorEvent('uncapturederror', { error })));
    return invalid;
  });
}

/** Makes every quotient in a shader's text 2 ULP smaller, or with a `sign` of 1 larger. */
export function skewDivision(source, sign) {
  return source.replaceAll(/ \/ (r\d+)/g, ` / $1 * ${(1 + sign * 2 ** -23).toFixed(9)}`);
}
