/** Data URLs by file name. The markup holds the name alone, which keeps it readable. */
export type Images = Readonly<Record<string, string>>;

const NAME_IN_TEXTURE = /url\(\s*["']?([\w-]+\.\w+)["']?\s*\)|(?<![\w./:%-])([\w-]+\.\w+)/g;
const DATA_IN_TEXTURE = /url\("(data:image\/[^"\\]+)"\)/g;

/** An attribute's value, with the images that it names written out. */
export function embedImages(attribute: string, value: string, images: Images): string {
  if (attribute === 'src') return Object.hasOwn(images, value.trim()) ? images[value.trim()] : value;
  if (attribute !== 'texture') return value;
  return value.replace(NAME_IN_TEXTURE, (whole, quoted?: string, bare?: string) => {
    const name = (quoted ?? bare)!;
    return Object.hasOwn(images, name) ? `url("${images[name]}")` : whole;
  });
}

/** Adds an image under a name like `wanted` that the value grammar can't mistake, and returns that name. */
export function addImage(images: Record<string, string>, url: string, wanted = 'image'): string {
  const known = Object.keys(images).find((name) => images[name] === url);
  if (known) return known;
  const [, base, given] = /^(.*?)(?:\.(\w+))?$/s.exec(wanted)!;
  const stem = base.replace(/[^\w-]+/g, '-').replace(/^(?![a-z])/i, 'image');
  const extension = given ?? /^data:image\/(\w+)/.exec(url)?.[1] ?? 'png';
  let name = `${stem}.${extension}`;
  for (let i = 2; Object.hasOwn(images, name); i++) name = `${stem}-${i}.${extension}`;
  images[name] = url;
  return name;
}

/** The reverse of `embedImages`: moves the data URLs of a value to `images`. */
export function extractImages(attribute: string, value: string, images: Record<string, string>): string {
  if (attribute === 'src') return /^data:image\/[^"\\]+$/.test(value) ? addImage(images, value) : value;
  return attribute === 'texture' ? value.replace(DATA_IN_TEXTURE, (_, url: string) => addImage(images, url)) : value;
}
