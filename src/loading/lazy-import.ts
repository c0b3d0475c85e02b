import { DownloadError } from './retries.ts';

type Recovery = typeof import('./recovery.ts');

let recovery: Promise<Recovery | undefined> | undefined;
let attempts = 0;

/** A failure to fetch this module would be remembered like any other, so each attempt has an address of its own. */
async function loadRecovery(): Promise<Recovery> {
  // Only the bundler knows the chunk's name, and it writes that into the function's text.
  const [, , path] = /import\((["'`])(.+?)\1/.exec(String(() => import('./recovery.ts')))!;
  // eslint-disable-next-line local/import-directions -- The address is the one above.
  return import(/* @vite-ignore */ /* webpackIgnore: true */ `${path}${path.includes('?') ? '&' : '?'}${attempts++}`);
}

async function recover<T>(load: () => Promise<T>): Promise<T> {
  recovery ??= loadRecovery().catch(() => (recovery = undefined));
  return (await recovery)?.recover(load) ?? load();
}

/**
 * The build puts every `import()` of ours through this, as `lazyImport(() => import('./file.js'))`. Some browsers
 * remember a failed fetch of a module for as long as the page lives, and `recovery.ts` gets round that.
 */
export function lazyImport<T>(load: () => Promise<T>): Promise<T> {
  return (recovery ? recover(load) : load().catch(() => recover(load))).catch((error: Error) => {
    throw new DownloadError(`particle-elements couldn't load its code: ${error.message}`);
  });
}
