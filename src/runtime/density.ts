import { DENSITY_AREA } from '../modules/emitters/counts.ts';
import type { Box } from '../modules/module.ts';
import type { Part } from '../modules/part.ts';
import { FIRST_SLOT } from './control.ts';
import type { Program } from './program.ts';
import type { Simulation } from './simulation.ts';
import type { Source } from './source.ts';
import { PICKED, argumentsAt, traceMoveIntoPart, traceThinning } from './trace/density.ts';

/** Left, top, right and bottom, as shares of the box. */
type Region = readonly [number, number, number, number];

/** In px: the edge of a side that cuts nothing off. */
const FAR = 1e9;

/** What rounding has left over, by kind of change, so that a window that is dragged pixel by pixel comes out right. */
const remainders = new WeakMap<Source, Record<string, number>>();

function wholeParticles(source: Source, kind: string, amount: number): number {
  const left = remainders.get(source) ?? {};
  remainders.set(source, left);
  const due = amount + (left[kind] ?? 0);
  const whole = Math.max(0, Math.round(due));
  left[kind] = due - whole;
  return whole;
}

/** Whether its one burst stays for good. Any other counts anew at its next burst, or is soon over. */
const isLasting = ({ part, clock, assembly }: Source): boolean =>
  part.quantity('lifetime')?.amount === Infinity &&
  !!part.quantity('density') &&
  !part.value('interval') &&
  !part.value('trigger') &&
  !clock.loops &&
  !assembly;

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

function setArguments(program: Program, values: readonly number[]): void {
  const at = argumentsAt(program);
  program.resources.uniforms.f32.set(values, at);
  program.resources.uniforms.version++;
}

function fill({ program, runtime, emission, box }: Simulation, part: Part, count: number, region: Region): void {
  if (!count) return;
  const [left, top, right, bottom] = region;
  const kernel = program.extra('move into part', () => traceMoveIntoPart(program));
  emission.emit(program, runtime, part, count);
  setArguments(program, [left * box.width, top * box.height, right - left, bottom - top]);
  runtime.run(kernel, FIRST_SLOT);
}

/** Removes `count` of about `all`. Those past the edges go first, and no more than that go though a whole pile is there. */
function thin({ program, runtime }: Simulation, part: Part, count: number, all: number, edges: number[]): void {
  if (!count) return;
  const { resources } = program;
  const kernel = program.extra(`thin ${part.serial}`, () => traceThinning(program, part));
  resources.work.set(PICKED, { words: () => 1 });
  runtime.configure([...program.columns], resources.tables, resources.work);
  runtime.clearTable(PICKED);
  // The oldest are picked first, so each share is as small as is likely to do. The last makes sure.
  for (const share of [0, count / all, (3 * Math.sqrt(count) + 3) / Math.max(1, all - count), 1]) {
    setArguments(program, [count, ...edges, share]);
    runtime.run(kernel);
  }
}

function refit(simulation: Simulation, source: Source, old: Box): void {
  const { box, runtime } = simulation;
  const { part } = source;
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
  thin(simulation, part, wholeParticles(source, 'removed', before - kept), before, edges);
  fill(simulation, part, wholeParticles(source, 'shared', wanted - kept), [0, 0, right, bottom]);
  fill(simulation, part, wholeParticles(source, 'right', after * (1 - right)), [right, 0, 1, 1]);
  fill(simulation, part, wholeParticles(source, 'bottom', after * right * (1 - bottom)), [0, bottom, right, 1]);
}

/** Adds particles where the box has grown and removes them where it has shrunk, for each emitter with a `density`. The others stay where they are. */
export function keepDensity(simulation: Simulation): void {
  const { box, emission, groups, program } = simulation;
  for (let i = 0; i < emission.sources.length; i++) {
    const source = emission.sources[i];
    const old = source.filled;
    if (!old || (old.width === box.width && old.height === box.height)) continue;
    if (emission.stopped || !source.active || !box.width || !box.height) continue;
    source.filled = { ...box };
    if (!isLasting(source)) continue;
    const isCleared =
      countIn(old, source.part, Infinity) >= 1 && !groups.emitterHasLiving(program.resources.ordinal(source.part));
    if (!isCleared) refit(simulation, source, old);
  }
}
