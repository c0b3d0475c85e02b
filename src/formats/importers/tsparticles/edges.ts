import { isRecord } from '../../read-text.ts';
import { entry } from '../read.ts';
import { node, type Values, type Written } from '../write.ts';
import { plain } from './amounts.ts';
import { Options } from './options.ts';

const SIDES = ['left', 'right', 'top', 'bottom'];
const SETS: readonly (readonly [string | undefined, readonly string[]])[] = [
  [undefined, SIDES],
  ['open-top', ['left', 'right', 'bottom']],
  ['left-right', ['left', 'right']],
  ['top-bottom', ['top', 'bottom']],
  ...SIDES.map((side) => [side, [side]] as const),
];
const MODES: Readonly<Record<string, string>> = { out: 'wrap', bounce: 'bounce', destroy: 'kill', split: 'kill' };

export interface Edges {
  readonly boundaries: Written[];
  readonly bounces: boolean;
  /** Whether particles that leave are to be replaced, since they can't wrap. */
  readonly replaced: boolean;
}

/** `falls` is the side that gravity pulls to. `radial` particles fly to or from a centre. */
export function readEdges(particles: Options, falls: string | undefined, radial: boolean): Edges {
  const modes = particles.at('move').at('outModes', 'outMode', 'out_mode');
  const fallback = modes.main('default');
  const own = new Options(...modes.layers.slice(0, 1));
  let replaced = false;
  const walls = new Map<string, Values | undefined>();
  for (const side of SIDES) {
    const setting = isRecord(own.raw) && own.at(side).present ? own.at(side) : fallback;
    const axis = side === 'left' || side === 'right' ? 'horizontal' : 'vertical';
    const word = setting.word('out').replace(`bounce${axis}`, 'bounce');
    const isOpen = /^(none|bouncehorizontal|bouncevertical)$/.test(word);
    if (!isOpen && !entry(MODES, word)) setting.refuse("It isn't an out mode, so particles wrap round.");
    // With no mode, a particle is dropped once nothing can bring it back.
    let mode = isOpen ? (!falls || falls === side ? 'kill' : undefined) : (entry(MODES, word) ?? 'wrap');
    if (mode === 'wrap' && radial) [mode, replaced] = ['kill', true];
    const restitution = mode === 'bounce' && plain(particles.at('bounce').at(axis).value(1, 0.1, 1));
    walls.set(side, mode ? { mode, restitution } : undefined);
  }
  modes.ignore();
  particles.ignore('bounce', 'move.warp');
  const bounces = [...walls.values()].some((wall) => wall?.mode === 'bounce');
  const boundaries: Written[] = [];
  for (const [name, sides] of SETS) {
    const wall = walls.get(sides[0]);
    if (!wall || sides.some((side) => JSON.stringify(walls.get(side)) !== JSON.stringify(wall))) continue;
    boundaries.push(node('particle-boundary', { ...wall, sides: name }));
    for (const side of sides) walls.delete(side);
  }
  return { boundaries, bounces, replaced };
}

/** The lines, in % of the box, past which a particle is destroyed. Each is a wall of a box that is shifted to it. */
export function readBounds(bounds: Options): Written[] {
  return SIDES.flatMap((side) => {
    const [low, high] = bounds.at(side).signedSpan(0);
    const shift = side === 'left' || side === 'top' ? 50 : -50;
    const place = { [side === 'left' || side === 'right' ? 'x' : 'y']: plain([low + shift, high + shift], 1, '%') };
    return low || high ? [node('particle-boundary', { mode: 'kill', sides: side, ...place })] : [];
  });
}
