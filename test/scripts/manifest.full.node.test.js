import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { manifestSource } from '../../scripts/manifest/custom-elements.js';
import { readElements } from '../../scripts/manifest/elements.js';
import { findStale, generate, update } from '../../scripts/manifest/outputs.js';
import { root } from '../../scripts/root.js';

const elements = readElements();
const declarations = JSON.parse(manifestSource(elements)).modules.flatMap((module) => module.declarations);
const declared = (tag) => declarations.find(({ tagName }) => tagName === tag);
const named = (list, name) => list.find((item) => item.name === name);

describe('the manifest', () => {
  it('ties an attribute to its property, with the default of its table', () => {
    const { attributes, members } = declared('particle-system');
    assert.equal(named(attributes, 'step-rate').fieldName, 'stepRate');
    assert.equal(named(attributes, 'step-rate').default, '60');
    assert.equal(named(members, 'motion').default, "'auto'");
  });

  it('says what an attribute means for each type, and gives no default where they differ', () => {
    const strength = named(declared('force-field').attributes, 'strength');
    assert.match(strength.description, /`type="gravity"`.*`980`/);
    assert.match(strength.description, /`type="drag"`.*1\/s/);
    assert.equal(strength.default, undefined);
  });

  it('has public members, events and slots, and nothing internal', () => {
    const { members, events, slots } = declared('particle-system');
    assert.ok(named(members, 'step') && named(members, 'count') && named(events, 'particle-complete'));
    assert.ok(named(slots, ''));
    for (const name of ['simulation', 'flush', 'write', 'settings', 'onChange', 'connectedCallback', '#show', 'tag']) {
      assert.equal(named(members, name), undefined, name);
    }
  });

  it('describes every element, member and event', () => {
    const bare = declarations.flatMap((declaration) =>
      [declaration, ...declaration.members, ...declaration.events]
        .filter(({ description }) => !description)
        .map(({ name }) => `${declaration.tagName} ${name}`),
    );
    assert.deepEqual(bare, []);
  });

  it('is refused where it breaks the schema', () => {
    assert.throws(() => manifestSource([{ ...elements[0], slots: [{ description: 'Nameless.' }] }]), /schema/);
  });
});

describe('the generated files', () => {
  it('are stale when missing, edited or left over, until they are updated', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'manifest-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const files = await generate(elements.filter(({ tag }) => tag === 'particle-system'));
    assert.deepEqual(findStale(files, folder), [...files.keys()]);
    update(files, folder, files.keys());
    const touched = ['custom-elements.json', 'elements/define/gone.ts'];
    for (const path of touched) writeFileSync(join(folder, path), '');
    assert.deepEqual(findStale(files, folder), touched);
    update(files, folder, touched);
    assert.deepEqual(findStale(files, folder), []);
  });

  it('give properties the types of what they take', () => {
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
    const file = join(root, 'test/scripts/manifest-types.ts');
    const program = ts.createProgram([file], options);
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    assert.deepEqual(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      [],
    );
  });
});
