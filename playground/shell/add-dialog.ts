import { css, html, nothing } from 'lit';
import { tags } from 'particle-elements/catalog';
import { addNode } from '../document/arrange.ts';
import { editor } from '../document/editor.ts';
import { KINDS, canHold, infoOf, kindOf, moduleNameOf, sentenceCase, titleOf } from '../document/kinds.ts';
import type { TreeNode } from '../document/tree.ts';
import { Dialog } from './dialog.ts';
import { icon } from './icons.ts';

interface Choice {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly title: string;
  readonly help: string;
}

/** One for each module of an element. An emitter's shapes are left to the inspector, and to a search. */
function choicesOf(tag: string): Choice[] {
  const [{ label, help = '', start = {} }, { selector, modules }] = [kindOf(tag), infoOf(tag)!];
  if (!selector) return [{ tag, attributes: start, title: label, help }];
  const isNamedByType = tag === 'force-field' || tag === 'particle-behavior';
  return modules.map(({ name, help }) => ({
    tag,
    attributes: { [selector]: name, ...start },
    title: isNamedByType ? sentenceCase(name) : `${label}: ${name}`,
    help: help.replaceAll('`', ''),
  }));
}

const ORDER = [...new Set([...Object.keys(KINDS), ...tags])].filter((tag) => !/-(system|renderer)$/.test(tag));
const COMMON_SHAPES = /^(point|line|circle|ring|rectangle|text)$/;

/** Everything that can be added, to search. */
class AddDialog extends Dialog {
  static override styles = [
    Dialog.styles,
    css`
      :host {
        --width: 760px;
        --height: 640px;
      }
      nav {
        display: flex;
        flex: none;
        padding: 6px 9px;
        border-bottom: 1px solid var(--line);
        color: var(--muted);
        overflow-x: auto;
      }
      nav:not(:has(button + button)) {
        display: none;
      }
      .list {
        flex: 1;
        padding: 0 10px 14px;
        overflow: auto;
      }
      h3 {
        padding: 18px 10px 6px;
        color: var(--accent);
      }
      section div {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr));
      }
      .result {
        flex-direction: column;
        align-items: start;
        justify-content: start;
        gap: 1px;
        padding: 8px 10px;
        text-align: left;
      }
      .result span {
        display: -webkit-box;
        overflow: hidden;
        font-size: 12px;
        font-weight: 400;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 2;
      }
      .list > p {
        padding: 24px 10px;
      }
      footer {
        display: flex;
        align-items: center;
        gap: 12px;
        padding: 10px 20px;
        border-top: 1px solid var(--line);
      }
    `,
  ];

  protected readonly heading = 'Add';
  protected override readonly searchFor = 'Search elements';
  #inside = false;

  override open(): Promise<void> {
    this.#inside = editor.selected.tag === 'layer-group';
    return super.open();
  }

  protected content(): unknown {
    const { selected, work } = editor;
    const parent = this.#inside ? selected : work.root;
    const isSearching = !this.isFound('');
    const all = ORDER.filter((tag) => canHold(parent.tag, tag))
      .flatMap(choicesOf)
      .filter((it) => isSearching || it.tag !== 'particle-emitter' || COMMON_SHAPES.test(it.attributes.shape));
    // What has the words in its name comes first, and alone.
    const named = all.filter(({ title, tag }) => this.isFound(`${title} ${tag}`));
    const found = named.length ? named : all.filter(({ title, help }) => this.isFound(`${title} ${help}`));
    const groups = [...new Set(found.map(({ tag }) => kindOf(tag).group))];
    const place = (label: string, inside: boolean): unknown =>
      html`<button
        aria-pressed=${inside === this.#inside}
        @click=${() => {
          this.#inside = inside;
          this.requestUpdate();
        }}
      >
        ${label}
      </button>`;
    return html`
      <nav aria-label="Groups">
        ${groups.map((group, i) => html`<button tabindex="-1" @click=${() => this.reveal(i)}>${icon(group)}${group}</button>`)}
      </nav>
      <div class="list">
        ${groups.map(
          (group) =>
            html`<section>
              <h3>${group}</h3>
              <div>${found.filter(({ tag }) => kindOf(tag).group === group).map((it) => this.#choice(it, parent))}</div>
            </section>`,
        )}
        ${found.length ? nothing : html`<p class="muted">No element matches.</p>`}
      </div>
      <footer ?hidden=${selected === work.root}>
        <span class="muted">Add to</span>
        <div class="segments">
          ${place('The whole system', false)} ${place(`This ${titleOf(selected)[0].toLowerCase()}`, true)}
        </div>
      </footer>
    `;
  }

  #choice({ title, help, ...node }: Choice, parent: TreeNode): unknown {
    const add = (): void => {
      // A rope, a cloth or a soft body is made of an emitter's particles.
      const needsEmitter =
        node.tag === 'particle-joints' && moduleNameOf(node) !== 'custom' && parent.tag !== 'particle-emitter';
      const emitter = { tag: 'particle-emitter', attributes: { y: '25%', ...kindOf('particle-emitter').start } };
      addNode(needsEmitter ? { ...emitter, children: [node, { tag: 'particle-links' }] } : node, parent.id);
      this.close();
    };
    return html`<button class="result" aria-label=${title} title=${help} @click=${add}>
      ${title}<span class="muted">${help}</span>
    </button>`;
  }
}

customElements.define('pg-add-dialog', AddDialog);
