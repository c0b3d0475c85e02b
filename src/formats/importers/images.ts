import { resolveUrl } from '../../values/resolve-url.ts';
import type { LoadOptions } from '../effect/effect-file.ts';
import { MAX_IMAGES } from '../effect/limits.ts';
import type { FoundImage, ImportContext } from './importer.ts';
import type { Sheets } from './sheets.ts';

/** Finds the image that a file calls `name`, or resolves to nothing. */
export type ImageOpener = (name: string) => Promise<Omit<FoundImage, 'texture'> | undefined>;

/** A server that doesn't answer must not hold the effect back for ever. */
const TIMEOUT_MS = 10_000;

function measure(url: string): ReturnType<ImageOpener> {
  // Outside a browser nothing is fetched, and the name is taken on trust.
  if (typeof Image === 'undefined') return Promise.resolve({ url });
  return new Promise((resolve) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous' });
    const timer = setTimeout(() => (image.src = ''), TIMEOUT_MS);
    image.onload = image.onerror = (): void => {
      clearTimeout(timer);
      resolve(image.naturalWidth ? { url, width: image.naturalWidth, height: image.naturalHeight } : undefined);
    };
    image.src = url;
  });
}

/** Looks beside the file, and then beside the page. */
export async function openNear(name: string, base?: string | URL): ReturnType<ImageOpener> {
  const page = globalThis.document?.baseURI;
  const near = base && resolveUrl(name, resolveUrl(base, page));
  return (near && near !== resolveUrl(name, page) && (await measure(near))) || measure(name);
}

/** A URL as a texture: in `url()` unless it is plainly a file's name, which the grammar can't mistake. */
const asTexture = (url: string): string =>
  /^([\w/:.%~][\w/:.%~-]*\.[a-z]{3,4}|#[\w/.-]*\w)$/i.test(url) && !/[^/.]\.\.[^/]|^data:/i.test(url)
    ? url
    : `url("${url.replace(/["\\\n\r]/g, encodeURIComponent)}")`;

const fileName = (path: string): string => path.split(/[/\\]/).at(-1)!;

export function imageFinder(
  { base, textures, openImage }: LoadOptions & { openImage?: ImageOpener },
  sheets?: Sheets,
): ImportContext['image'] {
  const found = new Map<string, ReturnType<ImageOpener>>();
  const named = (Array.isArray(textures) ? {} : (textures ?? {})) as Record<string, string>;
  const listed: readonly string[] = Array.isArray(textures) ? textures : [];
  const open: ImageOpener = (name) => {
    const key = [name, fileName(name)].find((it) => Object.hasOwn(named, it));
    const inList = listed.includes(name) ? name : listed.find((it) => fileName(it) === fileName(name));
    const given = key === undefined ? inList : named[key];
    const frame = sheets?.find(given ?? name);
    if (frame) return Promise.resolve(frame);
    return openImage ? openImage(given ?? name) : given === undefined ? openNear(name, base) : measure(given);
  };
  return async (setting, name) => {
    if (!found.has(name) && found.size >= MAX_IMAGES)
      throw new RangeError(`The file names more than ${MAX_IMAGES} images, which is the limit.`);
    if (!found.has(name)) found.set(name, name.trim() ? open(name) : Promise.resolve(undefined));
    const image = await found.get(name);
    if (image) setting.ignore();
    else setting.refuse(`The image "${name.slice(0, 80)}" didn't load, so a disc is drawn in its place.`);
    return image && { ...image, texture: asTexture(image.url) };
  };
}
