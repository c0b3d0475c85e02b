// dist/ is slow to build, and the tests, the weight check and the package all need it. It is built once for its inputs.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { glob } from 'tinyglobby';
import { cachedFolder } from '../cache.js';
import { root } from '../root.js';

const INPUTS = ['{elements,src,scripts/package}/**', 'rollup.config.js', 'package*.json', 'tsconfig.json'];

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`\0${path}\0`).update(readFileSync(join(root, path)));
  return hash.digest('hex').slice(0, 20);
}

/** A change to a file that the hash leaves out would give a stale build. */
function checkInputs(files, inputs) {
  const paths = files.filter((file) => isAbsolute(file) && !file.includes(`${sep}node_modules${sep}`));
  const missed = paths.map((file) => relative(root, file).replaceAll(sep, '/')).find((path) => !inputs.includes(path));
  if (missed) throw new Error(`dist/ is built from ${missed}. Add it to INPUTS in scripts/package/cached-dist.js.`);
}

async function build(folder, inputs) {
  const { rollup } = await import('rollup');
  const [config] = (await import('../../rollup.config.js')).default;
  const bundle = await rollup(config);
  checkInputs(bundle.watchFiles, inputs);
  const { output } = await bundle.write({ ...config.output, dir: join(folder, 'dist') });
  await bundle.close();
  const chunks = output
    .filter(({ type }) => type === 'chunk')
    .map(({ fileName, modules }) => ({
      name: fileName,
      sizes: Object.entries(modules).map(([id, { renderedLength }]) => [id.replaceAll('\\', '/'), renderedLength]),
    }));
  await writeFile(join(folder, 'chunks.json'), JSON.stringify(chunks));
}

/** Puts a current dist/ at `destination`. Gives each chunk's `name`, and the `sizes` of its modules as `[id, length]`. */
export async function writeDist(destination) {
  const inputs = (await glob(INPUTS, { cwd: root })).sort();
  const folder = await cachedFolder(`dist-${hashOf(inputs)}`, (draft) => build(draft, inputs));
  await rm(destination, { recursive: true, force: true });
  await cp(join(folder, 'dist'), destination, { recursive: true });
  return JSON.parse(await readFile(join(folder, 'chunks.json'), 'utf8'));
}
