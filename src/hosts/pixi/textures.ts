import { Cache, Rectangle, Sprite, Spritesheet, Texture, type Renderer } from 'pixi.js';
import type { ImageOpener } from '../../formats/importers/images.ts';
import { identityOf } from '../../player/fire/options.ts';
import { cutPicture, type Frames, type Picture } from '../../textures/frames.ts';

/** An image's URL or a name in Pixi's `Assets`; a texture; the frames of a flipbook; or a sheet, whose names then work too. */
export type TextureInput = string | Texture | readonly Texture[] | Spritesheet;

/** By the names that an effect has for them. A list or a single one is for a format that names none. */
export type Textures = Readonly<Record<string, TextureInput>> | readonly (string | Texture)[] | Texture | Spritesheet;

type Held = Texture | readonly Texture[] | Spritesheet;

const pictures = new WeakMap<Texture, Picture>();
const flipbooks = new WeakMap<object, Frames>();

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

const isHeld = (value: unknown): value is Held =>
  value instanceof Texture || value instanceof Spritesheet || (Array.isArray(value) && value[0] instanceof Texture);

const texturesOf = (held: Held): readonly Texture[] =>
  held instanceof Texture ? [held] : held instanceof Spritesheet ? Object.values(held.textures) : held;

/** The textures of a game, by the names that a container's parts have for them. */
export class TextureNames {
  readonly #renderer?: Renderer;
  readonly #named = new Map<string, Held | string>();
  readonly #sheets = new Set<Spritesheet>();

  /** With no renderer, it only gives names. */
  constructor(renderer?: Renderer) {
    this.#renderer = renderer;
  }

  /** Takes names for textures. Gives those that have none of their own as a list of names. */
  add(textures: Textures | undefined): string[] {
    if (textures === undefined) return [];
    if (textures instanceof Spritesheet) this.#sheets.add(textures);
    if (textures instanceof Texture || textures instanceof Spritesheet)
      return texturesOf(textures).map((it) => this.#nameOf(it));
    if (Array.isArray(textures)) return textures.map((it) => this.#check('textures', it, this.nameAll(it)) as string);
    for (const [name, input] of Object.entries(textures)) {
      this.#named.set(name, this.#check(`textures.${name}`, input, input) as TextureInput);
      if (input instanceof Spritesheet) this.#sheets.add(input);
    }
    return [];
  }

  /** An attribute's value, with a name in place of each texture and sheet in it. */
  nameAll(input: unknown): unknown {
    if (input instanceof Texture || input instanceof Spritesheet) return this.#nameOf(input);
    if (Array.isArray(input)) return input.some(isNested) ? input.map((it) => this.nameAll(it)) : input;
    if (!isPlainObject(input) || !Object.values(input).some(isNested)) return input;
    if (isHeld(input.frames)) return this.#nameOf(input.frames);
    return Object.fromEntries(Object.entries(input).map(([key, value]) => [key, this.nameAll(value)]));
  }

  /** What a name stands for: one that it was given, one in a sheet that it was given, or one in Pixi's cache. */
  readonly frames = (name: string): Frames | undefined => {
    const held = this.#find(name);
    if (!held) return undefined;
    if (!flipbooks.has(held)) flipbooks.set(held, { pictures: texturesOf(held).map((it) => this.#pictureOf(it)) });
    return flipbooks.get(held);
  };

  /** Looks for an image that another library's config names, among the textures first. */
  opener(otherwise: ImageOpener): ImageOpener {
    return async (name) => {
      const held = this.#find(name);
      if (!held) return otherwise(this.#aliasOf(name) ?? name);
      const { width, height } = texturesOf(held)[0].orig;
      return { url: this.#nameOf(held), width, height };
    };
  }

  #check(where: string, input: unknown, result: unknown): unknown {
    if (typeof input === 'string' || isHeld(input)) return result;
    throw new TypeError(`${where}: expected a Texture, a list of them, a Spritesheet or a URL.`);
  }

  #nameOf(held: Held): string {
    const name = `#texture-${identityOf(held)}`;
    everyNamed.set(name, new WeakRef(held));
    this.#named.set(name, held);
    return name;
  }

  #aliasOf(name: string): string | undefined {
    const given = this.#named.get(name) ?? this.#named.get(fileName(name));
    return typeof given === 'string' ? given : undefined;
  }

  #find(name: string): Held | undefined {
    const alias = this.#aliasOf(name);
    for (const key of alias ? [alias] : [name, name.replace(/^#/, ''), fileName(name)]) {
      const inSheet = [...this.#sheets].map((sheet) => sheet.animations[key] ?? sheet.textures[key]).find(Boolean);
      const found =
        this.#named.get(key) ?? inSheet ?? everyNamed.get(key)?.deref() ?? (Cache.has(key) && Cache.get(key));
      if (isHeld(found)) return found;
    }
    return undefined;
  }

  #pictureOf(texture: Texture): Picture {
    if (!pictures.has(texture)) pictures.set(texture, createPicture(texture, this.#renderer!));
    return pictures.get(texture)!;
  }
}

/** So that an effect which one container has read or saved can be given to another. */
const everyNamed = new Map<string, WeakRef<Held>>();

const fileName = (path: string): string => path.split(/[/\\]/).at(-1)!;
const isNested = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isNested(value) && Object.getPrototypeOf(value) === Object.prototype;
