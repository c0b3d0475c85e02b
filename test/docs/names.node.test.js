import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { describeElement, kebabCase, tags } from '../../elements/catalog.ts';

/** The units of each numeric attribute, over all elements and modules. A plain number's is empty. */
const units = new Map();
for (const { parameters, modules } of tags.map(describeElement)) {
  for (const table of [parameters, ...modules.map((module) => module.parameters)]) {
    for (const [name, { kind, unit = '' }] of Object.entries(table)) {
      const attribute = kebabCase(name);
      if (kind === 'number' || kind === 'vector') units.set(attribute, (units.get(attribute) ?? new Set()).add(unit));
    }
  }
}

const [, section] = /^## Names$(.*?)^## /ms.exec(readFileSync('docs/values.md', 'utf8'));
const [conventions, exceptions] = section
  .split('more than one unit')
  .map((table) =>
    [...table.matchAll(/^\| (`.*?)\|(.*?)\|/gm)].flatMap(([, names, unit]) =>
      names.match(/[a-z-]+/g).map((name) => [name, unit.trim()]),
    ),
  );

describe('the names of attributes', () => {
  it('have one unit each, but for those that the manual lists', () => {
    const mixed = [...units].filter(([, found]) => found.size > 1).map(([name]) => name);
    assert.deepEqual(mixed.sort(), exceptions.map(([name]) => name).sort());
  });

  it('have the units that the manual gives them', () => {
    assert.ok(conventions.length > 0);
    for (const [name, unit] of conventions) assert.deepEqual([name, ...(units.get(name) ?? [])], [name, unit]);
  });
});
