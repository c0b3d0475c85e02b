import { Loader, Resolver, type LoaderParser, type ResolveURLParser } from 'pixi.js';

/** The best first. AVIF is last since a browser that can't decode it would show nothing. */
const IMAGE_FORMATS = ['webp', 'png', 'jpg', 'jpeg', 'gif', 'svg', 'bmp', 'avif'];

export interface Preferences {
  /** Image formats that come before the others. */
  readonly formats: readonly string[];
  readonly resolution: number;
}

/** The extension of a URL's file, in lower case, or nothing. */
export function extensionOf(url: string): string {
  if (/^(data|blob):/.test(url)) return '';
  return /\.([a-z\d]+)$/i.exec(url.split(/[?#]/)[0])?.[1].toLowerCase() ?? '';
}

/** The number in a URL's last `@2x`. A version in the address of a package, as in `art@2.x/`, is none. */
export function resolutionOf(url: string): number | undefined {
  if (/^(data|blob):/.test(url)) return undefined;
  const marks = [...url.split(/[?#]/)[0].matchAll(/(?:@|%40)(\d*\.?\d+)x(?![a-z\d])/g)];
  return Number(marks.at(-1)?.[1]) || undefined;
}

export const isImageFormat = (extension: string): boolean => IMAGE_FORMATS.includes(extension);

/** Picks one of an asset's files by its format, and then the least resolution that is enough, or else the greatest. */
export function chooseSource(sources: readonly string[], { formats, resolution }: Preferences): string {
  // Braces in a data URL are its content.
  if (sources[0].startsWith('data:')) return sources[0];
  // The global resolver belongs to the page's own Pixi application, if there is one.
  const resolver = new Resolver();
  const offered = new Set<number>();
  const parse = (src: string): object => {
    const found = resolutionOf(src) ?? 1;
    offered.add(found);
    // AssetPack names a sheet after its image: atlas@0.5x.webp.json.
    const inner = extensionOf(src.replace(/\.json(?=$|[?#])/i, ''));
    return { src, resolution: found, format: isImageFormat(inner) ? inner : extensionOf(src) };
  };
  resolver.parsers.push({ test: () => true, parse } as unknown as ResolveURLParser);
  resolver.add({ alias: 'asset', src: [...sources] });
  const rising = [...offered].sort((a, b) => a - b);
  const params = {
    format: [...formats, ...IMAGE_FORMATS, 'json'],
    resolution: [...rising.filter((found) => found >= resolution), ...rising.reverse()],
  };
  resolver.prefer({ priority: ['format', 'resolution'], params });
  return resolver.resolveUrl('asset') as string;
}

/**
 * Gives a function that loads each URL once, through a Pixi loader of its own. Pixi's parsers aren't used: they start
 * workers from blobs, which a content security policy may forbid, and share textures with the page's application.
 */
export function createLoader<T>(read: (url: string) => Promise<T>): (url: string) => Promise<T> {
  const loader = new Loader();
  loader.parsers.push({ id: 'file', name: 'file', test: () => true, load: read } as unknown as LoaderParser);
  return (url) =>
    new Promise((resolve, reject) => {
      // The error that the loader throws has lost its cause.
      loader.load<T>(url, { strategy: 'skip', onError: reject }).then(resolve, reject);
    });
}
