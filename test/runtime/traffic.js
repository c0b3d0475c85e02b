/** The bytes that `work` writes to GPU buffers and maps to read, and the workgroups that it dispatches. */
export async function trafficOf(work) {
  const { writeBuffer } = GPUQueue.prototype;
  const { mapAsync } = GPUBuffer.prototype;
  const { dispatchWorkgroups } = GPUComputePassEncoder.prototype;
  const traffic = { written: 0, read: 0, workgroups: 0 };
  GPUComputePassEncoder.prototype.dispatchWorkgroups = function (x, y = 1, z = 1) {
    traffic.workgroups += x * y * z;
    return dispatchWorkgroups.call(this, x, y, z);
  };
  GPUQueue.prototype.writeBuffer = function (buffer, at, data, from = 0, size) {
    const unit = data.BYTES_PER_ELEMENT ?? 1;
    traffic.written += size === undefined ? data.byteLength - from * unit : size * unit;
    return writeBuffer.call(this, buffer, at, data, from, size);
  };
  GPUBuffer.prototype.mapAsync = function (...args) {
    traffic.read += this.size;
    return mapAsync.apply(this, args);
  };
  try {
    await work();
  } finally {
    GPUQueue.prototype.writeBuffer = writeBuffer;
    GPUBuffer.prototype.mapAsync = mapAsync;
    GPUComputePassEncoder.prototype.dispatchWorkgroups = dispatchWorkgroups;
  }
  return traffic;
}
