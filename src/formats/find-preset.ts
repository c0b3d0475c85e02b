import { RecentCache } from '../kernel/recent-cache.ts';
import { didYouMean } from '../values/suggest.ts';
import type { EffectContent, EffectNode } from './effect/effect-file.ts';
import { parseMarkup, type MarkupNode } from './markup.ts';
import { PALETTES, recolor } from './palettes.ts';
import { definitionsNow, ownPalettes, ownPresets, type Definitions } from './preset-registry.ts';
import { PRESETS } from './presets/index.ts';

const found = new RecentCache<MarkupNode>(64);

/**
 * The system that a preset's name stands for, with a palette's name before or after it. Throws for any other text.
 * It is the same object each time, until a definition changes. What was defined `earlier` still counts.
 */
export function findPreset(text: string, earlier = definitionsNow()): MarkupNode {
  return found.get(`${earlier.edits} ${definitionsNow().edits} ${text}`, () => readPreset(text, earlier));
}

function readPreset(text: string, earlier: Definitions): MarkupNode {
  const presets = new Map([...Object.entries(PRESETS), ...ownPresets, ...earlier.presets]);
  const palettes = new Map([...Object.entries(PALETTES), ...ownPalettes, ...earlier.palettes]);
  const words = String(text).trim().toLowerCase().split(/\s+/, 3);
  const unknown = words.find((word) => !presets.has(word) && !palettes.has(word));
  if (unknown !== undefined) {
    const [names, colors] = [[...presets.keys()], [...palettes.keys()]];
    throw new TypeError(
      `There is no preset "${unknown.slice(0, 40)}"; expected one of ${names.join(', ')}, and perhaps a palette: ${colors.join(', ')}.${didYouMean(unknown, [...names, ...colors])}`,
    );
  }
  const [name, palette] =
    [words, [...words].reverse()].find(([a, b]) => presets.has(a) && (b === undefined || palettes.has(b))) ?? [];
  if (!name || words.length > 2)
    throw new TypeError(
      `Expected one preset and at most one palette, such as "breath ice", but got "${words.join(' ')}".`,
    );
  const nodes = parseMarkup(presets.get(name)!, true);
  const system = nodes.find(({ tag }) => tag === 'particle-system') ?? {
    tag: 'particle-system',
    attributes: {},
    children: nodes,
  };
  return palette ? recolor(system, palettes.get(palette)!) : system;
}

const isEmitter = ({ tag }: EffectNode): boolean => tag === 'particle-emitter';

/** A preset's emitters, each with its own copy of the forces and layers that they share, so that it can join any system. */
export function emittersOf({ children = [] }: EffectContent): EffectNode[] {
  const shared = children.filter((node) => !isEmitter(node));
  const equip = (node: EffectNode): EffectNode =>
    isEmitter(node) ? { ...node, children: [...(node.children ?? []).map(equip), ...shared] } : node;
  const emitters = children.filter(isEmitter).map(equip);
  if (!emitters.length) throw new TypeError('The preset has no <particle-emitter> at its top level.');
  return emitters;
}
