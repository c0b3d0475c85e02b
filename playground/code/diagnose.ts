import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { Diagnostic } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { describeElement, didYouMean, tags, type ElementInfo } from 'particle-elements/catalog';
import { attributesOf, moduleOf, modulesWith, problemOf } from '../inspector/attributes.ts';
import { readTag, type SyntaxNode, type Tag } from './tags.ts';

type Report = (span: { from: number; to: number }, message: string) => void;

const OF_HTML = /^(id|class|style|hidden|slot|title|role|lang|dir|tabindex|(data|aria)-.+)$/;
const PARSE_BUDGET_MS = 1000;

function checkAttributes(info: ElementInfo, { attributes, values }: Tag, report: Report): void {
  const table = attributesOf(info, values);
  const module = moduleOf(info, values);
  const seen = new Set<string>();
  for (const { name, value, nameNode, valueNode } of attributes) {
    const parameter = table.get(name);
    if (seen.has(name)) report(nameNode, `"${name}" is given twice.`);
    else if (parameter) {
      const problem = problemOf(parameter, value);
      if (problem) report(valueNode ?? nameNode, problem);
    } else if (!OF_HTML.test(name)) {
      const owners = modulesWith(info, name).map((owner) => owner.name);
      const list = owners.slice(0, 4).join(', ') + (owners.length > 4 ? ' and others' : '');
      if (!owners.length)
        report(nameNode, `<${info.tag}> has no attribute "${name}".${didYouMean(name, table.keys())}`);
      // Without a module, the fault is the selector's.
      else if (module) report(nameNode, `${info.selector}="${module.name}" takes no "${name}"; that is for ${list}.`);
    }
    seen.add(name);
  }
}

function checkElement(state: EditorState, element: SyntaxNode, report: Report): void {
  const open = element.firstChild!;
  const tag = readTag(state, open);
  if (!tag) return report(open, 'A "<" begins no tag. In text, write &lt;.');
  const { name, nameNode } = tag;
  if (name === 'br') return;
  const info = describeElement(name);
  if (!info) return report(nameNode, `There is no element <${name}>.${didYouMean(name, tags)}`);
  const source = state.sliceDoc(open.from, open.to);
  if (!/EndTag$/.test(open.lastChild!.name))
    return report(nameNode, `<${name} lacks its ">", or a value its closing quote.`);
  const close = element.getChild('CloseTag');
  if (source.endsWith('/>')) report(nameNode, `"/>" doesn't close an element in HTML. Write ></${name}>.`);
  else if (!close?.getChild('EndTag')) report(nameNode, `<${name}> isn't closed. Add </${name}>.`);
  checkAttributes(info, tag, report);
}

function checkText(state: EditorState, { from, to, parent }: SyntaxNode, report: Report): void {
  const text = state.sliceDoc(from, to);
  const within = parent?.name === 'Element' ? readTag(state, parent.firstChild!)?.name : undefined;
  if (!text.trim() || within === 'text-layer' || (within && !describeElement(within))) return;
  report({ from: from + text.search(/\S/), to: from + text.trimEnd().length }, 'Only a <text-layer> can hold text.');
}

/** The faults of an effect's markup, in the order of the text. */
export function diagnose(state: EditorState): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report: Report = ({ from, to }, message) => found.push({ from, to, message, severity: 'error' });
  const tree = ensureSyntaxTree(state, state.doc.length, PARSE_BUDGET_MS) ?? syntaxTree(state);
  tree.iterate({
    enter({ name, node }) {
      if (name === 'Element') checkElement(state, node, report);
      if (name === 'IncompleteTag') report(node, 'A "<" begins no tag. In text, write &lt;.');
      if (name === 'Text') checkText(state, node, report);
      const isStray = name === 'MismatchedCloseTag' || (name === 'CloseTag' && node.parent?.name !== 'Element');
      if (isStray) report(node, `${state.sliceDoc(node.from, node.to).slice(0, 40)} closes nothing that is open.`);
    },
  });
  return found.sort((a, b) => a.from - b.from);
}
