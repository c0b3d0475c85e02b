import { isRecord } from '../read-text.ts';

/** What has become of the settings of one file, by path. */
interface Ledger {
  /** Carried over, or of no effect, with all that is inside them. */
  readonly settled: Set<string>;
  /** Those that hold something which has been looked at. */
  readonly opened: Set<string>;
  readonly reasons: Map<string, string>;
}

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

const isOff = (value: unknown): boolean =>
  value === false || (typeof value === 'string' && /^\s*false\s*$/i.test(value));

/** A number, or one in quotes. Else NaN. */
export function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' && NUMBER.test(value) ? +value : NaN;
}

/** Whether a setting that nobody has read could change the effect. */
function isActive(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isActive);
  if (isRecord(value))
    return !isOff(value.enable ?? value.enabled ?? value.isActive) && Object.values(value).some(isActive);
  return !!value && !isOff(value) && value !== 'none' && toNumber(value) !== 0;
}

/**
 * A place in another library's file. It notes what is read, so that whatever is active and never read can be listed:
 * an importer can't drop a setting in silence.
 */
export class Config {
  /** Such as `emitters[0].rate.delay`. */
  readonly path: string;
  /** The value as it is in the file. Looking at it doesn't count as reading it. */
  readonly raw: unknown;
  readonly #parent?: Config;
  readonly #ledger: Ledger;

  constructor(raw: unknown, parent?: Config, path = '') {
    this.raw = raw ?? undefined;
    this.path = path;
    this.#parent = parent;
    this.#ledger = parent ? parent.#ledger : { settled: new Set(), opened: new Set(), reasons: new Map() };
  }

  get present(): boolean {
    return this.raw !== undefined;
  }

  /** The first of these spellings that the file has. A spelling may have dots. The others count as overridden. */
  at(...spellings: string[]): Config {
    const found = spellings.map((spelling) => spelling.split('.').reduce((at: Config, key) => at.#child(key), this));
    const chosen = found.find(({ present }) => present) ?? found[0];
    const holds = (outer: Config, inner: Config): boolean => `${inner.path}.`.startsWith(`${outer.path}.`);
    for (const other of found) if (other.present && !holds(other, chosen) && !holds(chosen, other)) other.ignore();
    return chosen;
  }

  /** The items of a list. Anything else is a list of itself. */
  items(): Config[] {
    if (Array.isArray(this.raw)) return this.raw.map((item, i) => new Config(item, this, `${this.path}[${i}]`));
    return this.present ? [this] : [];
  }

  entries(): [string, Config][] {
    return isRecord(this.raw) ? Object.keys(this.raw).map((key) => [key, this.#child(key)]) : [];
  }

  number(): number | undefined;
  number(fallback: number): number;
  number(fallback?: number): number | undefined {
    const number = toNumber(this.raw);
    return this.#take(Number.isFinite(number) ? number : undefined, 'a number') ?? fallback;
  }

  boolean(fallback = false): boolean {
    const word = String(typeof this.raw === 'object' || this.raw)
      .trim()
      .toLowerCase();
    const known = typeof this.raw !== 'object' && /^(true|false|1|0)$/.test(word);
    return this.#take(known ? word === 'true' || word === '1' : undefined, 'true or false') ?? fallback;
  }

  string(): string | undefined;
  string(fallback: string): string;
  string(fallback?: string): string | undefined {
    const text = typeof this.raw === 'string' || typeof this.raw === 'number' ? String(this.raw) : undefined;
    return this.#take(text, 'text') ?? fallback;
  }

  /** Reads a block's switch. A block that is absent is off, and nothing in one that is off is listed. */
  enabled(byDefault = false, ...keys: string[]): boolean {
    const on = this.present && this.at(...(keys.length ? keys : ['enable', 'enabled'])).boolean(byDefault);
    if (!on) this.ignore();
    return on;
  }

  /** Says that it, or these settings in it, are carried over or have no effect on what is seen. */
  ignore(...spellings: string[]): void {
    if (spellings.length) return spellings.forEach((spelling) => this.at(spelling).ignore());
    this.#ledger.settled.add(this.path);
    for (let at = this.#parent; at; at = at.#parent) this.#ledger.opened.add(at.path);
  }

  /** Lists it as unsupported. `reason` is a sentence for the user. */
  refuse(reason: string): void {
    this.ignore();
    if (!this.#ledger.reasons.has(this.path)) this.#ledger.reasons.set(this.path, reason);
  }

  /** By path: why each refused setting was refused, and each active setting under this one that was never read. */
  unsupported(): Map<string, string> {
    const { settled, opened, reasons } = this.#ledger;
    const found = new Map(reasons);
    const visit = (at: Config): void => {
      if (settled.has(at.path) || !isActive(at.raw)) return;
      if (at !== this && !opened.has(at.path)) return void found.set(at.path, 'It has no equivalent here.');
      for (const inner of Array.isArray(at.raw) ? at.items() : at.entries().map(([, entry]) => entry)) visit(inner);
    };
    visit(this);
    return found;
  }

  #child(key: string): Config {
    const value = isRecord(this.raw) && Object.hasOwn(this.raw, key) ? this.raw[key] : undefined;
    return new Config(value, this, this.path ? `${this.path}.${key}` : key);
  }

  #take<T>(value: T | undefined, expected: string): T | undefined {
    if (value !== undefined) this.ignore();
    else if (this.present) this.refuse(`It should be ${expected}, so its default is used.`);
    return value;
  }
}
