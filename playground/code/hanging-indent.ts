import { Decoration, EditorView } from '@codemirror/view';

/** In columns. More would leave a narrow editor no room. */
const DEEPEST = 12;

/** The rest of a wrapped line starts a little further in than its first row. */
export const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, i) => {
      const { from, text } = doc.line(i + 1);
      const columns = Math.min(/^ */.exec(text)![0].length + 2, DEEPEST);
      return Decoration.line({ attributes: { style: `--hang:${columns}ch` } }).range(from);
    }),
  ),
);
