import type { Part } from '../modules/base/part.ts';
import { DENSITY_AREA } from '../modules/emitters/counts.ts';
import { FIRST_SLOT } from '../program/control.ts';
import type { Box } from '../program/space.ts';
import type { Spawner } from '../runtime/emission/spawner.ts';
import { PICKED, argumentsAt, traceMoveIntoPart, traceThinning } from '../trace/density.ts';
import type { Simulation } from './simulation.ts';

/** Left, top, right and bottom, as shares of the box. */
type Region = readonly [number, number, number, number];

/** In px: the edge of a side that cuts nothing off. */
const FAR = 1e9;

/** What rounding has left over, by kind of change, so that a window that is dragged pixel by pixel comes out right. */
const remainders = new WeakMap<Spawner, Record<string, number>>();

function wholeParticles(spawner: Spawner, kind: string, amount: number): number {
  const left = remainders.get(spawner) ?? {};
  remainders.set(spawner, left);
  const due = amount + (left[kind] ?? 0);
  const whole = Math.max(0, Math.round(due));
  left[kind] = due - whole;
  return whole;
}

/** Whether its one burst stays for good. Any other counts anew at its next burst, or is soon over. */
const isLasting = (part: Part, { clock, schedule }: Spawner): boolean =>
  part.quantity('lifetime')?.amount === Infinity &&
  !!part.quantity('density') &&
  !part.value('interval') &&
  !part.value('trigger') &&
  !clock.loops &&
  !schedule.structure;

/** Whether it spreads its particles from one side of the box to the other. */
function spans(part: Part, side: 'width' | 'height'): boolean {
  if (part.module!.name !== 'rectangle' || part.value('edge') || part.anchored) return false;
  const extent = part.quantity(side);
  return !!extent?.relative && extent.amount >= 0.8;
}

function countIn({ width, height }: Box, part: Part, capacity: number): number {
  const asked = (part.quantity('density')!.amount * part.quantity('chance')!.amount * width * height) / DENSITY_AREA;
  return Math.min(asked, part.quantity('limit')?.amount ?? Infinity, capacity);
}

function setArguments({ binding, program }: Simulation, values: readonly number[]): void {
  program.uniforms.f32.set(values, argumentsAt(binding.trace));
  program.uniforms.version++;
}

function fill(simulation: Simulation, spawner: Spawner, count: number, region: Region): void {
  if (!count) return;
  const { program, runtime, emission, box } = simulation;
  const [left, top, right, bottom] = region;
  const kernel = simulation.extra('move into part', traceMoveIntoPart);
  emission.emit(program, runtime, spawner, count);
  setArguments(simulation, [left * box.width, top * box.height, right - left, bottom - top]);
  runtime.run(kernel, FIRST_SLOT);
}

/** Removes `count` of about `all`. Those past the edges go first, and no more than that go though a whole pile is there. */
function thin(simulation: Simulation, { emitter }: Spawner, count: number, all: number, edges: number[]): void {
  if (!count) return;
  const { program, runtime, work } = simulation;
  const kernel = simulation.extra(`thin ${emitter.slot}`, (trace) =>
    traceThinning(trace, [...trace.emitters.keys()][program.emitters.indexOf(emitter)]),
  );
  work.set(PICKED, { words: () => 1 });
  runtime.configure(program.columns, program.tables, work);
  runtime.clearTable(PICKED);
  // The oldest are picked first, so each share is as small as is likely to do. The last makes sure.
  for (const share of [0, count / all, (3 * Math.sqrt(count) + 3) / Math.max(1, all - count), 1]) {
    setArguments(simulation, [count, ...edges, share]);
    runtime.run(kernel);
  }
}

function refit(simulation: Simulation, part: Part, spawner: Spawner, old: Box): void {
  const { box, runtime } = simulation;
  const before = countIn(old, part, runtime.capacity);
  const after = countIn(box, part, runtime.capacity);
  // The old box's sides as shares of the new one's. A shape that doesn't span a side has no old and new part along it.
  const across = spans(part, 'width') ? old.width / box.width : 1;
  const down = spans(part, 'height') ? old.height / box.height : 1;
  const right = Math.min(1, across);
  const bottom = Math.min(1, down);
  // In the part that both boxes share. These differ where a limit makes a larger box sparser.
  const present = before / (Math.max(1, across) * Math.max(1, down));
  const wanted = after * right * bottom;
  const kept = Math.min(present, wanted);
  const edges = [across > 1 ? box.width : FAR, down > 1 ? box.height : FAR];
  thin(simulation, spawner, wholeParticles(spawner, 'removed', before - kept), before, edges);
  fill(simulation, spawner, wholeParticles(spawner, 'shared', wanted - kept), [0, 0, right, bottom]);
  fill(simulation, spawner, wholeParticles(spawner, 'right', after * (1 - right)), [right, 0, 1, 1]);
  fill(simulation, spawner, wholeParticles(spawner, 'bottom', after * right * (1 - bottom)), [0, bottom, right, 1]);
}

/** Adds particles where the box has grown and removes them where it has shrunk, for each emitter with a `density`. The others stay where they are. */
export function keepDensity(simulation: Simulation): void {
  const { box, emission, living } = simulation;
  for (let i = 0; i < emission.spawners.length; i++) {
    const spawner = emission.spawners[i];
    const old = spawner.filled;
    if (!old || (old.width === box.width && old.height === box.height)) continue;
    if (emission.stopped || !spawner.active || !box.width || !box.height) continue;
    spawner.filled = { ...box };
    const part = simulation.parts.find(({ serial }) => serial === spawner.emitter.id);
    if (!part || spawner.copy || !isLasting(part, spawner)) continue;
    const isCleared = countIn(old, part, Infinity) >= 1 && !living.emitterHasLiving(spawner.emitter.slot);
    if (!isCleared) refit(simulation, part, spawner, old);
  }
}
