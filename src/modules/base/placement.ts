import type { ParameterTable } from '../../values/parameter.ts';

/** The parameters of anything that stands at a place. Its phases get that place as `context.center`. */
export const placement = {
  x: { kind: 'number', unit: 'px', axis: 'x', default: '50%', help: 'Its centre, from the left.' },
  y: { kind: 'number', unit: 'px', axis: 'y', default: '50%', help: 'Its centre, from the top.' },
  follow: {
    kind: 'text',
    help: '`pointer`, or the selector of an element, to centre on in place of x and y. It rests while that is away.',
  },
} as const satisfies ParameterTable;

/** The host data in which a part is told where what it follows is: x, y, and 1 while it is there. */
export const ANCHOR = 'anchor';

/** As ANCHOR, for what a part's `target` names. */
export const TARGET = 'target';
