/** Resolves once `uncapturederror` has fired for all that the device has been asked so far. */
export async function errorsDelivered(device) {
  device.pushErrorScope('validation');
  await device.popErrorScope().catch(() => {});
  // Errors come in order, but each event is a task of its own, which the scope's promise can overtake.
  await device.queue.onSubmittedWorkDone().catch(() => {});
  await new Promise((resolve) => setTimeout(resolve));
}
