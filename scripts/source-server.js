// What Web Dev Server, and Web Test Runner on top of it, need to serve the sources without a build.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join, relative, sep } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { build } from 'esbuild';
import { cachedFolder } from './cache.js';
import { root } from './root.js';

// Given "localhost" or "127.0.0.1" the server listens on every interface. Spelled so, it stays on loopback.
const HOSTNAME = 'LOCALHOST';

/** Import specifier → file name in the bundle. */
const PIXI_ENTRIES = {
  'pixi.js': 'pixi',
  'pixi.js/unsafe-eval': 'unsafe-eval',
  'pixi.js/graphics-smooth': 'graphics-smooth',
  'pixi.js/mesh': 'mesh',
  'pixi.js/sprite-tiling': 'tiling',
  'pixi.js/text': 'text',
  'pixi.js/graphics': 'graphics',
  'pixi.js/filters': 'filters',
  'pixi-filters/drop-shadow': 'drop-shadow',
};

/** Pixi has CommonJS dependencies, which a browser can't load. Splitting lets its entries share one set of classes. */
async function bundlePixi() {
  const { version } = JSON.parse(await readFile(join(root, 'node_modules/pixi.js/package.json'), 'utf8'));
  return cachedFolder(`${Object.values(PIXI_ENTRIES).join('-')}-${version}`, (outdir) =>
    build({
      absWorkingDir: root,
      entryPoints: Object.entries(PIXI_ENTRIES).map(([specifier, out]) => ({ in: specifier, out })),
      outdir,
      bundle: true,
      splitting: true,
      format: 'esm',
    }),
  );
}

async function pixiPlugin() {
  const folder = relative(root, await bundlePixi()).replaceAll(sep, '/');
  return {
    name: 'shared-pixi',
    resolveImport({ source }) {
      if (Object.hasOwn(PIXI_ENTRIES, source)) return `/${folder}/${PIXI_ENTRIES[source]}.js`;
      if (/^(pixi\.js\/|pixi-filters)/.test(source)) {
        throw new Error(`"${source}" would load a second Pixi. Add it to PIXI_ENTRIES in scripts/source-server.js.`);
      }
    },
  };
}

const { name, exports } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));

/** The package's own entries, such as `particle-elements/catalog`, come from the sources of what `exports` names in lib/. */
export function sourceOfOwnEntry(specifier) {
  if (specifier !== name && !specifier.startsWith(`${name}/`)) return undefined;
  return exports[`.${specifier.slice(name.length)}`]?.default?.replace(/^\.\/lib(.*)\.js$/, '$1.ts');
}

function freePort() {
  return new Promise((resolve, reject) => {
    const probe = createServer().on('error', reject);
    probe.listen(0, HOSTNAME, () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}

/** The settings that serve the repository on a free loopback port, with TypeScript and bare imports working. */
export async function sourceServerConfig() {
  return {
    rootDir: root,
    hostname: HOSTNAME,
    plugins: [
      await pixiPlugin(),
      { name: 'own-entries', resolveImport: ({ source }) => sourceOfOwnEntry(source) },
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    ],
    // Without the "development" condition, Lit is in production mode.
    nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
    port: await freePort(),
  };
}
