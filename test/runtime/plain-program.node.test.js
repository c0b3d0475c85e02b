import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findPreset } from '../../src/formats/find-preset.ts';
import { effectSimulation } from '../../src/hosts/engine/effect-simulation.ts';
import { evaluate } from '../../src/kernel/evaluate.ts';
import { readRecord } from '../../src/paint/records.ts';
import { shapeNumber } from '../../src/program/looks.ts';
import { CpuRuntime } from '../../src/runtime/cpu/cpu-runtime.ts';
import { Runner } from '../../src/runtime/runner.ts';

const OPTIONS = { seed: 3, width: 240, height: 160, prewarm: 0 };

/** A runner of a copy that holds no function and no class. */
function runnerOf(simulation) {
  simulation.apply();
  const runner = new Runner(new CpuRuntime());
  runner.useProgram(structuredClone(simulation.program));
  return runner;
}

function recordsOf(runner) {
  return runner.program.drawings.map((drawing) => {
    const { count, words } = runner.draw(drawing, 1 / 60);
    return words.slice(0, count * (drawing.common ? 4 : 8));
  });
}

// Between them: sub-emitters, links, joints, collisions, fluids, flocks and sensors.
for (const preset of ['fire', 'explosion', 'constellation', 'cloth', 'balls', 'water', 'flock', 'slime']) {
  test(`a clone of the program of ${preset} gives the same records`, () => {
    const simulation = effectSimulation(findPreset(preset), OPTIONS);
    const runner = runnerOf(simulation);
    for (const each of [simulation, runner]) each.step(0.25);
    assert.ok(runner.count > 0);
    assert.deepEqual(recordsOf(runner), recordsOf(simulation));
    for (const each of [simulation, runner]) each.destroy();
  });
}

test('a record gives a painter the place, the colour, the size, the turn and the shape', () => {
  const attributes = {
    burst: '1',
    speed: '60',
    angle: '0',
    size: '12',
    color: '#ff8000',
    rotation: '90',
    texture: 'square',
  };
  const runner = runnerOf(effectSimulation({ children: [{ tag: 'particle-emitter', attributes }] }, OPTIONS));
  runner.step(0.5);
  const [drawing] = runner.program.drawings;
  const record = {};
  readRecord(runner.draw(drawing, 0).words, 0, evaluate(drawing.common, runner.program.tables).i32, record);
  assert.ok(Math.abs(record.x - 150) < 1e-3);
  const { y, color, width, height, rotation, shape } = record;
  assert.deepEqual(
    [y, color >>> 0, width, height, rotation, shape],
    [80, 0xff0080ff, 12, 12, Math.PI / 2, shapeNumber('square')],
  );
});
