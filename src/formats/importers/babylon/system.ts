import type { Config } from '../config.ts';
import type { ImportContext } from '../importer.ts';
import { FRAME, HUGE } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import type { Allowance } from '../space/allowance.ts';
import { AGE, between, formula, TIME, type Formula } from '../space/formula.ts';
import type { Source, Trigger } from '../space/source.ts';
import { average, follow, mapRows } from '../space/stops.ts';
import { vector } from '../space/vector.ts';
import { readLook } from './look.ts';
import { readMotion } from './motion.ts';
import { readPlace } from './place.ts';
import { readBirth } from './shapes.ts';
import { ends, factors } from './values.ts';

export interface Surroundings {
  readonly context: ImportContext;
  readonly allowance: Allowance;
  readonly meshes: readonly Config[];
  /** 0 for a system that is no sub-emitter. */
  readonly depth: number;
}

const UNSEEN = [
  ...['name', 'id', 'uniqueId', 'metadata', 'tags', 'preventAutoStart', 'disposeOnStop', 'isLocal', 'layerMask'],
  ...['renderingGroupId', 'useLogarithmicDepth', 'forceDepthWrite', 'randomTextureSize', 'emitRateControl'],
  ...['preWarmCycles', 'preWarmStepOffset', 'maxAttractors'],
];
const ATTACHED = 0;

/** Babylon's units of time in a second, at 60 frames a second. */
export const tempoOf = (system: Config): number => bounded(system.at('updateSpeed'), 0.01, 1e-5, 10) / FRAME;

export const capacityOf = (system: Config): number =>
  Math.floor(Math.min(bounded(system.at('capacity'), 2000, 0), bounded(system.at('activeParticleCount'), HUGE, 0)));

async function readChildren(system: Config, around: Surroundings): Promise<[Trigger, Source][]> {
  const groups = firstItems(system.at('subEmitters'), 16).map((group) => firstItems(group, 16));
  const isChoice = groups.every((group) => group.length === 1);
  const pick = groups.length < 2 ? {} : isChoice ? { oneOf: 'pick' } : { chance: 1 / groups.length };
  if (pick.chance)
    system.at('subEmitters').refuse('Each sub-emitter starts by chance, and not together with its group.');
  const children: [Trigger, Source][] = [];
  const depth = around.depth + 1;
  for (const sub of groups.flat()) {
    const inner = sub.at('particleSystem');
    if (!inner.present || !around.allowance.admits(inner, depth)) continue;
    const child = await readSystem(inner, { ...around, depth }, 0);
    if (sub.at('inheritDirection').boolean() && !child.birth.ball)
      sub.at('inheritDirection').refuse("A sub-emitter's shape doesn't turn the way that its parent flies.");
    // Babylon passes on half of the amount.
    const inheritVelocity = (bounded(sub.at('inheritedVelocityAmount'), 0) / 2) * (tempoOf(inner) / tempoOf(system));
    children.push([{ on: sub.at('type').number(1) === ATTACHED ? 'life' : 'death', inheritVelocity, ...pick }, child]);
  }
  return children;
}

/** `wait` is the seconds of the scene's prewarm that pass before its own begins. */
export async function readSystem(system: Config, around: Surroundings, wait: number): Promise<Source> {
  system.ignore(...UNSEEN);
  const isNested = around.depth > 0;
  const tempo = tempoOf(system);
  const delay = wait + bounded(system.at('startDelay'), 0, 0) / 1000;
  const duration = bounded(system.at('targetStopDuration'), 0, 0) / tempo || Infinity;
  const atBirth = TIME.minus(AGE).minus(delay);

  /** A gradient over the system's duration, which it needs. */
  const overDuration = (key: string, clock: Formula, name?: string): Formula | undefined => {
    const stops = factors(system.at(key), 0);
    if (!stops || duration === Infinity) return undefined;
    if (isNested) system.at(key).refuse('A sub-emitter uses the mean of this gradient.');
    const [low, high] = [0, 1].map((end) => {
      const column = mapRows(stops, (row) => (name ? [row[end]] : [...row]));
      return isNested ? formula(average(column)) : follow(column, clock.over(duration));
    });
    return name ? between(low, high, name) : low;
  };

  const [steadyRate, lives] = [bounded(system.at('emitRate'), 10, 0), ends(system, 'LifeTime', 1, 0)];
  const rate = (overDuration('emitRateGradients', TIME.minus(delay)) ?? formula(steadyRate)).times(tempo);
  const count = bounded(system.at('manualEmitCount'), -1);
  // A system that is saved after its burst has a count of 0, and would show nothing.
  if (!count) system.at('manualEmitCount').refuse('Its burst was spent when it was saved, so `emitRate` is used.');
  const { launch, forces } = readMotion(system, tempo);
  const speed = between(...ends(system, 'EmitPower', 1), 'power').times(launch);
  const { origin, birth } = readPlace(system, readBirth(system, speed), around.meshes, atBirth);
  return {
    config: system,
    origin: isNested ? vector() : origin,
    birth,
    emissions: [count > 0 ? { delay, duration: 0, burst: formula(count) } : { delay, duration, rate }],
    limit: capacityOf(system),
    lifetime: (overDuration('lifeTimeGradients', atBirth, 'span') ?? between(...lives, 'span')).over(tempo),
    forces,
    ...(await readLook(system, around.context, tempo, overDuration('startSizeGradients', atBirth))),
    children: await readChildren(system, around),
  };
}
