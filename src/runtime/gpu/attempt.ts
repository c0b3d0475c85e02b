const FILTERS: readonly GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];

/**
 * WebGPU throws nothing when it can't make a pipeline or a buffer: it gives an invalid one, and tells of it later.
 * This gives what `make` returns, and the error in making it, if there turns out to be one.
 */
export function attempt<T>(device: GPUDevice, make: () => T): { made: T; error: Promise<GPUError | undefined> } {
  for (const filter of FILTERS) device.pushErrorScope(filter);
  let made: T;
  let errors: Promise<GPUError | null>[];
  try {
    made = make();
  } finally {
    // A lost device may reject, and its owner hears of the loss.
    errors = FILTERS.map(() => device.popErrorScope().catch(() => null));
  }
  return { made, error: Promise.all(errors).then((found) => found.find(Boolean) ?? undefined) };
}

/** The first line of a message of the driver's, which may go on to quote a whole shader. */
export const causeOf = ({ message }: GPUError): string => message.split('\n')[0].slice(0, 200);
