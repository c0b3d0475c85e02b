// Opens an HTML file in Chromium, with the repository's sources served at /, and saves a picture of it.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { format, inspect, parseArgs } from 'node:util';
import { startDevServer } from '@web/dev-server';
import { launchChromium } from './chromium.js';
import { root } from './root.js';
import { sourceServerConfig } from './source-server.js';

const USAGE =
  'Usage: node scripts/screenshot.js PAGE.html OUT.png [--width 800] [--height 600] [--wait MS] [--scale 1]';
const DEFAULTS = { width: '800', height: '600', wait: '0', scale: '1' };
const OUTSIDE = '/outside/';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: Object.fromEntries(
      Object.entries(DEFAULTS).map(([name, text]) => [name, { type: 'string', default: text }]),
    ),
  });
  if (positionals.length !== 2) throw new Error(USAGE);
  const [file, output] = positionals.map((path) => resolve(path));
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  const options = { file, output };
  for (const [name, text] of Object.entries(values)) {
    options[name] = Number(text);
    const isValid = Number.isFinite(options[name]) && (name === 'wait' ? options[name] >= 0 : options[name] > 0);
    if (!isValid) throw new Error(`--${name} must be a positive number, but is "${text}".`);
  }
  return options;
}

/** Serves the folder of a page that is outside the repository, so that its relative links work. */
const outsideFolder = (folder) => ({
  name: 'outside-folder',
  async serve({ path }) {
    if (!path.startsWith(OUTSIDE)) return undefined;
    const file = join(folder, decodeURIComponent(path.slice(OUTSIDE.length)));
    if (relative(folder, file).startsWith('..') || !existsSync(file)) return undefined;
    // Imports are resolved only in text.
    return { body: await readFile(file, /\.(html|m?js|ts)$/.test(file) ? 'utf8' : null) };
  },
});

async function servePage(file) {
  const config = await sourceServerConfig();
  const path = relative(root, file);
  const isOutside = path.startsWith('..') || isAbsolute(path);
  if (isOutside) config.plugins.push(outsideFolder(dirname(file)));
  const server = await startDevServer({
    config,
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  const pathname = isOutside
    ? OUTSIDE + encodeURIComponent(basename(file))
    : `/${path.split(sep).map(encodeURIComponent).join('/')}`;
  return { server, url: `http://${config.hostname}:${config.port}${pathname}` };
}

/** The message's text, with plain objects and arrays spelled out. */
async function textOf(message) {
  const text = message.text();
  if (text.startsWith('Failed to load')) return `${text} ${message.location().url}`;
  if (!/\[(object Object|Array|array)/.test(text)) return text;
  return Promise.all(message.args().map((handle) => handle.jsonValue())).then(
    (values) => format(...values),
    () => text,
  );
}

function printMessages(page) {
  let printed;
  page.on('console', (message) => {
    if (message.location().url?.endsWith('/favicon.ico')) return;
    printed = Promise.all([textOf(message), printed]).then(([text]) => console.log(`${message.type()}: ${text}`));
  });
  page.on('pageerror', (error) => {
    console.log(`page error: ${error?.stack ?? error}`);
    process.exitCode = 1;
  });
}

async function screenshot({ file, output, width, height, wait, scale }) {
  const browser = await launchChromium({ defaultViewport: { width, height, deviceScaleFactor: scale } });
  let server;
  try {
    const served = await servePage(file);
    server = served.server;
    const page = await browser.newPage();
    printMessages(page);
    await page.goto(served.url, { waitUntil: 'networkidle0', timeout: 120_000 });
    try {
      const result = await page.evaluate('window.done');
      if (result !== undefined) console.log(`done: ${inspect(result, { depth: 6 })}`);
    } catch (error) {
      console.log(`window.done failed: ${error?.message ?? error}`);
      process.exitCode = 1;
    }
    await sleep(wait);
    await page.screenshot({ path: output, type: 'png' });
  } finally {
    await browser.close();
    await server?.stop();
  }
}

try {
  await screenshot(readArguments());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
