// npm run soak [-- PRESETS --steps N]: plays presets for a long time in the engine, and fails on any that drifts.
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { effectSimulation } from '../src/hosts/engine/effect-simulation.ts';
import { findPreset } from '../src/formats/find-preset.ts';
import { PRESETS } from '../src/formats/presets/index.ts';
import { Heap } from '../src/runtime/cpu/heap.ts';

export const BOX = { width: 240, height: 160 };
/** A run is read this many times. Its first quarter is the warm-up, and its second is compared with its last. */
const READINGS = 20;
/** What the JS heap may gain from compiled code and type feedback. An object kept each step is ten times that. */
const HEAP_SLACK = 2 ** 18;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const isBroken = (particle) =>
  Object.entries(particle).some(
    ([name, value]) => typeof value === 'number' && !(name === 'lifetime' ? value >= 0 : Number.isFinite(value)),
  );
const isNear = ({ x, y }) => Math.abs(x / BOX.width - 0.5) < 5 && Math.abs(y / BOX.height - 0.5) < 5;

async function inspect(simulation) {
  const particles = await simulation.getParticles();
  return { broken: particles.filter(isBroken).length, living: particles.length, near: particles.filter(isNear).length };
}

/** Steps a simulation, and fires it again whenever it ends. It gives the figures of its last quarter, and its faults. */
export async function soak(simulation, steps) {
  const each = Math.ceil(steps / READINGS);
  const readings = [];
  let [ended, firings] = [false, 1];
  simulation.onComplete = () => (ended = true);
  while (readings.length < READINGS) {
    let sum = 0;
    for (let step = 0; step < each; step++) {
      simulation.step(simulation.stepSeconds);
      sum += simulation.count;
      if (!ended) continue;
      ended = false;
      firings++;
      for (const emitter of simulation.emitters) if (!emitter.parent) simulation.trigger(emitter);
    }
    const particles = await inspect(simulation);
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const [storage, wasm] = [simulation.allocatedBytes, Heap.shared.i32.byteLength];
    readings.push({ ...particles, count: sum / each, storage, wasm, heap: heapUsed + arrayBuffers });
  }

  const quarter = (index, name) =>
    readings.slice((index * READINGS) / 4, ((index + 1) * READINGS) / 4).map((it) => it[name]);
  const mean = (index, name) => quarter(index, name).reduce((a, b) => a + b) / (READINGS / 4);
  // Garbage that outlives a collection only ever adds, so the least reading is the truest.
  const growth = (name) => Math.min(...quarter(3, name)) - Math.min(...quarter(1, name));
  const [before, count] = [mean(1, 'count'), mean(3, 'count')];
  const last = readings.at(-1);
  const faults = [
    ...['storage', 'wasm'].map((name) => {
      const grown = last[name] - quarter(1, name).at(-1);
      return grown > 0 && `its ${name} grew by ${grown} bytes`;
    }),
    growth('heap') > HEAP_SLACK && `the JS heap grew by ${growth('heap')} bytes`,
    readings.some(({ broken }) => broken) && 'a particle has a value that is not finite',
    // The engine removes a particle whose place is not finite, so that shows here.
    !(count > before * 0.9) && `it dies out: from ${before.toFixed(0)} particles to ${count.toFixed(0)}`,
    (count > before * 1.1 || simulation.overflow > 0) &&
      `it piles up: from ${before.toFixed(0)} particles to ${count.toFixed(0)}, with ${simulation.overflow} refused`,
    mean(3, 'near') < mean(3, 'living') / 2 && 'most of its particles have strayed far from the box',
  ].filter(Boolean);
  return { faults, count, firings, storage: last.storage, wasm: last.wasm, heapGrowth: growth('heap') };
}

if (process.argv[1] === import.meta.filename) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { steps: { type: 'string', default: '100000' } },
  });
  const steps = Number(values.steps);
  if (!(steps >= READINGS)) throw new RangeError(`--steps is "${values.steps}"; expected ${READINGS} or more.`);
  const row = (name, ...cells) => console.log(name.padEnd(14) + cells.map((cell) => `${cell}`.padStart(13)).join(''));
  const kB = (bytes) => Math.round(bytes / 1000);
  row('preset', 'particles', 'firings', 'storage, kB', 'wasm, kB', 'JS gain, kB', 'CPU, s');
  for (const name of positionals.length ? positionals : Object.keys(PRESETS)) {
    const start = process.cpuUsage();
    const simulation = effectSimulation(findPreset(name), { ...BOX, seed: 1 });
    const { faults, count, firings, storage, wasm, heapGrowth } = await soak(simulation, steps);
    simulation.destroy();
    const seconds = (process.cpuUsage(start).user / 1e6).toFixed(1);
    row(name, Math.round(count), firings, kB(storage), kB(wasm), kB(heapGrowth), seconds);
    for (const fault of faults) console.error(`  ${name} fails: ${fault}.`);
    if (faults.length) process.exitCode = 1;
  }
}
