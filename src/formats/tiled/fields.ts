import { isRecord, quoteName } from '../read-text.ts';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return quoteName(value);
  return Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : String(value);
}

/** A record of a Tiled file. It checks each field as it is read, and an error says where the field is. */
export class Fields {
  readonly raw: Record<string, unknown>;
  /** Of the file, which its paths are relative to. */
  readonly url: string;
  readonly #place: string;

  constructor(raw: unknown, url: string, place: string = '') {
    this.url = url;
    this.#place = place;
    this.raw = isRecord(raw) ? raw : this.refuse(`expected an object, but it is ${show(raw)}`);
  }

  refuse(problem: string, kind: ErrorConstructor = TypeError): never {
    throw new kind(`${quoteName(this.url)}${this.#place}: ${problem}.`);
  }

  expected(key: string, what: string): never {
    return this.refuse(`"${key}" is ${show(this.raw[key])}; expected ${what}`);
  }

  has(key: string): boolean {
    return this.raw[key] !== undefined && this.raw[key] !== null;
  }

  /** Without a fallback, the field is required. */
  number(key: string, fallback?: number): number {
    const raw = this.raw[key] ?? fallback;
    const value = typeof raw === 'string' && NUMBER.test(raw.trim()) ? Number(raw) : raw;
    return Number.isFinite(value) ? (value as number) : this.expected(key, 'a number');
  }

  integer(key: string, fallback?: number, min: number = 0, max: number = 2 ** 32 - 1): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    return this.expected(key, `a whole number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`);
  }

  flag(key: string, fallback: boolean = false): boolean {
    const raw = this.raw[key] ?? fallback;
    const value = typeof raw === 'object' ? '' : String(raw).trim().toLowerCase();
    if (value === 'true' || value === '1') return true;
    return value === 'false' || value === '0' ? false : this.expected(key, 'true or false');
  }

  text(key: string): string {
    const value = this.raw[key] ?? '';
    return typeof value === 'object' ? this.expected(key, 'text') : String(value);
  }

  /** The first is the default. */
  choice<const T extends string>(key: string, choices: readonly T[]): T {
    const value = (this.text(key).trim().toLowerCase() || choices[0]) as T;
    return choices.includes(value) ? value : this.expected(key, `one of ${choices.join(', ')}`);
  }

  /** Tiled's `#AARRGGBB` or `#RRGGBB`, as CSS's `#rrggbbaa` or `#rrggbb`. */
  color(key: string): string | undefined {
    const text = this.text(key).trim().toLowerCase();
    if (!text) return undefined;
    const [, alpha = '', rgb] =
      /^#?([\da-f]{2})?([\da-f]{6})$/.exec(text) ?? this.expected(key, 'a colour as #RRGGBB or #AARRGGBB');
    return `#${rgb}${alpha}`;
  }

  /** A path as a URL. It is a file's name, so `#` and `?` are part of it, and Windows may have written it. */
  path(key: string): string {
    const path = this.text(key);
    if (/^(https?|data|blob):/i.test(path)) return path;
    if (/^([a-z][a-z\d+.-]*:|\\\\)/i.test(path)) this.expected(key, 'a path relative to this file, or a web address');
    try {
      return new URL(path.replaceAll('\\', '/').replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent), this.url).href;
    } catch {
      return this.expected(key, 'a whole URL, since nothing can be relative to this file');
    }
  }

  /** An absent one is empty. */
  record(key: string): Fields {
    return new Fields(this.raw[key] ?? {}, this.url, `${this.#place}, ${key}`);
  }

  list(key: string, noun: string): Fields[] {
    const items = this.raw[key] ?? [];
    if (!Array.isArray(items)) return this.expected(key, 'a list');
    return items.map((item, index) => {
      const label = typeof item?.name === 'string' && item.name ? quoteName(item.name) : index + 1;
      return new Fields(item, this.url, `${this.#place}, ${noun} ${label}`);
    });
  }
}
