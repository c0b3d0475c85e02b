import type { EffectNode } from 'particle-elements/formats';
import { editor } from './editor.ts';
import { canHold, isOn } from './kinds.ts';
import { grow, insert, move, pathTo, remove, type Slot, type TreeNode } from './tree.ts';

export type Direction = 'up' | 'down' | 'in' | 'out';

export function addNode(node: EffectNode, parent = editor.work.root.id, index?: number, gesture?: string): void {
  const grown = grow(node);
  editor.edit({ root: insert(editor.work.root, parent, grown, index) }, gesture);
  editor.show({ selected: grown.id });
}

/** Where the selected node would go, if it can. */
export function slotTowards(direction: Direction): Slot | undefined {
  const [node, parent, outer] = editor.selection.toReversed();
  if (!parent) return undefined;
  const index = parent.children.indexOf(node);
  if (direction === 'up') return index ? { parent: parent.id, index: index - 1 } : undefined;
  if (direction === 'down') return parent.children[index + 1] && { parent: parent.id, index: index + 2 };
  if (direction === 'out') return outer && { parent: outer.id, index: outer.children.indexOf(parent) + 1 };
  const holder = parent.children.slice(0, index).findLast(({ tag }) => canHold(tag, node.tag));
  return holder && { parent: holder.id, index: holder.children.length };
}

export function moveSelected(slot: Slot | undefined): void {
  if (slot) editor.edit({ root: move(editor.work.root, editor.selected.id, slot) });
}

/** Where the selected node goes if it is dropped on a row, at a fraction of that row's height. */
export function slotAt(id: number, fraction: number): (Slot & { side: 'before' | 'inside' | 'after' }) | undefined {
  const { selected } = editor;
  const path = pathTo(editor.work.root, id);
  const [row, parent] = path.toReversed();
  if (!row || path.includes(selected)) return undefined;
  if (canHold(row.tag, selected.tag) && (!parent || (fraction > 0.25 && (fraction < 0.75 || row.children.length))))
    return { parent: row.id, index: row.children.length, side: 'inside' };
  if (!canHold(parent.tag, selected.tag)) return undefined;
  const after = fraction > 0.5;
  return { parent: parent.id, index: parent.children.indexOf(row) + Number(after), side: after ? 'after' : 'before' };
}

export function duplicateSelected(): void {
  const [node, parent] = editor.selection.toReversed();
  if (!parent) return;
  const { id: _unique, ...attributes } = node.attributes;
  addNode({ ...node, attributes, joints: undefined }, parent.id, parent.children.indexOf(node) + 1);
}

export function removeSelected(): void {
  const [node, parent] = editor.selection.toReversed();
  if (!parent) return;
  const index = parent.children.indexOf(node);
  editor.edit({ root: remove(editor.work.root, node.id) });
  editor.show({ selected: (parent.children[index + 1] ?? parent.children[index - 1] ?? parent).id });
}

export function toggleDisabled({ id, attributes }: TreeNode): void {
  if (id !== editor.work.root.id) editor.setAttributes(id, { disabled: isOn(attributes.disabled) ? null : '' });
}
