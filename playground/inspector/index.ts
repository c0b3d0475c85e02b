import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { describeElement, type ElementInfo, type Parameter } from 'particle-elements/catalog';
import { attributesOf, byAttribute, leftOver, moduleOf, type Values } from './attributes.ts';
import './field.ts';
import { icon } from './icons.ts';
import { controlStyles } from './styles/control.ts';
import { curveStyles } from './styles/curve.ts';
import { fieldStyles } from './styles/field.ts';
import { panelStyles } from './styles/panel.ts';
import { valueOf } from './value-editor.ts';

export interface EditDetail {
  readonly name: string;
  /** Null removes the attribute. */
  readonly value: string | null;
  /** False during a drag or typing, and for all but the last of several edits that belong together. */
  readonly final: boolean;
}

type Row = readonly [name: string, parameter: Parameter];

/** An element with more parameters than this shows only the common ones at first. */
const MOST_UNFOLDED = 12;
const COMMON = new Set(
  `x y rate burst lifetime speed angle size color opacity texture shape blend scale width height
   src text fill background capacity time-scale prewarm`.split(/\s+/),
);
const SELDOM = new Set(['media', 'disabled']);
/** For an attribute that is in no table, such as `id`. */
const OTHER: Parameter = { kind: 'text', help: '' };

/** Controls for the attributes of one element, made from its parameter tables. Fires `pg-edit`. */
class Inspector extends LitElement {
  static override styles = [panelStyles, fieldStyles, controlStyles, curveStyles];
  static override properties = { tag: {}, values: { attribute: false }, problems: { attribute: false } };
  declare tag: string;
  declare values: Values;
  declare problems: Values;

  #info?: ElementInfo;
  /** `values`, with the edits that have yet to come back in it. */
  #shown: Values = {};
  /** Whether each edited attribute was in front. It stays where it was, so as not to jump from under the hand. */
  readonly #places = new Map<string, boolean>();
  #filter = '';
  #isUnfolded = false;

  constructor() {
    super();
    this.tag = '';
    this.values = {};
    this.problems = {};
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('tag')) [this.#info, this.#filter] = [describeElement(this.tag), ''];
    if (!changes.has('tag') && !changes.has('values')) return;
    const isNews = (name: string): boolean => !this.#places.has(name) && this.values[name] !== this.#shown[name];
    if (changes.has('tag') || Object.keys({ ...this.values, ...this.#shown }).some(isNews)) this.#places.clear();
    this.#shown = this.values;
  }

  #fire(name: string, value: string | null, final: boolean): void {
    this.#places.set(name, this.#isInFront(name));
    const { [name]: _old, ...others } = this.#shown;
    this.#shown = value === null ? others : { ...this.#shown, [name]: value };
    this.requestUpdate();
    const detail: EditDetail = { name, value, final };
    this.dispatchEvent(new CustomEvent('pg-edit', { detail, bubbles: true, composed: true }));
  }

  #edit(name: string, value: string | null, final: boolean): void {
    if (name === this.#info?.selector) {
      const { [name]: _old, ...others } = this.#shown;
      const next = value === null ? others : { ...others, [name]: value };
      for (const stale of leftOver(this.#info, next)) this.#fire(stale, null, false);
    }
    this.#fire(name, value, final);
  }

  #isInFront(name: string): boolean {
    const isSmall = Object.keys(this.#info?.parameters ?? {}).length <= MOST_UNFOLDED;
    const isCommon = isSmall ? !SELDOM.has(name) : COMMON.has(name);
    return (
      this.#places.get(name) ?? (isCommon || Object.hasOwn(this.#shown, name) || Object.hasOwn(this.problems, name))
    );
  }

  #fields(rows: readonly Row[]): unknown {
    const own = (record: Values, name: string): string | undefined =>
      Object.hasOwn(record, name) ? record[name] : undefined;
    const info = this.#info;
    return repeat(
      rows,
      ([name]) => name,
      ([name, parameter]) =>
        html`<pg-field
          name=${name}
          .parameter=${parameter}
          .help=${(name === info?.selector && moduleOf(info, this.#shown)?.help) || parameter.help}
          .value=${own(this.#shown, name)}
          .problem=${own(this.problems, name)}
          .edit=${(value: string | null, final: boolean) => info === this.#info && this.#edit(name, value, final)}
        ></pg-field>`,
    );
  }

  #found(rows: readonly Row[]): TemplateResult {
    const words = this.#filter.trim().toLowerCase().split(/\s+/);
    const hasAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const byName = rows.filter(([name]) => hasAll(name));
    const byHelp = rows.filter(([name, { help }]) => !hasAll(name) && hasAll(`${name} ${help}`));
    const count = byName.length + byHelp.length;
    return html`<p class="note" role="status">${count || 'None'} of ${rows.length} attributes</p>
      ${this.#fields([...byName, ...byHelp])}`;
  }

  #sections(info: ElementInfo, rows: readonly Row[]): TemplateResult {
    const ofModule = byAttribute(moduleOf(info, this.#shown)?.parameters);
    const isOfModule = ([name]: Row): boolean => name === info.selector || ofModule.has(name);
    const rest = rows.filter((row) => !isOfModule(row));
    const folded = rest.filter(([name]) => !this.#isInFront(name));
    const onToggle = ({ target }: Event): void => {
      this.#isUnfolded = (target as HTMLDetailsElement).open;
      this.requestUpdate();
    };
    return html`${info.selector ? html`<section class="module">${this.#fields(rows.filter(isOfModule))}</section>` : nothing}
      <section>${this.#fields(rest.filter(([name]) => this.#isInFront(name)))}</section>
      ${
        folded.length
          ? html`<details ?open=${this.#isUnfolded} @toggle=${onToggle}>
              <summary>${icon('fold')}More attributes <span class="count">${folded.length}</span></summary>
              ${this.#isUnfolded ? this.#fields(folded) : nothing}
            </details>`
          : nothing
      }`;
  }

  protected override render(): TemplateResult {
    const info = this.#info;
    if (!info)
      return html`<p class="note">
        ${this.tag ? `<${this.tag}> has no attributes to edit here.` : 'Select an element.'}
      </p>`;
    const table = attributesOf(info, this.#shown);
    const others = Object.keys(this.#shown).filter((name) => !table.has(name));
    const rows: Row[] = [...table, ...others.map((name) => [name, OTHER] as const)];
    const onFilter = (event: Event): void => {
      this.#filter = valueOf(event);
      this.requestUpdate();
    };
    return html`<div class="filter">
        ${icon('search')}
        <input
          type="search"
          aria-label="Filter attributes"
          placeholder="Filter ${rows.length} attributes"
          .value=${this.#filter}
          @input=${onFilter}
        />
      </div>
      ${keyed(this.tag, this.#filter.trim() ? this.#found(rows) : this.#sections(info, rows))}`;
  }
}
customElements.define('pg-inspector', Inspector);

declare global {
  interface HTMLElementTagNameMap {
    'pg-inspector': Inspector;
  }
}
