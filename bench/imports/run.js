// npm run bench:imports [-- FILE…] runs each config in the library that it is for and, imported, in ours.
// With no file it runs the importers' fixtures. --pictures FOLDER saves each pair side by side, and --write puts
// the table in docs/importers.md.
// --texture IMAGE is for a format that names none, and --sheet NAME is a sprite sheet in the config's folder.
// peers/FORMAT.js exports `(config, { box, width, height, seconds, folder }) => particles`: it plays the config in the
// element `box` at 60 frames a second, draws the last frame, and lists the living as `{ x, y, speed, lifetime }`,
// in px and seconds on screen. `folder` is the URL of the config's folder.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../../scripts/chromium.js';
import { install } from '../../scripts/install.js';
import { root } from '../../scripts/root.js';
import { serve } from '../../scripts/serve.js';
import { printTable, summarize, writeTable } from './table.js';

const here = import.meta.dirname;
const SIZE = { width: 640, height: 480 };
const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; background: #10121c">
<div id="box" style="position: relative; width: ${SIZE.width}px; height: ${SIZE.height}px"></div>`;
const OPTIONS = {
  write: { type: 'boolean' },
  pictures: { type: 'string' },
  seconds: { type: 'string' },
  texture: { type: 'string', multiple: true },
  sheet: { type: 'string', multiple: true },
};

async function bundle(entry, site) {
  const { build } = await import('esbuild');
  const name = `${basename(entry, '.js')}.bundle.js`;
  const options = { bundle: true, format: 'esm', target: 'es2022', logLevel: 'error', absWorkingDir: here };
  if (!existsSync(join(site, name))) await build({ ...options, entryPoints: [entry], outfile: join(site, name) });
  return `/${name}`;
}

/** Runs a module's default export in a new page, which may fetch from the site alone. */
async function play(browser, url, module, input, options) {
  const page = await browser.newPage();
  try {
    await page.setViewport(SIZE);
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(`${url}/`) ? request.continue() : request.abort(),
    );
    page.on('pageerror', (error) => console.error(error.message));
    await page.goto(url);
    const result = await page.evaluate(
      async (module, input, options) =>
        (await import(module)).default(input, { ...options, box: globalThis.document.getElementById('box') }),
      module,
      input,
      { ...SIZE, ...options },
    );
    return { result, picture: await page.screenshot({ encoding: 'base64' }) };
  } finally {
    await page.close();
  }
}

async function savePair(browser, pictures, path) {
  const page = await browser.newPage();
  await page.setViewport({ width: SIZE.width * 2 + 4, height: SIZE.height });
  const images = pictures.map((picture) => `<img src="data:image/png;base64,${picture}">`);
  await page.setContent(`<body style="margin: 0; display: flex; gap: 4px">${images.join('')}`);
  mkdirSync(dirname(path), { recursive: true });
  await page.screenshot({ path });
  await page.close();
}

async function compare(files, { write, pictures, seconds = '3', texture = [], sheet = [] }) {
  install();
  install(here);
  const { globSync } = await import('tinyglobby');
  const chosen = files.length
    ? files
    : globSync('test/formats/importers/fixtures/*/*.json', { cwd: root, absolute: true }).sort();
  const site = mkdtempSync(join(tmpdir(), 'particle-elements-imports-'));
  writeFileSync(join(site, 'index.html'), PAGE);
  const [server, browser] = await Promise.all([serve(site), launchChromium({ protocolTimeout: 600_000 })]);
  const rows = [];
  try {
    for (const [i, file] of chosen.entries()) {
      cpSync(dirname(resolve(file)), join(site, `${i}`), { recursive: true });
      for (const image of texture) cpSync(image, join(site, `${i}`, basename(image)));
      const options = {
        seconds: +seconds,
        folder: `/${i}/`,
        textures: texture.map((image) => `/${i}/${basename(image)}`),
        sheets: sheet.map((name) => `/${i}/${name}`),
      };
      const ours = await play(
        browser,
        server.url,
        await bundle(join(here, 'page/ours.js'), site),
        basename(file),
        options,
      );
      const { format, particles, unsupported } = ours.result;
      const peer = join(here, 'peers', `${format}.js`);
      const config = JSON.parse(readFileSync(file, 'utf8'));
      const theirs = existsSync(peer) && (await play(browser, server.url, await bundle(peer, site), config, options));
      const name = basename(file, '.json');
      if (theirs)
        rows.push({ format, name, unsupported, theirs: summarize(theirs.result), ours: summarize(particles) });
      if (pictures)
        await savePair(
          browser,
          theirs ? [theirs.picture, ours.picture] : [ours.picture],
          join(pictures, `${format}-${name}.png`),
        );
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(site, { recursive: true });
  }
  printTable(rows);
  if (write) await writeTable(join(root, 'docs/importers.md'), rows);
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: OPTIONS });
  await compare(positionals, values);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
