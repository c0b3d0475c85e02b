import type { Part } from '../modules/base/part.ts';
import { ANCHOR } from '../modules/base/placement.ts';
import { DENSITY_AREA, NESTED_BURST, bursts, isSilent } from '../modules/emitters/counts.ts';
import type { Schedule } from '../program/program.ts';
import type { Box } from '../program/space.ts';
import { MAX_OFFSPRING } from '../program/tables.ts';
import { leavesOf } from '../values/inspect.ts';
import { resolve } from './resources.ts';

/** In px/s: the mean speed of its parents up to which a sub-emitter with a `spacing` is sure of room on a GPU. */
const FASTEST = 5000;

/** Fills in a schedule from an emitter's parameters. A single number is not rounded to a float, so that counts stay exact. */
export function writeSchedule(schedule: Schedule, part: Part, box: Box): void {
  const density = part.quantity('density')?.amount;
  const spacing = part.quantity('spacing');
  schedule.disabled = part.disabled;
  schedule.stopped = !!part.value('stopped');
  schedule.awaitsTrigger = !!part.value('trigger');
  schedule.loops = !!part.value('loop');
  schedule.bursts = bursts(part);
  // A fired effect ends for good, so it waits for a rate that an oscillator has taken to 0.
  const swings = !!part.perCopy && part.isOverridden('rate');
  schedule.streams = !isSilent(part) || !!part.value('spacing') || swings;
  schedule.random = part.value('timing') === 'random';
  schedule.delay = part.quantity('delay')!.amount;
  schedule.duration = part.quantity('duration')!.amount;
  schedule.chance = part.quantity('chance')!.amount;
  schedule.rate = isSilent(part) ? 0 : part.quantity('rate')?.amount;
  schedule.interval = part.quantity('interval')?.amount;
  schedule.filling = density && (density * box.width * box.height) / DENSITY_AREA;
  schedule.spacing = spacing && (resolve(spacing, undefined, box) || 1);
  schedule.limit = part.quantity('limit')?.amount;
  // Each copy is told where it is by whoever fired it.
  if (part.perCopy?.has('follow')) return;
  const anchor = part.anchored ? part.dataTable(ANCHOR).f32 : undefined;
  const [x, y] = [part.quantity('x'), part.quantity('y')];
  schedule.x = anchor?.[0] ?? (x ? resolve(x, 'x', box) : NaN);
  schedule.y = anchor?.[1] ?? (y ? resolve(y, 'y', box) : NaN);
  schedule.present = !anchor || anchor[2] === 1;
}

function most(part: Part, name: string): number {
  const value = part.value<'number'>(name);
  return value?.form === 'expression' ? Infinity : Math.max(...leavesOf(value).map(({ amount }) => amount));
}

/** The most that one of the parent's particles can emit in a step, as far as the host can tell. */
export function mostOffspring(part: Part, dt: number, box: Box): number {
  if (part.value('on') !== 'life')
    return Math.min(MAX_OFFSPRING, part.value('burst') ? Math.ceil(most(part, 'burst')) : NESTED_BURST);
  const spacing = part.quantity('spacing');
  // A newborn also owes for the rest of the step of its birth.
  const byTime = Math.floor(most(part, 'rate') * dt * 2) + 1;
  return Math.min(MAX_OFFSPRING, byTime + (spacing ? Math.ceil((FASTEST * dt) / resolve(spacing, undefined, box)) : 0));
}
