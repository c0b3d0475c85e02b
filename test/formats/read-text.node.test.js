import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decodeText, parseJson, readText } from '../../src/formats/read-text.ts';

const TEXT = '{"é":"❄"}';

describe('reading text', () => {
  it('gives the same text from UTF-8 and UTF-16, with or without a byte-order mark', () => {
    for (const text of [TEXT, `\ufeff${TEXT}`]) {
      for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
        assert.equal(decodeText(bytes, 'a'), TEXT);
    }
  });

  it('refuses a code page, and names the line', () => {
    assert.throws(
      () => decodeText(Buffer.from('{\r\n"é":1}', 'latin1'), 'a'),
      /"a" is not UTF-8 text at line 2, column 2/,
    );
  });

  it('stops reading an endless response at the limit', async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100).fill(32)) });
    await assert.rejects(readText(new Response(endless), 'a', 1000), /too large; the limit is 1,000 bytes/);
  });

  it('says what is wrong with JSON, and where', () => {
    for (const [text, message] of [
      [' \n', /is empty/],
      ['<!DOCTYPE html><p>Not found', /is an HTML page/],
      ['<?xml version="1.0"?>', /is XML/],
      ['{\n"a": [1, {}, [], "\\n"],\n}', /unexpected "}" at line 3, column 1/],
      ['{"a": 1\n "b": 2}', /line 2, column 2/],
      ['{"a": "C:\\x"}', /line 1, column 10/],
      ['{"a": [1', /ends too soon at line 1, column 9/],
      ['{} x', /line 1, column 4/],
    ])
      assert.throws(() => parseJson(text, 'a'), message);
  });
});
