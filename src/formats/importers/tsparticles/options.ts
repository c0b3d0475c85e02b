import { isRecord } from '../../read-text.ts';
import { Config } from '../config.ts';
import { clamp, type Span } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';

/** No length, speed, time or count of a real file is greater. */
const MOST = 100_000;

/** One setting as several places have it, such as an emitter, the file and a preset. The first that has it wins. */
export class Options {
  readonly layers: readonly Config[];

  constructor(...layers: Config[]) {
    this.layers = layers.filter(({ present }) => present);
  }

  /** Settings that aren't the file's. */
  static of(settings: unknown): Options {
    return new Options(new Config(settings));
  }

  get present(): boolean {
    return this.layers.length > 0;
  }

  get raw(): unknown {
    return this.layers[0]?.raw;
  }

  at(...spellings: string[]): Options {
    return new Options(...this.layers.map((layer) => layer.at(...spellings)));
  }

  over(...beneath: Options[]): Options {
    return new Options(...this.layers, ...beneath.flatMap(({ layers }) => layers));
  }

  /** For a block that may be written as its main setting alone: `angle: 30` is `angle: { value: 30 }`. */
  main(key = 'value', ...ownKeys: string[]): Options {
    const isBlock = (raw: unknown): boolean => isRecord(raw) && !['min', 'max', ...ownKeys].some((own) => own in raw);
    return new Options(...this.layers.map((layer) => (isBlock(layer.raw) ? layer.at(key) : layer)));
  }

  /** The first `most` items of a list. A list replaces what is beneath it, and blocks merge. */
  items(most = 32): Options[] {
    const list = this.layers.findIndex(({ raw }) => Array.isArray(raw));
    if (list < 0) return this.present ? [this] : [];
    new Options(...this.layers.slice(list || 1)).ignore();
    if (list > 0) return [new Options(...this.layers.slice(0, list))];
    return firstItems(this.layers[0], most).map((item) => new Options(item));
  }

  keys(): string[] {
    return [...new Set(this.layers.flatMap(({ raw }) => (isRecord(raw) ? Object.keys(raw) : [])))];
  }

  number(fallback: number, least = 0, most = MOST): number {
    const [setting, usual] = [this.#read(), clamp(fallback, least, most)];
    return setting ? bounded(setting, usual, least, most) : usual;
  }

  /** A number, or `{ min, max }`. */
  span(fallback: number, least = 0, most = MOST): Span {
    if (!isRecord(this.raw)) return Array(2).fill(this.number(fallback, least, most)) as [number, number];
    const ends = new Options(this.#read()!);
    const [a, b] = ['min', 'max'].map((end) => ends.at(end).number(fallback, least, most));
    return [Math.min(a, b), Math.max(a, b)];
  }

  signedSpan(fallback: number): Span {
    return this.span(fallback, -MOST);
  }

  /** A block's `value`, which the older `random` widens down to a minimum. */
  value(fallback: number, minimum = 0, most = MOST): Span {
    const [low, high] = this.main().span(fallback, 0, most);
    const random = this.at('random');
    const isRandom = random.main('enable').boolean();
    const least = isRandom ? random.at('minimumValue').number(minimum, 0, most) : low;
    random.ignore();
    return [Math.min(low, least), Math.max(high, least)];
  }

  boolean(fallback = false): boolean {
    return this.#read()?.boolean(fallback) ?? fallback;
  }

  string(fallback = ''): string {
    return this.#read()?.string(fallback) ?? fallback;
  }

  /** A keyword, so that `top-left` and `topLeft` are both `topleft`. */
  word(fallback = ''): string {
    return this.string(fallback)
      .toLowerCase()
      .replace(/[\s_-]/g, '');
  }

  /** Reads a block's switch. Nothing in a block that is off is listed. */
  enabled(): boolean {
    const on = this.at('enable').boolean();
    if (!on) this.ignore();
    return on;
  }

  /** Says that it, or each of these settings in it, is carried over or has no effect. */
  ignore(...keys: string[]): void {
    for (const layer of this.layers) layer.ignore(...keys);
  }

  refuse(reason: string): void {
    this.#read()?.refuse(reason);
  }

  #read(): Config | undefined {
    for (const overridden of this.layers.slice(1)) overridden.ignore();
    return this.layers[0];
  }
}
