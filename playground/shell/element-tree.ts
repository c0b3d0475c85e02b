import { css, html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { duplicateSelected, moveSelected, removeSelected, slotAt } from '../document/arrange.ts';
import { slotTowards, toggleDisabled, type Direction } from '../document/arrange.ts';
import { editor } from '../document/editor.ts';
import { isOn, kindOf, titleOf } from '../document/kinds.ts';
import { flatten, pathTo, type TreeNode } from '../document/tree.ts';
import './add-dialog.ts';
import type { Dialog } from './dialog.ts';
import { MOD, icon, iconButton } from './icons.ts';
import { Panel } from './panel.ts';

const MOVES: Record<Direction, { label: string; key: string; shortcut: string }> = {
  up: { label: 'Move up', key: 'ArrowUp', shortcut: 'Alt+↑' },
  down: { label: 'Move down', key: 'ArrowDown', shortcut: 'Alt+↓' },
  out: { label: 'Move out', key: 'ArrowLeft', shortcut: 'Alt+←' },
  in: { label: 'Nest in the one above', key: 'ArrowRight', shortcut: 'Alt+→' },
};
const DIRECTIONS = Object.keys(MOVES) as Direction[];

/** The elements of the effect, to select, arrange and switch off. */
class ElementTree extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      [role='tree'] {
        flex: 1;
        padding: 0 6px 6px;
        overflow: auto;
        user-select: none;
      }
      [role='treeitem'] {
        display: flex;
        align-items: center;
        gap: 8px;
        min-height: 32px;
        padding-left: calc(8px + var(--depth) * 14px);
        border-radius: var(--radius);
        outline-offset: -2px;
        white-space: nowrap;
        --icon: 16px;
      }
      [role='treeitem'] > .icon,
      [role='treeitem'] button {
        color: var(--muted);
      }
      [role='treeitem']:hover {
        background: var(--raised);
      }
      [role='treeitem'][aria-selected='true'] {
        background: color-mix(in srgb, var(--accent) 15%, transparent);
      }
      [aria-selected='true'] > .icon:first-child {
        color: var(--accent);
      }
      .title {
        flex: 1;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .title span {
        margin-left: 4px;
        font-size: 12px;
      }
      .off > :not(button) {
        opacity: 0.45;
      }
      .problem {
        display: flex;
        margin-right: 4px;
        color: var(--danger);
      }
      @media (hover: hover) {
        [role='treeitem']:not(:hover, .off, [aria-selected='true']) button {
          opacity: 0;
        }
      }
      .inside {
        box-shadow: inset 0 0 0 2px var(--accent);
      }
      [role='treeitem']:is(.before, .after) {
        border-radius: 0;
        box-shadow: inset 0 2px var(--accent);
      }
      [role='treeitem'].after {
        box-shadow: inset 0 -2px var(--accent);
      }
      footer {
        display: flex;
        justify-content: space-between;
        padding: 6px;
        border-top: 1px solid var(--line);
        color: var(--muted);
      }
    `,
  ];

  #isDragging = false;
  #drop?: { row: number; slot: ReturnType<typeof slotAt> };
  #refocus = false;
  #revealed?: number;

  override render(): unknown {
    const { root } = editor.work;
    const disabled = editor.selected === root;
    const add = (): unknown => this.renderRoot.querySelector<Dialog>('pg-add-dialog')!.open();
    return html`
      <div class="heading">
        <h2>Elements</h2>
        ${iconButton('add', 'Add', add, { withText: true, look: 'outlined' })}
      </div>
      <div
        role="tree"
        aria-label="Elements"
        @keydown=${this.#onKey}
        @pointermove=${this.#onDrag}
        @pointerup=${() => moveSelected(this.#drop?.slot)}
        @lostpointercapture=${this.#endDrag}
      >
        ${repeat(
          flatten(root),
          ({ id }) => id,
          (node) => this.#row(pathTo(root, node.id)),
        )}
      </div>
      <footer role="group" aria-label="Arrange">
        ${DIRECTIONS.map((it) =>
          iconButton(it, MOVES[it].label, () => moveSelected(slotTowards(it)), {
            key: MOVES[it].shortcut,
            disabled: !slotTowards(it),
          }),
        )}
        ${iconButton('copy', 'Duplicate', duplicateSelected, { key: `${MOD}D`, disabled })}
        ${iconButton('trash', 'Delete', removeSelected, { key: 'Delete', disabled })}
      </footer>
      <pg-add-dialog></pg-add-dialog>
    `;
  }

  override updated(): void {
    const row = this.renderRoot.querySelector<HTMLElement>('[aria-selected="true"]')!;
    if (this.#refocus) row.focus();
    else if (this.#revealed !== editor.selected.id) row.scrollIntoView({ block: 'nearest' });
    [this.#refocus, this.#revealed] = [false, editor.selected.id];
  }

  #row(path: TreeNode[]): unknown {
    const [node, depth] = [path.at(-1)!, path.length - 1];
    const [[name, detail], isSelected] = [titleOf(node), node === editor.selected];
    const isOff = isOn(node.attributes.disabled);
    const [problem] = Object.values(editor.view.problems[node.id] ?? {});
    const side = (this.#drop?.row === node.id && this.#drop.slot?.side) || 'still';
    const toggle = `${isOff ? 'Enable' : 'Disable'} ${name}`;
    const press = (event: PointerEvent): void => {
      if (event.button || (event.target as Element).closest('button')) return;
      editor.show({ selected: node.id });
      // A finger scrolls the list, and arranges it with the buttons.
      this.#isDragging = event.pointerType !== 'touch';
      if (this.#isDragging) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    };
    return html`<div
      role="treeitem"
      class=${classMap({ off: path.some((it) => isOn(it.attributes.disabled)), [side]: true })}
      style="--depth: ${depth}"
      data-id=${node.id}
      tabindex=${isSelected ? 0 : -1}
      aria-level=${depth + 1}
      aria-selected=${isSelected}
      aria-label=${[name, detail, isOff && 'disabled', problem].filter(Boolean).join(', ')}
      @pointerdown=${press}
      @click=${({ target }: Event) => (target as Element).closest('button') || editor.show({ selected: node.id })}
    >
      ${icon(depth ? kindOf(node.tag).group : 'System')}
      <span class="title">${name} <span class="muted">${detail}</span></span>
      ${problem ? html`<span class="problem" title=${problem}>${icon('warning')}</span>` : nothing}
      ${
        depth
          ? html`<button
              class="square"
              tabindex="-1"
              aria-label=${toggle}
              title="${toggle} (Space)"
              @click=${() => toggleDisabled(node)}
            >
              ${icon(isOff ? 'hidden' : 'shown')}
            </button>`
          : nothing
      }
    </div>`;
  }

  readonly #onDrag = ({ clientX, clientY }: PointerEvent): void => {
    if (!this.#isDragging) return;
    const row = this.shadowRoot!.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[role="treeitem"]');
    const [id, box] = [Number(row?.dataset.id), row?.getBoundingClientRect()];
    this.#drop = box && { row: id, slot: slotAt(id, (clientY - box.top) / box.height) };
    this.requestUpdate();
  };

  readonly #endDrag = (): void => {
    [this.#isDragging, this.#drop] = [false, undefined];
    this.requestUpdate();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { selected, selection, work } = editor;
    const rows = flatten(work.root);
    const index = rows.indexOf(selected);
    const neighbours: Record<string, TreeNode | undefined> = {
      ArrowUp: rows[index - 1],
      ArrowDown: rows[index + 1],
      ArrowLeft: selection.at(-2),
      ArrowRight: selected.children[0],
      Home: rows[0],
      End: rows.at(-1),
    };
    const direction = altKey && DIRECTIONS.find((it) => MOVES[it].key === key);
    if (direction) moveSelected(slotTowards(direction));
    else if (key in neighbours) editor.show({ selected: (neighbours[key] ?? selected).id });
    else if (key === 'Delete' || key === 'Backspace') removeSelected();
    else if (key === ' ') toggleDisabled(selected);
    else if (key === 'd' && (ctrlKey || metaKey)) duplicateSelected();
    else return;
    event.preventDefault();
    this.#refocus = true;
    this.requestUpdate();
  };
}

customElements.define('pg-element-tree', ElementTree);
