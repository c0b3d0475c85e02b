import { graphemes } from '../../../values/graphemes.ts';
import { clamp } from '../numbers.ts';
import { entry } from '../read.ts';
import { Options } from './options.ts';
import type { Scene } from './scene.ts';

/** One of the things that a particle may be drawn as. */
export interface Look {
  readonly texture: string;
  /** Its size over twice the particle's radius. */
  readonly scale: number;
  readonly kind: 'figure' | 'line' | 'text' | 'image' | 'stencil';
  readonly sides?: number;
  readonly thickness?: number;
  /** Multiplies its height. */
  readonly stretch?: number;
}

/** Looks that one emitter can draw, with their share of the particles and the settings that they override. */
export interface Looks {
  readonly looks: Look[];
  readonly filled: boolean;
  readonly overrides: Options;
  share: number;
}

const DISC: Look = { texture: 'disc', scale: 1, kind: 'figure' };
const TEXT = ['char', 'character', 'text', 'multilinetext'];
/** U+FE0E asks for the plain glyph, which takes a colour, and not for the emoji. */
const SIGNS: Readonly<Record<string, string>> = {
  spade: '♠\ufe0e',
  club: '♣\ufe0e',
  diamond: '♦\ufe0e',
  arrow: '→',
  cog: '⚙\ufe0e',
  infinity: '∞',
  matrix: '0123456789ZXKT',
};
const NEAREST: Readonly<Record<string, string>> = {
  roundedrect: 'square',
  squircle: 'square',
  card: 'square',
  ribbon: 'square',
  roundedpolygon: 'polygon',
  spiral: 'ring',
};
/** A character's box is 1.2 em, and a letter is about 0.55 em wide. */
const [GLYPH_BOX, LETTER] = [1.2, 0.55];

function glyph(text: string, font = ''): Look {
  const quoted = text.includes('"') ? `'${text.replaceAll("'", '’')}'` : `"${text}"`;
  const scale = Math.max(GLYPH_BOX, LETTER * graphemes(text).length);
  return { texture: `glyph(${quoted}${font && `, ${font}`})`, scale, kind: 'text' };
}

function readText(options: Options, isEmoji: boolean): Look[] {
  const family = options.at('font').string(isEmoji ? '' : 'Verdana');
  const style = options.at('style').word() === 'italic' ? 'italic ' : '';
  const weight = /^(bold|[1-35-9]00)$/.exec(options.at('weight').word())?.[0];
  const name = family
    .split(',')[0]
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .trim()
    .slice(0, 60);
  const face = /^(serif|sans-serif|monospace|cursive|system-ui)$/.test(name) ? name : `"${name}", sans-serif`;
  const font = name && !isEmoji ? `${style}${weight ? `${weight} ` : ''}${face}` : '';
  options.ignore('padding');
  return options
    .at('value')
    .items(64)
    .flatMap((value) => {
      const whole = value.string().trim();
      const text = whole
        .slice(0, 64)
        .replace(/[\s\\]+/g, ' ')
        .trim();
      if (text !== whole) value.refuse('Text is drawn on one line, of at most 64 characters.');
      return text ? [glyph(text, font)] : [];
    });
}

async function readImage(options: Options, scene: Scene): Promise<Look> {
  const src = options.at('src');
  const name = src.string();
  const [width, height] = ['width', 'height'].map((side) => options.at(side).number(0));
  const recolored = options.at('replaceColor', 'replace_color').boolean(scene.dialect.classic);
  const preloaded = scene.root.at('preload').items(256);
  const alias = options.at('name').string();
  const source = src.present ? src : preloaded.find((it) => alias && it.at('name').raw === alias)?.at('src');
  if (!source?.present) {
    options.refuse('It names no image, so a disc is drawn.');
    return DISC;
  }
  const image = await scene.image(source.layers[0], name || source.string());
  if (!image) {
    options.ignore('gif');
    return DISC;
  }
  const natural = image.width && image.height ? image.width / image.height : undefined;
  const ratio = clamp(width && height ? width / height : (natural ?? 1), 0.01, 100);
  // It is twice the radius wide, while our size is the longer side.
  if (recolored && /\.svg($|[?#])|^data:image\/svg/i.test(image.url))
    return { texture: image.texture, scale: 1, kind: 'stencil', stretch: 1 / ratio };
  const own = natural ?? ratio;
  return { texture: image.texture, scale: Math.max(1, 1 / own), kind: 'image', stretch: own / ratio };
}

function readFigure(type: string, options: Options, { dialect }: Scene): Look | undefined {
  const sides = (): number => Math.round(options.at('sides', 'nb_sides').span(5, 3, 256)[1]);
  if (type === 'circle') return DISC;
  if (type === 'line') {
    options.ignore('cap');
    return { texture: type, scale: 1, kind: 'line' };
  }
  if (type === 'heart' || type === 'ring') return { ...DISC, texture: type };
  if (type === 'square' || type === 'edge') return { ...DISC, texture: 'square', scale: dialect.reach('square', 4) };
  if (type === 'triangle') return { ...DISC, texture: type, scale: dialect.reach(type, 3) };
  if (type === 'polygon') return { ...DISC, texture: type, sides: sides(), scale: dialect.reach(type, sides()) };
  if (type === 'star') return { ...DISC, texture: type, sides: sides(), ...dialect.star(options, sides()) };
}

async function readLooks(type: Options, name: string, options: Options, scene: Scene): Promise<Look[]> {
  if (name === 'image') return [await readImage(options, scene)];
  if (name === 'emoji' || TEXT.includes(name)) {
    const looks = readText(options, name === 'emoji');
    if (!looks.length) type.refuse('It has no text, so a disc is drawn.');
    return looks.length ? looks : [DISC];
  }
  const figure = readFigure(name, options, scene);
  if (figure) return [figure];
  const signs = entry(SIGNS, name);
  if (!/^(spade|club|diamond)$/.test(name)) type.refuse('There is no such shape here, so the nearest is drawn.');
  options.ignore();
  if (signs) return graphemes(signs).map((sign) => glyph(sign));
  return [readFigure(entry(NEAREST, name) ?? 'circle', options, scene)!];
}

/** The keys under `shape` at which a type's settings may be: since version 2, and before. */
function placesOf(written: string, name: string): string[] {
  const aliases = name === 'image' ? ['image', 'images'] : TEXT.includes(name) ? ['character', 'char', 'text'] : [];
  const keys = [written, ...aliases];
  return [...keys.map((key) => `options.${key}`), ...keys.map((key) => `custom.${key}`), ...keys];
}

/** A particle takes one of the types at random, and then one of that type's settings. */
export async function readShapes(shape: Options, scene: Scene): Promise<Looks[]> {
  const given = shape.main('type').items();
  const types = given.length ? given : [Options.of('circle')];
  const groups = new Map<string, Looks>();
  const used = new Set<string>();
  for (const type of types) {
    const name = type.word('circle').replace(/^(image|heart|spade|club|diamond)s$/, '$1');
    const places = [...placesOf(type.string('circle').slice(0, 40), name), ...(name === 'star' ? ['polygon'] : [])];
    const found = shape.at(...places);
    for (const { path } of found.layers) used.add(path);
    const settings = found.items();
    for (const options of settings.length ? settings : [new Options()]) {
      const looks = await readLooks(type, name, options, scene);
      const filled = options.at('fill').over(shape.at('fill')).boolean(true);
      const overrides = options.at('particles');
      options.ignore('close');
      const [{ kind, stretch, sides, thickness, texture }] = looks;
      const own = [overrides.layers[0]?.path, filled, kind, stretch?.toFixed(2), kind === 'stencil' && texture];
      const key = JSON.stringify([...own, sides, thickness]);
      const group = groups.get(key) ?? { looks: [], filled, overrides, share: 0 };
      group.looks.push(...looks.slice(0, 64 - group.looks.length));
      group.share += 1 / types.length / (settings.length || 1);
      groups.set(key, group);
    }
  }
  // The settings of the types that aren't chosen have no effect.
  for (const holder of [shape, shape.at('options'), shape.at('custom')].flatMap(({ layers }) => layers))
    for (const [key, inner] of holder.entries())
      if (!used.has(inner.path) && !['options', 'custom', 'stroke'].includes(key)) inner.ignore();
  return [...groups.values()];
}
