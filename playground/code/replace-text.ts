import type { EditorState, TransactionSpec } from '@codemirror/state';

/** Changes only what differs. A cursor within that keeps its line and column; one outside stays with its text. */
export function replaceText(state: EditorState, text: string): TransactionSpec {
  const doc = state.toText(text);
  const [old, next] = [state.doc.toString(), doc.toString()];
  const shorter = Math.min(old.length, next.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === next[from]) from++;
  while (tail < shorter - from && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const changes = { from, to: old.length - tail, insert: next.slice(from, next.length - tail) };
  const { head } = state.selection.main;
  if (head <= from || head >= changes.to) return { changes };
  const was = state.doc.lineAt(head);
  const line = doc.line(Math.min(was.number, doc.lines));
  return { changes, selection: { anchor: Math.min(line.from + head - was.from, line.to) } };
}
