import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { loadTiled } from '../../src/formats/tiled/load.ts';
import { parseXml } from '../../src/formats/xml.ts';
import { holds } from '../property.js';
import { damaged, damagedText, readOrRefused } from './damaged.js';

const ROOT = 'memory:/maps/';
const load = (map, others = {}) =>
  loadTiled(`${ROOT}map`, async (url) => {
    const file = { map, ...others }[url.slice(ROOT.length)];
    return typeof file === 'string' ? file : JSON.stringify(file);
  });

const sheet = { firstgid: 1, image: 'a.png', imagewidth: 32, imageheight: 32, tilewidth: 8, tileheight: 8 };
const SHEET =
  '<tileset firstgid="1" tilewidth="8" tileheight="8"><image source="a.png" width="32" height="32"/></tileset>';
const json = (layers, more) => ({
  width: 2,
  height: 2,
  tilewidth: 8,
  tileheight: 8,
  tilesets: [sheet],
  layers,
  ...more,
});
const tmx = (inside, size = 'width="2" height="2"') =>
  `<?xml version="1.0"?>\n<map ${size} tilewidth="8" tileheight="8">${SHEET}${inside}</map>`;
const packed = (compression, bytes) => ({ encoding: 'base64', compression, data: bytes.toString('base64') });

/** RFC 8878: a frame that asks for a 1 GiB window, and blocks that are raw (0) or one repeated byte (1). */
function zstd(...blocks) {
  const parts = blocks.flatMap(([type, size, bytes], i) => {
    const header = (size << 3) | (type << 1) | (i === blocks.length - 1);
    return [header & 255, (header >> 8) & 255, header >> 16, ...bytes];
  });
  return Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 20 << 3, ...parts]);
}

describe('reading a Tiled map', () => {
  const gid = fc.tuple(fc.nat(16), fc.nat(15)).map(([id, flips]) => id && id + flips * 2 ** 28);

  it('gives the same gids in every format, encoding and compression', () =>
    holds(40, fc.array(gid, { minLength: 4, maxLength: 4 }), async (gids) => {
      const bytes = Buffer.from(Uint32Array.from(gids).buffer);
      const forms = Object.entries({
        '': bytes,
        zlib: deflateSync(bytes),
        gzip: gzipSync(bytes),
        zstd: zstd([0, 16, bytes]),
      });
      const layers = forms.map((form) => packed(...form));
      const datas = [
        `<data encoding="csv">\r\n${gids.join(',\r\n')}\r\n</data>`,
        `<data>${gids.map((each) => (each ? `<tile gid="${each}"/>` : '<tile/>')).join('')}</data>`,
        ...layers.map(
          ({ compression, data }) => `<data encoding="base64" compression="${compression}">\n ${data}\n</data>`,
        ),
      ];
      const maps = [json([{ data: gids }, ...layers]), tmx(datas.map((data) => `<layer>${data}</layer>`).join(''))];
      const read = (await Promise.all(maps.map((map) => load(map)))).flatMap((map) => map.layers);
      assert.deepEqual(
        read.map((layer) => [...layer.gids]),
        Array(11).fill(gids),
      );
    }));

  it("puts an infinite map's chunks where they say", () => {
    const place = fc.integer({ min: -9, max: 9 });
    const spots = fc.uniqueArray(fc.tuple(place, place), { selector: String, minLength: 1, maxLength: 6 });
    return holds(40, spots, async (list) => {
      const chunks = list.map(([x, y], i) => `<chunk x="${x * 2}" y="${y}" width="2" height="1">0,${i + 1}</chunk>`);
      const map = await load(
        tmx(
          `<layer name="a"><data encoding="csv">${chunks.join('')}</data></layer>`,
          'width="2" height="2" infinite="1"',
        ),
      );
      list.forEach(([x, y], i) => assert.equal(map.getTile('a', x * 2 + 1, y), i + 1));
      assert.equal(map.layers[0].gids.filter(Boolean).length, list.length);
      assert.equal(map.pixelBounds.x, Math.min(...list.map(([x]) => x)) * 16);
    });
  });

  it('folds groups into their layers', async () => {
    const look = 'offsetx="3" opacity="0.5" parallaxy="0.5" tintcolor="#33ff00ff"';
    const map = await load(
      tmx(
        `<group name="g" visible="0" ${look}><imagelayer name="sky" repeatx="1" ${look}><image source="..\\art\\sky #1.png" trans="ff00ff"/></imagelayer></group>`,
      ),
    );
    const { visible, opacity, offset, parallax, tint, image, repeatX } = map.layer('g/sky');
    assert.deepEqual([visible, opacity, offset.x, parallax.y, repeatX], [false, 0.25, 6, 0.25, true]);
    assert.deepEqual(
      tint.map((value) => Math.round(value * 100)),
      [100, 0, 100, 4],
    );
    assert.deepEqual([image.url, image.transparent], ['memory:/art/sky%20%231.png', 0xff00ff]);
  });

  it('cuts tiles by margin and spacing, and takes those of a collection from their own images', async () => {
    const map = await load(
      json([], {
        tilesets: [
          { ...sheet, margin: 2, spacing: 1 },
          { firstgid: 20, source: 'sets/b.tsx' },
        ],
      }),
      {
        'sets/b.tsx': `<tileset><tile id="7" x="1" width="4"><image source="b.png" width="9" height="5"/>
        <animation><frame tileid="7" duration="250"/></animation>
        <objectgroup><object x="1"><polygon points="0,0 4,-1.5"/></object></objectgroup></tile></tileset>`,
      },
    );
    assert.deepEqual(map.tile(6).rectangle, { x: 20, y: 11, width: 8, height: 8 });
    const { image, rectangle, animation, shapes } = map.tile(27);
    assert.deepEqual([image.url, rectangle], [`${ROOT}sets/b.png`, { x: 1, y: 0, width: 4, height: 5 }]);
    assert.deepEqual([animation, shapes[0].points[1]], [[{ id: 7, duration: 0.25 }], { x: 4, y: -1.5 }]);
    assert.deepEqual([map.tile(10), map.tile(26)], [undefined, undefined]);
  });

  it("lays an object over its template and its tile, and renumbers the template's gid", async () => {
    const properties = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
    const set = { ...sheet, tiles: [{ id: 2, type: 'loot', properties: properties({ a: 1, b: 1, c: 1 }) }] };
    const objects = [{ template: 't/coin.tx', x: 5, properties: properties({ c: 3 }) }];
    for (const tilesets of [[sheet, { firstgid: 17, source: 'set.tsj' }], [sheet]]) {
      const map = await load(json([{ type: 'objectgroup', objects }], { tilesets }), {
        'set.tsj': set,
        't/coin.tx': `<template><tileset firstgid="1" source="../set.tsj"/><object name="coin" gid="${2 ** 31 + 3}">
          <properties><property name="b" type="int" value="2"/><property name="c" value="2"/></properties></object></template>`,
      });
      const coin = map.object('coin');
      assert.deepEqual([coin.gid, coin.x, coin.width, coin.properties], [2 ** 31 + 19, 5, 8, { a: 1, b: 2, c: 3 }]);
      assert.deepEqual(map.objects('loot'), [coin]);
    }
  });

  it('gives properties their types', async () => {
    const map = await load(
      tmx(`<properties><property name="on" type="bool" value="false"/>
      <property name="ink" type="color" value="#80ff0000"/><property name="__proto__">a\r\nb</property>
      <property name="box" type="class"><properties><property name="w" type="float" value="1.5"/></properties></property></properties>`),
    );
    assert.deepEqual(map.properties, { on: false, ink: '#ff000080', ['__proto__']: 'a\nb', box: { w: 1.5 } });
  });

  it('reads any text back from XML', () =>
    holds(40, fc.string({ unit: 'grapheme' }), async (text) => {
      const escaped = [...text]
        .map((mark, i) => (i % 2 ? `&#${mark.codePointAt(0)};` : `&#x${mark.codePointAt(0).toString(16)};`))
        .join('');
      const root = parseXml(
        `<!DOCTYPE a SYSTEM "a.dtd"><a b='${escaped}'><!-- <c> -->${escaped}&lt;<![CDATA[&]]></a>`,
        'a',
      );
      assert.deepEqual([root.attributes.b, root.text], [text, `${text}<&`]);
    }));

  it('refuses a map that is cut short anywhere, by its name', () => {
    const whole = [
      tmx('<layer><data encoding="csv">1,2,3,4</data></layer>'),
      JSON.stringify(json([{ data: [1, 2, 3, 4] }])),
    ];
    return holds(40, fc.constantFrom(...whole), fc.nat(), (text, cut) =>
      assert.rejects(load(text.slice(0, cut % text.length)), /"memory:\/maps\/map"/),
    );
  });

  it('refuses a damaged map, or else has a tile for every gid in it', () => {
    const objects = [{ gid: 1, properties: [{ name: 'a', type: 'int', value: 1 }] }, { polygon: [{ x: 1, y: 2 }] }];
    const asJson = json([{ data: [1, 2, 0, 16] }, { type: 'group', layers: [{ type: 'objectgroup', objects }] }]);
    const asXml = tmx(
      '<layer><data encoding="csv">1,2,0,16</data></layer><objectgroup><object><polygon points="1,2"/></object></objectgroup>',
    );
    return holds(200, fc.oneof(damaged(asJson), damagedText(asXml)), async (file) => {
      const map = await readOrRefused(() => load(file));
      for (const { gids = [] } of map?.layers ?? []) assert.ok(gids.every((gid) => !gid || map.tile(gid)));
    });
  });

  const zeros = Buffer.alloc(2 ** 22);
  const far = (x) => ({ x, y: x, width: 1, height: 1, data: [1] });
  const nested = (depth) => (depth ? [{ type: 'group', layers: nested(depth - 1) }] : []);
  const loop = { type: 'template', object: { template: 'loop' } };
  for (const [what, map, cause] of [
    ['a zlib bomb', json([packed('zlib', deflateSync(zeros))]), /inflates past the 16 bytes/],
    ['a gzip bomb', json([packed('gzip', gzipSync(zeros))]), /inflates past the 16 bytes/],
    ['a zstd bomb', json([packed('zstd', zstd([1, 2 ** 17, [0]], [1, 2 ** 17, [0]]))]), /inflates past the 16 bytes/],
    ['endless empty zstd blocks', json([packed('zstd', zstd(...Array(99).fill([0, 0, []])))]), /too many blocks/],
    ['data that is not what it says', json([packed('gzip', deflateSync(zeros))]), /gzip data is broken/],
    ['an unknown compression', json([packed('lzma', Buffer.alloc(16))]), /"lzma"; expected one of none, zlib/],
    ['bad base64', json([{ encoding: 'base64', data: '%' }]), /not base64/],
    ['too few cells', json([{ name: 'a', data: [1] }]), /layer "a": its data has 1 cells; expected 2 × 2/],
    ['a cell that is no gid', tmx('<layer><data encoding="csv">1,,3,4</data></layer>'), /cell 2 of its data is ""/],
    ['a gid of no tileset', json([{ data: [1, 1, 17, 1] }]), /column 0, row 1 has the gid 17/],
    ['chunks far apart', json([{ chunks: [far(0), far(99999)] }], { infinite: true }), /spans 100000 × 100000 cells/],
    ['many large layers', json(Array(5).fill({}), { width: 2048, height: 2048 }), /at most 16,777,216 cells/],
    ['groups without end', json(nested(40)), /nested more than 32 deep/],
    ['a template that uses itself', json([{ type: 'objectgroup', objects: [loop.object] }]), /cycle/],
    [
      'a map that is its own tileset',
      json([], { tilesets: [{ source: 'map' }] }),
      /expected a Tiled tileset, but it is a "map"/,
    ],
    ['a path on a drive', json([], { tilesets: [{ source: 'C:/a.tsx' }] }), /expected a path relative to this file/],
    ['tiles of no size', json([], { tilewidth: 0 }), /"tilewidth" is 0; expected a whole number from 1/],
    ['declared entities', '<!DOCTYPE map [<!ENTITY a "b">]><map/>', /may not declare entities/],
    ['an attribute given twice', tmx('<layer x="1" x="2"/>'), /"x" is given twice at line 2/],
    [
      'decimal commas in a polygon',
      tmx('<objectgroup><object><polygon points="1,5,2,5"/></object></objectgroup>'),
      /"y" is "5,2,5"/,
    ],
    ['crossed tags', '<map>\n<layer></map>', /unexpected <\/map> at line 2/],
    ['a web page', '<!doctype html><p>Not found', /HTML page/],
  ])
    it(`refuses ${what}`, () => assert.rejects(load(map, { loop }), cause));
});
