// Runs each `js` block of the manual, as it is written, as the first thing that a fresh page does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { root } from '../../scripts/root.js';
import { BUNDLED, bundleLib } from './bundle.js';
import { CASES, NOT_FOR_PAGES, writeFiles } from './manual-cases.js';
import { coldSite, paintedPixels, until } from './pages.js';

const DIST = {
  'particle-elements': './dist/particle-elements.js',
  'particle-elements/neighbours': './dist/neighbours.js',
};

const blocks = globSync(['README.md', 'docs/**/*.md'], { cwd: root })
  .sort()
  .flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => ({ file, code })),
  );
const blockWith = (words) => blocks.find(({ code }) => code.includes(words));

const cold = coldSite({
  args: ['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'],
  setUp: (site) => Promise.all([bundleLib(site.folder), writeFiles(site)]),
});

async function run(t, code, { markup = '', earlier, afterwards = '', act, gives, prints, draws, bare, needsReady }) {
  const needsBundler = [...code.matchAll(/(?:from|import) '(.+)'/g)].some(([, name]) => !(name in DIST));
  const imports = needsBundler ? BUNDLED : DIST;
  const scripts = [
    bare ? '' : `import 'particle-elements';`,
    earlier ? blockWith(earlier).code : '',
    `${needsReady ? 'await system.ready;' : ''}${code}\n${afterwards}\nwindow.ended = true;`,
  ];
  const printed = [];
  const visit = await cold.open(
    t,
    `<script type="importmap">${JSON.stringify({ imports })}</script>${markup}` +
      scripts.map((script) => `<script type="module">${script}</script>`).join(''),
    {
      entry: null,
      prepare: (page) => page.on('console', (message) => message.type() === 'log' && printed.push(message.text())),
    },
  );
  const { page, logged } = visit;
  const soon = async (read) => {
    await until(visit, async () => logged.length || (await read()));
    assert.deepEqual(logged, []);
  };
  await soon(() => page.evaluate('window.ended'));
  await act?.(page, (expression) => soon(() => page.evaluate(expression)));
  if (gives) assert.deepEqual(await page.evaluate(gives[0]), gives[1]);
  if (prints) assert.match(printed.join('\n'), prints);
  if (draws) await soon(() => paintedPixels(page));
  assert.deepEqual(logged, []);
}

describe("the manual's scripts", () => {
  it('each have a case in manual-cases.js', () => {
    const known = [...Object.keys(CASES), ...NOT_FOR_PAGES];
    assert.deepEqual(
      blocks.filter(({ code }) => !known.some((words) => code.includes(words))),
      [],
    );
  });

  for (const [words, example] of Object.entries(CASES)) {
    it(`${blockWith(words)?.file}: ${words}`, (t) => {
      assert.ok(blockWith(words), 'No block of the manual has these words.');
      return run(t, blockWith(words).code, example);
    });
  }
});
