import { resolve, sep } from 'node:path';
import { root } from '../root.js';

const LOADING = resolve(root, 'src/loading') + sep;
const SOURCES = ['src', 'elements'].map((folder) => resolve(root, folder) + sep);

/** A Rollup plugin, to come after esbuild, that puts each `import()` of ours through `lazyImport`. */
export const lazyImports = () => ({
  name: 'lazy-imports',
  transform(code, id) {
    if (id.startsWith(LOADING) || !SOURCES.some((folder) => id.startsWith(folder))) return null;
    const wrapped = code.replace(/\bimport\("[^"]+"\)/g, 'lazyImport(() => $&)');
    if (wrapped === code) return null;
    return { code: `${wrapped}\nimport { lazyImport } from ${JSON.stringify(`${LOADING}lazy-import.ts`)};`, map: null };
  },
});
