import { Table } from '../kernel/table.ts';
import { didYouMean } from '../values/suggest.ts';
import type { Rgba } from '../values/value.ts';
import type { ParticleShader } from './layers/shader.ts';
import type { Family, Module } from './module.ts';
import { findFamily, findModule, moduleNames } from './registry.ts';
import { Settings } from './settings.ts';

/** The fields of a parsed value that hold its numbers and colours. The rest is its structure. */
const LEAVES = new Set(['amount', 'relative', 'at', 'points', 'count']);

/** Knows CSS colours: the browser on a page, and a parser of our own elsewhere. */
export interface Colors {
  isColor(css: string): boolean;
  resolve(css: string): Rgba;
}

let serials = 0;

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
  /** Called when every particle is removed, after which their ids may be given again. */
  onClear?: () => void;
  #shader?: ParticleShader;
  readonly #asked = new Set<string>();
  #disabled = false;
  #suspended = false;
  #lacksCode = false;
  #structure?: string;
  #version = 0;

  constructor(element: string, colors: Colors) {
    super((css) => colors.isColor(css));
    this.colors = colors;
    this.element = element;
    this.resolve();
  }

  /** Whether it is switched off, or suspended. */
  get disabled(): boolean {
    return this.#disabled || this.#suspended || this.#lacksCode;
  }

  set disabled(value: boolean) {
    this.#disabled = value;
    this.changed();
  }

  /** Whether its place comes from the host: it follows something, or is inside a scene layer. */
  get anchored(): boolean {
    return this.has('follow') && (!!this.value('follow') || !!this.holder?.family?.scene);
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
    const copy = new Part(this.element, this.colors);
    copy.module = this.module;
    copy.useTable(this.table);
    for (const name of Object.keys(this.table)) copy.write(name, this.input(name));
    for (const [name, table] of this.data) copy.setData(name, table.f32.subarray(0, table.used));
    copy.disabled = this.disabled;
    return copy;
  }

  /** As `isSet`, for a trace: from then on, a change in the answer is a change of structure. */
  traceIsSet(name: string): boolean {
    this.#asked.add(name);
    this.#structure = undefined;
    return this.isSet(name);
  }

  /** Changes only when the part must be traced again. */
  get structure(): string {
    return (this.#structure ??= JSON.stringify([
      this.serial,
      this.#version,
      [...this.#asked].filter((name) => this.isSet(name)),
      this.disabled,
      Object.entries(this.table).map(([name, { kind }]) => {
        const isLeaf = (key: string, value: unknown): boolean =>
          LEAVES.has(key) ||
          (kind === 'color' && typeof value === 'string' && key !== 'form' && key !== 'kind' && key !== 'shared');
        return JSON.stringify(this.value(name), (key, value) => (isLeaf(key, value) ? 0 : value));
      }),
    ]));
  }

  protected override changed(): void {
    this.#structure = undefined;
    super.changed();
  }
}
