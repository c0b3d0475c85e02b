// Draws every preset on a light and on a dark page, and the README's picture. Given names, it draws only those.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchChromium } from './chromium.js';
import { root } from './root.js';
import { serve } from './serve.js';
import { Picture } from './village/picture.js';

const USAGE =
  'Usage: npm run contact-sheet -- [--out FILE.webp [PRESET[@SECONDS]...] [--size 300x200] [--scale 1] [--columns 3]]';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      size: { type: 'string', default: '300x200' },
      scale: { type: 'string', default: '1' },
      columns: { type: 'string', default: '3' },
    },
  });
  const [width, height] = values.size.split('x').map(Number);
  const numbers = { width, height, scale: Number(values.scale), columns: Number(values.columns) };
  // Only the whole, standard sheet may replace the one in the docs.
  const lacksFile = process.argv.length > 2 && !/\.(png|webp)$/.test(values.out ?? '');
  if (lacksFile || !Object.values(numbers).every((number) => number > 0)) throw new Error(USAGE);
  return { ...numbers, names: positionals, out: values.out };
}

async function buildSite(folder) {
  await build({
    entryPoints: [join(root, 'scripts/contact-sheet/page.js')],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'error',
  });
  await writeFile(
    join(folder, 'index.html'),
    '<!doctype html><body style="margin: 0; width: max-content"><script type="module" src="page.js"></script>',
  );
}

/** Calls a function of contact-sheet/page.js. */
const call = (page, name, ...values) =>
  page.evaluate((name, values) => globalThis.sheet[name](...values), name, values);

const shoot = async (page, options) => (await page.$('body')).screenshot(options);

/** Screenshots, unlike snapshots, show the canvas as the browser lays it over the page. */
async function drawSheet(page, { out, scale, ...layout }) {
  await page.setViewport({ ...(await call(page, 'measure', layout)), deviceScaleFactor: scale });
  await call(page, 'showPresets', layout);
  const halves = [];
  for (const theme of ['light', 'dark']) {
    await call(page, 'setTheme', theme);
    halves.push(await shoot(page, { encoding: 'base64', optimizeForSpeed: true }));
  }
  await call(page, 'showPictures', halves);
  await shoot(page, { path: out, ...(out.endsWith('.webp') && { quality: 80 }) });
}

/** 49 levels a channel, closest in the dark, where bands would show. It takes a third off the PNG. */
const coarse = (level) => Math.min(255, Math.round((Math.round(3 * Math.sqrt(level)) / 3) ** 2));

async function drawStrip(page, path) {
  const [width, height] = [1200, 300];
  await page.setViewport({ width, height });
  await call(page, 'showStrip');
  const pixels = await call(page, 'readPixels', await shoot(page, { encoding: 'base64' }));
  const bytes = Buffer.from(pixels, 'base64').map(coarse);
  const colorAt = (x, y) => bytes.toString('hex', (y * width + x) * 4, (y * width + x) * 4 + 3);
  await writeFile(path, new Picture(width, height).fill(0, 0, width, height, colorAt).toPng());
}

async function draw(options) {
  const folder = await mkdtemp(join(tmpdir(), 'contact-sheet-'));
  const server = await serve(folder);
  let browser;
  try {
    await buildSite(folder);
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(server.url);
    await drawSheet(page, { ...options, out: options.out ?? join(root, 'docs/contact-sheet.webp') });
    if (!options.out) await drawStrip(page, join(root, 'docs/presets.png'));
  } finally {
    await browser?.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}

try {
  await draw(readArguments());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
