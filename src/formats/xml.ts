import { quoteName } from './read-text.ts';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

const MAX_DEPTH = 100;
const OPEN = /<([^\s<>/="'!?]+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const OPEN_END = /\s*(\/?)>/y;
const CLOSE = /<\/([^\s<>]+)\s*>/y;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** The root of an XML document. `DOMParser` won't do: Node and workers lack it, and Trusted Types block it. */
export function parseXml(source: string, file: string): XmlElement {
  const text = source.replace(/\r\n?/g, '\n');
  let at = 0;
  const refuse = (problem: string): never => {
    const line = text.slice(0, at).split('\n').length;
    throw new SyntaxError(`${quoteName(file)} is not well-formed XML: ${problem} at line ${line}.`);
  };
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const between = (start: string, end: string): string => {
    const stop = text.indexOf(end, at + start.length);
    if (stop < 0) refuse(`${start} has no ${end}`);
    const inside = text.slice(at + start.length, stop);
    at = stop + end.length;
    return inside;
  };
  const expand = (whole: string, name = ''): string => {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : NaN;
    return ENTITIES.get(name) ?? (code <= 0x10ffff ? String.fromCodePoint(code) : refuse(`unknown entity "${whole}"`));
  };
  const decode = (raw: string): string => (raw.includes('&') ? raw.replace(/&(?:(#?\w{1,32});)?/g, expand) : raw);

  const top: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [top];
  while (at < text.length) {
    const parent = open.at(-1)!;
    let found;
    if (text[at] !== '<') {
      const next = text.indexOf('<', at);
      const end = next < 0 ? text.length : next;
      parent.text += decode(text.slice(at, end));
      at = end;
    } else if ((found = match(OPEN))) {
      const element: XmlElement = { name: found[1], attributes: {}, children: [], text: '' };
      while ((found = match(ATTRIBUTE))) {
        if (Object.hasOwn(element.attributes, found[1])) refuse(`"${found[1].slice(0, 40)}" is given twice`);
        element.attributes[found[1]] = decode(found[2] ?? found[3]);
      }
      const end = match(OPEN_END) ?? refuse(`<${element.name.slice(0, 40)}> is malformed`);
      parent.children.push(element);
      if (!end[1] && open.push(element) > MAX_DEPTH) refuse(`elements are nested more than ${MAX_DEPTH} deep`);
    } else if ((found = match(CLOSE))) {
      if (found[1] !== parent.name) refuse(`unexpected </${found[1].slice(0, 40)}>`);
      open.pop();
    } else if (text.startsWith('<!--', at)) between('<!--', '-->');
    else if (text.startsWith('<![CDATA[', at)) parent.text += between('<![CDATA[', ']]>');
    else if (text.startsWith('<?', at)) between('<?', '?>');
    else if (!text.startsWith('<!DOCTYPE', at)) refuse('unexpected "<"');
    else if (between('<!DOCTYPE', '>').includes('[')) refuse('a DOCTYPE may not declare entities');
  }
  if (open.length > 1) refuse(`it ends inside <${open.at(-1)!.name.slice(0, 40)}>`);
  if (top.children.length !== 1 || top.text.trim()) refuse('expected one root element');
  return top.children[0];
}
