import { float } from '../../kernel/graph.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Module, Pack, Params } from '../base/module.ts';
import { obstacleFamily } from '../obstacles/family.ts';
import { edgePhases, thickness } from '../obstacles/outlines.ts';
import { moved } from './contour.ts';
import { orientation } from './dimensions.ts';
import { MEASURED, PLOTTED, type Figure } from './figures.ts';
import { PIXELS } from './pixels.ts';
import { TRACED } from './traced.ts';
import { union } from './union.ts';

function obstacleOf({ name, help, params: own, open, contour }: Figure): Module {
  const phases = edgePhases<Params<ParameterTable>>((params) => (box, { number, data }, closedOnly) => {
    const { walls, lines } = moved(
      contour({ box, number, text: (key) => params[key] as string, pixels: () => data(PIXELS) }),
      number('orientation'),
    );
    return (closedOnly ? walls : [...walls, ...lines]).flatMap((edge) => edge.slice(0, 4));
  });
  // A figure's own thickness is part of its outline, and not the width of its line.
  const unstroked = own.thickness ? { thickness: { value: float(0) } } : undefined;
  const meet =
    (phase: keyof typeof phases): Module['constrain'] =>
    (p, params, context) =>
      phases[phase](p, Object.create(params, unstroked ?? {}), context);
  return {
    element: obstacleFamily.element,
    name,
    help,
    params: { thickness: thickness(open ? 2 : 0), ...own, orientation: { ...orientation, single: true } },
    constrain: meet('constrain'),
    correct: meet('correct'),
    appearance: meet('appearance'),
  };
}

export default {
  modules: [...MEASURED, ...PLOTTED.filter(({ open }) => open), union, ...TRACED].map(obstacleOf),
} satisfies Pack;
