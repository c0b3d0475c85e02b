import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { globSync } from 'tinyglobby';
import { root } from '../root.js';
import { manifestSource } from './custom-elements.js';
import { editorFiles } from './editors.js';
import { reactComponentFiles } from './react-components.js';
import { elementPage, indexPage, presetsPage } from './reference.js';
import { schemaSource } from './schema.js';
import { defineSource, namesSource, propertiesSource, tagNamesSource } from './sources.js';
import { styleFiles } from './style-sheet.js';
import { typingFiles } from './typings.js';

/** Folders that hold nothing but what is generated. */
const FOLDERS = ['elements/generated', 'elements/define', 'src/modules/generated', 'docs/reference', 'typings'];

/** The formatted text of each generated file, by its path. */
export async function generate(elements) {
  const files = new Map([
    ['custom-elements.json', manifestSource(elements)],
    ['src/modules/generated/names.ts', namesSource(elements)],
    ['elements/generated/properties.ts', propertiesSource(elements)],
    ['elements/generated/tag-names.ts', tagNamesSource(elements)],
    ['effect.schema.json', schemaSource(elements)],
    ['docs/reference/README.md', indexPage(elements)],
    ['docs/reference/presets.md', presetsPage()],
    ...typingFiles(elements),
    ...reactComponentFiles(elements),
    ...styleFiles(elements),
    ...editorFiles(elements),
    ...elements.map((element) => [`elements/define/${element.tag}.ts`, defineSource(element)]),
    ...elements.map((element) => [`docs/reference/${element.tag}.md`, elementPage(element)]),
  ]);
  const options = await resolveConfig(join(root, 'package.json'));
  for (const [filepath, text] of files) files.set(filepath, await format(text, { ...options, filepath }));
  return files;
}

/** The paths under `folder` that are missing, differ from `files`, or are left from an element that has gone. */
export function findStale(files, folder) {
  // Git may have checked the files out with Windows line ends.
  const read = (path) => existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const paths = new Set([...files.keys(), ...globSync(FOLDERS, { cwd: folder })]);
  return [...paths].filter((path) => read(join(folder, path)) !== files.get(path));
}

export function update(files, folder, paths) {
  for (const path of paths) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    if (files.has(path)) writeFileSync(file, files.get(path));
    else rmSync(file);
  }
}
