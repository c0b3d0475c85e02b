import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as classes from '../../elements/classes.ts';
import { CHILDREN } from '../../elements/children.ts';
import { families } from '../../scripts/manifest/tables.js';
import { parseMarkup } from '../../src/formats/markup.ts';
import { allPacks } from '../../src/modules/all.ts';
import { readTopics } from '../../stories/topics.js';

const topics = await readTopics();
const demos = topics.flatMap((topic) => topic.demos);

/** Each element as its tag, and again with the name of its module. */
const namesIn = (nodes) =>
  nodes.flatMap(({ tag, attributes, children }) => {
    const family = families.find(({ element }) => element === tag);
    return [tag, `${tag} ${attributes[family?.selector] ?? family?.default}`, ...namesIn(children)];
  });

const shown = new Set(demos.flatMap(({ markup }) => namesIn(parseMarkup(markup))));
const unshown = (names) => [...new Set(names)].filter((name) => !shown.has(name));

describe('the demos', () => {
  it('show every element', () => {
    assert.deepEqual(unshown([...Object.values(classes), ...CHILDREN].flatMap(({ tag }) => tag ?? [])), []);
  });

  it('show every module', () => {
    // A script's filter needs a Pixi of its own, which Storybook's demos don't have.
    const needsPixi = ({ element, name }) => element === 'particle-filter' && name === 'custom';
    const modules = allPacks.flatMap((pack) => pack.modules).filter((module) => !needsPixi(module));
    assert.deepEqual(unshown(modules.map(({ element, name }) => `${element} ${name}`)), []);
  });

  it('hold the element and the module that they are about', () => {
    for (const { title, markup, tag, module } of demos.filter((demo) => demo.tag || demo.module)) {
      assert.ok(namesIn(parseMarkup(markup)).includes(module ? `${tag} ${module}` : tag), title);
    }
  });

  it('have titles that differ within a topic', () => {
    for (const { name, demos } of topics)
      assert.equal(new Set(demos.map(({ title }) => title)).size, demos.length, name);
  });
});
