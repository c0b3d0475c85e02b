import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { assetsOf, readManifest } from '../../src/formats/asset-manifest.ts';
import { parseBitmapFont } from '../../src/formats/bitmap-font.ts';
import { nameFrames, readSheet } from '../../src/formats/sprite-sheet.ts';
import { holds } from '../property.js';
import { damaged, damagedText, readOrRefused } from './damaged.js';

const frame = (x, more) => ({ frame: { x, y: 0, w: 4, h: 2 }, ...more });
const sheet = (frames, meta, more) => readSheet({ frames, meta: { image: 'a.png', ...meta }, ...more });
const places = (sheets, name) =>
  nameFrames(sheets)
    .get(name)
    .map(({ x }) => x);

describe('a sprite sheet', () => {
  it('is the same as a hash, an array or a page of a multipack', () => {
    const list = [frame(1, { filename: 'a' }), frame(2, { filename: 'b' })];
    assert.deepEqual(sheet({ a: frame(1), b: frame(2) }), sheet(list));
    assert.deepEqual(readSheet({ textures: [{ image: 'a.png', frames: list }] }), sheet(list));
  });

  it('orders numbered frames by their numbers', () => {
    const sheets = [sheet({ 'walk_10.png': frame(10), 'walk_2.png': frame(2) })];
    assert.deepEqual([places(sheets, 'walk'), places(sheets, 'walk_10')], [[2, 10], [10]]);
  });

  it('has animations that run across its packs', () => {
    const sheets = [sheet({ a: frame(1) }, {}, { animations: { both: ['b', 'a'] } }), sheet({ b: frame(2) })];
    assert.deepEqual(places(sheets, 'both'), [2, 1]);
    assert.throws(() => nameFrames([sheets[0]]), /a frame of the animation "both" is "b"/);
  });

  it("plays each direction of Aseprite's tags, though the frames share a name", () => {
    const orders = { forward: [1, 2, 3], reverse: [3, 2, 1], pingpong: [1, 2, 3, 2], pingpong_reverse: [3, 2, 1, 2] };
    const frameTags = Object.keys(orders).map((name) => ({ name, from: 1, to: 3, direction: name }));
    const read = sheet(
      [0, 1, 2, 3].map((x) => frame(x, { filename: 'bug', duration: 250 })),
      { frameTags },
    );
    for (const [name, order] of Object.entries(orders)) assert.deepEqual(places([read], name), order);
    assert.equal(read.frames[0].duration, 0.25);
  });

  it("counts a tag's frames by their numbers where the keys have been reordered", () => {
    const frameTags = [{ name: 'start', from: 0, to: 0 }];
    assert.deepEqual(places([sheet({ 'a 10.ase': frame(10), 'a 9.ase': frame(9) }, { frameTags })], 'start'), [9]);
  });

  it('names what is wrong with it', () => {
    assert.throws(() => sheet({ a: frame(-1) }), /frame.x of the frame "a" is -1/);
    assert.throws(() => sheet({ a: frame(0) }, { image: undefined }), /meta.image is missing/);
    assert.throws(() => sheet([frame(0)], { frameTags: [{ name: 't', from: 0, to: 1 }] }), /"to" of the tag "t" is 1/);
    assert.throws(() => sheet(Array(4097).fill(frame(0))), /4096 at most/);
    assert.throws(() => sheet([frame(0), frame(1)], { frameTags: [{ name: 't', from: 0.5, to: 1 }] }), /whole number/);
  });

  it('that is damaged is refused, or else gives each name a frame with a place', () => {
    const whole = {
      frames: [1, 2].map((x) =>
        frame(x, { filename: `a${x}`, rotated: true, duration: 9, sourceSize: { w: 5, h: 5 } }),
      ),
      animations: { both: ['a2', 'a1'] },
      meta: { image: 'a.png', frameTags: [{ name: 't', from: 0, to: 1, direction: 'pingpong' }] },
    };
    return holds(200, damaged(whole), async (json) => {
      const names = await readOrRefused(() => nameFrames([readSheet(json)]));
      for (const [{ x, y, width, height, fullWidth }] of names?.values() ?? [])
        assert.ok(Math.min(x, y, width, height) >= 0 && fullWidth > 0);
    });
  });
});

describe('a manifest', () => {
  const manifest = (assets) => readManifest({ bundles: [{ name: 'game', assets }] });

  it('is the same in the forms of Pixi 7 and 8', () => {
    const expected = [{ aliases: ['a'], sources: ['a.png'] }];
    for (const assets of [[{ alias: 'a', src: 'a.png' }], [{ name: ['a'], srcs: ['a.png'] }], { a: 'a.png' }])
      assert.deepEqual(assetsOf(manifest(assets), []), expected);
  });

  it('names what is wrong with it', () => {
    assert.throws(() => assetsOf(manifest([]), ['gane']), /no bundle "gane".*Did you mean/);
    assert.throws(() => manifest([{ alias: 'a' }]), /asset 1 of the bundle "game" has no "src"/);
    assert.throws(() => manifest(['{a,b}'.repeat(40)]), /the limit is 64/);
  });

  it('that is damaged is refused, or else gives each asset a file', () => {
    const assets = [{ alias: ['a'], src: ['a.{png,webp}', { src: 'b.png' }] }];
    const bundles = [assets, { c: 'c.png' }].map((assets) => ({ name: 'game', assets }));
    return holds(200, damaged({ bundles }), async (json) => {
      for (const { sources } of (await readOrRefused(() => assetsOf(readManifest(json), []))) ?? [])
        assert.match(sources[0], /\S/);
    });
  });
});

describe('a bitmap font', () => {
  const glyph = { x: 1, y: 2, width: 3, height: 4, xoffset: -5, yoffset: 6, xadvance: 7, page: 0 };
  const lines = [
    'info face="A b" charset="" size="-8"',
    'common lineHeight="9"',
    'page id="0" file="a b.png"',
    'char id="34" x="1" y="2" width="3" height="4" xoffset="-5" yoffset="6" xadvance="7"',
    'kerning first="34" second="34" amount="-1"',
  ];
  const text = lines.join('\r\n').replace('id="34"', 'id=34 letter="""');
  const xml = `<?xml version="1.0"?><font>${lines.map((line) => `<${line}/>`).join('')}</font>`;

  it('is the same as text and as XML', () => {
    for (const form of [text, xml])
      assert.deepEqual(parseBitmapFont(form, 'a'), {
        size: 8,
        lineHeight: 9,
        pages: new Map([[0, 'a b.png']]),
        glyphs: new Map([[34, glyph]]),
        kernings: new Map([['34,34', -1]]),
      });
  });

  it('names what is wrong with it', () => {
    assert.throws(() => parseBitmapFont(text.replace('"3"', '-3'), 'a'), /negative size at line 4/);
    assert.throws(() => parseBitmapFont(xml.slice(0, -7), 'a'), /not well-formed XML: it ends inside <font>/);
    assert.throws(() => parseBitmapFont('<!DOCTYPE html><p>', 'a'), /HTML page/);
  });

  it('that is damaged is refused, or else has each glyph on a page', () =>
    holds(200, fc.oneof(damagedText(text), damagedText(xml)), async (form) => {
      const font = await readOrRefused(() => parseBitmapFont(form, 'a'));
      for (const { page, width, height } of font?.glyphs.values() ?? [])
        assert.ok(font.pages.get(page) && width >= 0 && height >= 0);
    }));
});
