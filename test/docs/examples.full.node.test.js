// Node finds the examples, and one page in Chromium runs them all.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { globSync } from 'tinyglobby';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/root.js';
import { sourceServerConfig } from '../../scripts/source-server.js';
import { readTopics } from '../../stories/topics.js';

/** A page's `html` blocks. Each runs after the `js` blocks of that page which define the modules that it names. */
function examplesIn(path) {
  const text = readFileSync(join(root, path), 'utf8');
  const blocks = (language) => [...text.matchAll(new RegExp(`^ *\`\`\`${language}\\r?\\n([^]*?)^ *\`\`\``, 'gm'))];
  const definitions = blocks('js').map(([, source]) => [
    /defineModule\(\{[^]*?name: '(.+?)'/.exec(source)?.[1],
    source,
  ]);
  return blocks('html').map(({ 1: markup, index }) => ({
    name: `${path}:${text.slice(0, index).split('\n').length}`,
    markup: definitions
      .filter(([name]) => name && markup.includes(`="${name}"`))
      .reduce((all, [, source]) => `<script type="module">${source}</script>${all}`, markup.trim()),
  }));
}

const examples = [
  ...(await readTopics()).flatMap(({ name, demos }) =>
    demos.map((demo) => ({ ...demo, name: `the story ${name} › ${demo.title}` })),
  ),
  ...globSync('test/formats/importers/fixtures/*/*.json', { cwd: root })
    .sort()
    .map((path) => ({ name: path, markup: `<particle-system src="/${path}"></particle-system>` })),
  ...globSync(['README.md', 'docs/**/*.md'], { cwd: root }).sort().flatMap(examplesIn),
].filter(({ markup }, i, all) => all.findIndex((other) => other.markup === markup) === i);

/** What Chromium says of its own speed and of its software rasteriser. */
const NOISE = /GL Driver Message.*Performance|software WebGL/;

describe('examples', () => {
  let browser, server, page;
  const logged = [];

  before(async () => {
    const config = await sourceServerConfig();
    const options = { readCliArgs: false, readFileConfig: false, logStartMessage: false, autoExitProcess: false };
    server = await startDevServer({ config, ...options });
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('pageerror', (error) => logged.push(String(error)));
    page.on('console', (message) => {
      if (['warn', 'error'].includes(message.type()) && !NOISE.test(message.text())) logged.push(message.text());
    });
    await page.goto(`http://${config.hostname}:${config.port}/test/docs/example-page.html`);
  });

  after(async () => {
    await browser?.close();
    await server?.stop();
  });

  async function faultsOf(example) {
    const run = async (it) => (await import('/test/docs/example-page.js')).faultsOf(it);
    return [...new Set([...(await page.evaluate(run, example)), ...logged.splice(0)])];
  }

  for (const { name, ...example } of examples) {
    it(`${name} draws, with no error or warning`, async () => assert.deepEqual(await faultsOf(example), []));
  }

  it("a story's control changes the living particles, and clearing it brings back the default", async () => {
    const markup = `<particle-system paused>
      <particle-emitter burst="1" lifetime="9s" size="20"></particle-emitter>
    </particle-system>`;
    const run = async (...args) => (await import('/test/docs/example-page.js')).particlesUnderControls(...args);
    const seen = await page.evaluate(run, markup, [{}, { 'size-1': 30 }, { 'size-1': '' }]);
    assert.deepEqual(seen, [[{ age: 1, size: 20 }], [{ age: 2, size: 30 }], [{ age: 3, size: 8 }]]);
  });

  for (const [fault, markup, expected] of [
    ['a bad value', '<particle-emitter size="3kg"></particle-emitter>', /3kg/],
    ['an unknown element', '<particle-emiter></particle-emiter>', /particle-emiter/],
    ['a warning', '<script>console.warn("Careful")</script>', /Careful/],
    ['only a background', '<particle-system background="red"></particle-system>', /empty/],
  ]) {
    it(`one with ${fault} is caught`, async () => {
      assert.match((await faultsOf({ markup })).join(), expected);
      assert.match((await faultsOf({ markup, title: 'A story' })).join(), expected);
    });
  }
});
