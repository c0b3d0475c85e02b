// Packs a copy of the checkout, installs it elsewhere from the tarball and from git, and uses it as a user would.
// With --tarball FILE it takes that, and doesn't pack.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { build } from 'vite';
import { launchChromium } from './chromium.js';
import { within } from './frameworks/steps.js';
import { NODE_SCRIPT, PLAIN_PAGES, REGISTRATION_PAGES, TYPED_SCRIPT, VITE_PAGES } from './package/consumers.js';
import { visit } from './package/visit.js';
import { root } from './root.js';
import { serve } from './serve.js';
import { shownAt } from './testing/shown-at.js';

const folder = await realpath(await mkdtemp(join(tmpdir(), 'particle-package-')));
const source = join(folder, 'source');
const tool = (name) => join(root, 'node_modules/.bin', name);
const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));
/** For each check, in seconds. The slowest installs every package from git, and builds. */
const LIMIT = 600;
const INSTALL_FLAGS = ['--loglevel=error', '--no-audit', '--no-fund', '--prefer-offline'];
let browser;

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26, timeout: LIMIT * 1000 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout ?? ''}`, { cause: error });
  }
}

async function check(name, work) {
  try {
    await within(LIMIT, 'This step', work());
    console.log(`ok    ${name}`);
    return true;
  } catch (error) {
    console.error(`FAIL  ${name}\n${error.message}`);
    process.exitCode = 1;
    return false;
  }
}

/** The checkout as it stands, with nothing built, as a repository of one commit. */
async function copySource() {
  const isSource = (path) =>
    !['node_modules', 'dist'].includes(basename(path)) && !['.git', 'lib'].includes(relative(root, path));
  await cp(root, source, { recursive: true, filter: isSource });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message=Test']])
    await run(source, 'git', ...identity, ...args);
  await symlink(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
}

async function install(app, specifier) {
  await mkdir(app);
  const files = {
    'package.json': JSON.stringify({ private: true, type: 'module' }),
    'engine.js': NODE_SCRIPT,
    'particles.json': JSON.stringify({ particles: { number: { value: 7, density: { enable: false } } } }),
    ...PLAIN_PAGES,
    ...VITE_PAGES,
    ...REGISTRATION_PAGES,
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(app, name), text);
  const pixi = `pixi.js@${(await readJson(root, 'node_modules/pixi.js/package.json')).version}`;
  await run(app, 'npm', 'install', ...INSTALL_FLAGS, specifier, pixi);
  assert.ok(existsSync(join(app, 'node_modules/particle-elements/dist/particle-elements.js')), 'It was not built.');
}

async function inPage(url, work) {
  const { page, problems } = await visit(browser, url);
  try {
    await page.waitForFunction('window.done !== undefined', { timeout: 60_000 });
    await work(page, await page.evaluate('window.done'));
  } finally {
    await page.close();
    assert.deepEqual(problems, []);
  }
}

async function expectSquare(page) {
  assert.deepEqual(await shownAt(page, [50, 50], [20, 50]), ['255,0,0', '255,255,255']);
}

async function useInNode(from, app) {
  await check(`${from}: the entries import in Node, and the engine moves a particle by v·t`, async () => {
    const [{ x }] = JSON.parse(await run(app, process.execPath, 'engine.js'));
    assert.ok(Math.abs(x - 200) < 0.01, `x is ${x}, and should be 200.`);
  });
  await check(`${from}: the command converts a config`, async () => {
    const markup = await run(app, 'npx', '--no-install', 'particle-elements', 'convert', 'particles.json');
    assert.match(markup, /^<particle-system[^]*<particle-emitter[^]*burst="7"/);
  });
}

async function useInPages(from, app) {
  const input = Object.keys({ ...VITE_PAGES, ...REGISTRATION_PAGES }).map((name) => join(app, name));
  const options = { rollupOptions: { input }, minify: false, reportCompressedSize: false };
  await check(`${from}: Vite builds`, () =>
    build({ root: app, base: './', configFile: false, logLevel: 'error', build: options }),
  );

  const { modules } = await readJson(app, 'node_modules/particle-elements/custom-elements.json');
  const tags = modules.flatMap(({ declarations }) => declarations ?? []).flatMap(({ tagName }) => tagName ?? []);
  const defined = (page) => page.evaluate(`${JSON.stringify(tags)}.filter((tag) => customElements.get(tag))`);
  const { url, close } = await serve(app);
  for (const name of Object.keys(PLAIN_PAGES))
    await check(`${from}: ${name} draws with no bundler`, () => inPage(`${url}/${name}`, expectSquare));
  for (const name of Object.keys(VITE_PAGES))
    await check(`${from}: ${name} draws with Vite`, () => inPage(`${url}/dist/${name}`, expectSquare));
  await check(`${from}: elements/force-field.js registers that element alone`, () =>
    inPage(`${url}/dist/one.html`, async (page) => assert.deepEqual(await defined(page), ['force-field'])),
  );
  await check(`${from}: the classes register nothing`, () =>
    inPage(`${url}/dist/classes.html`, async (page, names) => {
      assert.ok(names.includes('ParticleSystem') && tags.includes('particle-system'));
      assert.deepEqual(await defined(page), []);
    }),
  );
  await close();
}

async function useTypes(app) {
  const installed = await check('the newest TypeScript and the frameworks install', () =>
    run(app, 'npm', 'install', ...INSTALL_FLAGS, 'typescript@7', '@types/react@19', 'vue@3', 'svelte@5'),
  );
  if (!installed) return;
  const { exports } = await readJson(app, 'node_modules/particle-elements/package.json');
  const entries = Object.keys(exports).filter((entry) => exports[entry].types);
  const importOf = (entry) => `import 'particle-elements${entry.slice(1).replace('*', 'particle-system')}';\n`;
  async function compile(tsc, source) {
    await writeFile(join(app, 'typed.ts'), source);
    await run(app, tsc, '--project', 'tsconfig.json');
  }
  const compilerOptions = { noEmit: true, strict: true, module: 'nodenext', target: 'es2022', types: [] };
  await writeFile(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
  const newest = join(app, 'node_modules/.bin/tsc');
  for (const [version, tsc] of Object.entries({ 5.9: tool('tsc'), 7: newest })) {
    await check(`TypeScript ${version}: a strict project gets the types of every entry, with no skipLibCheck`, () =>
      compile(tsc, entries.map(importOf).join('') + TYPED_SCRIPT),
    );
  }
  // On 5.9, Pixi's types bring WebGPU's, which would hide a need for them in the entries that have no Pixi.
  await check('TypeScript 5.9: the entries without Pixi need no WebGPU types', () =>
    compile(tool('tsc'), ['./engine', './neighbours', './formats'].map(importOf).join('')),
  );
}

async function fromTarball() {
  const app = join(folder, 'from-tarball');
  const given = parseArgs({ options: { tarball: { type: 'string' } } }).values.tarball;
  let tarball = given && resolve(given);
  const installed = await check('tarball: packs and installs', async () => {
    tarball ??= join(
      folder,
      (await run(source, 'npm', 'pack', '--pack-destination', folder)).trim().split('\n').at(-1),
    );
    await install(app, tarball);
  });
  if (!installed) return;
  await check('publint has no complaint', () => run(folder, tool('publint'), 'run', tarball, '--strict'));
  await check('are-the-types-wrong has no complaint', () =>
    run(folder, tool('attw'), tarball, '--profile', 'esm-only'),
  );
  await useInNode('tarball', app);
  await useInPages('tarball', app);
  // Last, since it installs the frameworks, which the rest must do without.
  await useTypes(app);
}

try {
  await copySource();
  browser = await launchChromium({ defaultViewport: { width: 120, height: 120 } });
  const app = join(folder, 'from-git');
  // It installs and builds meanwhile. What it then holds is the tarball's files, so no page is tried twice.
  const fromGit = check('git: installs', () => install(app, `git+${pathToFileURL(source)}`));
  await fromTarball();
  if (await fromGit) await useInNode('git', app);
} finally {
  await browser?.close();
  await rm(folder, { recursive: true, force: true });
}
