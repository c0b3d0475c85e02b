import type { EffectContent, EffectNode } from '../../formats/effect/effect-file.ts';
import { findPreset } from '../../formats/find-preset.ts';
import { Part, type Colors } from '../../modules/base/part.ts';
import { Settings } from '../../modules/base/settings.ts';
import { findFamily } from '../../modules/registry/registry.ts';
import { playerParameters } from '../../player/parameters.ts';
import { camelCase } from '../../values/names.ts';

type Note = (path: string, reason: string) => void;
type Attributes = Record<string, string>;

const NEEDS_PAGE = ['particle-camera', 'particle-effect'];
const LABELS = ['id', 'class', 'disabled'];

/** Those that some settings take. Each of the others is told to `refuse`. */
function accepted(
  settings: Settings,
  attributes: Attributes,
  refuse: (name: string, reason: string) => void,
): Attributes {
  for (const [name, value] of Object.entries(attributes)) settings.write(camelCase(name), value);
  return Object.fromEntries(
    Object.entries(attributes).filter(([name]) => {
      const key = camelCase(name);
      const problem = settings.problems.get(key)?.message;
      const isKnown = settings.has(key) || LABELS.includes(name) || key === (settings as Part).family?.selector;
      if (problem) refuse(name, problem);
      else if (name === 'media' || name === 'background') refuse(name, 'It needs a page.');
      return isKnown && !problem;
    }),
  );
}

function fitNode(node: EffectNode, path: string, colors: Colors, canDraw: boolean, note: Note): EffectNode[] {
  const part = findFamily(node.tag) && new Part(node.tag, colors);
  if (!part || part.family!.scene || NEEDS_PAGE.includes(node.tag)) {
    note(path, `<${node.tag}> needs a page.`);
    return [];
  }
  const attributes = accepted(part, node.attributes ?? {}, (name, reason) =>
    note(`${path}.attributes.${name}`, reason),
  );
  const name = part.module?.name;
  if (!name) return [];
  if (name === 'element' || name === 'tiles' || part.module!.hear) note(path, `Its ${name} is in a page.`);
  if (!canDraw && (name === 'text' || name === 'image')) note(path, `Its ${name} needs a canvas.`);
  if (attributes.trigger) note(`${path}.attributes.trigger`, 'Events need a page. Call trigger() to start it.');
  const children = node.children?.flatMap((child, i) =>
    fitNode(child, `${path}.children[${i}]`, colors, canDraw, note),
  );
  return [{ ...node, attributes, children }];
}

/** An effect as a host with no page can play it, with the preset that it names. What is left out is told to `note`. */
export function fitEffect(effect: EffectContent, colors: Colors, canDraw: boolean, note: Note): EffectContent {
  const { preset: name, runtime: _runtime, ...own } = effect.attributes ?? {};
  const preset: EffectContent = name ? findPreset(name) : {};
  const settings = new Settings();
  settings.useTable(playerParameters);
  const fit = (nodes: readonly EffectNode[] = [], path: string): EffectNode[] =>
    nodes.flatMap((node, i) => fitNode(node, `${path}[${i}]`, colors, canDraw, note));
  return {
    attributes: accepted(settings, { ...preset.attributes, ...own }, (key, reason) =>
      note(`attributes.${key}`, reason),
    ),
    children: [...fit(preset.children, 'preset'), ...fit(effect.children, 'children')],
    particles: effect.particles,
  };
}
