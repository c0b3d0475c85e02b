import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** Mixed with the text's colour, a hue is dark on a light page and light on a dark one. */
const ink = (hue: string): string => `color-mix(in oklab, ${hue} 62%, var(--text))`;
const wash = (color: string, percent: number): string => `color-mix(in srgb, var(${color}) ${percent}%, transparent)`;

const highlights = HighlightStyle.define([
  { tag: tags.tagName, color: ink('var(--accent)'), fontWeight: '600' },
  { tag: tags.attributeName, color: ink('#1d8fe0') },
  { tag: [tags.attributeValue, tags.character], color: ink('#d9730d') },
  { tag: [tags.angleBracket, tags.definitionOperator], color: 'var(--muted)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

const chrome = EditorView.theme({
  '&': { flex: '1', minHeight: '0', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', fontVariantLigatures: 'none', lineHeight: '1.6' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 10px 0 calc(4px + var(--hang, 0ch))', textIndent: 'calc(-1 * var(--hang, 0ch))' },
  '.cm-content ::selection': { background: wash('--accent', 30) },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--muted)', fontSize: '0.9em', lineHeight: '1.78' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '30px', padding: '0 6px' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: wash('--accent', 7) },
  '&.cm-focused .cm-matchingBracket': { background: wash('--accent', 18) },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },
  '.cm-lintRange-error': {
    padding: '0',
    background: wash('--danger', 12),
    textDecoration: 'underline wavy var(--danger) 1px',
    textUnderlineOffset: '3px',
  },
  '.cm-tooltip': {
    maxWidth: 'min(340px, 92vw)',
    border: '1px solid var(--line)',
    borderRadius: 'var(--radius)',
    background: 'var(--panel)',
    boxShadow: '0 8px 24px #0003',
    font: '12px / 1.4 var(--font)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '190px',
    maxHeight: '15em',
    padding: '4px',
    fontFamily: 'var(--mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px', borderRadius: '5px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': { float: 'right', marginLeft: '16px', fontStyle: 'normal', opacity: '0.75' },
  '.cm-tooltip.cm-completionInfo': { padding: '8px 10px' },
  '.cm-diagnostic': { padding: '8px 10px', border: 'none' },
  '.cm-panels': { borderColor: 'var(--line)', background: 'var(--raised)', color: 'var(--text)' },
});

export const theme = [chrome, syntaxHighlighting(highlights)];
