/** Lazy code that couldn't be fetched, and may be later. */
export class DownloadError extends Error {}

const retries = new Set<() => void>();
let held = false;

/** Tries again all that failed for want of a network. */
export function retryNow(): void {
  if (held || !retries.size) return;
  const due = [...retries];
  retries.clear();
  for (const retry of due) retry();
}

/** For our own calls to a system: a failure may lead to one, and trying again then would never end. */
export function withoutRetries<T>(work: () => T): T {
  const before = held;
  held = true;
  try {
    return work();
  } finally {
    held = before;
  }
}

/** Where the network is to blame for `error`, calls `retry` at a script's next use of a system, or once the browser is online. */
export function retryLater(error: unknown, retry: () => void): void {
  if (!(error instanceof DownloadError) && globalThis.navigator?.onLine !== false) return;
  retries.add(retry);
  globalThis.addEventListener?.('online', retryNow);
}
