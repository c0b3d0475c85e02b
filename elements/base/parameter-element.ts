import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import type { Settings } from '../../src/modules/base/settings.ts';
import { NAMES } from '../../src/modules/generated/names.ts';
import { camelCase, kebabCase } from '../../src/values/names.ts';
import { didYouMean } from '../../src/values/suggest.ts';
import { valueText } from '../../src/values/value-text.ts';
import { fire } from '../events.ts';
import { afterHydration } from './hydration.ts';
import { isElement } from './nodes.ts';
import { toggleStyles } from './style-sheets.ts';

/** Attributes that belong to HTML or to a framework. */
const FOREIGN = /^(class|role|is|key|ref|name|for|tabindex|exportparts|(data|aria|ng|v)-.*|on.*|.*[^a-z\d-].*)$/;

/** An element whose attributes, and properties of the same names, are the parameters of a table. */
export abstract class ParameterElement extends ReactiveElement {
  /** Its name where no prefix is chosen. */
  static readonly tag: string = '';

  static override get observedAttributes(): string[] {
    this.finalize();
    this.expose(this.names);
    return this.names.map(kebabCase);
  }

  /** The parameters of all its built-in modules, loaded or not. */
  protected static get names(): string[] {
    return NAMES[this.tag]?.split(' ') ?? [];
  }

  protected static expose(names: Iterable<string>): void {
    for (const name of names) {
      if (name in this.prototype) continue;
      Object.defineProperty(this.prototype, name, {
        get(this: ParameterElement) {
          this.#takeAttributes();
          return this.read(name);
        },
        set(this: ParameterElement, value: unknown) {
          this.#takeAttributes();
          this.#setProperty(name, value);
        },
        configurable: true,
        enumerable: true,
      });
    }
  }

  protected abstract readonly settings: Settings;
  /** Sees the attributes that no built-in module has: those of users' modules, and misspellings. */
  #observer?: MutationObserver;
  readonly #unchecked = new Set<string>();
  readonly #reported = new Map<string, string>();
  /** Kept apart, since a value that is refused leaves the last good one, and any complaint of that, standing. */
  readonly #refused = new Map<string, string>();
  readonly #warned = new Set<string>();

  get #class(): typeof ParameterElement {
    return this.constructor as typeof ParameterElement;
  }

  override attributeChangedCallback(attribute: string, _old: string | null, value: string | null): void {
    this.write(camelCase(attribute), value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A move to another document drops a shadow root's sheets.
    for (const styles of this.#class.elementStyles) toggleStyles(this.renderRoot as ShadowRoot, styles, true);
    this.#takeAttributes();
    this.#takeProperties(this.#class.names);
    this.requestUpdate();
  }

  /** Applies what has been changed, without waiting for a microtask. @internal */
  flush(): void {
    this.#takeAttributes();
    if (this.isUpdatePending) this.performUpdate();
  }

  /** Fires `particle-error`, and warns once. @internal */
  report(name: string | undefined, value: unknown, problem: string, said = this.#reported): void {
    const attribute = name && kebabCase(name);
    const shown = typeof value === 'string' || typeof value === 'number' ? `="${String(value).slice(0, 80)}"` : '';
    const message = `<${this.localName}${attribute ? ` ${attribute}${shown}` : ''}>: ${problem}`;
    if (said.get(name ?? '') === message) return;
    said.set(name ?? '', message);
    if (!this.#warned.has(message) && this.#warned.size < 50 && this.#warned.add(message)) console.warn(message);
    fire(this, 'particle-error', { element: this, attribute, value, message });
  }

  /** The parameters that it has been given, as attributes would spell them. `more` names others to include. @internal */
  savedAttributes(more: string[] = []): Record<string, string> {
    this.flush();
    const { settings } = this;
    const saved: Record<string, string> = {};
    for (const name of [...more, ...settings.given]) {
      if (!settings.has(name) && !this.#class.names.includes(name)) continue;
      const [attribute, given] = [kebabCase(name), this.read(name)];
      const input = isElement(given) ? given.id && `#${CSS.escape(given.id)}` : settings.input(name);
      // A bad value that never had a good one before it is kept as it was typed.
      const value = input ?? this.getAttribute(attribute);
      // An object that no table has checked may be anything.
      if (value != null && value !== false && (typeof value !== 'object' || settings.has(name)))
        saved[attribute] = valueText(value, settings.table[name]?.kind === 'vector');
    }
    return saved;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
  }

  /** Whether the table is complete, so that what it lacks is a mistake. */
  protected get settled(): boolean {
    return true;
  }

  protected isBoolean(name: string): boolean {
    return this.settings.table[name]?.kind === 'boolean';
  }

  /** What a property gives: the last good input, or the default; a number where that is a bare one. */
  protected read(name: string): unknown {
    const parameter = this.settings.table[name];
    if (parameter?.kind === 'boolean' || parameter?.kind === 'keyword') return this.settings.value(name);
    const input = this.settings.input(name) ?? parameter?.default;
    // The table may have yet to load.
    const numeric = (parameter?.kind ?? 'number') === 'number' && typeof input === 'string' && input.trim();
    return numeric && Number.isFinite(+numeric) ? +numeric : input;
  }

  protected write(name: string, input: unknown): void {
    this.settings.write(name, input);
    if (!this.settings.problems.has(name)) for (const said of [this.#reported, this.#refused]) said.delete(name);
    this.requestUpdate();
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    // Svelte's server writes an array as "a,b", which is bad until hydration replaces it.
    afterHydration(this, () => this.#check());
  }

  #check(): void {
    if (!this.isConnected || !this.settled) return;
    const { table, problems } = this.settings;
    this.#class.expose(Object.keys(table));
    this.#takeProperties(Object.keys(table));
    for (const attribute of this.#unchecked) {
      const names = Object.keys(table).map(kebabCase);
      const hint =
        !names.includes(attribute) &&
        didYouMean(attribute, [...names, ...this.#class.names.filter((name) => !(name in table)).map(kebabCase)]);
      if (hint) this.report(attribute, this.getAttribute(attribute), `there is no such attribute.${hint}`);
    }
    this.#unchecked.clear();
    const found = [...problems];
    problems.clear();
    for (const [name, { value, message }] of found) this.report(name, value, message, this.#refused);
  }

  #setProperty(name: string, value: unknown): void {
    this.write(name, value);
    // A switch shows as an attribute, for CSS and for whoever reads the markup.
    if (!this.isBoolean(name) || this.settings.problems.has(name)) return;
    if (this.read(name)) this.setAttribute(kebabCase(name), '');
    else this.removeAttribute(kebabCase(name));
  }

  /** A property that was set before it had an accessor hides that accessor. */
  #takeProperties(names: readonly string[]): void {
    for (const name of names) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      this.#setProperty(name, value);
    }
  }

  #takeAttributes(records = this.#observer?.takeRecords() ?? []): void {
    if (!this.#observer) {
      this.#observer = new MutationObserver((records) => this.#takeAttributes(records));
      this.#observer.observe(this, { attributes: true });
      for (const attribute of this.getAttributeNames()) this.#takeAttribute(attribute);
    }
    for (const { attributeName } of records) this.#takeAttribute(attributeName!);
  }

  #takeAttribute(attribute: string): void {
    const name = camelCase(attribute);
    if (this.#class.names.includes(name)) return;
    // A server that renders the property `timeScale` gives the attribute `timescale`.
    const property = this.#class.names.find((name) => name.toLowerCase() === attribute);
    if (property) return this.write(property, this.getAttribute(attribute));
    const foreign = FOREIGN.test(attribute) || attribute in HTMLElement.prototype;
    if (foreign && /^(class|style|id|slot|hidden)$|-/.test(attribute) && !this.settings.has(name)) return;
    this.write(name, this.getAttribute(attribute));
    if (!foreign && this.hasAttribute(attribute)) this.#unchecked.add(attribute);
    else this.#unchecked.delete(attribute);
  }
}
