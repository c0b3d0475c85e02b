import { Config, toNumber } from '../importers/config.ts';
import { imageFinder, type ImageOpener } from '../importers/images.ts';
import { FORMATS } from '../importers/index.ts';
import { parseMarkup } from '../markup.ts';
import { checkSize, decodeText, fetchFile, isRecord, quoteName, readText } from '../read-text.ts';
import { checkEffect } from './check-effect.ts';
import { FORMAT, VERSION, type EffectFile, type LoadOptions, type LoadResult } from './effect-file.ts';
import { MAX_EFFECT_BYTES } from './limits.ts';
import { checkBounds, parseLooseJson } from './loose-json.ts';

/** A URL; JSON or our markup, as text; a file or its bytes; or JSON that has been parsed. */
export type EffectSource = string | URL | Blob | Response | Uint8Array | ArrayBuffer | object;

export interface ReadOptions extends LoadOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** The size of the system that it is for: 800 × 600 by default. */
  readonly box?: { readonly width: number; readonly height: number };
  /** Looks for an image, in place of the browser. */
  readonly openImage?: ImageOpener;
  /** Reads a sprite sheet's bytes, in place of a fetch. */
  readonly openSheet?: (url: string) => Promise<Uint8Array>;
}

export interface ReadResult extends LoadResult {
  readonly effect: EffectFile;
}

/** Whether the first tag, past any comments, is one of ours. */
function isOurMarkup(text: string): boolean {
  let rest = text.trimStart();
  while (rest.startsWith('<!--') && rest.includes('-->')) rest = rest.slice(rest.indexOf('-->') + 3).trimStart();
  return /^<(particle-|force-field|layer-group|[a-z]+-layer)/i.test(rest);
}

/** A system's markup, or what goes inside one, as an effect that is yet to be checked. */
function fromMarkup(markup: string): object {
  const nodes = parseMarkup(markup, true);
  const [first] = nodes;
  const { attributes, children } =
    nodes.length === 1 && first.tag === 'particle-system' ? first : { attributes: {}, children: nodes };
  return { format: FORMAT, version: VERSION, attributes, children };
}

function parseText(text: string, name: string): unknown {
  checkSize(text.length, name, MAX_EFFECT_BYTES);
  return isOurMarkup(text) ? fromMarkup(text) : parseLooseJson(text, name);
}

async function open(source: EffectSource, given?: string): Promise<{ file: unknown; name: string; url?: string }> {
  if (source instanceof ArrayBuffer) return open(new Uint8Array(source), given);
  const isText = typeof source === 'string' && /^\s*([{[<]|\/\*|\/\/.*[\r\n]|$)/.test(source);
  if (source instanceof URL || (typeof source === 'string' && !isText))
    return open(await fetchFile(String(source)), given ?? String(source));
  const name = given ?? ((source as File)?.size !== undefined && (source as File).name) ?? '';
  const named = name || 'the effect';
  const url = source instanceof Response ? source.url : undefined;
  const text =
    source instanceof Response || source instanceof Blob
      ? await readText(source, named, MAX_EFFECT_BYTES)
      : source instanceof Uint8Array
        ? decodeText(source, named, MAX_EFFECT_BYTES)
        : isText
          ? source.replace(/^\ufeff+/, '')
          : undefined;
  return {
    file: text === undefined ? source : parseText(text, named),
    name: name ? quoteName(name) : 'The effect',
    url,
  };
}

function checkVersion({ version }: Record<string, unknown>, name: string): void {
  const number = toNumber(version);
  if (!Number.isInteger(number) || number < 1)
    throw new TypeError(
      `${name} has ${version === undefined ? 'no version' : `the version ${JSON.stringify(version).slice(0, 20)}`}; expected a whole number, such as ${VERSION}.`,
    );
  if (number > VERSION)
    throw new RangeError(
      `${name} is of version ${number}, which is newer than the ${VERSION} that this release reads; update particle-elements.`,
    );
}

/** Reads an effect in our format or in another library's, which it tells by the content. It throws for what it can't read. */
export async function readEffect(source: EffectSource, options: ReadOptions = {}): Promise<ReadResult> {
  const { file, name, url } = await open(source, options.name);
  checkBounds(file, name);
  const first: unknown = Array.isArray(file) ? file[0] : file;
  if (!isRecord(first))
    throw new TypeError(
      `${name} isn't an effect: expected a JSON object, but got ${JSON.stringify(file)?.slice(0, 40)}.`,
    );
  const isOurs = first === file && (first.format === FORMAT || ('version' in first && Array.isArray(first.children)));
  const format = isOurs ? undefined : FORMATS.find(({ matches }) => matches(first));
  let reasons = new Map<string, string>();
  let content = first;
  if (format) {
    const config = new Config(file);
    const { box = { width: 800, height: 600 }, textures } = options;
    const sheets = options.sheets?.length
      ? await (await import('../importers/sheets.ts')).openSheets(options)
      : undefined;
    const image = imageFinder({ ...options, base: options.base ?? url }, sheets);
    const importer = (await format.load()).default;
    content = { ...(await importer(config, { box, image, textures: Array.isArray(textures) ? textures : [] })) };
    if (sheets) content.children = [...sheets.assets(), ...((content.children as unknown[]) ?? [])];
    reasons = new Map([...(sheets?.failures ?? []), ...config.unsupported()]);
  } else if (isOurs || (Object.keys(first).length === 1 && toNumber(first.version) > VERSION))
    checkVersion(first, name);
  else {
    const formats = [FORMAT, ...FORMATS.map((it) => it.name)].join(', ');
    const keys = Object.keys(first).slice(0, 6).join(', ').slice(0, 120);
    throw new TypeError(
      `${name} is in no known format: it has ${keys ? `the keys ${keys}` : 'no keys'}. The formats are ${formats}.`,
    );
  }
  const effect = checkEffect(content, (path, reason) => reasons.set(path, reason));
  return {
    format: format?.name ?? FORMAT,
    unsupported: [...reasons.keys()],
    reasons: Object.fromEntries(reasons),
    effect: { format: FORMAT, version: VERSION, ...effect },
  };
}
