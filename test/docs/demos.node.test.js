import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { transform } from 'esbuild';
import { globSync } from 'tinyglobby';
import storybook from '../../.storybook/main.js';
import * as classes from '../../elements/classes.ts';
import { CHILDREN } from '../../elements/children.ts';
import { root } from '../../scripts/root.js';
import { parseMarkup } from '../../src/formats/markup.ts';
import { PRESETS } from '../../src/formats/presets/index.ts';
import { allPacks } from '../../src/modules/registry/all.ts';
import { readTopics } from '../../stories/topics.js';

const topics = await readTopics();
const demos = topics.flatMap((topic) => topic.demos);

/** Each element as its tag, and again with the name of its module. */
const namesIn = (nodes) =>
  nodes.flatMap(({ tag, attributes, children }) => {
    const family = allPacks.flatMap((pack) => pack.families ?? []).find(({ element }) => element === tag);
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

  it('show every preset', () => {
    assert.deepEqual(
      Object.keys(PRESETS).filter((name) => !demos.some(({ markup }) => markup === PRESETS[name])),
      [],
    );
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

describe("Storybook's configuration", () => {
  it('lists each demo, under a name that its module exports', async () => {
    const [indexer] = storybook.experimental_indexers();
    const [plugin] = storybook.viteFinal({ plugins: [] }).plugins;
    const files = globSync(storybook.stories, { cwd: join(root, '.storybook'), absolute: true });
    const listed = [];
    for (const file of files.filter((each) => indexer.test.test(each))) {
      const source = await plugin.load(file);
      // It rejects a name that is no identifier, or is exported twice.
      await transform(source);
      for (const [i, { title, name, exportName }] of (await indexer.createIndex(file)).entries()) {
        assert.ok(source.includes(`export const ${exportName} = storyOf(demos[${i}]);`), exportName);
        listed.push(`${title} › ${name}`);
      }
    }
    const expected = topics.flatMap(({ title, demos }) => demos.map((demo) => `${title} › ${demo.title}`));
    assert.deepEqual(listed.sort(), expected.sort());
  });
});
