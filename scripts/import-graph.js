import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { root } from './root.js';

/** What each TypeScript file of some folders imports, by path from the root: types, re-exports and `import()` too. */
export function importGraph(folders) {
  const files = globSync(
    folders.map((folder) => `${folder}/**/*.ts`),
    { cwd: root, ignore: '**/dist/**' },
  );
  return new Map(
    files.sort().map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(posix.join(root, file), 'utf8'));
      const paths = importedFiles.map(({ fileName }) =>
        fileName.startsWith('.') ? posix.join(posix.dirname(file), fileName) : fileName,
      );
      return [file, [...new Set(paths)]];
    }),
  );
}

/** All that some files import, at any remove, with themselves. */
export function reachedFrom(graph, files) {
  const reached = new Set(files);
  for (const file of reached) for (const next of graph.get(file) ?? []) reached.add(next);
  return reached;
}

/** The groups of files that all import each other, at some remove, the largest first. */
export function circlesOf(graph) {
  const reached = new Map([...graph.keys()].map((file) => [file, reachedFrom(graph, [file])]));
  const circles = new Map();
  for (const [file, others] of reached) {
    const circle = [...others].filter((other) => reached.get(other)?.has(file)).sort();
    if (circle.length > 1) circles.set(circle[0], circle);
  }
  return [...circles.values()].sort((a, b) => b.length - a.length);
}
