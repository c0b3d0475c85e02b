import { cp, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { presets } from '../../elements/catalog.ts';
import { readEffect } from '../../src/formats/index.ts';
import { readTopics } from '../../stories/topics.js';
import { root } from '../root.js';

const STATIC_FILES = ['index.html', 'theme.css', 'icon.svg', 'benchmark/index.html', 'benchmark/benchmark.css'];

/** The package's `sideEffects` speaks of the library. Each file of the playground may define an element. */
const keepSideEffects = {
  name: 'keep-side-effects',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) =>
      resolveDir.startsWith(join(root, 'playground')) ? { path: join(resolveDir, path), sideEffects: true } : undefined,
    );
  },
};

/** Whether a demo is one system, with no script or page content, and not a preset over again. */
async function standsAlone({ markup }) {
  if (presets.some((preset) => preset.markup === markup)) return false;
  return readEffect(markup).then(
    ({ unsupported }) => !unsupported.length,
    () => false,
  );
}

async function demos() {
  const topics = [];
  for (const { name, title, demos } of await readTopics()) {
    const kept = [];
    for (const demo of demos) if (await standsAlone(demo)) kept.push({ title: demo.title, markup: demo.markup });
    if (kept.length) topics.push({ title: name === 'presets' ? 'Presets together' : title, demos: kept });
  }
  return topics;
}

/** The licences of the bundled packages ask that their notices go with the code. */
async function licenses({ inputs }) {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map(async (path) => {
    const folder = join(root, path);
    const { name, version, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? (await readFile(join(folder, file), 'utf8')).trim() : license}\n`;
  });
  return (await Promise.all(notices)).join('\n---\n\n');
}

/** Writes the playground to `folder` as a static site, which works at any path. Node must be able to load TypeScript. */
export async function buildPlayground(folder) {
  await rm(folder, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['playground/main.ts', 'playground/benchmark/benchmark.ts'],
    outdir: folder,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: 'es2022',
    plugins: [keepSideEffects],
  });
  await Promise.all([
    ...STATIC_FILES.map((file) => cp(join(root, 'playground', file), join(folder, file))),
    cp(join(root, 'stories/assets'), join(folder, 'assets'), { recursive: true }),
    writeFile(join(folder, 'demos.json'), JSON.stringify(await demos())),
    writeFile(join(folder, 'licenses.txt'), await licenses(metafile)),
  ]);
}
