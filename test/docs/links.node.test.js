import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { root } from '../../scripts/root.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = new Map(globSync(['README.md', 'docs/**/*.md'], { cwd: root }).map((path) => [path, read(path)]));
const { scripts } = JSON.parse(read('package.json'));

const withoutBlocks = (text) => text.replace(/^ *```[^]*?^ *```/gm, '');

/** The anchors of a page's headings, as GitHub makes them. */
function anchorsOf(text) {
  const slugs = [...withoutBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, i) => {
    const earlier = slugs.slice(0, i).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

/** A page's relative links and images, each with the path from the root that it leads to. */
function linksOf(page, text) {
  const prose = withoutBlocks(text).replace(/`.*?`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^\s)#]*)(?:#([^\s)]*))?\)/g)].map(([link, file, anchor]) => ({
    name: `${page}: ${link.slice(2, -1)}`,
    path: file ? posix.join(posix.dirname(page), file) : page,
    anchor,
  }));
}

function brokenLinks(page, text) {
  const resolves = ({ path, anchor }) =>
    anchor === undefined ? existsSync(join(root, path)) : anchorsOf(pages.get(path) ?? '').includes(anchor);
  return linksOf(page, text).flatMap((link) => (resolves(link) ? [] : link.name));
}

const unknownScripts = (text) =>
  [...text.matchAll(/npm\s+run\s+([\w:-]+)/g)].flatMap(([, name]) => (Object.hasOwn(scripts, name) ? [] : name));

describe('the manual', () => {
  it('has no link or anchor that leads nowhere', () => {
    assert.deepEqual(
      [...pages].flatMap(([page, text]) => brokenLinks(page, text)),
      [],
    );
  });

  it('has no page that the README does not lead to', () => {
    const reached = new Set(['README.md']);
    for (const page of reached) for (const { path } of linksOf(page, pages.get(page) ?? '')) reached.add(path);
    assert.deepEqual(
      [...pages.keys()].filter((page) => !reached.has(page)),
      [],
    );
  });

  it('names only scripts that package.json has', () => {
    assert.deepEqual([...pages.values()].flatMap(unknownScripts), []);
  });

  it('would be refused for a missing file, anchor or script', () => {
    const text = '[a](gone.md) [`b`](guide.md#gone) [c](guide.md#guide) ![d](gone.png) `npm run gone` `npm run lint`';
    const broken = ['gone.md', 'guide.md#gone', 'gone.png'].map((link) => `docs/a.md: ${link}`);
    assert.deepEqual(brokenLinks('docs/a.md', text), broken);
    assert.deepEqual(unknownScripts(text), ['gone']);
  });
});
