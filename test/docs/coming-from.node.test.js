import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/root.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const declarations = JSON.parse(read('custom-elements.json')).modules.flatMap((module) => module.declarations ?? []);
const elements = new Map(declarations.filter(({ tagName }) => tagName).map((element) => [element.tagName, element]));

/** The page's cells of our markup: all but the first of each row. */
const cells = read('docs/coming-from.md')
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .flatMap((line) => line.split(/(?<!\\)\|/).slice(2, -1));

/** The keywords that an attribute takes; none where it takes other values too. */
function keywordsOf({ name, type }) {
  const others = type.text.replace(/'.*?'|[|\s]|undefined/g, '');
  // These take a user's modules, and so any string, but the page speaks of the built-in ones.
  const closed = others === '' || ['type', 'shape', 'mode'].includes(name);
  return closed ? [...type.text.matchAll(/'(.*?)'/g)].map(([, keyword]) => keyword) : [];
}

/** A name belongs to the last tag before it in the cell, or else to the emitter. */
function faultsOf(cell) {
  const faults = [];
  let tag = 'particle-emitter';
  for (const [, span] of cell.matchAll(/`(.+?)`/g)) {
    const [, opened, rest = span] = /^<([\w-]+)(.*)>$/.exec(span) ?? [];
    tag = opened ?? tag;
    if (!elements.has(tag)) return [...faults, `<${tag}> is no element`];
    const { attributes = [], members = [], events = [] } = elements.get(tag);
    for (const [, name, value] of rest.matchAll(/([^\s=(]+)(?:="(.*?)"|\(.*?\))?/g)) {
      const attribute = attributes.find((each) => each.name === name);
      const isMember = !opened && value === undefined && [...members, ...events].some((each) => each.name === name);
      const keywords = attribute && value !== undefined ? keywordsOf(attribute) : [];
      if (!attribute && !isMember) faults.push(`<${tag}> has no ${name}`);
      if (keywords.length && !keywords.includes(value)) faults.push(`<${tag}> has no ${name}="${value}"`);
    }
  }
  return faults;
}

describe('the page on other libraries', () => {
  it('names only tags, attributes, keywords and members that the manifest has', () => {
    assert.ok(cells.some((cell) => cell.includes('`<force-field ')));
    assert.deepEqual(cells.flatMap(faultsOf), []);
  });

  for (const [cell, fault] of [
    ['`<force-feld>`', '<force-feld> is no element'],
    ['`<force-field type="magnetism">`', '<force-field> has no type="magnetism"'],
    ['`aim="up"`', '<particle-emitter> has no aim="up"'],
    ['`burst="1"` and `<particle-trails decay>`, `burst="1"`', '<particle-trails> has no burst'],
    ['`explode()`', '<particle-emitter> has no explode'],
  ]) {
    it(`would be refused for ${cell}`, () => assert.deepEqual(faultsOf(cell), [fault]));
  }
});
