// Lists the public names of a checkout. It starts from package.json, so it knows nothing of where the sources are.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { execPath } from 'node:process';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The source of a file of lib/, so that nothing has to be built. */
const sourceOf = (root, file) => join(root, file.replace(/^(\.\/)?lib\/(.*)\.(d\.ts|js)$/, '$2.ts'));

/** Imports an entry of the package, such as `./catalog`. */
export const importEntry = (root, entry) =>
  import(pathToFileURL(sourceOf(root, readJson(root, 'package.json').exports[entry].default)));

function* elementNames(elements) {
  for (const { tagName, attributes, members, events, slots, cssParts } of elements) {
    const kinds = { attributes, members, events, slots, parts: cssParts };
    for (const [kind, list = []] of Object.entries(kinds))
      yield [`<${tagName}> ${kind}`, list.map(({ name }) => name || '(default)')];
  }
}

function* catalogNames({ tags, presets, describeElement }) {
  yield ['elements', tags];
  yield ['presets', presets.map(({ name }) => name)];
  for (const tag of tags) {
    const { selector, parameters, modules } = describeElement(tag);
    const tables = modules.map(({ name, parameters: own }) => [`<${tag} ${selector}=${name}>`, own]);
    for (const [owner, own] of [[`<${tag}>`, parameters], ...tables]) {
      if (own !== parameters) yield [`${owner} parameters`, Object.keys(own)];
      for (const [name, { options }] of Object.entries(own)) if (options) yield [`${owner} ${name} keywords`, options];
    }
  }
}

function createProgram(root, files) {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowImportingTsExtensions: true,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  // Other packages' names aren't ours to keep, and reading their types would take most of the time.
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      if (!text.startsWith('.')) return {};
      const path = relative(root, join(from, '..', text)).replaceAll(sep, '/');
      return ts.resolveModuleName(sourceOf(root, path), from, options, host);
    });
  return ts.createProgram(files, options, host);
}

const isPublic = (declaration) =>
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !declaration.getSourceFile().fileName.includes('/typescript/lib/') &&
  !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');

function* exportNames(root, { exports }, elements) {
  const entries = Object.entries(exports)
    .filter(([, { types }]) => types)
    .flatMap(([entry, { types }]) =>
      (entry.includes('*') ? elements.map(({ tagName }) => tagName) : ['']).map((tag) => [
        entry.replace('*', tag),
        sourceOf(root, types.replace('*', tag)),
      ]),
    );
  const program = createProgram(
    root,
    entries.map(([, file]) => file),
  );
  const checker = program.getTypeChecker();
  const classes = new Set(elements.map(({ name }) => name));
  for (const [entry, file] of entries) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isValue =
        symbol.flags & ts.SymbolFlags.Value && !exported.declarations.some(ts.isTypeOnlyExportDeclaration);
      if (isValue) yield [`entry ${entry} values`, [name]];
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
      yield [`entry ${entry} types`, [name]];
      // The manifest has the members of the elements, from which the frameworks' props are made.
      if (classes.has(name) || name.endsWith('Props')) continue;
      const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
      const names = members.filter(({ declarations }) => declarations?.some(isPublic)).map((member) => member.name);
      yield [`type ${name} members`, names.filter((member) => /^[a-z]/i.test(member))];
    }
  }
}

function* commandNames(root, { bin }) {
  for (const [command, file] of Object.entries(bin)) {
    const usage = execFileSync(execPath, [join(root, file), '--help'], { encoding: 'utf8' });
    yield [`command ${command}`, usage.match(new RegExp(`(?<=${command} )[a-z]+|--[a-z-]+`, 'g'))];
  }
}

/** Sets of names, by what they are the names of. */
export async function publicNames(root) {
  const packageJson = readJson(root, 'package.json');
  const elements = readJson(root, packageJson.customElements)
    .modules.flatMap(({ declarations }) => declarations)
    .filter((declaration) => declaration?.tagName);
  const groups = new Map();
  for (const [group, names] of [
    ['entries', Object.keys(packageJson.exports)],
    ...elementNames(elements),
    ...catalogNames(await importEntry(root, './catalog')),
    ...exportNames(root, packageJson, elements),
    ...commandNames(root, packageJson),
  ]) {
    if (names.length) groups.set(group, new Set([...(groups.get(group) ?? []), ...names]));
  }
  return groups;
}

/** Reads a file of lines such as `presets: fire smoke`. */
export const readNames = (url) =>
  new Map(
    readFileSync(url, 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(': '))
      .map(([group, names]) => [group, names.split(' ')]),
  );
