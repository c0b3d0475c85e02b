/* global customElements, document, getComputedStyle */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { root } from '../../scripts/root.js';
import { serve } from '../../scripts/serve.js';
import { SCRIPT, openSite } from './site.js';

const frame = { frame: { x: 0, y: 0, w: 8, h: 8 } };
const tileset = { tilewidth: 8, tileheight: 8, tilecount: 1, columns: 1, imagewidth: 8, imageheight: 8 };
const objects = [{ id: 1, template: 'old/thing.tj', x: 0, y: 8 }];
const image = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0"/></svg>';

/** Each is in /v2/. */
const FILES = {
  'map.json': {
    ...{ type: 'map', orientation: 'orthogonal', width: 1, height: 1, tilewidth: 8, tileheight: 8 },
    tilesets: [
      { firstgid: 1, ...tileset, image: 'map.svg' },
      { firstgid: 2, source: 'old/tiles.tsj' },
    ],
    layers: [
      { type: 'tilelayer', width: 1, height: 1, data: [1] },
      { type: 'objectgroup', objects },
    ],
  },
  'tiles.tsj': { type: 'tileset', ...tileset, image: 'tiles.svg' },
  'thing.tj': { type: 'template', tileset: { firstgid: 1, source: 'tiles.tsj' }, object: { gid: 1 } },
  'a.json': { frames: { a: frame }, meta: { image: 'a.svg', related_multi_packs: ['b.json'] } },
  'b.json': { frames: { b: frame }, meta: { image: 'b.svg', related_multi_packs: ['a.json'] } },
  'assets.json': { bundles: [{ name: 'all', assets: [{ alias: 'c', src: 'c.svg' }] }] },
  'font.fnt': `info size=8\ncommon lineHeight=8 base=8\npage id=0 file="font.svg"
char id=65 x=0 y=0 width=8 height=8 xoffset=0 yoffset=0 xadvance=8 page=0`,
  'config.json': { particles: { number: { value: 1 }, shape: { type: 'image', image: { src: 'config.svg' } } } },
};
const IMAGES = ['map', 'tiles', 'a', 'b', 'c', 'font', 'config'].map((name) => `${name}.svg`);
const MOVED = /^\/(?:latest\/(map\.json|a\.json|assets\.json|font\.fnt|config\.json)|v2\/old\/(.*\.ts?j))$/;

let site, files, server, url;
const asked = [];

before(async () => {
  site = await openSite();
  await mkdir(join(site.folder, 'v2'), { recursive: true });
  for (const [name, file] of Object.entries(FILES))
    await site.write(`v2/${name}`, typeof file === 'string' ? file : JSON.stringify(file));
  for (const name of IMAGES) await site.write(`v2/${name}`, image);
  files = await serve(site.folder);
  server = createServer(async (request, response) => {
    const moved = MOVED.exec(request.url);
    if (moved) return response.writeHead(302, { location: `/v2/${moved[1] ?? moved[2]}` }).end();
    if (request.url === '/cut.json') return request.socket.destroy();
    asked.push(request.url);
    const answer = await fetch(files.url + request.url);
    response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') ?? 'text/plain' });
    response.end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});

after(() => Promise.all([server.close().closeAllConnections(), files.close(), site.close()]));

const whenReady = (page) =>
  page.evaluate(async () => {
    await customElements.whenDefined('particle-system');
    await Promise.all([...document.querySelectorAll('particle-system')].map((system) => system.ready));
  });

it('the paths in every format are relative to where its file was redirected', async (t) => {
  const { page, logged } = await site.open(
    t,
    `${SCRIPT}<particle-system paused>
      <tilemap-layer src="latest/map.json"></tilemap-layer>
      <particle-assets src="latest/a.json"></particle-assets>
      <particle-assets src="latest/assets.json"></particle-assets>
      <text-layer bitmap-font="latest/font.fnt">A</text-layer>
    </particle-system>`,
    { url },
  );
  await whenReady(page);
  const unsupported = await page.$eval('particle-system', async (system) => {
    const result = await system.load('latest/config.json', { sheets: ['latest/a.json'] });
    return result.unsupported;
  });
  assert.deepEqual([...logged, ...unsupported], []);
  assert.deepEqual(
    IMAGES.filter((name) => !asked.includes(`/v2/${name}`)),
    [],
  );
});

it('a file that fails is put down to CORS only if it is of another origin', async (t) => {
  const sources = ['none.png', 'cut.json', `${files.url}/v2/a.svg`, `${files.url}/v2/a.json`];
  const assets = sources.map((src) => `<particle-assets src="${src}"></particle-assets>`).join('');
  const { page, logged } = await site.open(t, `${SCRIPT}<particle-system paused>${assets}</particle-system>`, { url });
  await whenReady(page);
  const messages = sources.map((src) => logged.find((line) => line.startsWith('<particle') && line.includes(src)));
  assert.deepEqual(
    messages.map((message) => message.includes('CORS')),
    [false, false, true, true],
  );
});

it("the README's example runs as it is written, in a page beside dist/", async (t) => {
  const [, example] = /```html\n(.*?)```/s.exec(await readFile(join(root, 'README.md'), 'utf8'));
  const { page, logged } = await site.open(t, example);
  await whenReady(page);
  await page.waitForFunction(() => document.querySelector('particle-system').count > 0);
  const undefinedVariables = await page.$eval('particle-system', (system) =>
    system.innerHTML.match(/--\w+/g).filter((name) => !getComputedStyle(system).getPropertyValue(name)),
  );
  assert.deepEqual([...logged, ...undefinedVariables], []);
});
