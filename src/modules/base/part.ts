import { Table } from '../../kernel/table.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { Rgba } from '../../values/value.ts';
import type { ParticleShader } from '../layers/shader.ts';
import { findFamily, findModule, moduleNames } from '../registry/registry.ts';
import type { Family, Module } from './module.ts';
import { Settings } from './settings.ts';

/** The fields of a parsed value that hold its numbers and colours. The rest is its structure. */
const LEAVES = new Set(['amount', 'relative', 'at', 'points', 'count']);

/** Knows CSS colours: the browser on a page, and a parser of our own elsewhere. */
export interface Colors {
  isColor(css: string): boolean;
  resolve(css: string): Rgba;
}

let serials = 0;
const knownForms = new WeakMap<object, string>();

function formOf(value: unknown, isColor: boolean): string {
  if (typeof value !== 'object' || !value) return `${JSON.stringify(value)},`;
  const isLeaf = (key: string, field: unknown): boolean =>
    LEAVES.has(key) || (isColor && typeof field === 'string' && key !== 'form' && key !== 'kind' && key !== 'shared');
  if (!knownForms.has(value))
    knownForms.set(
      value,
      JSON.stringify(value, (key, field) => (isLeaf(key, field) ? 0 : field)),
    );
  return knownForms.get(value)!;
}

/** One use of a module in a system: what an element such as `<force-field>` stands for. */
export class Part extends Settings {
  readonly serial = serials++;
  readonly element: string;
  family?: Family;
  /** Absent while its code loads, or where the selector has never named a module. */
  module?: Module;
  /** The emitter to whose particles it is confined. */
  parent?: Part;
  /** The part whose element it is directly inside, of whatever kind. */
  holder?: Part;
  /** What scripts have given it that isn't a parameter, such as a function or an object of Pixi's. */
  readonly objects = new Map<string, unknown>();
  readonly data = new Map<string, Table>();
  readonly colors: Colors;
  /** Whether its host gives it a turn, with the place of what it follows. */
  turns = false;
  /** For an outermost emitter of a fired effect: the parameters that each copy has its own value of. They share this set. */
  perCopy?: ReadonlySet<string>;
  /** The parameters of which a trace has asked whether they are set. */
  readonly asked = new Set<string>();
  /** Called when every particle is removed, after which their ids may be given again. */
  onClear?: () => void;
  #shader?: ParticleShader;
  #disabled = false;
  #suspended = false;
  #lacksCode = false;
  #structure?: string;
  #signature?: string;
  #knownForms?: string;
  #version = 0;

  /** With `like`, it starts with that part's module and values. */
  constructor(element: string, colors: Colors, like?: Part) {
    super((css) => colors.isColor(css));
    this.colors = colors;
    this.element = element;
    if (!like) {
      this.resolve();
      return;
    }
    this.copyFrom(like);
    this.family = like.family;
    this.module = like.module;
    this.#disabled = like.disabled;
    this.#signature = like.signature;
    this.#knownForms = like.#forms;
  }

  /** Whether it is switched off, or suspended. */
  get disabled(): boolean {
    return this.#disabled || this.#suspended || this.#lacksCode;
  }

  set disabled(value: boolean) {
    this.#disabled = value;
    this.changed();
  }

  /** Whether it is switched off by its own `disabled`. */
  get switchedOff(): boolean {
    return this.#disabled;
  }

  /** Whether its place comes from the host: it follows something, its copies do, or it is inside a scene layer. */
  get anchored(): boolean {
    const follows = !!this.value('follow') || !!this.perCopy?.has('follow');
    return this.has('follow') && (follows || !!this.holder?.family?.scene);
  }

  /** Whether it belongs to a fired effect. */
  get fired(): boolean {
    return !!this.perCopy || !!this.parent?.fired;
  }

  /** Switches it off for a reason of the host's, such as a media query. */
  set suspended(value: boolean) {
    if (value === this.#suspended) return;
    this.#suspended = value;
    this.changed();
  }

  /** Switches it off while the code of the module that it names can't be had. */
  set lacksCode(value: boolean) {
    if (value === this.#lacksCode) return;
    this.#lacksCode = value;
    this.changed();
  }

  get lacksCode(): boolean {
    return this.#lacksCode;
  }

  /** What colours the pixels of a particle layer, in place of the plain look. */
  get shader(): ParticleShader | undefined {
    return this.#shader;
  }

  set shader(value: ParticleShader | undefined) {
    this.#shader = value;
    this.#version++;
    this.changed();
  }

  override write(name: string, input: unknown): void {
    super.write(name, input);
    if (name === this.family?.selector) this.resolve();
  }

  /** Looks up the module that the selector names, and says whether there is one. */
  resolve(): boolean {
    const family = (this.family = findFamily(this.element));
    if (!family) return false;
    const { selector } = family;
    const input = selector && this.input(selector);
    const name = input === undefined ? family.default : String(input).trim().toLowerCase();
    const found = findModule(this.element, name);
    // A shape that is misspelt should still emit, but a force that is misspelt should not push.
    const module =
      found ?? this.module ?? (family.role === 'emitter' ? findModule(this.element, family.default) : undefined);
    if (module !== this.module || !module) {
      this.module = module;
      this.#version++;
      this.useTable({ ...family.params, ...module?.params });
    }
    if (found) this.problems.delete(selector!);
    else {
      const names = moduleNames(this.element);
      const what = name === undefined ? `a ${selector} is needed` : `there is no ${selector} "${name.slice(0, 40)}"`;
      const expected = names.length ? `one of ${names.join(', ')}` : 'the name of a module made with defineModule()';
      this.problems.set(selector!, {
        value: input,
        message: `${what}; expected ${expected}.${didYouMean(name ?? '', names)}`,
      });
    }
    return !!found;
  }

  /** Sets numbers that the module reads with `context.data(name)`. They are copied. */
  setData(name: string, numbers: ArrayLike<number>): void {
    if (this.dataTable(name).assign(numbers)) this.onChange?.();
  }

  dataTable(name: string): Table {
    if (!this.data.has(name)) this.data.set(name, new Table(4));
    return this.data.get(name)!;
  }

  /** Sets parameters by their attribute or property names, and throws at the first that is bad. */
  set(values: Readonly<Record<string, unknown>>): void {
    const selector = this.family?.selector ?? '';
    const { [selector]: type, disabled, ...rest } = values;
    if (selector in values) this.write(selector, type);
    if (disabled !== undefined) this.disabled = !!disabled;
    this.assign(this.element, rest);
  }

  /** Whether it is that part, or inside it at any depth. */
  isWithin(other: Part): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  /** A copy that no longer changes. */
  freeze(): Part {
    const copy = new Part(this.element, this.colors, this);
    for (const [name, table] of this.data) copy.setData(name, table.f32.subarray(0, table.used));
    return copy;
  }

  /** As `isSet`, for a trace: from then on, a change in the answer is a change of structure. */
  traceIsSet(name: string): boolean {
    if (!this.asked.has(name)) this.#structure = undefined;
    this.asked.add(name);
    return this.isSet(name);
  }

  /** Changes only when the part must be traced again. */
  get structure(): string {
    return (this.#structure ??= [
      this.serial,
      this.#version,
      this.turns,
      [...this.asked].filter((name) => this.isSet(name)),
      this.#forms,
    ].join());
  }

  /** The same for two parts of one module that would be traced alike. */
  get signature(): string {
    return (this.#signature ??= `${Object.keys(this.table).filter((name) => this.isSet(name))} ${this.#forms}`);
  }

  /** Its values without their numbers and colours. */
  get #forms(): string {
    if (this.#knownForms) return this.#knownForms;
    let forms = String(this.disabled);
    for (const name in this.table) forms += formOf(this.value(name), this.table[name].kind === 'color');
    this.#knownForms = forms;
    return forms;
  }

  protected override changed(): void {
    this.#structure = this.#signature = this.#knownForms = undefined;
    super.changed();
  }
}

/** The emitters, by the index that scripts and kernels know them by: in document order, and then those of fired effects. */
export const emittersAmong = (parts: readonly Part[]): Part[] =>
  parts.filter((part) => part.family?.role === 'emitter').sort((a, b) => +a.fired - +b.fired);
