import { Rectangle, Sprite, type Renderer, type Texture } from 'pixi.js';
import { cutPicture, type Picture } from '../../textures/frames.ts';

const pictures = new WeakMap<Texture, Picture>();

/** Pixi's code for a frame that a packer has turned clockwise. */
const TURNED = 2;

const isDrawable = (resource: unknown): resource is CanvasImageSource =>
  [HTMLImageElement, HTMLCanvasElement, HTMLVideoElement, ImageBitmap, OffscreenCanvas].some(
    (it) => resource instanceof it,
  );

/** It is painted from the image that Pixi has loaded, or else from what the GPU holds. */
function createPicture(texture: Texture, renderer: Renderer): Picture {
  const { frame, orig, trim, rotate, source } = texture;
  const { resource, resolution } = source;
  if (!isDrawable(resource) || (rotate && rotate !== TURNED)) {
    const { width, height } = orig;
    const canvas = renderer.extract.canvas({
      target: new Sprite(texture),
      frame: new Rectangle(0, 0, width, height),
      resolution,
    });
    return {
      width,
      height,
      resolution,
      paint: (context) => context.drawImage(canvas as HTMLCanvasElement, 0, 0, width, height),
    };
  }
  const [x, y, left, top, fullWidth, fullHeight] = [
    frame.x,
    frame.y,
    trim?.x ?? 0,
    trim?.y ?? 0,
    orig.width,
    orig.height,
  ].map((length) => length * resolution);
  const [width, height] = (rotate ? [frame.height, frame.width] : [frame.width, frame.height]).map(
    (side) => side * resolution,
  );
  return cutPicture(resource, { x, y, width, height, left, top, fullWidth, fullHeight, rotated: !!rotate }, resolution);
}

/** A texture as a picture for an atlas. It is the same each time, so that containers can share their atlas. */
export function pictureOf(texture: Texture, renderer: Renderer): Picture {
  if (!pictures.has(texture)) pictures.set(texture, createPicture(texture, renderer));
  return pictures.get(texture)!;
}
