// Each row of a page holds the browser's own text, and then ours. They must look the same.
import assert from 'node:assert/strict';
import { assertNear, eventually } from './tab.js';

const STYLE = `<style>
  body { font: 24px/30px 'DejaVu Sans' }
  section { display: flex; float: left; height: 96px }
  section > *, particle-system { display: block; flex: none; box-sizing: border-box; width: 180px; height: 96px }
  section.narrow > * { width: 140px }
  p { margin: 0; padding: 2px 8px }
  p.plain { font: 40px/90px var(--family, 'DejaVu Sans'); white-space: pre; padding: 0 20px }
  text-layer { padding: 2px 8px }
</style>`;

const FONT = "var(--family, 'DejaVu Sans')";
const DOT = 'speed="0" lifetime="999" color="white"';

const system = (markup) => `<particle-system paused seed="1">${markup}</particle-system>`;

/** Every way to draw a text. */
const DRAWERS = {
  glyph: (text) => `<particle-emitter ${DOT} burst="1" size="90" texture="glyph(${text}, ${FONT})"></particle-emitter>`,
  sprite: (text) => `<sprite-layer x="50%" y="50%" width="90" src="glyph(${text}, ${FONT})"></sprite-layer>`,
  mask: (text) =>
    `<shape-layer x="50%" y="50%" width="120" height="60" fill="white" mask="glyph(${text}, ${FONT})"></shape-layer>`,
  shape: (text, more = '') =>
    `<particle-emitter ${DOT} burst="3000" size="1.5" shape="text" text="${text}" font="40px ${FONT}" ${more}></particle-emitter>`,
  layer: (text) => `<text-layer x="50%" y="50%" style="font: 40px ${FONT}">${text}</text-layer>`,
};

/** From 0 to 1: how much of their ink two pictures share, once they have one size. */
function likeness(first, second) {
  const [a, b] = [first, second].map(({ grid }) => {
    const total = grid.reduce((sum, level) => sum + level, 0);
    return grid.map((level) => level / total);
  });
  return a.reduce((sum, share, i) => sum + Math.min(share, b[i] ?? 0), 0);
}

/** Opens a page with the browser's text and then each drawer's, and gives a check that they agree. */
async function openDrawers(tab, text, attributes = '') {
  const systems = Object.values(DRAWERS).map((draw) => `<section>${system(draw(text))}</section>`);
  await tab.open(
    `${STYLE}<main ${attributes}><section><p class="plain">${text}</p></section>${systems.join('')}</main>`,
  );
  await tab.step(0.1);
  let before;
  return async function assertAgree() {
    before = await eventually(async () => {
      // A shape's particles are born where it is then.
      await tab.run(async () => {
        const shape = window.$('[shape]').parentElement;
        shape.restart();
        await shape.step(0.1).then(window.painted);
      });
      const [own, ...ours] = await tab.inks('section > *');
      if (before) assert.ok(likeness(own, before) < 0.75, "The page's own text has not changed.");
      const unlike = Object.keys(DRAWERS).map((name, i) => [name, likeness(own, ours[i])]);
      assert.deepEqual(
        unlike.filter(([, share]) => !(share > 0.78)),
        [],
      );
      return own;
    });
  };
}

/** Text layers beside paragraphs, as [the attributes of what both are in, their text]. */
async function assertLayersAgree(tab, rows) {
  const inks = await tab.inks('section > *');
  const bounds = ({ left, top, width, height }) => [left, top, width, height];
  const faults = rows.flatMap((row, i) => {
    const [own, ours] = inks.slice(2 * i);
    const inPlace = bounds(own).every((value, side) => Math.abs(value - bounds(ours)[side]) <= 2);
    const share = likeness(own, ours);
    return inPlace && share > 0.8 ? [] : `${row.join(' ')}: ${share} alike, at ${bounds(ours)} for ${bounds(own)}`;
  });
  assert.deepEqual(faults, []);
}

async function openLayers(tab, rows) {
  const sections = rows.map(
    ([attributes, text]) =>
      `<section class="narrow" ${attributes}><p>${text}</p>${system(`<text-layer>${text}</text-layer>`)}</section>`,
  );
  await tab.open(STYLE + sections.join(''));
  await tab.step(0);
}

/** Tests by name. Each is given a `Tab`. */
export const TEXT_CASES = {
  async 'text of every kind has the direction of the page, and follows a change of it'(tab) {
    const assertAgree = await openDrawers(tab, 'שלום!', 'dir="rtl"');
    await assertAgree();
    await tab.run(() => void (window.$('main').dir = 'ltr'));
    await assertAgree();
    await tab.run(() => void (window.$('main').style.direction = 'rtl'));
    await assertAgree();
  },

  async 'text of every kind follows a font that is declared late, added by a script or named anew'(tab) {
    const assertAgree = await openDrawers(tab, 'X.X', 'style="--family: Late, DejaVu Sans"');
    await assertAgree();
    await tab.run(() => {
      // The paragraph would have the browser fetch it.
      window.$('p').hidden = true;
      document.head.insertAdjacentHTML(
        'beforeend',
        '<style id="late">@font-face { font-family: Late; src: url(square.ttf) }</style>',
      );
    });
    await eventually(async () => assert.equal(await tab.run(() => [...document.fonts][0].status), 'loaded'));
    await tab.run(() => void (window.$('p').hidden = false));
    await assertAgree();
    await tab.run(() => window.$('main').style.setProperty('--family', 'Added, DejaVu Sans'));
    await assertAgree();
    await tab.run(async () => {
      const bytes = await (await fetch('square.ttf')).arrayBuffer();
      document.fonts.add(await new FontFace('Added', bytes).load());
    });
    await assertAgree();
  },

  async 'text of every kind has the fonts and the direction of a frame that it is moved to'(tab) {
    const assertAgree = await openDrawers(tab, 'X.X!', 'style="--family: Framed, DejaVu Sans"');
    await assertAgree();
    await tab.run(async () => {
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
      frame.srcdoc = `<!doctype html><html dir="rtl">${[...document.querySelectorAll('style')].map(({ outerHTML }) => outerHTML).join('')}
        <style>@font-face { font-family: Framed; src: url(square.ttf) }</style>`;
      await new Promise((resolve) => (frame.onload = resolve));
      window.shown = frame.contentDocument;
      window.shown.body.append(document.querySelector('main'));
    });
    await assertAgree();
  },

  async 'a shape of text has its letter spacing, in either direction'(tab) {
    const rows = [['ltr', 'AV.i'], ['rtl', '(ש)i!']]; // prettier-ignore
    const sections = rows.map(
      ([dir, text]) =>
        `<section dir="${dir}"><p class="plain" style="letter-spacing: 12px">${text}</p>${system(DRAWERS.shape(text, 'letter-spacing="0.3"'))}</section>`,
    );
    await tab.open(STYLE + sections.join(''));
    await tab.step(0.1);
    const inks = await tab.inks('section > *');
    for (const [own, ours] of [inks, inks.slice(2)]) {
      assertNear([ours.width, ours.height], [own.width, own.height], 3);
      assert.ok(likeness(own, ours) > 0.7, `It is ${likeness(own, ours)} like the page's.`);
    }
  },

  async 'a keycap, a flag and a joined emoji are each one texture'(tab) {
    const emoji = ['#️⃣', '*️⃣', '1️⃣', '🇯🇵', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '👩🏽‍🚀', '👨‍👩‍👧‍👦', '❤️‍🔥'];
    const emitter = (text) => `<particle-emitter ${DOT} burst="1" size="48" texture="${text}"></particle-emitter>`;
    const sections = emoji.map(
      (text) =>
        `<section class="narrow"><p class="plain" style="--family: sans-serif">${text}</p>${system(emitter(text))}</section>`,
    );
    await tab.open(STYLE + sections.join(''));
    await tab.step(0.1);
    const inks = await tab.inks('section > *');
    emoji.forEach((text, i) => {
      const [own, ours] = inks.slice(2 * i);
      assertNear([ours.width / ours.height], [own.width / own.height], 0.12, `The shape of ${text}`);
      assert.ok(likeness(own, ours) > 0.8, `${text} is ${likeness(own, ours)} like the page's.`);
    });
  },

  async 'a text layer is set as a paragraph with the same inherited style'(tab) {
    const rows = [
      ['dir="rtl"', 'שלום, 12!'],
      // Firefox's canvas puts the space on the other side of a letter that runs from right to left.
      ...(tab.site.engine === 'Firefox' ? [] : [['dir="rtl" style="letter-spacing: 2px"', '(שם) ab!']]),
      ['style="letter-spacing: 0.25em"', 'AVi.ll'],
      ['style="word-spacing: 20px"', 'a b c'],
      ['', 'a\n    b<br>  c'],
      ['style="white-space: pre-line"', 'a   b\n  c'],
      ['style="white-space: pre"', 'a   b\n  c'],
      ['lang="tr" style="text-transform: uppercase"', 'iii'],
      ['style="text-transform: capitalize"', "(a) e-e o'c"],
      ['style="font-weight: bold; font-style: italic"', 'Slant'],
      // WebKit's canvas has no widths of font.
      ...(tab.site.engine === 'WebKit' ? [] : [['style="font-stretch: condensed"', 'Narrower']]),
      ['style="overflow-wrap: anywhere"', 'Incomprehensibilities'],
      ['style="word-break: break-all"', 'to be mmmm'],
      ['', 'Extra&shy;ordinary'],
      ['', 'before—after'],
      ['style="text-align: -webkit-center; text-align: -moz-center"', 'mid'],
    ];
    await openLayers(tab, rows);
    await assertLayersAgree(tab, rows);
  },

  async 'an idle text layer follows a change of what it inherits'(tab) {
    const changes = [
      ['dir', 'rtl'],
      ['lang', 'tr'],
      ['style', 'font-family: Liberation Mono'],
      ['style', 'letter-spacing: 6px'],
      ['style', 'text-transform: lowercase'],
      ['style', 'text-align: right'],
    ];
    await openLayers(tab, changes.map(() => ['style="text-transform: uppercase"', 'mini!'])); // prettier-ignore
    await tab.run(async (changes) => {
      await window.painted();
      document.querySelectorAll('section').forEach((section, i) => section.setAttribute(...changes[i]));
      // WebKit doesn't change the case of its own text for a new language.
      for (const paragraph of document.querySelectorAll('p')) paragraph.replaceChildren(paragraph.textContent);
    }, changes);
    await eventually(() => assertLayersAgree(tab, changes));
  },
};
