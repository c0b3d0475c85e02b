import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { BUNDLED, bundleLib } from './bundle.js';
import { DOT, REMEMBERING, coldSite, until } from './pages.js';
import { FAILURE, firesAfterOffline, showsRed, startsAfterFailure } from './recovery.js';

const cold = coldSite({ args: REMEMBERING, setUp: ({ write }) => write('dot.json', JSON.stringify(FILE)) });

const system = (children, attributes = '') =>
  `<particle-system id="system" ${attributes}>${children}</particle-system>`;
const dot = (attributes = '') => `<particle-emitter ${attributes} ${DOT}></particle-emitter>`;
const DEFINE = `<script type="module">pe.definePreset('dot', '${dot()}')</script>`;
const FILE = {
  format: 'particle-elements',
  version: 1,
  children: [
    {
      tag: 'particle-emitter',
      attributes: { burst: '1', speed: '0', size: '20', lifetime: 'infinite', color: 'red', texture: 'square' },
    },
  ],
};

/** For each kind of lazy code, a page whose centre is red only once that has come. */
const KINDS = {
  "a shape's pack": system(dot('shape="orbit" radius="0"')),
  'a controller': system(dot('media="screen"')),
  'an easing': system(dot('opacity="1 -> 1 ease-out-bounce"')),
  'a figure': system(dot('texture="star"')),
  'a glyph': system(dot('texture="█" size="40"')),
  'a scene layer': system('<shape-layer x="50" y="50" width="30" height="30" fill="red"></shape-layer>'),
  "a system's preset": DEFINE + system('', 'preset="dot"'),
  "an emitter's preset": DEFINE + system('<particle-emitter preset="dot"></particle-emitter>'),
  'a file': system('', 'src="dot.json"'),
};

/** The chunks that a page asks for until it is red, in order, but for those that it imports at its start. */
async function lazyChunks(t, markup, entry) {
  const chunksOf = async (markup, wait) => {
    const urls = [];
    const prepare = (page) => page.on('request', (request) => urls.push(new URL(request.url()).pathname));
    await wait(await cold.open(t, markup, { entry, prepare }));
    return urls.filter((url) => url.endsWith('.js'));
  };
  const eager = await chunksOf('', () => {});
  return (await chunksOf(markup, showsRed)).filter((url) => !eager.includes(url));
}

const anyOf = (paths) => new RegExp(paths.join('|'));

describe('coming back online', () => {
  let core;

  it('starts a system whose engine failed to load', async (t) => {
    core = await lazyChunks(t, system(dot()));
    const { page } = await startsAfterFailure(cold, t, { chunks: anyOf(core), markup: system(dot()) });
    await page.evaluate('system.ready');
  });

  it('starts a system where only chunks that others import failed, and later code shares them', async (t) => {
    const visit = await startsAfterFailure(cold, t, { chunks: anyOf(core.slice(-8)), markup: system(dot()) });
    await visit.page.$eval(
      '#system',
      (it, html) => (it.innerHTML = html),
      '<shape-layer x="15" y="15" width="20" height="20" fill="red"></shape-layer>',
    );
    await showsRed(visit, [15, 15]);
  });

  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`brings ${kind}`, async (t) => {
      const own = (await lazyChunks(t, markup)).filter((chunk) => !core.includes(chunk));
      // The first chunk fails before the rest are asked for, and the last when all else is in place.
      for (const chunks of new Set([own[0], own.at(-1)]))
        await startsAfterFailure(cold, t, { chunks: anyOf([chunks]), markup });
    });
  }
});

describe('the next use', () => {
  const CALLS = {
    'load()': [`system.load('dot.json').then(() => system.count)`, 1],
    'save()': ['system.save({ particles: true }).then((file) => file.version)', 1],
    'defineLayer()': [
      `pe.defineLayer('own-layer', { create: () => ({ draw() {} }) }).then(() => !!customElements.get('own-layer'))`,
      true,
    ],
    'fire()': [`system.fire('aura').stop().then(() => system.fire('explosion').finished).then(() => system.count)`, 0],
  };

  for (const [name, [call, result]] of Object.entries(CALLS)) {
    it(`of ${name} works after one that rejected`, async (t) => {
      const { page, network } = await cold.open(t, system(''), { network() {} });
      await page.evaluate('system.ready');
      network.fail(/\.js/);
      await assert.rejects(page.evaluate(call), FAILURE);
      network.mend();
      assert.equal(await page.evaluate(call), result);
    });
  }

  it('of ready starts a system that had failed to', async (t) => {
    const visit = await cold.open(t, '', { network() {} });
    const { page, network } = visit;
    network.fail(/\.js/);
    await page.$eval('body', (body, html) => (body.innerHTML = html), system(dot()));
    await assert.rejects(page.evaluate('system.ready'), FAILURE);
    await until(visit, () => page.evaluate('errors.length'));
    network.mend();
    await page.evaluate('system.ready');
    await showsRed(visit);
  });
});

describe("in Vite's bundle of lib/", () => {
  const entry = BUNDLED['particle-elements'];
  before(() => bundleLib(cold.site.folder));

  it('firePreset() plays after it has failed offline', (t) => firesAfterOffline(cold, t, entry));

  it('a system starts after chunks that others import have failed', async (t) => {
    const markup = system(dot('texture="star"'));
    const chunks = anyOf((await lazyChunks(t, markup, entry)).slice(-8));
    await startsAfterFailure(cold, t, { chunks, markup, entry });
  });
});
