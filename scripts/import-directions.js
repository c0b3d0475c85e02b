import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './root.js';

/** From the bottom up. A part may import itself and the parts in the rows before its own. */
const LEVELS = [
  ['src/kernel', 'src/values', 'src/loading', 'src/platform'],
  ['src/program'],
  // A runtime runs a program without the modules or the tracer, and records are painted without Pixi.
  ['src/modules', 'src/runtime', 'src/paint'],
  ['src/trace'],
  ['src/simulation'],
  ['src/authoring.ts', 'src/neighbours.ts'],
  ['src/formats', 'src/textures'],
  ['src/view'],
  ['src/canvas'],
  ['src/render'],
  ['src/player'],
  ['src/hosts/engine'],
  ['src/engine.ts'],
  ['src/hosts/pixi'],
  ['src/pixi.ts'],
  ['elements', 'src/cli'],
];

/** The parts that run in Node and in a worker: they use no DOM and no packages. */
export const ENGINE_PARTS = [
  ...['kernel', 'values', 'program', 'modules', 'runtime', 'paint', 'trace', 'simulation', 'player', 'hosts/engine'],
  ...['authoring.ts', 'neighbours.ts', 'engine.ts'],
].map((name) => `src/${name}`);

const PACKAGE_OWNERS = [
  { packages: /^(pixi\.js|pixi-[^/]+|@pixi)(\/|$)/, parts: ['src/render', 'src/hosts/pixi', 'src/pixi.ts'] },
  { packages: /^(lit|lit-html|lit-element|@lit|@lit-labs)(\/|$)/, parts: ['elements'] },
];

const levelOf = (part) => LEVELS.findIndex((level) => level.includes(part));

function partOf(file) {
  const path = relative(root, file).replaceAll(sep, '/');
  return LEVELS.flat().find((part) => path === part || path.startsWith(`${part}/`));
}

function objectionTo(specifier, file) {
  const part = partOf(file);
  if (specifier.startsWith('.')) {
    if (!specifier.endsWith('.ts')) return 'A relative import must end in ".ts".';
    const imported = partOf(resolve(dirname(file), specifier));
    const isAllowed = imported === part || (imported && levelOf(imported) < levelOf(part));
    return isAllowed ? undefined : `${part} may not import ${imported ?? specifier}: imports run one way.`;
  }
  if (part === 'src/cli' && specifier.startsWith('node:')) return undefined;
  if (/^(\/|\w+:|particle-elements(\/|$))/.test(specifier))
    return `"${specifier}" is neither a relative path nor a dependency.`;
  const owners = PACKAGE_OWNERS.find(({ packages }) => packages.test(specifier))?.parts;
  if (owners && !owners.includes(part)) return `Only ${owners.join(' and ')} may import "${specifier}".`;
  return ENGINE_PARTS.includes(part) ? `${part} may not import packages.` : undefined;
}

/** An ESLint rule for static, dynamic and type imports, and re-exports. */
export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    if (!partOf(context.filename)) {
      const message = 'This file is in no part of the source. Give its folder a level in scripts/import-directions.js.';
      return { Program: (node) => context.report({ node, message }) };
    }
    function check({ source }) {
      if (!source) return;
      const message =
        typeof source.value === 'string'
          ? objectionTo(source.value, context.filename)
          : 'import() must be given a plain string, so that it can be checked and bundled.';
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
