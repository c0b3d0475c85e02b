import { NAMES } from '../../modules/generated/names.ts';
import { findFamily, modulesOf } from '../../modules/registry/registry.ts';
import { checkJoint, type JointInput } from '../../simulation/editing/joints.ts';
import { toRow, type ParticleInput } from '../../simulation/editing/rows.ts';
import { parseCssColor } from '../../values/css-color.ts';
import { kebabCase } from '../../values/names.ts';
import { didYouMean } from '../../values/suggest.ts';
import { toNumber } from '../importers/config.ts';
import { isRecord } from '../read-text.ts';
import type { EffectContent, EffectNode } from './effect-file.ts';
import { MAX_ELEMENTS, MAX_ELEMENT_DEPTH } from './limits.ts';

/** Is told of each thing that is left out. */
type Note = (path: string, reason: string) => void;

const SYSTEM = 'particle-system';
/** What selectors need. Nothing else of HTML's may come from a file. */
const OF_HTML = ['id', 'class', 'hidden'];
const FILE_KEYS = ['$schema', 'format', 'version', 'attributes', 'children', 'particles'];
const NODE_KEYS = ['tag', 'attributes', 'children', 'text', 'joints'];

const isChild = (tag: string): boolean =>
  tag !== SYSTEM && tag !== 'particle-renderer' && (Object.hasOwn(NAMES, tag) || !!findFamily(tag));

/** The attributes of an element's built-in modules, and of those that users have defined so far. */
function attributesOf(tag: string): string[] {
  const tables = [findFamily(tag), ...modulesOf(tag)].flatMap((it) => Object.keys(it?.params ?? {}));
  const names = [...(NAMES[tag]?.split(' ') ?? ['disabled', 'media']), ...tables].map(kebabCase);
  return tag === SYSTEM ? names.filter((name) => name !== 'src') : [...names, ...OF_HTML];
}

function expect<T>(value: unknown, is: (value: unknown) => value is T, path: string, what: string): T {
  if (is(value)) return value;
  throw new TypeError(`${path} should be ${what}, and is ${JSON.stringify(value)?.slice(0, 40) ?? 'missing'}.`);
}

const isText = (value: unknown): value is string => typeof value === 'string';
const listAt = (value: unknown, path: string): unknown[] => [...expect(value ?? [], Array.isArray, path, 'a list')];

function checkAttributes(tag: string, given: unknown, path: string, note: Note): Record<string, string> {
  const known = attributesOf(tag);
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(expect(given ?? {}, isRecord, path, 'an object'))) {
    if (value == null || value === false) continue;
    if (known.includes(name))
      attributes[name] = String(expect(value, isPlain, `${path}.${name}`, 'text or a number') === true ? '' : value);
    else note(`${path}.${name}`, `A file can't give <${tag}> this attribute.${didYouMean(name, known)}`);
  }
  return attributes;
}

const isPlain = (value: unknown): value is string | number | true =>
  isText(value) || Number.isFinite(value) || value === true;

/** Numbers may be in quotes. */
const unquote = (value: unknown): unknown =>
  isRecord(value)
    ? Object.fromEntries(
        Object.entries(value).map(([key, field]) => [
          key,
          key !== 'color' && isText(field) && !Number.isNaN(toNumber(field)) ? +field : field,
        ]),
      )
    : value;

/** The emitters that a particle may name: which there are is known only once they are in a page. */
const ANY_EMITTER = Array.from({ length: 255 }, (_, i) => i + 1);
const colors = {
  isColor: (css: string): boolean => globalThis.CSS?.supports('color', css) ?? !!parseCssColor(css),
  resolve: () => [0, 0, 0, 0] as const,
};

function checkParticles(given: unknown): ParticleInput[] {
  const ids = new Set<number>();
  return listAt(given, 'particles').map((item, i) => {
    const particle = unquote(item) as ParticleInput;
    const { id } = toRow(particle, `particles[${i}]`, {
      colors,
      columns: Object.keys(particle ?? {}),
      emitterSlots: ANY_EMITTER,
    });
    if (id !== undefined && ids.size === ids.add(id).size)
      throw new TypeError(`particles[${i}]: two particles have the id ${id}.`);
    return particle;
  });
}

/** An effect with only our own elements and attributes in it, all as text. It throws where the structure is wrong. */
export function checkEffect(file: Record<string, unknown>, note: Note): EffectContent {
  let elements = 0;
  const noteOthers = (object: object, keys: string[], prefix: string): void => {
    for (const key of Object.keys(object))
      if (!keys.includes(key)) note(prefix + key, `The format has no such field.${didYouMean(key, keys)}`);
  };

  function checkNode(given: unknown, path: string, depth: number): EffectNode[] {
    if (++elements > MAX_ELEMENTS)
      throw new RangeError(`The effect has more than ${MAX_ELEMENTS} elements, which is the limit.`);
    if (depth > MAX_ELEMENT_DEPTH)
      throw new RangeError(`The effect is more than ${MAX_ELEMENT_DEPTH} elements deep, which is the limit.`);
    const node = expect(given, isRecord, path, 'an object with a tag');
    const tag = expect(node.tag, isText, `${path}.tag`, "an element's name");
    if (!isChild(tag)) {
      note(path, `A file can't hold <${tag.slice(0, 40)}>.${didYouMean(tag, Object.keys(NAMES).filter(isChild))}`);
      return [];
    }
    const keys = NODE_KEYS.filter(
      (key) => (key !== 'text' || tag === 'text-layer') && (key !== 'joints' || tag === 'particle-joints'),
    );
    noteOthers(node, keys, `${path}.`);
    const attributes = checkAttributes(tag, node.attributes, `${path}.attributes`, note);
    const text = keys.includes('text') && expect(node.text ?? '', isText, `${path}.text`, 'text');
    const joints = listAt(keys.includes('joints') ? node.joints : [], `${path}.joints`).map((joint, i) =>
      checkJoint(unquote(joint) as JointInput, `${path}.joints[${i}]`),
    );
    const children = checkNodes(node.children, `${path}.children`, depth + 1);
    return [
      {
        tag,
        attributes,
        ...(text && { text }),
        ...(children.length && { children }),
        ...(joints.length && { joints }),
      },
    ];
  }

  const checkNodes = (given: unknown, path: string, depth: number): EffectNode[] =>
    listAt(given, path).flatMap((node, i) => checkNode(node, `${path}[${i}]`, depth));

  noteOthers(file, FILE_KEYS, '');
  return {
    attributes: checkAttributes(SYSTEM, file.attributes, 'attributes', note),
    children: checkNodes(file.children, 'children', 1),
    ...(file.particles != null && { particles: checkParticles(file.particles) }),
  };
}
