import { editor, type Tool } from '../document/editor.ts';
import { preview } from '../preview/preview.ts';
import { stepOnce, togglePaused } from '../preview/stage.ts';
import { TOOLS } from '../preview/tools.ts';
import { chooseFiles, openEffect, openFiles } from './opening.ts';
import { saveJson } from './saving.ts';

const comesFrom = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(selector));

const FIELDS = 'input:not([type=range], [type=checkbox], [type=color]), textarea, select, [contenteditable]';

const take = (tool: string) => (): void => editor.show({ tool: tool as Tool });

const WITH_MOD: Record<string, (event: KeyboardEvent) => unknown> = {
  z: ({ shiftKey }) => editor.travel(shiftKey ? 1 : -1),
  y: () => editor.travel(1),
  o: chooseFiles,
  s: () => editor.settle().then(() => saveJson()),
};

const ALONE: Record<string, () => void> = {
  k: togglePaused,
  '.': stepOnce,
  r: () => preview.restart(),
  escape: take('move'),
  ...Object.fromEntries(Object.entries(TOOLS).map(([tool, { key }]) => [key, take(tool)])),
};

export function onShortcut(event: KeyboardEvent): void {
  if (event.altKey || comesFrom(event, 'dialog')) return;
  const key = event.key === ' ' && event.target === document.body ? 'k' : event.key.toLowerCase();
  const isModified = event.ctrlKey || event.metaKey;
  if (!isModified && (event.defaultPrevented || comesFrom(event, FIELDS))) return;
  // These fields are no part of the history while they are typed in, so they keep the browser's own undo.
  if (/^[zy]$/.test(key) && comesFrom(event, '[type=search], [aria-label=Name]')) return;
  const action = (isModified ? WITH_MOD : ALONE)[key];
  if (!action) return;
  event.preventDefault();
  action(event);
}

/** Opens a pasted image, config or piece of markup, unless it is for a field. */
export function onPaste(event: ClipboardEvent): void {
  if (!event.clipboardData || comesFrom(event, `${FIELDS}, dialog`)) return;
  const [files, text] = [[...event.clipboardData.files], event.clipboardData.getData('text/plain')];
  if (files.length) void openFiles(files);
  else if (/^\s*[{[<]/.test(text)) void openEffect(new File([text], 'Pasted effect'));
}
