import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { imageSize } from '../../src/cli/image-size.ts';
import { presets } from '../../elements/catalog.ts';
import { parseLooseJson } from '../../src/formats/effect/loose-json.ts';
import { Config } from '../../src/formats/importers/config.ts';
import { readEffect, toMarkup } from '../../src/formats/index.ts';
import { parseValue } from '../../src/values/parse.ts';
import { valueText } from '../../src/values/value-text.ts';
import { holds } from '../property.js';
import { damaged, damagedText, readOrRefused } from './damaged.js';

const FIXTURES = globSync('test/formats/fixtures/version-1/*.json').sort();
const TEXT = readFileSync(FIXTURES[0], 'utf8');
const FOUNTAIN = JSON.parse(TEXT);
const effectOf = async (source) => (await readEffect(source)).effect;
const holding = (...children) => ({ version: 1, children });
const validate = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('effect.schema.json', 'utf8')));

describe('a saved effect', () => {
  for (const path of FIXTURES) {
    it(`${path} opens whole, and keeps to the schema`, async () => {
      const file = JSON.parse(readFileSync(path, 'utf8'));
      const expected = { format: 'particle-elements', unsupported: [], reasons: {}, effect: file };
      assert.deepEqual(await readEffect(readFileSync(path)), expected);
      assert.ok(validate(file), JSON.stringify(validate.errors));
    });
  }

  it('breaks the schema with another element, a handler or a later version', () => {
    const handler = { tag: 'force-field', attributes: { onclick: 'x' } };
    for (const file of [holding({ tag: 'script' }), holding(handler), { version: 2 }]) assert.ok(!validate(file));
  });

  it('of a newer version is refused, with what to do', async () => {
    for (const file of [{ ...FOUNTAIN, version: 2 }, { version: 2 }])
      await assert.rejects(readEffect(file), /version 2, which is newer than the 1 .* update particle-elements/);
    await assert.rejects(readEffect({ ...FOUNTAIN, version: undefined }), /no version/);
  });

  it('loses every element and attribute that is not ours, and lists each', async () => {
    const attributes = { rate: 5, on: 'death', onclick: 'x()', style: 'color: red', 'x-init': 'x()', sped: '3' };
    const { effect, unsupported, reasons } = await readEffect({
      ...holding(
        { tag: 'script', text: 'x()' },
        { tag: 'particle-emitter', attributes, text: 'x' },
        { tag: 'particle-system' },
      ),
      attributes: { src: 'other.json', id: 'app', paused: true, over: false },
    });
    assert.deepEqual(effect.attributes, { paused: '' });
    assert.deepEqual(effect.children, [{ tag: 'particle-emitter', attributes: { rate: '5', on: 'death' } }]);
    const lost = ['text', ...['onclick', 'style', 'x-init', 'sped'].map((name) => `attributes.${name}`)];
    const paths = [
      'attributes.src',
      'attributes.id',
      'children[0]',
      ...lost.map((path) => `children[1].${path}`),
      'children[2]',
    ];
    assert.deepEqual(unsupported, paths);
    assert.match(reasons['children[1].attributes.sped'], /speed/);
  });

  for (const [fault, source, message] of [
    ['a missing comma', '{\r\n"version": 1\r\n"children": []}', /line 3, column 1/],
    ['a fault after a comment', '{ /* a\nb */ "version": oops }', /line 2, column 17/],
    ['a comment that never ends', '{ /* "version": 1 }', /line 1, column 3/],
    ['an error page', Buffer.from('<!DOCTYPE html><title>404</title>'), /is an HTML page/],
    ['nothing', Buffer.alloc(0), /is empty/],
    ['a number', 7, /expected a JSON object, but got 7/],
    ['no known format', { name: 'x' }, /no known format: it has the keys name/],
    ['children that are no list', { ...FOUNTAIN, children: 3 }, /children should be a list, and is 3/],
    ['an element with no tag', holding({}), /children\[0\].tag should be an element's name, and is missing/],
    ['a bad particle', { ...holding(), particles: [{}, { x: 'left' }] }, /particles\[1\]: x is "left"/],
    ['twins', { ...holding(), particles: [{ id: 1 }, { id: 1 }] }, /two particles have the id 1/],
    ['too many bytes', Buffer.alloc(2 ** 25 + 1, ' '), /limit is 33,554,432 bytes/],
    ['too many levels', '['.repeat(1e6), /more than 64 levels/],
    ['itself inside it', ((file) => Object.assign(file, { file }))({}), /more than 64 levels/],
    ['too many elements', holding(...Array(2001).fill({ tag: 'force-field' })), /more than 2000 elements/],
    ['markup that is cut short', '<particle-system>\n<force-field', /"<force-field" at line 2/],
  ]) {
    it(`with ${fault} is refused, and the cause is named`, () => assert.rejects(readEffect(source), message));
  }

  it('is the same however an editor has saved it', async () => {
    const commented = `// A "fountain"\n${TEXT.replace('"version": 1,', '"version": "1", /* , ] */').replace(/\}\s*\]\s*\}\s*$/, '}, // last\n],}')}`;
    const windows = `\ufeff${commented.replaceAll('\n', '\r\n')}`;
    for (const source of [
      commented,
      windows,
      Buffer.from(windows),
      new TextEncoder().encode(windows).buffer,
      new Blob([Buffer.from(windows, 'utf16le')]),
    ])
      assert.deepEqual(await effectOf(source), FOUNTAIN);
  });

  it('with a joint of infinite stiffness opens again from its JSON', async () => {
    const effect = await effectOf(holding({ tag: 'particle-joints', joints: [{ a: 0, b: 1, stiffness: Infinity }] }));
    assert.deepEqual(await effectOf(JSON.stringify(effect)), effect);
  });

  it('that is damaged is read or refused, and never crashes the reader', () =>
    holds(200, fc.oneof(...FIXTURES.map((path) => damaged(JSON.parse(readFileSync(path, 'utf8'))))), async (file) => {
      const effect = await readOrRefused(() => effectOf(file));
      if (effect) assert.deepEqual(await effectOf(JSON.stringify(effect)), JSON.parse(JSON.stringify(effect)));
    }));
});

describe('loose JSON', () => {
  it('reads all JSON as JSON.parse does', () =>
    holds(200, fc.oneof(fc.json({ maxDepth: 4 }), fc.constant('["//", "/*", "\\"", ",]"]')), (text) =>
      assert.deepEqual(parseLooseJson(text, 'a'), JSON.parse(text)),
    ));

  it('reads other text, or says where it stops being JSON', () =>
    holds(300, fc.string({ unit: fc.constantFrom(...'{}[]",:/*\\\n1a ') }), (text) => {
      try {
        parseLooseJson(text, 'a');
      } catch ({ message }) {
        assert.match(message, /at line \d+, column \d+|is empty/);
      }
    }));
});

describe('markup', () => {
  it('of every preset goes to JSON and back with nothing lost', async () => {
    for (const { markup } of presets) {
      const { effect, unsupported } = await readEffect(markup);
      assert.deepEqual([await effectOf(toMarkup(effect)), unsupported], [effect, []]);
    }
  });

  it('may begin with comments', async () =>
    assert.deepEqual((await effectOf('<!-- a > b -->\n<!-- c --><force-field></force-field>')).children, [
      { tag: 'force-field', attributes: {} },
    ]));

  it('takes the first of two attributes with one name, as HTML does', async () =>
    assert.deepEqual((await effectOf('<force-field x="1" X="2"></force-field>')).children[0].attributes, { x: '1' }));

  it("refuses an entity that it can't read, which a page would show as a character", async () => {
    assert.equal((await effectOf('<text-layer>&#XA9; a&b</text-layer>')).children[0].text, '© a&b');
    await assert.rejects(effectOf('<text-layer>&copy;</text-layer>'), /"&copy;".*write the character itself/);
  });

  it('that is damaged is refused, or else survives being written and read again', () =>
    holds(100, fc.oneof(...presets.map(({ markup }) => damagedText(markup))), async (markup) => {
      const effect = await readOrRefused(() => effectOf(Buffer.from(markup)));
      if (effect) assert.deepEqual(await effectOf(toMarkup(effect)), effect);
    }));

  it('keeps any text as text', () =>
    holds(
      200,
      fc.string({ unit: fc.constantFrom(...'"\'<>&#;=\n\r a❄', '&amp;', '</text-layer>', '<br>') }),
      async (text) => {
        const words = text.replace(/[\r ]+/g, ' ').replace(/^ | $/g, '');
        const effect = await effectOf(holding({ tag: 'text-layer', attributes: { text }, text: words }));
        assert.deepEqual(await effectOf(toMarkup(effect)), effect);
      },
    ));
});

describe("a property's value, as text", () => {
  const number = fc.oneof(fc.integer({ min: -99, max: 99 }), fc.constantFrom(0.5, 1e-7, '50%', '12px'));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      number,
      fc.constantFrom('1 | 2', '0 -> 1 ease', '1..2'),
      fc.record({ min: number, max: number }),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
      fc.record({ oneOf: fc.array(tie('value'), { minLength: 2, maxLength: 3 }) }),
      fc.record({
        curve: fc.tuple(
          tie('value'),
          fc.record({
            value: tie('value'),
            at: fc.constantFrom(0.25, '40%', undefined),
            easing: fc.constantFrom('ease-in', undefined),
          }),
          fc.record({ value: tie('value'), easing: fc.constantFrom('steps(2)', undefined) }),
        ),
        easing: fc.constantFrom('ease-out', undefined),
      }),
    ),
  }));
  const same = (parameter, input) =>
    assert.deepEqual(
      parseValue(parameter, valueText(input, parameter.kind === 'vector')),
      parseValue(parameter, input),
    );

  it('means what the value meant', () => holds(300, value, (input) => same({ kind: 'number', unit: 'px' }, input)));

  it('does so for the other kinds', () => {
    same({ kind: 'vector', unit: 'px' }, [0, { min: 1, max: 2 }]);
    same({ kind: 'vector', unit: 'px' }, { x: [1, 2], y: '50%' });
    same({ kind: 'color' }, { from: { r: 1, g: 2, b: 3 }, to: 'red' });
    same({ kind: 'texture', options: ['star'] }, ['star', 'data:image/svg+xml,<svg a="|"/>'.replaceAll('"', "'")]);
    same({ kind: 'number', infinite: true }, Infinity);
  });
});

describe("another library's config", () => {
  it('has no number in a million digits and a letter', () =>
    assert.equal(new Config(`${'1'.repeat(1e6)}x`).number(), undefined));

  it('lists what is active and unread, at its outermost path, and nothing that is off', () => {
    const off = { enable: false, speed: 3 };
    const config = new Config({
      a: { read: '2', unread: 1, zero: 0 },
      b: { c: 1 },
      off,
      list: [{ x: 1 }, { x: 'no' }],
      old: 1,
      new: 2,
    });
    assert.deepEqual([config.at('a.read').number(), config.at('new', 'old').number()], [2, 2]);
    assert.deepEqual(
      config
        .at('list')
        .items()
        .map((item) => item.at('x').number(5)),
      [1, 5],
    );
    assert.deepEqual([...config.unsupported().keys()], ['list[1].x', 'a.unread', 'b']);
  });
});

describe('the command', () => {
  const run = (args, input) =>
    spawnSync(process.execPath, ['bin/particle-elements.js', ...args], { input, encoding: 'utf8' });

  it('prints the markup, and lists what it left out on standard error', () => {
    const { status, stdout, stderr } = run(['convert', '-'], JSON.stringify({ ...FOUNTAIN, author: 'x' }));
    assert.deepEqual([status, stdout], [0, `${toMarkup(FOUNTAIN)}\n`]);
    assert.match(stderr, /author: The format has no such field/);
  });

  it('fails, with the cause and no trace', () => {
    const { status, stderr } = run(['convert', 'none.json']);
    assert.deepEqual([status, stderr], [1, 'There is no file "none.json".\n']);
  });

  it("reads an image's size from its header", () => {
    const padded = (...parts) => Buffer.concat([...parts.map((part) => Buffer.from(part, 'latin1')), Buffer.alloc(30)]);
    for (const bytes of [
      padded('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', [0, 0, 1, 44, 0, 0, 0, 20]),
      padded('GIF89a', [44, 1, 20, 0]),
      padded([255, 216, 255, 224, 0, 4, 0, 0, 255, 192, 0, 17, 8, 0, 20, 1, 44]),
      padded('RIFF\0\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0', [43, 1, 0, 19, 0, 0]),
      padded('<svg stroke-width="2" viewBox="0 0 300 20">'),
    ])
      assert.deepEqual(imageSize(bytes), { width: 300, height: 20 });
    assert.equal(imageSize(padded('text')), undefined);
  });
});
