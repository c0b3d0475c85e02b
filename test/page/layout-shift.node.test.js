/* global document, requestAnimationFrame */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openSite } from './site.js';

const EMITTER = '<particle-emitter rate="0"></particle-emitter>';
const system = (attributes, content = '') => `<particle-system paused ${attributes}>
  ${EMITTER} ${content}
</particle-system>`;

const CASES = {
  'with no children': '<particle-system paused></particle-system>',
  empty: system(''),
  'with a height': system('style="height: 40px"'),
  'with a height in a layer': `<style>@layer page { .low { height: 30px } }</style>${system('class="low"')}`,
  'with padding': system('style="box-sizing: border-box; padding: 10px"'),
  'with an aspect ratio': system('style="aspect-ratio: 2"'),
  'in a flex row': `<div style="display: flex">${system('')}<i>Beside</i></div>`,
  'in a renderer in a grid': `<div style="display: grid; grid: auto / 1fr 1fr"><particle-renderer>${system('')}<i>Beside</i></particle-renderer></div>`,
  'round content': system('', '<h1>Title</h1><p>Words</p>'),
  'round bare text': system('', 'Words'),
  'round a flex row': system('style="display: flex; gap: 20px"', '<i>One</i><i>Two</i>'),
  fullscreen: `<div style="display: grid; gap: 20px">${system('fullscreen')}<i>After</i></div>`,
  'not fullscreen': system('fullscreen="false"'),
  'fullscreen round content': system('fullscreen', '<p>Words</p>'),
  hidden: system('hidden'),
  'an effect': `<div style="display: flex"><particle-effect><svg width="50" height="50" style="flex: 1"></svg></particle-effect><i>Beside</i></div>`,
  'with layers alone': system('', '<layer-group><text-layer>Score</text-layer></layer-group>'),
  'with layers among content': system(
    '',
    `<text-layer x="9" y="9">Placed</text-layer><text-layer>In the flow</text-layer>
    <shape-layer width="40" height="25"></shape-layer><p>Words</p>`,
  ),
};

/** Where each case and what can be seen in it lie, once the page has been drawn. */
async function measure() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${element.localName} ${x} ${y} ${width} ${height}`;
  };
  const boxesIn = (section) => [section, ...section.querySelectorAll('particle-system, h1, p, i, svg')].map(boxOf);
  return Object.fromEntries([...document.querySelectorAll('section')].map((each) => [each.title, boxesIn(each)]));
}

async function define() {
  await import('./dist/particle-elements.js');
}

/** The score of the layout shifts so far, as Core Web Vitals add them up. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

describe('before the elements are defined', () => {
  let site;
  before(async () => (site = await openSite()));
  after(() => site?.close());

  async function open(t, head, names) {
    const sections = names.map((name) => `<section title="${name}">${CASES[name]}<p>Below</p></section>`);
    // The site's own style sheet gives systems a size.
    const unsized = "<script>document.querySelector('link[rel=stylesheet]').remove()</script>";
    return site.open(t, unsized + head + sections.join(''), { viewport: { width: 400, height: 4000 } });
  }

  it('the style sheet gives them the boxes that they will have', async (t) => {
    const link = '<link rel="stylesheet" href="dist/particle-elements.css">';
    const { page, logged } = await open(t, link, Object.keys(CASES));
    const first = await page.evaluate(measure);
    await page.evaluate(define);
    assert.deepEqual(await page.evaluate(measure), first);
    await page.$$eval('[title*=layers] particle-system', (all) => Promise.all(all.map((system) => system.step(0))));
    assert.deepEqual(await page.evaluate(measure), first);
    assert.equal(await page.evaluate(layoutShift), 0);
    assert.deepEqual(logged, []);
  });

  it('a page without the style sheet shifts', async (t) => {
    const { page } = await open(t, '', ['empty']);
    await page.evaluate(measure);
    await page.evaluate(define);
    await page.evaluate(measure);
    assert.ok((await page.evaluate(layoutShift)) > 0);
  });
});
