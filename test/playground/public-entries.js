import { readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions;

/** Node's module hook: takes the package's public entries from the sources, as tsc and the bundler do. */
export const resolve = (specifier, context, nextResolve) =>
  nextResolve(Object.hasOwn(paths, specifier) ? new URL(paths[specifier][0], root).href : specifier, context);
