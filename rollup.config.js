import { readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { minify } from 'terser';
import { lazyImports } from './scripts/package/lazy-imports.js';
import { stripHelp } from './scripts/package/strip-help.js';
import { trimPixi } from './scripts/package/trim-pixi.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const target = 'es2022';
/** The one entry that is for pages which have Pixi already. */
const PIXI_ENTRY = 'src/pixi.ts';
const REACT_ENTRY = 'elements/generated/react-components.ts';
const PIXI = 'node_modules/pixi.js/lib';
/**
 * What every system needs is in these chunks: each holds its files and what they import, less what the entry and the
 * chunks before it hold. Rollup would split them wherever a lazy chunk uses a part, and each small file costs a request
 * and compresses badly.
 */
const CHUNKS = {
  simulation: [
    'src/simulation/simulation.ts',
    'src/simulation/editing/particles.ts',
    'src/runtime/cpu/cpu-runtime.ts',
    'src/kernel/matrix.ts',
    'src/paint/camera.ts',
    'src/player/advance.ts',
    'src/player/player.ts',
    'src/player/runtime-choice.ts',
    'elements/system/page-host.ts',
    'src/textures/atlas.ts',
    'src/paint/shapes.ts',
  ],
  // The layers, and what Pixi's renderers for WebGL and WebGPU have in common.
  drawing: [
    'src/render/pixi-view.ts',
    'src/render/backends/backend.ts',
    'src/render/backends/precision.ts',
    `${PIXI}/environment-browser/browserExt.mjs`,
    `${PIXI}/environment-webworker/webworkerExt.mjs`,
    `${PIXI}/rendering/init.mjs`,
    `${PIXI}/rendering/renderers/shared/renderTarget/RenderTargetSystem.mjs`,
    `${PIXI}/rendering/renderers/shared/system/AbstractRenderer.mjs`,
    `${PIXI}/rendering/renderers/shared/system/SharedSystems.mjs`,
    `${PIXI}/rendering/high-shader/shader-bits/localUniformBit.mjs`,
    `${PIXI}/scene/mesh/shared/Mesh.mjs`,
    `${PIXI}/scene/mesh/shared/MeshPipe.mjs`,
    `${PIXI}/scene/sprite/Sprite.mjs`,
    `${PIXI}/utils/data/GCManagedHash.mjs`,
  ],
};

const isDependency = (id) =>
  Object.keys({ ...dependencies, ...peerDependencies }).some((name) => id === name || id.startsWith(`${name}/`));

/** The folder of the package that a module belongs to, if it belongs to one. */
const packageOf = (id) => /^[^\0].*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0];

const emptyFolder = () => ({
  name: 'empty-folder',
  generateBundle: ({ dir }) => rmSync(dir, { recursive: true, force: true }),
});

/** Pixi is most of the download, and throws when it is imported in Node, so no entry may reach it statically. */
const keepPixiLazy = () => ({
  name: 'keep-pixi-lazy',
  buildEnd(error) {
    if (error) return;
    const entries = [...this.getModuleIds()].filter(
      (id) => this.getModuleInfo(id).isEntry && id !== resolve(PIXI_ENTRY),
    );
    const chains = new Map(entries.map((id) => [id, [id]]));
    for (const [id, chain] of chains) {
      if (/(^|[/\\])pixi\.js($|[/\\])/.test(id)) {
        this.error(`Pixi must be loaded with import(), but these imports are static:\n${chain.join('\n→ ')}`);
      }
      for (const next of this.getModuleInfo(id).importedIds) if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  },
});

/** The licences of the bundled packages ask that their notices go with the code. */
const licenses = () => ({
  name: 'licenses',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const notices = [...new Set(ids.map(packageOf).filter(Boolean))].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`;
    });
    this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: notices.join('\n---\n\n') });
  },
});

const styleSheet = () => ({
  name: 'style-sheet',
  generateBundle() {
    const source = readFileSync('elements/generated/style.css', 'utf8');
    this.emitFile({ type: 'asset', fileName: 'particle-elements.css', source });
  },
});

/** Lit's build for browsers extends HTMLElement as it is imported, which would throw where a server renders the page. */
const litWithoutDom = () => ({
  name: 'lit-without-dom',
  transform: (code, id) =>
    /[/\\]reactive-element\.js$/.test(id)
      ? code.replace('extends HTMLElement', 'extends (globalThis.HTMLElement ?? Object)')
      : null,
});

/** Slower than esbuild's minifier, but its names compress better. */
const terser = () => ({
  name: 'terser',
  async renderChunk(code) {
    return (await minify(code, { module: true, ecma: 2020, compress: { passes: 2 }, format: { comments: false } }))
      .code;
  },
});

/** The modules that `roots` import statically, at any depth, and they themselves. */
function importedBy(roots, getModuleInfo) {
  const found = new Set(roots.map((file) => realpathSync(file)));
  // These two export much of Pixi again. Through them, a chunk would take in what nothing uses.
  const [index, utilities] = ['index.mjs', 'utils/utils.mjs'].map((file) => realpathSync(`${PIXI}/${file}`));
  for (const id of found)
    if (id !== index) for (const next of getModuleInfo(id).importedIds) if (next !== utilities) found.add(next);
  return found;
}

function groupChunks() {
  let chunkOf;
  return (id, { getModuleInfo }) => {
    if (!chunkOf) {
      chunkOf = new Map();
      for (const [name, files] of [[undefined, ['elements/index.ts']], ...Object.entries(CHUNKS)])
        for (const member of importedBy(files, getModuleInfo)) if (!chunkOf.has(member)) chunkOf.set(member, name);
    }
    return chunkOf.get(id);
  };
}

function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  const ids = warning.ids ?? [warning.id ?? ''];
  if (!ids.every(packageOf)) warn(warning);
}

const dist = {
  input: { 'particle-elements': 'elements/index.ts', neighbours: 'src/neighbours.ts' },
  // Lazy chunks then never import the entry, which would run a second time if the page loads it as "…js?v=2".
  preserveEntrySignatures: 'strict',
  output: {
    dir: 'dist',
    format: 'es',
    chunkFileNames: '[name]-[hash:7].js',
    manualChunks: groupChunks(),
    onlyExplicitManualChunks: true,
    generatedCode: { arrowFunctions: true },
  },
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'], ignoreSideEffectsForRoot: true }),
    commonjs(),
    esbuild({ target }),
    stripHelp(),
    lazyImports(),
    litWithoutDom(),
    trimPixi(),
    terser(),
    keepPixiLazy(),
    licenses(),
    styleSheet(),
    emptyFolder(),
  ],
  onwarn,
};

const lib = {
  input: [
    'elements/index.ts',
    'elements/classes.ts',
    ...readdirSync('elements/define').map((name) => `elements/define/${name}`),
    'elements/catalog.ts',
    'src/formats/index.ts',
    'src/engine.ts',
    'src/cli/main.ts',
    'src/neighbours.ts',
    PIXI_ENTRY,
    REACT_ENTRY,
  ],
  external: (id) => isDependency(id) || id.startsWith('node:'),
  output: {
    dir: 'lib',
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: '.',
    // With this, React's server components can render them. Rollup drops a directive that is in the source.
    banner: ({ facadeModuleId }) => (facadeModuleId === resolve(REACT_ENTRY) ? "'use client';" : ''),
  },
  plugins: [esbuild({ target }), lazyImports(), keepPixiLazy(), emptyFolder()],
  onwarn,
};

export default [dist, lib];
