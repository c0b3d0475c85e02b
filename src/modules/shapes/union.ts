import type { Box } from '../../program/space.ts';
import { MAX_OUTLINE_POINTS } from '../../values/outline.ts';
import type { NumberParameter } from '../../values/parameter.ts';
import { didYouMean } from '../../values/suggest.ts';
import { checkLimit, refuse } from '../../values/value-error.ts';
import { Settings } from '../base/settings.ts';
import { cornered } from '../geometry/outline.ts';
import { moved, unite, type Contour } from './contour.ts';
import { orientation } from './dimensions.ts';
import { MEASURED, PLAIN, PLOTTED, type Figure } from './figures.ts';
import { MAX_SILHOUETTE_EDGES } from './silhouette.ts';
import { TRACED } from './traced.ts';

const MAX_MEMBERS = 32;
/** Uniting takes time as the square of this. */
const MAX_UNITED_EDGES = MAX_OUTLINE_POINTS / 2;
const MAX_LENGTH = 100_000;
const EXPECTED = 'shapes such as circle(radius: 40; x: -60) star(radius: 50; x: 60)';

const FIGURES = [...PLAIN, ...MEASURED, ...PLOTTED];
const PLACING = Object.fromEntries(
  Object.entries({ ...cornered, orientation }).map(([name, parameter]) => [name, { ...parameter, single: true }]),
);

/** Gives the pixels of a text or an image in a list. `key` names the host data that holds them. */
export type Pictures = (key: string, name: string, settings: Settings) => ArrayLike<number>;

function member(
  text: string,
  name: string,
  list: string,
  box: Box,
  pixelsOf?: (settings: Settings) => ArrayLike<number>,
): Contour {
  const figures = pixelsOf ? [...FIGURES, ...TRACED] : FIGURES;
  const names = figures.map((figure) => figure.name);
  const figure =
    figures[names.indexOf(name)] ??
    refuse(text, `has the unknown shape "${name.slice(0, 40)}"`, `one of ${names.join(', ')}`, didYouMean(name, names));
  const settings = new Settings();
  settings.useTable({ ...figure.params, ...PLACING });
  // A semicolon also parts chains of points, so only one before a name ends a value. A data URL has its own.
  for (const pair of list.split(/;(?!base64,|charset=|utf8,)(?=\s*(?:[a-z]|$))/i).filter((pair) => pair.trim())) {
    const colon = pair.indexOf(':');
    if (colon < 0) refuse(text, `has no colon in "${pair.trim().slice(0, 40)}"`, EXPECTED);
    try {
      settings.assign(name, { [pair.slice(0, colon).trim().toLowerCase()]: pair.slice(colon + 1) });
    } catch (error) {
      refuse(text, `has a fault (${(error as Error).message})`, EXPECTED);
    }
  }
  const number = (key: string): number => {
    const { amount, relative } = settings.quantity(key) ?? { amount: 0, relative: false };
    const { axis } = settings.table[key] as NumberParameter;
    return (
      amount * (!relative ? 1 : axis === 'x' ? box.width : axis === 'y' ? box.height : Math.min(box.width, box.height))
    );
  };
  const contour = figure.contour({
    box,
    number,
    text: (key) => settings.value<'text'>(key)!,
    pixels: () => pixelsOf!(settings),
  });
  return moved(contour, number('orientation'), number('x'), number('y'));
}

/** Reads `name(parameter: value; …) name(…)`, or throws a ValueError. Without `pictures`, a text or an image is refused. */
export function parseShapes(text: string, box?: Box, pictures?: Pictures): Contour[] {
  checkLimit(text, text.length, MAX_LENGTH, 'characters');
  const next = /([a-z]+)\s*(?:\(([^()]*)\))?[\s,]*/iy;
  const members: Contour[] = [];
  let edges = 0;
  do {
    const at = next.lastIndex;
    const [, name, list = ''] = next.exec(text) ?? refuse(text, `can't be read from character ${at + 1}`, EXPECTED);
    const pixelsOf = (settings: Settings): ArrayLike<number> => {
      edges += MAX_SILHOUETTE_EDGES;
      return pictures!(`picture ${members.length}`, name.toLowerCase(), settings);
    };
    const contour = member(text, name.toLowerCase(), list, box ?? { width: 800, height: 600 }, pictures && pixelsOf);
    checkLimit(text, members.push(contour), MAX_MEMBERS, 'shapes');
    // The count can vary a little with the box, and text that was accepted must not fail at a resize.
    if (!box) checkLimit(text, (edges += contour.walls.length + contour.lines.length), MAX_UNITED_EDGES, 'edges');
  } while (next.lastIndex < text.length);
  return members;
}

export const union: Figure = {
  name: 'union',
  help: 'All that several shapes cover. Where they overlap, it counts once.',
  params: {
    shapes: {
      kind: 'text',
      default: 'circle(x: -35) circle(x: 35)',
      check: parseShapes,
      help: 'Its shapes, as `name(attribute: value; …)`, with `x` and `y` measured from its centre.',
    },
  },
  contour: ({ text, box }) => unite(parseShapes(text('shapes'), box)),
};
