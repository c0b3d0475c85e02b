import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/root.js';

const eslint = new ESLint({ cwd: root });

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const IMPORT_FORMS = [
  (from) => `import '${from}';`,
  (from) => `import type { A } from '${from}'; export type B = A;`,
  (from) => `export { a } from '${from}';`,
  (from) => `export * from '${from}';`,
  (from) => `export const a = import('${from}');`,
  (from) => `export type A = import('${from}').A;`,
];

const FILES = {
  kernel: 'src/kernel/a.ts',
  values: 'src/values/a.ts',
  modules: 'src/modules/forces/a.ts',
  runtime: 'src/runtime/cpu/a.ts',
  paint: 'src/paint/a.ts',
  trace: 'src/trace/a.ts',
  formats: 'src/formats/a.ts',
  render: 'src/render/a.ts',
  player: 'src/player/a.ts',
  engine: 'src/engine.ts',
  pixi: 'src/pixi.ts',
  elements: 'elements/define/a.ts',
};

const BELOW_FORMATS = 'kernel values modules runtime paint trace';

const MAY_IMPORT = {
  kernel: 'kernel',
  values: 'values',
  modules: 'kernel values modules',
  runtime: 'kernel values runtime',
  paint: 'kernel values paint',
  trace: BELOW_FORMATS,
  formats: `${BELOW_FORMATS} formats`,
  render: `${BELOW_FORMATS} formats render pixi.js pixi.js/unsafe-eval`,
  player: `${BELOW_FORMATS} formats render player`,
  engine: `${BELOW_FORMATS} formats render player engine`,
  pixi: `${BELOW_FORMATS} formats render player engine pixi pixi.js pixi.js/unsafe-eval`,
  elements: `${BELOW_FORMATS} formats render player engine pixi elements lit @lit/context`,
};

describe('import directions', () => {
  for (const [part, file] of Object.entries(FILES)) {
    it(`let ${part} import only ${MAY_IMPORT[part]}, in every form of import`, async () => {
      const toRoot = '../'.repeat(file.split('/').length - 1);
      for (const name of [...Object.keys(FILES), 'pixi.js', 'pixi.js/unsafe-eval', 'lit', '@lit/context', 'node:fs']) {
        const expected = MAY_IMPORT[part].split(' ').includes(name) ? [] : ['local/import-directions'];
        for (const form of IMPORT_FORMS) {
          const code = form(name in FILES ? toRoot + FILES[name] : name);
          assert.deepEqual(await brokenRules(file, code), expected, code);
        }
      }
    });
  }
});

describe('the linter', () => {
  for (const [file, code, rule] of [
    [FILES.elements, 'export const a = import(location.hash);', 'local/import-directions'],
    [FILES.kernel, `import './b.js';`, 'local/import-directions'],
    ['src/elsewhere/a.ts', 'export {};', 'local/import-directions'],
    [FILES.runtime, 'export const a = document.title;', 'no-restricted-globals'],
    [FILES.values, 'export const a = globalThis.document;', 'no-restricted-globals'],
    [FILES.engine, 'export const a = navigator.gpu;', 'no-restricted-globals'],
    [FILES.kernel, `eval('1');`, 'no-eval'],
    [FILES.kernel, `export const a = new Function('');`, 'no-new-func'],
    [FILES.render, `setTimeout('a()');`, 'no-implied-eval'],
    [FILES.elements, `document.body.innerHTML = '';`, 'no-restricted-syntax'],
    [FILES.elements, `import 'lit/directives/unsafe-html.js';`, 'no-restricted-syntax'],
    [FILES.modules, 'export enum A {}', 'no-restricted-syntax'],
    [FILES.modules, 'export function a() {}', '@typescript-eslint/explicit-function-return-type'],
    ['test/a.test.js', 'missing();', 'no-undef'],
  ]) {
    it(`refuses ${code} in ${file}`, async () => assert.deepEqual(await brokenRules(file, code), [rule]));
  }

  for (const [file, code] of [
    [FILES.render, 'export const a = document.title;'],
    [FILES.kernel, 'export const a = [WebAssembly, TextEncoder, performance, GPUBufferUsage];'],
    [FILES.modules, 'export const a = [1].map((x) => x);'],
  ]) {
    it(`allows ${code} in ${file}`, async () => assert.deepEqual(await brokenRules(file, code), []));
  }
});
