// Imports a chunk in a browser that remembers that it, or a chunk that it imports, once failed to download.
// It is loaded by a changing address, so it imports nothing and is a chunk of its own.

/** `import("./chunk.js")`, and the export that a bundler picks from it where it has merged several modules. */
const LAZY_IMPORT = /import\((["'`])(.+?)\1\)(?:\.then\((?:function ?)?\(?[\w$]+\b[^.]*\.([\w$]+)[;\s}]*\))?/;
/** The address in a static import or export, and in an `import()`. */
const STATIC = /(\bfrom\s*|\bimport\s*)(["'])(\.{0,2}\/[^"'\s]+\.m?js(?:\?[^"'\s]*)?)\2/g;
const DYNAMIC = /(\bimport\()(["'`])(\.{0,2}\/[^"'`\s]+)\2/g;

const here = import.meta.url;
/** The address at which each chunk has run. A chunk runs only once, since modules have state. */
const addresses = new Map<string, Promise<string>>();
let attempts = 0;
let anyMoved = false;

// eslint-disable-next-line local/import-directions -- These are the chunks that the build has made.
const run = (url: string): Promise<Record<string, unknown>> => import(/* @vite-ignore */ /* webpackIgnore: true */ url);

async function runAt(url: string): Promise<string> {
  await run(url);
  return url;
}

async function findAddress(url: string, importers: string[]): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} has the status ${response.status}.`);
  const code = await response.text();
  const resolve = (path: string): string => new URL(path, url).href;
  const imports = new Map<string, string>();
  // In turn, which is the order in which the browser would run them.
  for (const [, , , path] of code.matchAll(STATIC))
    imports.set(path, await addressOf(resolve(path), [...importers, url]));

  if ([...imports].every(([path, address]) => address === resolve(path))) {
    const fresh = `${url}${url.includes('?') ? '&' : '?'}retry=${attempts++}`;
    return runAt(url).catch(() => runAt(fresh));
  }
  // It names a chunk by an address that stays failed, so a copy runs, which names the new one.
  const copy = code
    .replace(STATIC, (_, before: string, _quote, path: string) => before + JSON.stringify(imports.get(path)))
    .replace(DYNAMIC, (_, before: string, _quote, path: string) => before + JSON.stringify(resolve(path)))
    .replace(/\bimport\.meta\.url\b/g, () => JSON.stringify(url));
  return runAt(URL.createObjectURL(new Blob([copy], { type: 'text/javascript' })));
}

function addressOf(url: string, importers: string[] = []): Promise<string> {
  if (importers.includes(url)) throw new Error(`${url} imports itself.`);
  let address = addresses.get(url);
  if (!address) {
    address = findAddress(url, importers);
    addresses.set(url, address);
    address.then(
      (found) => (anyMoved ||= found !== url),
      () => addresses.delete(url),
    );
  }
  return address;
}

async function relink<T>(load: () => Promise<T>): Promise<T> {
  const [, , path, member] = LAZY_IMPORT.exec(String(load))!;
  const chunk = await run(await addressOf(new URL(path, here).href));
  return (member ? chunk[member] : chunk) as T;
}

/** Gives what `load` would, had no download ever failed. */
export function recover<T>(load: () => Promise<T>): Promise<T> {
  // Once a chunk has run at a new address, a plain import might run it a second time at its old one.
  if (anyMoved) return relink(load).catch(load);
  return load().catch((error: unknown) => relink(load).catch(() => Promise.reject(error)));
}
