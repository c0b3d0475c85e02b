import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { deflateSync } from 'node:zlib';
import { transform } from 'esbuild';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { History } from '../../playground/document/history.ts';
import { addImage, embedImages, extractImages } from '../../playground/document/images.ts';
import { adopt, flatten, grow, move, plain } from '../../playground/document/tree.ts';
import { publicImports } from '../../scripts/playground/public-imports.js';
import { root } from '../../scripts/root.js';
import { NAMES } from '../../src/modules/generated/names.ts';
import { kebabCase } from '../../src/values/names.ts';
import { holds } from '../property.js';

register('./public-entries.js', import.meta.url);
const { MAX_LINKED_BYTES, readShareHash, toShareHash } = await import('../../playground/document/share-link.ts');
const { EXPORTS } = await import('../../playground/document/export-code.ts');
const { measure } = await import('../../playground/preview/geometry.ts');

const node = (tag, attributes = {}, ...children) => ({ tag, attributes, ...(children.length && { children }) });
const effectOf = (...children) => ({ format: 'particle-elements', version: 1, attributes: {}, children });
const hashOf = (text) => `#effect=${deflateSync(text).toString('base64url')}`;
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'"\'`\\{}$<>&; \n', '&amp;', '{{'), fc.string({ unit: 'grapheme', maxLength: 1 })),
});

describe('the history', () => {
  it('makes one step of a gesture, and forgets what was undone at the next edit', () => {
    const history = new History('start');
    for (const state of ['a', 'b']) history.push(state, 'drag');
    history.endGesture();
    history.push('c', 'drag');
    const back = () => (history.go(-1), history.current);
    assert.deepEqual([back(), back(), back()], ['b', 'start', 'start']);
    history.push('d', 'drag');
    assert.deepEqual([history.canRedo, back()], [false, 'start']);
  });
});

describe('the tree', () => {
  const tree = grow(node('s', {}, node('e', { x: '1' }, node('f')), node('e', { x: '2', y: '2' }), node('g')));
  const idsOf = (it) => flatten(it).map(({ id }) => id);

  it('keeps every node once through any moves', () => {
    const id = fc.constantFrom(...idsOf(tree));
    return holds(100, fc.array(fc.tuple(id, id, fc.nat(4))), (moves) => {
      const moved = moves.reduce((it, [id, parent, index]) => move(it, id, { parent, index }), tree);
      assert.deepEqual(idsOf(moved).sort(), idsOf(tree).sort());
    });
  });

  it('knows its nodes again in markup where they are reordered and edited', () => {
    const [first, second] = tree.children;
    const next = node('s', {}, node('e', { x: '3', y: '2' }), plain(first), node('e'));
    const [edited, moved, added] = adopt(tree, next).children;
    assert.deepEqual([edited.id, idsOf(moved)], [second.id, idsOf(first)]);
    assert.ok(!idsOf(tree).includes(added.id));
  });
});

describe('a handle', () => {
  const at = (attributes, name, to) =>
    measure(grow(node('particle-emitter', attributes)), name, { width: 400, height: 200 })?.at(to);

  it('keeps the unit and the spread of what it moves, and leaves an expression alone', () => {
    assert.deepEqual(
      [
        at({}, 'y', 50),
        at({ x: '10' }, 'x', 50),
        at({ x: '10..20%' }, 'x', 200),
        at({ angle: '-110..-70' }, 'angle', 0),
        at({ x: '= time' }, 'x', 1),
      ],
      ['25%', '50', '45..55%', '-20..20', undefined],
    );
  });
});

describe('images', () => {
  const url = 'data:image/png;base64,AAAA';

  it('are written out only where their whole name stands', () => {
    const texture = embedImages('texture', 'grid(a.png, 2) | url("a.png") | x/a.png | ba.png', { 'a.png': url });
    assert.equal(texture, `grid(url("${url}"), 2) | url("${url}") | x/a.png | ba.png`);
    assert.equal(extractImages('texture', texture, {}), 'grid(image.png, 2) | image.png | x/a.png | ba.png');
  });

  it('get a name of their own that finds them again, whatever the file is called', () =>
    holds(100, anyText, (file) => {
      const images = {};
      const names = [addImage(images, url, file), addImage(images, `${url}B`, file)];
      assert.equal(embedImages('texture', names.join(' | '), images), `url("${url}") | url("${url}B")`);
    }));
});

describe('a share link', () => {
  it('of version 1 still opens', async () => {
    const { name, effect } = await readShareHash(
      readFileSync(new URL('link-version-1.txt', import.meta.url), 'utf8').trim(),
    );
    assert.equal(name, 'Red square');
    assert.deepEqual(effect.children[1], node('force-field', { type: 'point', x: '75%', strength: '0' }));
  });

  it('that release 0.1.0 made opens whole', async () => {
    const read = (name) => readFileSync(join(root, 'test/promises/0.1.0', name), 'utf8');
    const { name, effect, unsupported } = await readShareHash(read('scene-link.txt').trim());
    assert.deepEqual([name, effect.children, unsupported], ['Scène 2', JSON.parse(read('scene.json')).children, []]);
  });

  it('carries any text there and back', () =>
    holds(30, anyText, async (text) => {
      const effect = effectOf(node('text-layer', { text }));
      const read = await readShareHash(
        new URL(await toShareHash(effect, `A${text.length}& b`), 'http://localhost').hash,
      );
      assert.deepEqual([read.effect, read.name], [effect, `A${text.length}& b`]);
    }));

  it('brings no script, handler or style', async () => {
    const file = effectOf(
      node('script'),
      node('particle-emitter', { onclick: 'alert(1)', style: 'top: 0', rate: '5' }),
    );
    const { effect, unsupported } = await readShareHash(hashOf(JSON.stringify(file)));
    assert.deepEqual([effect.children, unsupported.length], [[node('particle-emitter', { rate: '5' })], 3]);
  });

  it('is refused where it unpacks to more than the limit', () =>
    assert.rejects(readShareHash(hashOf(' '.repeat(MAX_LINKED_BYTES + 1))), /more than 8 MiB/));

  it('is called damaged wherever it is cut', () => {
    const hash = hashOf(JSON.stringify(effectOf(node('particle-emitter'))));
    return holds(20, fc.integer({ min: 8, max: hash.length - 2 }), (end) =>
      assert.rejects(readShareHash(hash.slice(0, end)), /damaged/),
    );
  });
});

describe('exported code', () => {
  it('gives React the same text, whatever is in it', () =>
    holds(30, anyText, async (text) => {
      const source = EXPORTS.React(effectOf(node('particle-emitter', { text, loop: '', class: 'a' })));
      const { code } = await transform(source, { loader: 'jsx', format: 'cjs', jsxFactory: 'h' });
      const context = { module: {}, require() {}, h: (_tag, props, child) => child ?? props };
      runInNewContext(code, context);
      assert.deepEqual({ ...context.module.exports.Effect() }, { text, loop: true, className: 'a' });
    }));

  it('gives Svelte no attribute that it would take for an event', () => {
    const names = new Set(Object.values(NAMES).flatMap((list) => list.split(' ').map(kebabCase)));
    const code = EXPORTS.Svelte(
      effectOf(node('particle-emitter', Object.fromEntries([...names].map((it) => [it, 'a'])))),
    );
    assert.equal(code.match(/\son[\w-]+/g), null);
  });

  it("keeps a layer's words from being interpolated", () => {
    const effect = effectOf({ tag: 'text-layer', text: '{a}' });
    assert.ok(EXPORTS.Vue(effect).includes(String.raw`:text="'\u007ba\u007d'"`));
    assert.ok(EXPORTS.Svelte(effect).includes(String.raw`text={'\u007ba\u007d'}`));
    assert.ok(EXPORTS.Angular(effect).includes(String.raw`[attr.text]="'\\u007ba\\u007d'"`));
  });
});

describe('the linter', () => {
  it('refuses imports that reach inside the library', () => {
    const config = { plugins: { local: { rules: { publicImports } } }, rules: { 'local/publicImports': 'error' } };
    const lines = [
      "import 'particle-elements/formats';",
      "import '../main.ts';",
      "import '../../src/engine.ts';",
      "export * from 'particle-elements/engine';",
      "import('pixi.js');",
    ];
    const messages = new Linter({ cwd: root }).verify(lines.join('\n'), config, join(root, 'playground/shell/any.js'));
    assert.deepEqual(
      messages.map(({ line }) => line),
      [3, 4, 5],
    );
  });
});
