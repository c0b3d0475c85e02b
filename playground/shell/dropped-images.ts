import { addNode } from '../document/arrange.ts';
import { editor } from '../document/editor.ts';
import { addImage } from '../document/images.ts';
import { parameterOf, titleOf } from '../document/kinds.ts';
import { flatten, grow, insert, withAttributes, type TreeNode } from '../document/tree.ts';

const MAX_IMAGE_BYTES = 32 * 2 ** 20;
/** A larger picture is scaled down to `SHRUNK_SIDE`, since a browser stores only about 5 MB for a site. */
const KEPT_BYTES = 2 ** 20;
const SHRUNK_SIDE = 1024;

export const isImage = ({ type }: File): boolean => type.startsWith('image/');

/** An image as a data URL. Throws for one that the browser can't show. */
export async function readImage(file: File): Promise<string> {
  if (file.size > MAX_IMAGE_BYTES)
    throw new RangeError(`"${file.name}" is too large; the limit for an image is ${MAX_IMAGE_BYTES / 2 ** 20} MiB.`);
  const image = new Image();
  try {
    image.src = await new Promise<string>((resolve, reject) => {
      const reader = Object.assign(new FileReader(), { onload: () => resolve(String(reader.result)), onerror: reject });
      reader.readAsDataURL(file);
    });
    await image.decode();
  } catch {
    throw new TypeError(`"${file.name}" is not an image that this browser can read.`);
  }
  if (file.size <= KEPT_BYTES) return image.src;
  const scale = Math.min(1, SHRUNK_SIDE / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  const text = `"${file.name}" is over 1 MiB, so a copy of ${width} × ${height} pixels is used.`;
  editor.notify({ topic: 'image', kind: 'note', text });
  return canvas.toDataURL('image/webp', 0.9);
}

const attributeFor = (node: TreeNode): string | undefined =>
  node === editor.work.root ? undefined : ['src', 'texture'].find((name) => parameterOf(node, name));

/** Gives images to the selected element, or to the nearest that can show one, and offers their other uses. */
export function useImages(dropped: Record<string, string>): void {
  const images = { ...editor.work.images };
  const names = Object.entries(dropped).map(([name, url]) => addImage(images, url, name));
  const [src] = names;
  let { root } = editor.work;
  let node = [...editor.selection.toReversed(), ...flatten(root)].find(attributeFor);
  if (!node) root = insert(root, root.id, (node = grow({ tag: 'particle-emitter', attributes: { size: '32' } })));
  const attribute = attributeFor(node)!;
  const value = attribute === 'src' ? src : names.join(' | ');
  editor.edit({ images, root: withAttributes(root, node.id, { [attribute]: value }) });
  editor.show({ selected: node.id });

  const given = editor.work;
  const instead = (tag: string, attributes: Record<string, string>, index?: number) => (): void => {
    if (editor.work === given) editor.history.go(-1);
    editor.edit({ images: { ...editor.work.images, ...images } }, 'image');
    addNode({ tag, attributes }, undefined, index, 'image');
    editor.history.endGesture();
  };
  const cloud = {
    shape: 'image',
    src,
    width: '80%',
    height: '70%',
    burst: '8000',
    lifetime: 'infinite',
    speed: '0',
    size: '4',
  };
  editor.notify({
    topic: 'file',
    kind: 'note',
    text: `${names.join(', ')} is now the ${titleOf(node)[0].toLowerCase()}'s ${attribute === 'src' ? 'image' : attribute}.`,
    actions: {
      'Emit it, large': instead('particle-emitter', { texture: names.join(' | '), rate: '8', size: '40..72' }),
      'Make it of particles': instead('particle-emitter', { ...cloud, distribution: 'even' }),
      'Show it behind': instead('sprite-layer', { src, x: '50%', y: '50%' }, 0),
    },
  });
}
