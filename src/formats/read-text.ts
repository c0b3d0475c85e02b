import { mayNeedCors } from '../values/cors.ts';

/** The most bytes in a text file, unless its reader states another limit. */
const MAX_TEXT_BYTES = 16 * 2 ** 20;

/** A file's name for a message: a `data:` URL may be megabytes long. */
export const quoteName = (name: string): string =>
  `"${name.length > 80 ? `${name.slice(0, 27)}…${name.slice(-50)}` : name}"`;

export function checkSize(bytes: number, name: string, limit: number): void {
  if (bytes > limit)
    throw new RangeError(`${quoteName(name)} is too large; the limit is ${limit.toLocaleString('en')} bytes.`);
}

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of the ASCII character that data formats start with. */
function encodingOf([a, b]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. A code page is refused, since it can't be told from another. */
export function decodeText(bytes: Uint8Array, name: string, limit: number = MAX_TEXT_BYTES): string {
  checkSize(bytes.length, name, limit);
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(loose, loose.indexOf('\ufffd'));
    throw new TypeError(`${quoteName(name)} is not ${encoding.toUpperCase()} text at ${place}; save it as UTF-8.`);
  }
  if (text.includes('\0')) throw new TypeError(`${quoteName(name)} is not text in UTF-8 or UTF-16; save it as UTF-8.`);
  // A file that went through two editors may have two marks.
  return text.replace(/^\ufeff+/, '');
}

/** `fetch` doesn't say why it failed, so this names what is possible for the URL. */
function whyUnanswered(url: string): string {
  if (/^(data|blob):/i.test(url)) return 'the URL is malformed, revoked or forbidden by the page';
  if (/^file:/i.test(url)) return 'a file on a disk must be served over HTTP';
  if (mayNeedCors(url)) return "its server can't be reached, or doesn't allow CORS";
  return "its server can't be reached, or redirects to one that refuses this page";
}

/** Fetches a file, and throws where there is no answer or the answer is an error. */
export async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url).catch((cause) => {
    throw new Error(`${quoteName(url)} didn't load: ${whyUnanswered(url)}.`, { cause });
  });
  if (!response.ok) throw new Error(`${quoteName(url)} didn't load: the server answered ${response.status}.`);
  return response;
}

/** The text of a response or a file. Reading stops as soon as it passes the limit. */
export async function readText(file: Response | Blob, name: string, limit: number = MAX_TEXT_BYTES): Promise<string> {
  const reader = ('stream' in file ? file.stream() : file.body)?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader!.read()) {
    size += chunk.value.length;
    if (size > limit) void reader!.cancel();
    checkSize(size, name, limit);
    chunks.push(chunk.value);
  }
  return decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer()), name, limit);
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where text stops being JSON (RFC 8259). Not every engine's own message says. */
function findFault(text: string): number {
  let at = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const take = (character: string): boolean => match(SPACE) && text[at] === character && !!++at;
  const endString = (): boolean => {
    while (text[at] >= ' ' && text[at] !== '"') if (text[at] === '\\' ? !match(ESCAPE) : !++at) return false;
    return text[at] === '"' && !!++at;
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && endString() && take(':'))) return at;
    const closer = take('{') ? '}' : take('[') ? ']' : '';
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? endString() : match(LITERAL))) return at;
    while (closers.length && take(closers.at(-1)!)) closers.pop();
    if (!closers.length) {
      match(SPACE);
      return at;
    }
    if (!take(',')) return at;
  }
}

/** Parses JSON, and says where a fault is. */
export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const refuse = (problem: string): never => {
      throw new SyntaxError(`${quoteName(name)} ${problem}`, { cause });
    };
    if (!text.trim()) refuse('is empty; expected JSON.');
    if (/^\s*<(!doctype html|html|head|body|h1|title|!--)/i.test(text))
      refuse('is an HTML page, not JSON; a server sends one for a wrong path or a login.');
    if (/^\s*</.test(text)) refuse('is XML, not JSON.');
    const at = findFault(text);
    const found = at < text.length ? `unexpected ${JSON.stringify(text.slice(at, at + 12))}` : 'it ends too soon';
    return refuse(`is not JSON: ${found} at ${placeOf(text, at)}.`);
  }
}

export interface TextFile {
  readonly text: string;
  /** Where it was found after any redirects, which is what its paths are relative to. */
  readonly url: string;
}

export async function fetchText(url: string): Promise<TextFile> {
  const response = await fetchFile(url);
  return { text: await readText(response, url), url: response.url || url };
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
