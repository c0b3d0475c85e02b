import { parseCssColor } from '../values/css-color.ts';
import type { MarkupNode } from './markup.ts';

/** Each runs from light to dark, and stops short of white and black so that it shows on any page. */
export const PALETTES: Readonly<Record<string, readonly string[]>> = {
  ice: ['#b5f0ff', '#5ccdfa', '#2b96f0', '#3560dc'],
  fire: ['#ffd95e', '#ffa01c', '#fa5a0f', '#cf1f12'],
  light: ['#fff0a6', '#ffdb57', '#f7bd26', '#e39b17'],
  death: ['#b9a3d9', '#8659c2', '#5d2f91', '#47234f'],
  poison: ['#dcfa5c', '#8fdd21', '#30ad3a', '#7a35b5'],
  silver: ['#dfe5ee', '#b4bfce', '#8b97aa', '#636e82'],
  cyber: ['#5ff7ee', '#12c4f5', '#f531c6', '#7d35f5'],
};

/** A hex colour, a function with its arguments, or a word. */
const TOKEN = /#\w+|[a-z-]+\((?:[^()]|\([^()]*\))*\)|[a-z][a-z-]*/gi;

/** Rec. 709 luma. Undefined for what is to be left alone: an easing, `transparent`, or a colour of the page's theme. */
function lumaOf(token: string): number | undefined {
  const color = parseCssColor(token);
  return color?.[3] ? 0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2] : undefined;
}

const lumasIn = ({ attributes, children }: MarkupNode): number[] => [
  ...(attributes.color?.match(TOKEN) ?? []).flatMap((token) => lumaOf(token) ?? []),
  ...children.flatMap(lumasIn),
];

/** Ranks an effect's colours from light to dark, and gives each the palette's colour of that rank. */
export function recolor(system: MarkupNode, palette: readonly string[]): MarkupNode {
  const ranks = [...new Set(lumasIn(system))].sort((a, b) => b - a);
  const swap = (token: string): string => {
    const luma = lumaOf(token);
    if (luma === undefined) return token;
    return palette[Math.floor(((ranks.indexOf(luma) + 0.5) / ranks.length) * palette.length)];
  };
  const visit = ({ tag, attributes, children }: MarkupNode): MarkupNode => {
    const plain = tag === 'particle-emitter' ? palette.join(' -> ') : undefined;
    const color = attributes.color?.replace(TOKEN, swap) ?? plain;
    return { tag, attributes: color ? { ...attributes, color } : attributes, children: children.map(visit) };
  };
  return visit(system);
}
