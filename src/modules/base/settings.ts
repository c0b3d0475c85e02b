import { camelCase, kebabCase } from '../../values/names.ts';
import type { Parameter, ParameterTable } from '../../values/parameter.ts';
import { parseValue } from '../../values/parse.ts';
import { didYouMean } from '../../values/suggest.ts';
import { ValueError } from '../../values/value-error.ts';
import type { Parsed, Quantity } from '../../values/value.ts';

export type ParsedValue = Parsed[keyof Parsed];

export interface Problem {
  readonly value: unknown;
  readonly message: string;
}

const parsedDefaults = new WeakMap<Parameter, ParsedValue>();

function parsedDefault(parameter: Parameter, input: unknown): ParsedValue {
  if (!parsedDefaults.has(parameter)) parsedDefaults.set(parameter, parseValue(parameter, input));
  return parsedDefaults.get(parameter)!;
}

/** The values of a parameter table. A bad input leaves the last good value in place, and a problem to report. */
export class Settings {
  table: ParameterTable = {};
  /** By parameter, until whoever reports them clears them. */
  readonly problems = new Map<string, Problem>();
  onChange?: () => void;
  /** Rises with each change of an input or of the table. */
  revision = 0;
  /** Lets a host turn objects of its own into inputs. */
  adapt?: (name: string, input: unknown) => unknown;
  /** While it is set, these are read in place of its own values. */
  standIns?: ReadonlyMap<string, ParsedValue>;
  readonly #isColor?: (css: string) => boolean;
  /** Kept whether or not the table has the name, since the table may change. */
  readonly #inputs = new Map<string, unknown>();
  #defaults: Readonly<Record<string, unknown>> = {};
  readonly #accepted = new Map<string, unknown>();
  #values = new Map<string, ParsedValue | undefined>();
  readonly #overrides = new Map<string, Parsed['number']>();

  constructor(isColor?: (css: string) => boolean) {
    this.#isColor = isColor;
  }

  /** Gives a parameter its value. `null` and `undefined` restore the default. */
  write(name: string, input: unknown): void {
    if (this.adapt) input = this.adapt(name, input);
    if (input == null) this.#inputs.delete(name);
    else this.#inputs.set(name, input);
    this.#parse(name);
    this.changed();
  }

  /** Puts a number in place of a parameter's value, or with none takes it away. What was written is kept. */
  override(name: string, amount?: number): void {
    const had = this.#overrides.has(name);
    if (had && amount === this.quantity(name)!.amount) return;
    if (amount === undefined) this.#overrides.delete(name);
    else this.#overrides.set(name, { form: 'constant', value: { amount, relative: false } });
    // From one number to another, the structure is the same.
    if (had && amount !== undefined) this.onChange?.();
    else this.changed();
  }

  isOverridden(name: string): boolean {
    return this.#overrides.has(name);
  }

  /** Whether a parameter has been given a value, or is overridden. */
  isSet(name: string): boolean {
    return this.#overrides.has(name) || this.input(name) !== undefined;
  }

  /** Writes values by their attribute or property names, and throws for the first that is bad. */
  assign(owner: string, values: Readonly<Record<string, unknown>>): void {
    for (const [key, value] of Object.entries(values)) {
      const name = camelCase(key);
      if (this.has(name)) this.write(name, value);
      else
        this.problems.set(name, {
          value,
          message: `there is no such parameter.${didYouMean(key, Object.keys(this.table))}`,
        });
    }
    for (const [name, { message }] of this.problems) {
      this.problems.clear();
      throw new TypeError(`${owner} ${kebabCase(name)}: ${message}`);
    }
  }

  useTable(table: ParameterTable): void {
    const previous = this.table;
    const values = this.#values;
    this.table = table;
    this.#values = new Map();
    for (const name of Object.keys(table)) {
      if (previous[name] === table[name]) this.#values.set(name, values.get(name));
      else this.#parse(name);
    }
    this.changed();
  }

  /** Inputs that stand where none is given, such as a preset's. */
  useDefaults(defaults: Readonly<Record<string, unknown>>): void {
    const names = Object.keys({ ...this.#defaults, ...defaults });
    this.#defaults = defaults;
    for (const name of names) if (!this.#inputs.has(name)) this.#parse(name);
    this.changed();
  }

  has(name: string): boolean {
    return Object.hasOwn(this.table, name);
  }

  /** The names that have been given a value. */
  get given(): string[] {
    return [...this.#inputs.keys()];
  }

  /** The input that is in force, as it was given. */
  input(name: string): unknown {
    return this.has(name) ? this.#accepted.get(name) : (this.#inputs.get(name) ?? this.#defaults[name]);
  }

  value<Kind extends keyof Parsed = keyof Parsed>(name: string): Parsed[Kind] | undefined {
    return (this.standIns?.get(name) ?? this.#overrides.get(name) ?? this.#values.get(name)) as
      Parsed[Kind] | undefined;
  }

  /** A number parameter's value, where it is a single number. */
  quantity(name: string): Quantity | undefined {
    const value = this.value<'number'>(name);
    return value?.form === 'constant' ? value.value : undefined;
  }

  /** Takes another's table and values, with no parsing. */
  protected copyFrom(other: Settings): void {
    this.table = other.table;
    this.#defaults = other.#defaults;
    this.#values = new Map(other.#values);
    for (const [name, input] of other.#inputs) this.#inputs.set(name, input);
    for (const [name, input] of other.#accepted) this.#accepted.set(name, input);
    for (const [name, value] of other.#overrides) this.#overrides.set(name, value);
  }

  protected changed(): void {
    this.revision++;
    this.onChange?.();
  }

  #parse(name: string): void {
    this.problems.delete(name);
    if (!this.has(name)) return;
    const parameter = this.table[name];
    const input = this.#inputs.get(name) ?? this.#defaults[name];
    if (input !== undefined) {
      try {
        const value = parseValue(parameter, input, this.#isColor);
        if (parameter.kind === 'text') parameter.check?.(value as string);
        this.#values.set(name, value);
        this.#accepted.set(name, input);
        return;
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        this.problems.set(name, { value: input, message: error.message });
        if (this.#values.has(name)) return;
      }
    }
    const fallback = parameter.kind === 'boolean' ? false : parameter.default;
    this.#values.set(name, fallback === undefined ? undefined : parsedDefault(parameter, fallback));
    this.#accepted.delete(name);
  }
}
