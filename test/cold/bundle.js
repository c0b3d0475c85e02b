import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { build } from 'vite';
import configs from '../../rollup.config.js';
import { root } from '../../scripts/root.js';

/** What each entry of the bundle exports, by the name under which a script imports it. */
const ENTRIES = {
  'particle-elements': `export * from './lib/elements/index.js';`,
  'particle-elements/classes': `export * from './lib/elements/classes.js';`,
  'particle-elements/engine': `export * from './lib/src/engine.js';`,
  'particle-elements/formats': `export * from './lib/src/formats/index.js';`,
  'particle-elements/pixi': `export * from './lib/src/pixi.js';`,
  'pixi.js': `export { Application, Assets, Sprite } from 'pixi.js';`,
  'pixi-filters/pixelate': `export * from 'pixi-filters/pixelate';`,
};

const fileOf = (name) => `${name.replace(/\W/g, '-')}.js`;

/** An import map's `imports` for the bundle. */
export const BUNDLED = Object.fromEntries(Object.keys(ENTRIES).map((name) => [name, `./bundle/${fileOf(name)}`]));

/** Builds lib/, and has Vite bundle it into `bundle/` of a site's folder, as an application would. */
export async function bundleLib(site) {
  const app = join(site, 'app');
  await mkdir(app);
  await symlink(join(root, 'node_modules'), join(app, 'node_modules'), 'junction');
  const { output, ...input } = configs[1];
  const lib = await rollup(input);
  await lib.write({ ...output, dir: join(app, 'lib') });
  await lib.close();
  for (const [name, code] of Object.entries(ENTRIES)) await writeFile(join(app, fileOf(name)), code);
  await build({
    root: app,
    base: './',
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: join(site, 'bundle'),
      rollupOptions: {
        input: Object.keys(ENTRIES).map((name) => join(app, fileOf(name))),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}
