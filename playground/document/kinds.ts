import type { EffectNode } from 'particle-elements/formats';
import { describeElement, parseValue, type Parameter } from 'particle-elements/catalog';

export type Group = 'Emitters' | 'Forces' | 'Behaviours' | 'Physics' | 'Drawing' | 'Scene';

export interface Kind {
  readonly label: string;
  readonly group: Group;
  /** For one that has no modules, which bring their own. */
  readonly help?: string;
  /** What a new one is given, so that it shows at once. */
  readonly start?: Record<string, string>;
}

const CENTRE = { x: '50%', y: '50%' };

/** How the editor presents each element, in the order of its list. */
export const KINDS: Record<string, Kind> = {
  'particle-emitter': { label: 'Emitter', group: 'Emitters', start: { color: '#8f7dff' } },
  'force-field': { label: 'Force', group: 'Forces' },
  'particle-pointer': { label: 'Pointer', group: 'Forces' },
  'particle-behavior': { label: 'Behaviour', group: 'Behaviours' },
  'particle-flock': { label: 'Flock', group: 'Behaviours', help: 'Particles fly together, like birds.' },
  'particle-sensors': { label: 'Sensors', group: 'Behaviours', help: 'Particles lay a scent and follow it.' },
  'particle-oscillator': { label: 'Oscillator', group: 'Behaviours', help: 'Swings an attribute to and fro.' },
  'particle-boundary': { label: 'Boundary', group: 'Physics' },
  'particle-collisions': { label: 'Collisions', group: 'Physics' },
  'particle-fluid': { label: 'Fluid', group: 'Physics', help: 'Particles flow as a liquid.' },
  'particle-joints': { label: 'Joints', group: 'Physics' },
  'particle-obstacle': { label: 'Obstacle', group: 'Physics' },
  'particle-layer': { label: 'Layer', group: 'Drawing', help: 'Draws the particles, with a look and a blend.' },
  'particle-trails': { label: 'Trails', group: 'Drawing', help: 'Fading traces of where particles have been.' },
  'particle-ribbons': { label: 'Ribbons', group: 'Drawing', help: 'A tapering strip behind each particle.' },
  'particle-links': { label: 'Links', group: 'Drawing', help: 'Lines between neighbours, and along joints.' },
  'particle-meshes': { label: 'Meshes', group: 'Drawing', help: 'Each particle as a lit, tumbling solid.' },
  'particle-wireframe': { label: 'Wireframe', group: 'Drawing', help: 'The edges of a turning 3D figure.' },
  'particle-filter': { label: 'Filter', group: 'Drawing' },
  'text-layer': { label: 'Text', group: 'Scene', help: 'Words in the scene.', start: { ...CENTRE, text: 'Hello' } },
  'shape-layer': { label: 'Shape', group: 'Scene', help: 'A rectangle, a circle or a path.', start: CENTRE },
  'sprite-layer': { label: 'Sprite', group: 'Scene', help: 'An image, still or animated.', start: CENTRE },
  'tilemap-layer': { label: 'Tile map', group: 'Scene', help: 'A map made with Tiled.' },
  'layer-group': { label: 'Group', group: 'Scene', help: 'Layers that move and fade together.' },
  'particle-camera': { label: 'Camera', group: 'Scene', help: 'Follows a layer, or turns the view.' },
  'particle-assets': { label: 'Assets', group: 'Scene', help: 'Loads images and sprite sheets by name.' },
  'particle-effect': { label: 'Image effect', group: 'Scene' },
};

export const kindOf = (tag: string): Kind =>
  KINDS[tag] ?? { label: tag === 'particle-system' ? 'System' : tag, group: 'Scene' };

export const sentenceCase = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

const infos = new Map<string, ReturnType<typeof describeElement>>();

export function infoOf(tag: string): ReturnType<typeof describeElement> {
  if (!infos.has(tag)) infos.set(tag, describeElement(tag));
  return infos.get(tag);
}

/** The `type`, `shape` or `mode` that is in force. */
export function moduleNameOf({ tag, attributes = {} }: EffectNode): string | undefined {
  const { selector, parameters } = infoOf(tag) ?? {};
  const fallback = selector && (parameters![selector] as { default?: string }).default;
  return selector && (attributes[selector]?.trim().toLowerCase() || fallback);
}

export function parameterOf(node: EffectNode, attribute: string): Parameter | undefined {
  const name = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const [info, module] = [infoOf(node.tag), moduleNameOf(node)];
  return info?.modules.find((it) => it.name === module)?.parameters[name] ?? info?.parameters[name];
}

export function isOn(value: string | undefined): boolean {
  try {
    return value !== undefined && parseValue({ kind: 'boolean', help: '' }, value);
  } catch {
    return false;
  }
}

/** A name, and what tells it from others of that name. */
export function titleOf(node: EffectNode): [name: string, detail: string] {
  const { tag, attributes: { id, preset, on, blend, shape, attribute, text = node.text } = {} } = node;
  const [{ label }, module = ''] = [kindOf(tag), moduleNameOf(node)];
  if (module && (tag === 'force-field' || tag === 'particle-behavior'))
    return [sentenceCase(module), id ? `#${id}` : label.toLowerCase()];
  return [label, id ? `#${id}` : (preset ?? (on && `on ${on}`) ?? text ?? attribute ?? blend ?? shape ?? module)];
}

/** Whether an element does anything inside another. */
export function canHold(parent: string, child: string): boolean {
  if (parent === 'particle-system' || child === 'particle-oscillator') return parent !== child;
  if (child === 'particle-camera' || child === 'particle-assets') return false;
  if (parent === 'particle-emitter' || parent === 'particle-effect') return true;
  const [outer, inner] = [kindOf(parent).group, kindOf(child).group];
  if (parent === 'layer-group' || (outer === 'Scene' && parent.endsWith('-layer')))
    return ['Emitters', 'Drawing', 'Scene'].includes(inner);
  return outer === 'Drawing' && parent !== child && child === 'particle-filter';
}
