import { isRecord, parseJson, quoteName, type TextFile } from '../read-text.ts';
import { parseXml } from '../xml.ts';
import { Fields } from './fields.ts';
import { tmxToJson } from './tmx.ts';

/** The most of each that one map may have, its tilesets and templates included. */
const MAP_LIMITS = {
  files: 512,
  'characters of text': 2 ** 26,
  tilesets: 1024,
  layers: 1024,
  chunks: 2 ** 16,
  'cells in its tile layers': 2 ** 24,
  'cells in its chunks': 2 ** 24,
  'different tiles': 2 ** 18,
  objects: 100_000,
  'properties and points': 2_000_000,
};

/** Gives the text of the file at a URL, or that with the URL to which it was redirected. */
export type TextReader = (url: string) => Promise<string | TextFile>;

/** The files of one map, each read once, and what the map has used of its limits. */
export class MapFiles {
  readonly #read: TextReader;
  readonly #files = new Map<string, Promise<Fields>>();
  readonly #spent = new Map<string, number>();

  constructor(read: TextReader) {
    this.#read = read;
  }

  spend(what: keyof typeof MAP_LIMITS, count: number, where: Fields, detail: string = ''): void {
    const total = (this.#spent.get(what) ?? 0) + count;
    this.#spent.set(what, total);
    if (total > MAP_LIMITS[what])
      where.refuse(`${detail}a map may have at most ${MAP_LIMITS[what].toLocaleString('en')} ${what}`, RangeError);
  }

  async open(url: string, kind: 'map' | 'tileset' | 'template'): Promise<Fields> {
    if (!this.#files.has(url)) this.#files.set(url, this.#parse(url));
    const file = await this.#files.get(url)!;
    // Old versions of Tiled wrote no type.
    const type = file.text('type') || (file.has('layers') ? 'map' : file.has('tilewidth') ? 'tileset' : '');
    if (type !== kind) file.refuse(`expected a Tiled ${kind}${type && `, but it is a ${quoteName(type)}`}`);
    return file;
  }

  async #parse(url: string): Promise<Fields> {
    const where = new Fields({}, url);
    this.spend('files', 1, where);
    const file = await this.#read(url);
    const { text, url: base } = typeof file === 'string' ? { text: file, url } : file;
    this.spend('characters of text', text.length, where);
    // `parseJson` explains an HTML page.
    const isXml = /^\s*<(?!!doctype html|html)/i.test(text);
    const json = isXml ? tmxToJson(parseXml(text, url)) : parseJson(text, url);
    return isRecord(json) ? new Fields(json, base) : where.refuse('expected a file that Tiled saved');
  }
}
