import assert from 'node:assert/strict';
import { test } from 'node:test';
import { circlesOf, importGraph, reachedFrom } from '../../scripts/import-graph.js';

const graph = importGraph(['src', 'elements', 'playground']);
const filesIn = (folder) => [...graph.keys()].filter((file) => file.startsWith(folder));
const reached = (folder, pattern) => [...reachedFrom(graph, filesIn(folder))].filter((file) => pattern.test(file));

test('a circle is found, with none of the files that only lead to it', () => {
  const edges = { a: ['b'], b: ['c'], c: ['d', 'lit'], d: ['e'], e: ['b'] };
  assert.deepEqual(circlesOf(new Map(Object.entries(edges))), [['b', 'c', 'd', 'e']]);
});

test('the graph has imports of types, and lazy ones', () => {
  assert.ok(graph.get('src/player/player.ts').includes('src/player/host.ts'));
  assert.ok(graph.get('src/player/controllers/loaders.ts').includes('src/player/controllers/oscillator.ts'));
});

test('no import circle has more than three files', () => {
  assert.deepEqual(
    circlesOf(graph).filter((circle) => circle.length > 3),
    [],
  );
});

test('a runtime imports neither the tracer nor the modules', () => {
  assert.ok(filesIn('src/runtime/').length > 10);
  assert.deepEqual(reached('src/runtime/', /^src\/(trace|modules|values|simulation)\//), []);
});

test('what paints records and finds their images imports no Pixi', () => {
  for (const folder of ['src/paint/', 'src/textures/']) {
    assert.ok(filesIn(folder).length > 3);
    assert.deepEqual(reached(folder, /pixi|^src\/render\//), []);
  }
});
