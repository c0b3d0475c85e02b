/** An absolute URL, or nothing where it is none. Safari has `URL.canParse` only from 17. */
export function resolveUrl(url: string | URL, base?: string | URL): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return undefined;
  }
}
