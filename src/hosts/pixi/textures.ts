import { Cache, Spritesheet, Texture, type Renderer } from 'pixi.js';
import type { EffectFile, EffectNode } from '../../formats/effect/effect-file.ts';
import type { ImageOpener } from '../../formats/importers/images.ts';
import { identityOf } from '../../player/fire/options.ts';
import type { Frames } from '../../textures/frames.ts';
import { pictureOf } from './texture-picture.ts';

/** An image's URL or a name in Pixi's `Assets`; a texture; the frames of a flipbook; or a sheet, whose names then work too. */
export type TextureInput = string | Texture | readonly Texture[] | Spritesheet;

/** By the names that an effect has for them. A list or a single one is for a format that names none. */
export type Textures = Readonly<Record<string, TextureInput>> | readonly (string | Texture)[] | Texture | Spritesheet;

type Held = Texture | readonly Texture[] | Spritesheet;

/** Deeper than any config is, so that one which holds itself is left for its reader to refuse. */
const MAX_DEPTH = 12;
/** The attributes that take a texture, and one name in such an attribute. */
const TEXTURED = ['texture', 'mask', 'src'];
const NAME = /url\("([^"]*)"\)|[^\s|(),"']+(?![^\s|),"'])/g;

const flipbooks = new WeakMap<object, Frames>();

const isHeld = (value: unknown): value is Held =>
  value instanceof Texture ||
  value instanceof Spritesheet ||
  (Array.isArray(value) && value.length > 0 && value.every((it) => it instanceof Texture));

const texturesOf = (held: Held): readonly Texture[] =>
  held instanceof Texture ? [held] : held instanceof Spritesheet ? Object.values(held.textures) : held;

const isDestroyed = (held: Held): boolean =>
  held instanceof Spritesheet ? !held.textures : texturesOf(held).some((it) => it.destroyed || it.source.destroyed);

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
    if (Array.isArray(textures)) return textures.map((it, i) => this.#list(it, `textures[${i}]`));
    if (!isPlainObject(textures))
      throw new TypeError('textures: expected a Texture, a Spritesheet, a list of textures, or textures by name.');
    for (const [name, input] of Object.entries(textures)) {
      this.#named.set(name, check(input, `textures.${name}`));
      if (input instanceof Spritesheet) this.#sheets.add(input);
    }
    return [];
  }

  /** An attribute's value, with a name in place of each texture and sheet in it. */
  nameAll(input: unknown, depth = 0): unknown {
    if (input instanceof Texture || input instanceof Spritesheet) return this.#nameOf(input);
    if (depth > MAX_DEPTH) return input;
    if (isFlipbook(input)) return this.#nameOf(input.frames);
    if (!Array.isArray(input) && !isPlainObject(input)) return input;
    const entries = Object.entries(input);
    const named = entries.map(([key, value]) => [key, this.nameAll(value, depth + 1)]);
    if (named.every(([, value], i) => Object.is(value, entries[i][1]))) return input;
    return Array.isArray(input) ? named.map(([, value]) => value) : Object.fromEntries(named);
  }

  /** An effect in which each name that was given is replaced by one that any container knows. */
  withGiven(effect: EffectFile): EffectFile {
    return rename(effect, (name) => {
      if (!this.#isGiven(name)) return undefined;
      const held = this.#find(name);
      return held ? this.#nameOf(held) : this.#aliasOf(name);
    });
  }

  /** An effect in which each texture has the name that it was given or has in Pixi's cache, where it has one. */
  withLastingNames(effect: EffectFile): EffectFile {
    return rename(effect, (name) => {
      const held = everyNamed.get(name)?.deref();
      if (!held) return undefined;
      const given = [...this.#named].find(([key, value]) => value === held && key !== name)?.[0];
      const label = held instanceof Texture ? held.label : undefined;
      const lasting = given ?? (label && this.#find(label) === held ? label : undefined);
      // A bare word may be the name of a built-in shape.
      return lasting && (/^[\w-]+$/.test(lasting) ? `#${lasting}` : lasting);
    });
  }

  /** What a name stands for: one that it was given, one in a sheet that it was given, or one in Pixi's cache. */
  readonly frames = (name: string): Frames | undefined => {
    const held = this.#find(name);
    if (!held) return undefined;
    if (isDestroyed(held)) throw new Error('its texture has been destroyed.');
    if (!flipbooks.has(held))
      flipbooks.set(held, { pictures: texturesOf(held).map((it) => pictureOf(it, this.#renderer!)) });
    // The effect that named it may be let go of.
    this.#nameOf(held);
    return flipbooks.get(held);
  };

  /** Looks for an image that another library's config names, among the textures first. */
  opener(
    otherwise: (name: string, isGiven: boolean) => Promise<Texture | Awaited<ReturnType<ImageOpener>>>,
  ): ImageOpener {
    // All the textures of a config are frames of one flipbook, so that its animations keep their frame rates.
    const frames: Texture[] = [];
    return async (name) => {
      const alias = this.#aliasOf(name);
      const found = this.#find(name) ?? (await otherwise(alias ?? name, !!alias));
      if (!isHeld(found)) return found;
      const { width, height } = texturesOf(found)[0].orig;
      const image = { url: this.#nameOf(found), width, height };
      if (!(found instanceof Texture)) return image;
      if (!frames.includes(found)) frames.push(found);
      return { ...image, sheet: { texture: this.#nameOf(frames), index: frames.indexOf(found) } };
    };
  }

  /** A config may call a texture of a list by its file's name. */
  #list(input: unknown, where: string): string {
    const checked = check(input, where);
    if (typeof checked === 'string') return checked;
    if (checked instanceof Texture && checked.label) this.#named.set(fileName(checked.label), checked);
    return this.#nameOf(checked);
  }

  #isGiven(name: string): boolean {
    return keysOf(name).some((key) => this.#named.has(key) || this.#inSheet(key));
  }

  #inSheet(key: string): Held | undefined {
    return [...this.#sheets].flatMap((sheet) => [sheet.animations[key], sheet.textures[key]]).findLast(isHeld);
  }

  #nameOf(held: Held): string {
    if (isDestroyed(held)) throw new TypeError('Expected a texture, but got one that has been destroyed.');
    const name = `#texture-${identityOf(held)}`;
    if (!everyNamed.has(name)) {
      everyNamed.set(name, new WeakRef(held));
      forgetter.register(held, name);
    }
    this.#named.set(name, held);
    return name;
  }

  #aliasOf(name: string): string | undefined {
    const given = keysOf(name)
      .map((key) => this.#named.get(key))
      .find(Boolean);
    return typeof given === 'string' ? given : undefined;
  }

  #find(name: string): Held | undefined {
    const alias = this.#aliasOf(name);
    for (const key of alias ? [alias] : keysOf(name)) {
      const found =
        this.#named.get(key) ??
        this.#inSheet(key) ??
        everyNamed.get(key)?.deref() ??
        (Cache.has(key) && Cache.get(key));
      if (isHeld(found)) return found;
    }
    return undefined;
  }
}

/** So that an effect which one container has read or saved can be given to another. */
const everyNamed = new Map<string, WeakRef<Held>>();
const forgetter = new FinalizationRegistry<string>((name) => everyNamed.delete(name));

function check(input: unknown, where: string): TextureInput {
  if (typeof input === 'string' || isHeld(input)) return input;
  const hint = input instanceof Promise ? ' It is a promise: await it first.' : '';
  throw new TypeError(`${where}: expected a Texture, a list of them, a Spritesheet or a URL.${hint}`);
}

/** An effect with other names for its textures. `nameFor` gives nothing for one that stays. */
function rename(effect: EffectFile, nameFor: (name: string) => string | undefined): EffectFile {
  function renameIn(key: string, text: string): string {
    if (key === 'src') return nameFor(text) ?? text;
    return text.replace(NAME, (written, quoted?: string) => {
      const name = nameFor(quoted ?? written);
      if (!name) return written;
      return /^#[\w-]+$/.test(name) ? name : `url("${name.replace(/["\\]/g, encodeURIComponent)}")`;
    });
  }
  function visit(node: EffectNode): EffectNode {
    const attributes = { ...node.attributes };
    if (node.tag === 'particle-assets') return node;
    for (const key of TEXTURED) if (attributes[key]) attributes[key] = renameIn(key, attributes[key]);
    return { ...node, attributes, ...(node.children && { children: node.children.map(visit) }) };
  }
  return { ...effect, children: effect.children?.map(visit) };
}

const keysOf = (name: string): string[] => [name, name.replace(/^#/, ''), fileName(name)];
const isFlipbook = (value: unknown): value is { frames: Held } => isPlainObject(value) && isHeld(value.frames);
const fileName = (path: string): string => path.split(/[/\\]/).at(-1)!;
const isNested = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isNested(value) && Object.getPrototypeOf(value) === Object.prototype;
