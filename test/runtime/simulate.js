import { expect } from '@open-wc/testing';
import { Simulation } from '../../src/engine.ts';
import { TRIANGLE } from '../../src/modules/links/marks.ts';
import { gpuDevice, readBuffer } from './gpu-device.js';
import { ROTATION_BITS } from '../../src/program/records.ts';

/** Every back end. The first is the one for tests that are too long to repeat. */
export const BACKENDS = ['wasm', 'interpreter', 'wgsl'];

const made = [];

afterEach(() => made.splice(0).forEach((sim) => sim.destroy()));

/** A seeded 800 × 600 simulation that lasts until the end of the test. */
export async function simulate(backend, options = {}) {
  const where = backend === 'wgsl' ? { device: await gpuDevice() } : { backend };
  const sim = new Simulation({ seed: 1, ...options, ...where });
  made.push(sim);
  expect(sim.runtime.kind === 'gpu' ? 'wgsl' : sim.runtime.backend, 'the back end in use').to.equal(backend);
  return sim;
}

/** Describes a suite once for each back end. `suite` gets the function that makes a simulation from its options. */
export function describeOnBackends(title, suite) {
  for (const backend of BACKENDS) {
    describe(`${title}, on ${backend}`, () => suite((options) => simulate(backend, options)));
  }
}

export async function countOf(sim) {
  await sim.runtime.settle();
  return sim.count;
}

/** The particles, `seconds` from now. */
export function after(sim, seconds) {
  sim.step(seconds);
  return sim.getParticles();
}

async function recordsOf(sim, drawing) {
  let buffer;
  const device = sim.runtime.kind === 'gpu' && (await gpuDevice());
  const into = (size) =>
    (buffer = device.createBuffer({
      size,
      usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST,
    }));
  const { count, words } = sim.draw(drawing, 1 / 60, into);
  return { count, words: buffer ? await readBuffer(buffer) : words.slice() };
}

/** Lines and triangles, with their corners from left to right, and in that order: a GPU makes them in any. */
function marksOf(count, words, floats) {
  return Array.from({ length: count }, (_, i) => i * 8)
    .filter((at) => words[at + 7] !== 0)
    .map((at) => {
      const corners = (words[at + 7] === TRIANGLE ? [0, 2, 4] : [0, 2]).map((k) => [
        floats[at + k],
        floats[at + k + 1],
      ]);
      const [[x0, y0], [x1, y1], [x2, y2] = [0, 0]] = corners.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      return { x0, y0, x1, y1, x2, y2, opacity: (words[at + 6] >>> 24) / 255 };
    })
    .sort((a, b) => a.x0 - b.x0 || a.y0 - b.y0 || a.x1 - b.x1 || a.y1 - b.y1 || a.x2 - b.x2);
}

/** What each layer would draw now: a list of the visible particles, or the marks, for each of its meshes. */
export async function drawn(sim) {
  const { drawings } = sim.sync();
  const records = await Promise.all(drawings.map((drawing) => recordsOf(sim, drawing)));
  return drawings.map((drawing, k) => {
    const { count, words } = records[k];
    const floats = new Float32Array(words.buffer, words.byteOffset, words.length);
    if (drawing.mostMarks) return marksOf(count, words, floats);
    return Array.from({ length: count }, (_, i) => i * (drawing.common ? 4 : 8))
      .filter((at) => words[at + 3] !== 0)
      .map((at) => ({
        x: floats[at],
        y: floats[at + 1],
        red: words[at + 2] & 255,
        green: (words[at + 2] >>> 8) & 255,
        blue: (words[at + 2] >>> 16) & 255,
        alpha: words[at + 2] >>> 24,
        size: new Float32Array(Int32Array.of((words[at + 3] >>> ROTATION_BITS) << 12).buffer)[0],
        rotation: (words[at + 3] & (2 ** ROTATION_BITS - 1)) * (360 / 2 ** ROTATION_BITS),
      }));
  });
}

/** An emitter whose particles stay at rest for ever, unless `values` says otherwise. */
export const addEmitter = (sim, values) => sim.add('particle-emitter', { speed: 0, lifetime: 'infinite', ...values });

export const addForce = (sim, type, values, emitter) => sim.add('force-field', { type, ...values }, emitter);
