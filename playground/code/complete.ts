import {
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { describeElement, tags, type ElementInfo, type Parameter } from 'particle-elements/catalog';
import { attributesOf, byAttribute, defaultOf, moduleOf, unitOf, wordsFor } from '../inspector/attributes.ts';
import { EASINGS } from '../inspector/stops.ts';
import { readTag, type SyntaxNode, type Tag } from './tags.ts';

const plain = (help: string): string => help.replaceAll('`', '');

/** Inserts text with the cursor so many characters from its end, and perhaps offers what can go there. */
const insertion =
  (text: string, back: number, goOn: boolean): Completion['apply'] =>
  (view, _completion, from, to) => {
    const selection = { anchor: from + text.length - back };
    view.dispatch({ changes: { from, to, insert: text }, selection, userEvent: 'input.complete' });
    if (goOn) startCompletion(view);
  };

/** A quote typed at a value's closing quote steps over it. CodeMirror does so only for those that it has inserted. */
export const overtypeQuote = EditorView.inputHandler.of((view, from, to, text) => {
  const value = ancestor(syntaxTree(view.state).resolveInner(from, 1), /^AttributeValue$/);
  const isAtEnd = from === to && value?.to === to + 1 && value.from < from;
  if (!isAtEnd || !/^["']$/.test(text) || view.state.sliceDoc(to, to + 1) !== text) return false;
  view.dispatch({ selection: { anchor: to + 1 } });
  return true;
});

function attributeOptions(info: ElementInfo, { values }: Tag, typed: string, hasValue: boolean): Completion[] {
  const ofModule = byAttribute(moduleOf(info, values)?.parameters);
  return [...attributesOf(info, values)]
    .filter(([name]) => name === typed || !Object.hasOwn(values, name))
    .map(([name, parameter]) => ({
      label: name,
      detail: unitOf(parameter) || parameter.kind,
      info: plain(parameter.help) + (defaultOf(parameter) && ` Default: ${defaultOf(parameter)}.`),
      boost: name === info.selector ? 2 : Number(ofModule.has(name)),
      apply:
        hasValue || parameter.kind === 'boolean'
          ? name
          : insertion(`${name}=""`, 1, 'options' in parameter || name === 'preset'),
    }));
}

function valueOptions(info: ElementInfo, name: string, parameter: Parameter, before: string): Completion[] {
  const isAfterStop = parameter.kind !== 'text' && /->.*[^\s|>.]\s+$/s.test(before);
  if (isAfterStop) return EASINGS.map((label) => ({ label, detail: 'easing' }));
  return wordsFor(name, parameter).map((label) => ({
    label,
    detail: label === defaultOf(parameter) ? 'default' : undefined,
    info: name === info.selector ? plain(info.modules.find((module) => module.name === label)!.help) : undefined,
  }));
}

function ancestor(node: SyntaxNode | null, name: RegExp): SyntaxNode | null {
  while (node && !name.test(node.name)) node = node.parent;
  return node;
}

/** Offers tags, the attributes of the element's present module, and the words that a value may be. */
export function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const { from, text: typed } = context.matchBefore(/[\w-]*/)!;
  const result = (options: Completion[]): CompletionResult => ({ from, options, validFor: /^[\w-]*$/ });
  const node = syntaxTree(state).resolveInner(pos, -1);
  if (node.name === 'Comment') return null;
  const isInValue = /AttributeValue$|^Is$/.test(node.name) || !!ancestor(node, /^AttributeValue$/);
  const lead = state.sliceDoc(Math.max(0, from - 2), from);
  if (!isInValue && lead.endsWith('<')) return result(tags.map((label) => ({ label })));
  if (!isInValue && lead === '</') {
    const open = ancestor(node, /^Element$/)?.firstChild;
    const label = open && readTag(state, open)?.name;
    const isEnded = state.sliceDoc(pos, pos + 1) === '>';
    return label ? result([{ label, apply: isEnded ? label : `${label}>` }]) : null;
  }
  // Spaces at the end of an unfinished tag lie outside its node.
  const end = from - /\s*$/.exec(state.sliceDoc(Math.max(0, from - 200), from))![0].length;
  const last = syntaxTree(state).resolveInner(end, -1);
  const open = ancestor(last, /^(Open|SelfClosing)Tag$/);
  const tag = open && !/EndTag$/.test(last.name) ? readTag(state, open) : undefined;
  const info = tag && describeElement(tag.name);
  if (!info) return null;
  if (!isInValue) {
    const hasValue = /^\s*=/.test(state.sliceDoc(pos, pos + 8));
    return end < from ? result(attributeOptions(info, tag, typed, hasValue)) : null;
  }
  const { name, valueNode } = tag.attributes.findLast(({ nameNode }) => nameNode.to <= pos)!;
  const parameter = attributesOf(info, tag.values).get(name);
  if (!parameter || !valueNode) return null;
  const before = state.sliceDoc(valueNode.from, from);
  const isPastQuote = before.length > 1 && /^["']/.test(before) && before.endsWith(before[0]);
  const isWanted = explicit || typed !== '' || (before.length === 1 && 'options' in parameter);
  return isWanted && !isPastQuote ? result(valueOptions(info, name, parameter, before)) : null;
}
